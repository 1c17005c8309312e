//! Tests of reading automata from AT&T text, DOT and JFLAP.

use piecewise_core::internal::EFFORT;
use piecewise_core::language::Language;

use crate::query::{Engine, Inputs};
use crate::testing::fuzz_rounds;
use crate::views::language::ends::{Ends, EndsQuery, with_accepting, with_start};
use crate::views::language::export;
use piecewise_input::files::att::AttAutomaton;
use piecewise_input::files::att::Labels;
use piecewise_input::files::automata::AutomatonFormat::{Att, Dot, Jflap};
use piecewise_input::files::automata::*;
use piecewise_input::import::Content;

fn opened(text: &str) -> Result<Content, String> {
    convert(
        text,
        detect(text).unwrap_or_else(|| panic!("not detected: {text}")),
    )
}

fn listed(text: &str) -> String {
    match opened(text) {
        Ok(Content::Automaton(text, _)) => text.to_string(),
        other => panic!("{other:?} from {text}"),
    }
}

fn of_listing(text: &str, labels: Labels) -> Language {
    let machine = AttAutomaton::read(text).unwrap();
    assert_eq!(
        [machine.asks_start(), machine.asks_accepting()],
        [false; 2],
        "{text}"
    );
    machine.language(labels, &[], EFFORT).unwrap()
}

fn language(text: &str) -> Language {
    match opened(text) {
        Ok(Content::Automaton(text, labels)) => of_listing(&text, labels),
        Ok(Content::Expression(text)) => text.parse().unwrap(),
        other => panic!("{other:?} from {text}"),
    }
}

fn review(text: &str) -> Ends {
    let inputs = Inputs {
        texts: vec!["".into(), "".into(), text.into()],
        ..Inputs::default()
    };
    Engine::unbounded().answer(&inputs, &EndsQuery).unwrap()
}

fn edge(label: &str) -> String {
    format!("digraph {{ i [shape=point]; q [shape=doublecircle]; i -> p; p -> q [label={label}] }}")
}

fn jflap7(kind: &str, reads: &[&str]) -> String {
    let transition =
        |read| format!("<transition><from>4</from><to>0</to><read>{read}</read></transition>");
    format!(
        "<?xml version=\"1.0\"?><!--x--><structure>&#13;<type>{kind}</type><automaton>\
         <state id=\"0\"><final/></state><state id=\"4\"><initial/></state>{}</automaton></structure>",
        reads.iter().map(transition).collect::<String>()
    )
}

fn jflap8(kind: &str, symbols: &[&str], inputs: &[&str]) -> String {
    let [p, q] = [3, 1].map(|id| format!("<name>q{id}</name><id>{id}</id>"));
    let transition = |input| {
        format!("<fsa_trans><input>{input}</input><from>{p}</from><to>{q}</to></fsa_trans>")
    };
    format!(
        r#"<structure type="editor_panel"><structure type="transition_graph"><structure type="{kind}">
        <structure type="transition_set">{}</structure><structure type="input_alph">{}</structure>
        <structure type="final_states"><state>{q}</state></structure>
        <structure type="state_set"><state>{q}</state><state>{p}</state></structure>
        <structure type="start_state"><state>{p}</state></structure></structure>
        <state_point_map><state_point><state>1</state></state_point></state_point_map></structure></structure>"#,
        inputs.iter().map(transition).collect::<String>(),
        symbols
            .iter()
            .map(|symbol| format!("<symbol>{symbol}</symbol>"))
            .collect::<String>(),
    )
}

