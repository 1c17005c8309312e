//! Tests that automata are read back from our exports, and that missing states are asked for.

use piecewise_core::internal::EFFORT;
use piecewise_core::language::Language;
use piecewise_input::files::att::{AttAutomaton, Labels};
use piecewise_input::files::automata::AutomatonFormat::{Att, Dot, Jflap};
use piecewise_input::files::automata::{Converted, convert, detect};
use piecewise_input::testing::automata::*;
use piecewise_input::testing::fuzz_rounds;

use crate::query::{Engine, Inputs};
use crate::views::language::ends::{Ends, EndsQuery, with_accepting, with_start};
use crate::views::language::export;

fn ends(text: &str) -> Ends {
    let inputs = Inputs {
        texts: vec!["".into(), "".into(), text.into()],
        ..Inputs::default()
    };
    Engine::unbounded().answer(&inputs, &EndsQuery).unwrap()
}

#[test]
fn missing_states_are_asked_for_and_a_doubtful_start_is_named() {
    let text = att_text("digraph { q -> q [label=b]; p -> q [label=a] }");
    let found = ends(&text);
    assert!(found.asks_start && found.asks_accepting && found.states == ["p", "q"]);
    assert!(ends(&with_start(&text, "p")).asks_accepting);
    assert!(ends(&with_accepting(&text, &["q"])).asks_start);
    let chosen = with_accepting(&with_start(&text, "p"), &["q"]);
    assert_eq!(
        att_language(&chosen, Labels::Letters),
        "ab*".parse().unwrap()
    );
    assert!(ends(&att_text(&jflap7("fa", &["a"]).replace("<initial/>", ""))).asks_start);
    assert!(ends(&att_text("0 1 a\n1 1 b")).asks_accepting);

    for (text, warning, expression) in [
        ("1 1 b\n0 1 a\n1", "1 of the 2 states cannot", "ab*"),
        ("1 0 b\n0 1 a\n1", "pyfoma", "a(ba)*"),
    ] {
        assert!(ends(text).start_warning.unwrap().contains(warning));
        let chosen = with_start(text, "0");
        assert_eq!(ends(&chosen).start_warning, None);
        assert_eq!(
            att_language(&chosen, Labels::Letters),
            expression.parse().unwrap()
        );
    }
    assert!(ends("0 1 1 2\n1").weight_warning.is_some());
}

#[test]
fn every_dialect_gives_its_language_and_is_written_back() {
    for (text, labels, expression) in [
        ("0\t1\ta\ta\r\n1\t1\tb\tb\r\n1\r\n", Labels::Letters, "ab*"),
        (
            "7 3 a\n7 7 a 0.5\n\n3 1.5\n7 Infinity",
            Labels::Letters,
            "a^+",
        ),
        (
            "q0 q1 <eps>\nq1 q2 @0@ @0@ 0\nq2 q0 ε\nq2 q3 a\nq3",
            Labels::Letters,
            "a",
        ),
        (
            "0\n0 0 tʰ tʰ\n0 1 10",
            Labels::Letters,
            r"\letter{tʰ}* | \letter{10}∅",
        ),
        ("0 1 ab\n1", Labels::Words, "ab"),
        ("0 1 0 0\n1 2 1 1\n2", Labels::Letters, "01"),
        ("0 1 0 0\n1 2 1 1\n2", Labels::Numbers, "1"),
        ("0 1 @_SPACE_@\n1", Labels::Letters, r"\symbol{32}"),
    ] {
        let read = att_language(text, labels);
        assert_eq!(read, expression.parse().unwrap(), "{text}");
        assert_eq!(
            att_language(&export::att::write(&read).unwrap(), Labels::Letters),
            read
        );
    }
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
    let mut seeds: Vec<String> = TOOL_SAMPLES.map(String::from).into();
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
            if let Ok(Converted::Automaton(listing, labels)) = convert(&text, format) {
                let machine = AttAutomaton::read(&listing)
                    .unwrap_or_else(|mistake| panic!("{mistake:?}: {text}"));
                machine.language(labels, &[], EFFORT).unwrap();
                ends(&with_accepting(&with_start(&listing, "0"), &["0"]));
                read += 1;
            }
        }
    }
    assert!(read > rounds / 10, "{read}");
}
