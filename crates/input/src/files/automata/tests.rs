//! Tests of reading automata from AT&T text, DOT and JFLAP.

use super::AutomatonFormat::Att;
use super::{convert, detect};
use crate::files::att::{AttAutomaton, Labels};
use crate::testing::automata::*;

fn edge(label: &str) -> String {
    format!("digraph {{ i [shape=point]; q [shape=doublecircle]; i -> p; p -> q [label={label}] }}")
}

#[test]
fn each_tool_s_sample_gives_the_language() {
    for text in TOOL_SAMPLES {
        assert_eq!(language(text), "ab*".parse().unwrap(), "{text}");
    }
}

#[test]
fn labels_mean_what_their_tool_means() {
    let re =
        |text| format!("<structure><type>re</type><expression>{text}</expression></structure>");
    for (text, expression) in [
        (edge(r#""a,b, c\nd""#), "[a-d]"),
        (edge(r#""a | b""#), "[ab]"),
        (edge(r#""&alpha;""#), "α"),
        (edge(r#""&#97;,&omega;""#), "[aω]"),
        (edge("<a<br/>b>"), "[ab]"),
        (edge("<<i>a</i><BR ALIGN=\"LEFT\"/>&beta;>"), "[aβ]"),
        (edge(r#""$a,b$""#), "[ab]"),
        (edge(r#""$a$, $b$""#), "[ab]"),
        (edge(r#""α-γ""#), "[αβγ]"),
        (edge(r#""ρ-τ""#), "[ρστ]"),
        (edge(r#""б-г""#), "[бвг]"),
        (edge(r#""\T\H""#), r"\letter{pq}"),
        (edge("a, key=k]; p -> q [key=k, label=b"), "b"),
        (
            "digraph { initial -> p; p -> q [label=a]; q -> final }".into(),
            "a",
        ),
        (
            "digraph { start -> p [label=start]; p -> q [label=a]; q -> end [label=end] }".into(),
            "a",
        ),
        (
            r#"digraph { node [label="\N"]; start -> 1; 1 -> 2 [label=a]; 2 [peripheries=2] }"#
                .into(),
            "a",
        ),
        (
            "digraph { subgraph F {node [shape=doublecircle]; 1} subgraph F {2} \
             start -> 0; 0 -> 1 [label=a]; 1 -> 2 [label=b] }"
                .into(),
            "ab?",
        ),
        (edge(r#""{0, 1}""#), "[01]"),
        (edge(r#""a-c,[x-z0]""#), "[a-cx-z0]"),
        (edge(r#""\epsilon""#), "ε"),
        (edge(r#""λ,a""#), "a?"),
        (edge(r#""%,,,/""#), r"\symbol{37}|\symbol{44}|\symbol{47}"),
        (edge(r#""(,)""#), r"\symbol{40}|\symbol{41}"),
        (
            edge(r#""[0, 1], ack(1,2)""#),
            r"\letter{[0, 1]}|\letter{ack(1,2)}",
        ),
        (edge("a]; q -> q [label=Σ"), "aa*"),
        (jflap7("fa", &["a", ""]), "a?"),
        (jflap7("fa", &["on", "off"]), "on|off"),
        (jflap7("fa", &["0,1", "[a-c]"]), r"0\symbol{44}1|[a-c]"),
        (
            jflap7("fa", &["a b", "[ -!]", "&lt;"]),
            r"a\symbol{32}b|\symbol{32}|\symbol{33}|\symbol{60}",
        ),
        (jflap8("fsa", &["a", "b", "c"], &["ab", ""]), "ab|ε|c∅"),
        (
            jflap8("fsa", &["on", "x"], &["on", "xon"]),
            r"x?\letter{on}",
        ),
        (re("(a+!)b*+c."), r"a?b*|c\symbol{46}"),
        (re("A*Ub"), r"\symbol{65}*\symbol{85}b"),
        ("0\t1\t \t \n1\t2\ta\ta\n2".into(), r"\symbol{32}a"),
        ("0 1 1 2\n1 2 3\n2".into(), "13"),
        ("0 1 1 0.5\n1".into(), "1"),
    ] {
        assert_eq!(language(&text), expression.parse().unwrap(), "{text}");
    }
    let choices = att_text(&jflap7("fa", &["0, 1", "ab,λ"]));
    assert_eq!(
        AttAutomaton::read(&choices).unwrap().other_labels(),
        Some(Labels::Choices)
    );
    assert_eq!(
        att_language(&choices, Labels::Choices),
        "0|1|ab|ε".parse().unwrap()
    );
    let digits = att_text(&jflap7("fa", &["0", "1"]));
    assert_eq!(AttAutomaton::read(&digits).unwrap().other_labels(), None);
}

#[test]
fn what_is_no_acceptor_is_refused_with_the_cause() {
    let group = format!(
        "{{{}}}",
        (0..9000).map(|n| format!("{n} ")).collect::<String>()
    );
    for (text, cause) in [
        (edge(r#""a / x""#), "Mealy"),
        (
            edge("<<table><tr><td>a</td><td>x</td></tr></table>>"),
            "Mealy",
        ),
        (edge("<a<br/>x>").replace("doublecircle", "circle"), "Mealy"),
        (edge(r#""a:b""#), "transducers"),
        (edge(r#""a, Z → AZ""#), "pushdown"),
        (edge(r#""a*b""#), "expression"),
        (edge(r#""p & !q""#), "condition"),
        (edge("0.25"), "Markov"),
        (edge(r#""""#), "no letter on the edge from p to q"),
        (
            r#"digraph { s [label="s|1" shape=record]; s -> s [label=a] }"#.into(),
            "Moore",
        ),
        ("digraph { main -> parse -> print }".into(), "no automaton"),
        ("graph { a -- b }".into(), "undirected"),
        (
            "strict digraph { p -> p [label=a]; p -> p [label=b] }".into(),
            "strict",
        ),
        (edge("a").repeat(2), "several graphs"),
        ("digraph {\n p -> [".into(), "Line 2"),
        (format!("digraph {}", "{".repeat(100_000)), "levels"),
        (format!("digraph {{ {group} -> {group} }}"), "limit"),
        (jflap7("pda", &[]), "“pda”"),
        (jflap8("turing", &[], &[]), "“turing”"),
        (jflap7("fa", &["[ab]"]), "range"),
        (jflap7("fa", &[])[..90].into(), "damaged"),
        ("<structure>".repeat(30_000), "damaged"),
        ("0 1 a a\n1\n--\n0 1 b b\n1".into(), "“--”"),
        (
            "0 1 @P.CASE.NOM@ @P.CASE.NOM@\n1".into(),
            "@P.CASE.NOM@, a flag",
        ),
        (
            "0 0 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@\n0".into(),
            "@_IDENTITY_SYMBOL_@",
        ),
        ("0 1 a\n1 -1 b\n1".into(), "state -1"),
        ("0 1 1 2\n1".into(), "transducer"),
        ("0 1 a a\n1 1 b 7\n1".into(), "transducer"),
        ("0\t1\t \ta\n1".into(), "transducer"),
    ] {
        let message = converted(&text).unwrap_err();
        assert!(message.contains(cause), "{cause}: {message}");
    }
    assert!(
        convert("some other text", Att)
            .unwrap_err()
            .contains("not AT&T")
    );
}

#[test]
fn other_rows_are_not_taken_for_an_automaton() {
    let table = |row: fn(usize) -> String| (0..400).map(row).collect::<String>();
    for text in [
        "0 1 1 0",
        "0 1 a*",
        "0 1 1\n1 0 1\n1 1 0",
        "1 1\n2 1\n3 2\n4 3",
        "1\n1 1\n1 2 1\n1 3 3 1\n1 4 6 4 1",
        "1\n2 3\n4 5 6",
        "the cat sat\non the mat\ntoday",
        "row row row\nyour boat\ngently",
        "a b c\nb c a\nc a b",
        "msd_2\n\n0 1\n0 -> 0\n1 -> 1\n\n1 0\n0 -> 1",
        "0 0\n0 -> 0\n1 -> 1\n1 1\n0 -> 1",
        "(START) |- 0\n0 a 1\n1 -| (FINAL)",
        "0 a 1\n1 b 1\n1",
        "q0 a q1\nq1 b q0\nq1",
        "[0]\na,[0]->[1]\n[1]",
        "des (0, 1, 2)\n(0, a, 1)",
        "@NFA 1\n0 a 1",
        "<eps>\t0\na\t1",
        "graph {a, b}",
        "digraph is a word for two letters",
        "<html><structure>",
        &table(|n| format!("{n} {} {}\n", n * n, n % 7)),
        &table(|n| format!("{} {} {}\n", n / 20, n % 20, n * 31 % 97)),
    ] {
        assert_eq!(detect(text), None, "{text}");
    }
    for label in ["a\ta", "1\t1", "a"] {
        let rows = (0..600).map(|n| format!("{}\t{}\t{label}\n", n / 2, n + 1));
        assert_eq!(detect(&rows.collect::<String>()), Some(Att), "{label}");
    }
}

#[test]
fn a_mistake_names_its_line() {
    for (text, message) in [
        ("0 1 a\n1 2 a b", "Line 2 has an output"),
        ("0 a", "Line 1 is neither"),
        ("\n0 -1 a", "Line 2 has the state -1"),
    ] {
        assert!(
            AttAutomaton::read(text)
                .err()
                .unwrap()
                .0
                .starts_with(message),
            "{text}"
        );
    }
}

#[test]
fn a_label_that_stands_out_is_offered_as_the_empty_word() {
    for sign in ["Ɛ", "$", "#", "∊"] {
        let text = att_text(&edge(&format!(
            "a]; p -> q [label=\"{sign}\"]; q -> q [label=b"
        )));
        assert_eq!(
            AttAutomaton::read(&text).unwrap().other_labels(),
            Some(Labels::Signs),
            "{sign}"
        );
        assert_eq!(att_language(&text, Labels::Signs), "a?b*".parse().unwrap());
    }
    let has_its_own = AttAutomaton::read("0 1 a\n0 1 $\n0 1 <eps>\n1").unwrap();
    assert_eq!(has_its_own.other_labels(), None);
}

#[test]
fn a_name_in_the_fourth_column_is_an_output_even_if_it_reads_as_a_number() {
    for line in ["0 1 a inf", "0 1 a nan", "0 1 a infinity", "0 1 a a NaN"] {
        let refusal = AttAutomaton::read(&format!("{line}\n1")).err();
        assert!(
            refusal.is_some_and(|refusal| refusal.0.contains("transducers")),
            "{line}"
        );
    }
    for weight in ["Infinity", "a inf"] {
        let text = format!("0 1 b\n0 1 a {weight}\n1");
        assert_eq!(att_language(&text, Labels::Letters), "b".parse().unwrap());
    }
}