/// Each is ab*, in the manner of some tool.
const MANNERS: [&str; 12] = [
    // AALpy and AutomataLib
    r#"digraph g { s0 [label="s0"]; s1 [label="s1", shape=doublecircle]; s0 -> s1 [label="a"];
       s1 -> s1 [label="b"]; __start0 [label="" shape="none" width="0"]; __start0 -> s0 [label=""]; }"#,
    // pyformlang
    r#"digraph { 0 [is_start=True, is_final=False, peripheries=1, label=0]; 1 [peripheries=2];
       starting_0 [label="", shape=None, height="0.0"]; starting_0 -> 0 [key=0];
       0 -> 2 [key=0, label=a]; 2 -> 1 [label=ɛ]; 1 -> 1 [label=b] }"#,
    // FAdo
    r#"digraph m { size="20,20"; node [shape = point]; dummy
       node [shape = circle]; "(0, 1)"; dummy -> "(0, 1)"
       node [shape = doublecircle]; "1";"(0, 1)" -> "1" [label = "a"]; "1" -> "1" [label = "b, @epsilon"]; }"#,
    // OpenFst
    r#"digraph FST { 0 [label = "0", shape = circle, style = bold] 0 -> 1 [label = "a:a"];
       1 [shape = doublecircle, style = solid] 1 -> 1 [label = "b:b"] }"#,
    // Textbooks
    "/* ab* */ # 1\nDiGraph { node [shape=doublecircle] q; node [shape=circle] // the rest\n\
     \"\" [shape=none] \"\" -> p p:e -> q:w:n [label=<<i>a</i>>] q -> q [label=\"\" + \"b\"] }",
    "digraph { { node [peripheries=2] q r } start -> p; p -> {q r} [label=a]; p -> z [style=invis]
     subgraph cluster_x { label=\"loop\"; edge [label=b]; q -> r -> q } }",
    "digraph { I, F [style=invis]; I -> p [label=start]; q -> F; q -> p [label=a dir=back]; q -> q [xlabel=b] }",
    "digraph { node [shape=point] i j; node [shape=circle]; i -> p; j -> q; r [shape=doublecircle]
     p -> r [label=a]; q -> s [label=a]; s -> r [label=\"&epsilon;\"]; s -> s [label=b] }",
    "0\t1\ta\ta\n1\t1\tb\tb\n1\n",
    "even odd a\nodd odd b\nodd",
    "q0 q1 a 2\r\nq1 q1 b 3\r\nq1 1\r\n",
    "0\t1\ta\ta\t0.0\n1\t2\t@0@\t@0@\t0.0\n2\t2\tb\tb\t0.0\n2\t0.0\n",
];

#[test]
fn each_tool_s_manner_gives_the_language() {
    for text in MANNERS {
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
    let choices = listed(&jflap7("fa", &["0, 1", "ab,λ"]));
    assert_eq!(
        AttAutomaton::read(&choices).unwrap().other_labels(),
        Some(Labels::Choices)
    );
    assert_eq!(
        of_listing(&choices, Labels::Choices),
        "0|1|ab|ε".parse().unwrap()
    );
    let digits = listed(&jflap7("fa", &["0", "1"]));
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
        (edge("<a<br/>x>"), "Mealy"),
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
        let message = opened(&text).unwrap_err();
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
fn missing_states_are_asked_for_and_a_doubtful_start_is_named() {
    let text = listed("digraph { q -> q [label=b]; p -> q [label=a] }");
    let ends = review(&text);
    assert!(ends.asks_start && ends.asks_accepting && ends.states == ["p", "q"]);
    assert!(review(&with_start(&text, "p")).asks_accepting);
    assert!(review(&with_accepting(&text, &["q"])).asks_start);
    let chosen = with_accepting(&with_start(&text, "p"), &["q"]);
    assert_eq!(of_listing(&chosen, Labels::Letters), "ab*".parse().unwrap());
    assert!(review(&listed(&jflap7("fa", &["a"]).replace("<initial/>", ""))).asks_start);
    assert!(review(&listed("0 1 a\n1 1 b")).asks_accepting);

    for (text, warning, expression) in [
        ("1 1 b\n0 1 a\n1", "1 of the 2 states cannot", "ab*"),
        ("1 0 b\n0 1 a\n1", "pyfoma", "a(ba)*"),
    ] {
        assert!(review(text).start_warning.unwrap().contains(warning));
        let chosen = with_start(text, "0");
        assert_eq!(review(&chosen).start_warning, None);
        assert_eq!(
            of_listing(&chosen, Labels::Letters),
            expression.parse().unwrap()
        );
    }
    assert!(review("0 1 1 2\n1").weight_warning.is_some());
}

#[test]
fn our_exports_are_read_back_with_awkward_letters() {
    let long = "long ".repeat(100);
    let names = [
        ",",
        " ",
        "0",
        "1",
        "%",
        "\"",
        "\\",
        "\\n",
        "&",
        "&amp;",
        "\n",
        "␣",
        "ε",
        "λ",
        "eps",
        "<eps>",
        "Σ",
        "a,b",
        "a/b",
        "a-c",
        "--",
        "?",
        "(",
        "start",
        "@P.x.y@",
        "@_SPACE_@",
        "a b",
        "\\letter{a}",
        &long,
    ];
    let (mut as_dot, mut as_att) = (0, 0);
    for (first, second) in names
        .iter()
        .flat_map(|first| names.map(|second| (*first, second)))
    {
        let transitions = [
            (0, Some(first), 1),
            (1, Some(second), 1),
            (1, Some(first), 1),
        ];
        let accepting: &[usize] = if first == second { &[] } else { &[1] };
        let written = Language::from_automaton(0, accepting, &transitions, &[]).unwrap();
        assert!(
            language(&export::dot::write(&written)) == written,
            "{first} {second}"
        );
        as_dot += 1;
        match export::att::write(&written) {
            Ok(text) => {
                assert!(language(&text) == written, "{text}");
                as_att += 1;
            }
            Err(why) => assert!(why.contains("no way to write the letter"), "{why}"),
        }
    }
    assert!(as_dot == 29 * 29 && as_att >= 20 * 20, "{as_dot} {as_att}");
}

/// `FUZZ_ROUNDS` makes it run for longer.
#[test]
fn fuzzed_automata_are_read_or_refused() {
    let rounds = fuzz_rounds(10_000);
    let mut seeds: Vec<String> = MANNERS.map(String::from).into();
    seeds.extend([
        jflap7("fa", &["a,b", "[a-c]"]),
        jflap8("fsa", &["on"], &["on", "x"]),
    ]);
    let signs: Vec<char> = "\"\\<>{}[](),;:=-/*#&?@ \t\r\n01aεΣ␣\u{a0}\u{301}"
        .chars()
        .collect();
    let (mut random, mut read) = (fastrand::Rng::with_seed(20), 0);
    for _ in 0..rounds {
        let mut text: Vec<char> = seeds[random.usize(..seeds.len())].chars().collect();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..=text.len());
            let end = text.len().min(at + random.usize(..3));
            text.splice(
                at..end,
                random
                    .choose_multiple(signs.iter().copied(), 2)
                    .into_iter()
                    .take(random.usize(..3)),
            );
        }
        let text = String::from_iter(text);
        detect(&text);
        for format in [Att, Dot, Jflap] {
            if let Ok(Content::Automaton(listing, labels)) = convert(&text, format) {
                let machine = AttAutomaton::read(&listing)
                    .unwrap_or_else(|mistake| panic!("{mistake:?}: {text}"));
                machine.language(labels, &[], EFFORT).unwrap();
                review(&with_accepting(&with_start(&listing, "0"), &["0"]));
                read += 1;
            }
        }
    }
    assert!(read > rounds / 10, "{read}");
}
