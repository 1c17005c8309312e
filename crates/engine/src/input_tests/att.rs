//! Tests of reading AT&T text, and of writing it back.

use crate::views::language::export::att::write;
use piecewise_core::language::Language;
use piecewise_input::files::att::*;

fn language(text: &str, labels: Labels) -> Language {
    AttAutomaton::read(text)
        .unwrap()
        .language(labels, &[], usize::MAX)
        .unwrap()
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
        let read = language(text, labels);
        assert_eq!(read, expression.parse().unwrap(), "{text}");
        assert_eq!(language(&write(&read).unwrap(), Labels::Letters), read);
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
