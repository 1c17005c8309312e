//! Tests that documents are refused, and that words and expressions are not.

use fastrand::Rng;

use super::*;
use crate::import::{Content, opened, pasted};

fn kind(text: &str, wanted: Wanted) -> TextKind {
    recognise(text, Context::new(wanted)).kind
}

#[test]
fn a_document_is_refused_by_its_shape_whatever_it_is_called() {
    for (text, likeness) in [
        (
            "ALIGNER 9\n\nfrog   ACGTACGTACGTACGTACGTACGTACGT--ACGT\ntoad   ACGTACGTACGTACGTACGTACGTACGTAAACGT\n",
            "output",
        ),
        (
            "<html>\n<p>\nIt was a dark night.\nThe rain fell.\nAnd so on.\nAnd on.\n",
            "markup",
        ),
        ("[server]\nhost = example\nport = 80\n", "keys"),
        (
            "total 12\n-rw-r--r-- 1 ann ann 120 Jan 5 a.txt\n-rw-r--r-- 1 ann ann 80 Jan 5 b.txt\n",
            "output",
        ),
        ("fn main() {\n    let x = 1;\n    run(x);\n}\n", ""),
        (
            "id,a,b,c,d,e,f,g\nr1,0.5,0x1,2,3,4,5,no\nr2,0.7,0x2,2,3,4,5,yes\n",
            "",
        ),
        ("x y\n0.5 1.25\n1.5 2.75\n2.5 0.10\n", ""),
    ] {
        for wanted in [Wanted::Word, Wanted::Language] {
            let refusal = pasted(text.into(), Context::new(wanted)).expect_err(text);
            assert!(
                refusal.message.contains(likeness),
                "{text}: {}",
                refusal.message
            );
            assert!(refusal.message.contains(" is read from ") && refusal.as_letters.is_some());
        }
    }
}

#[test]
fn prose_verse_and_sequences_are_never_refused() {
    let texts = [
        "The kettle sang, the window steamed;\nI counted: one, two, three.\n\
         And no one came -- or so it seemed --\nto tea.",
        "ANN: Where did you put the key?\nBOB: Under the mat.\nANN: Which mat?\nBOB: I do not know where it went",
        "1:1 In the morning the tide went out.\n1:2 And the boats lay down.\n1:3 So we walked.",
        "# A title\n\nSome *prose*, with a (short) aside from 1984.\n\n- one thing\n- another\n\n> and a quotation",
        "春の海\nひねもすのたり、のたりかな。\n彼は言った：「はい」",
        "Мороз и солнце; день чудесный!\nЕщё ты дремлешь, друг прелестный",
        "one,two,buckle my shoe",
        "ACGTACGTAC GTACGTACGT\nACGTACGTAC GTACGTAC\nACGT",
        "ACGTNNACGT--ACGTACGTACGTACGTACGTACGTACGTACGT\nACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGT\n",
        "0110 1001 0110\n1001 0110 1001\n0110",
        "0 1 1 0 1 0 0 1\n1 0 0 1 0 1 1 0\n",
        "x1 x2 x1\nx2 x2 x1\n",
        "A^34 B^23\nA^18 B\n(AB)^3 A",
        "(()())\n()(())\n[[]][]",
        "<><<>><>",
        "<a><b>",
        ".... . .-.. .-.. ---\n.-- --- .-. .-.. -..",
        "a->b",
        "word: abaab",
        "It's 12, or 13: who knows?",
    ];
    for text in texts {
        let content = opened(text.into(), Context::new(Wanted::Word)).map(|import| import.content);
        assert!(
            matches!(content, Ok(Content::Word(_))),
            "{text}: {content:?}"
        );
    }
    let mut rng = Rng::with_seed(3);
    for round in 0..200 {
        let last = ['~', 'z', '9'][round % 3];
        let first = ['!', 'a', '0'][round % 3];
        let line = |_| (0..70).map(|_| rng.char(first..=last)).collect::<String>();
        let text = (0..[1, 30][round % 2])
            .map(line)
            .collect::<Vec<_>>()
            .join("\n");
        let found = kind(&text, Wanted::Word);
        assert!(
            !matches!(found, TextKind::Document(_) | TextKind::Automaton(_)),
            "{text}: {found:?}"
        );
    }
}

#[test]
fn expressions_are_never_refused() {
    for text in [
        "↓(to be or not to be)",
        "THE FULL WORKS OF WILLIAM SHAKESPEARE",
        "abba baab abab",
        "↑(ab) &\n  !↑(ba)",
        "{ab,\n ba}",
        "ab\n| ba\n| aab",
        "ab\nba\naab",
        "0 1 a*",
        "a<sup>3</sup>b",
        "a#b;c",
    ] {
        assert_eq!(kind(text, Wanted::Language), TextKind::Expression, "{text}");
    }
}

#[test]
fn each_level_has_its_texts() {
    for (text, wanted, certainty) in [
        ("abba", Wanted::Word, Certainty::Certain),
        ("**bold** and (so)* on", Wanted::Word, Certainty::Certain),
        ("0, 1, 1", Wanted::Word, Certainty::Likely),
        ("λ+aa*", Wanted::Language, Certainty::Likely),
        ("(a|b)*a", Wanted::Word, Certainty::Odd),
        ("a: 1\nb: 2", Wanted::Word, Certainty::Unknown),
    ] {
        assert_eq!(
            recognise(text, Context::new(wanted)).certainty(),
            certainty,
            "{text}"
        );
    }
}

#[test]
fn an_empty_file_says_so_everywhere() {
    for wanted in [Wanted::Word, Wanted::List, Wanted::Language] {
        for text in ["", "\n \n"] {
            let refusal = opened(text.into(), Context::new(wanted)).unwrap_err();
            assert!(refusal.message.contains("empty") && refusal.as_letters.is_none());
        }
    }
}

#[test]
fn what_a_dead_key_or_a_fence_did_is_undone() {
    let read = |text: &str, wanted: Wanted| {
        let guess = recognise(text, Context::new(wanted)).guess;
        let readings = guess.possible.first().copied().unwrap_or(guess.likely);
        readings
            .prepare(text)
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    };
    for (text, wanted, meant) in [
        ("a¹2b", Wanted::Word, "a¹²b"),
        ("(ab)²50 c^3", Wanted::Word, "(ab)²⁵⁰ c^3"),
        ("0²1", Wanted::Word, "0²1"),
        ("tête", Wanted::Word, "tête"),
        ("a¹2b*", Wanted::Language, "a¹²b*"),
        ("(a*b*)ĉ", Wanted::Language, "(a*b*)^c"),
        ("[â]*b", Wanted::Language, "[^a]*b"),
        ("```\nab\nba\n```", Wanted::List, "ab ba"),
        ("~~~text\nabba\n~~~\n", Wanted::Word, "abba"),
        ("```regex\na*b*\n```", Wanted::Language, "a*b*"),
    ] {
        assert_eq!(read(text, wanted), meant);
    }
    for (text, is_applied) in [
        ("a¹2b", true),
        ("a²5b", false),
        ("a¹¹1²", false),
        ("(ab)¹⁰⁰1²", false),
    ] {
        let guess = recognise(text, Context::new(Wanted::Word)).guess;
        assert_eq!(!guess.likely.is_empty(), is_applied, "{text}");
    }
    let fenced = "```dot\ndigraph { start -> p; p -> q [label=a]; q -> end }\n```";
    let import = pasted(fenced.into(), Context::new(Wanted::Language)).unwrap();
    assert!(matches!(import.content, Content::Automaton(..)));
}

#[test]
fn markup_is_told_from_letters_that_look_like_tags() {
    let page = "<p class=\"x\">ab</p>\n<p class=\"x\">ba</p>";
    assert!(matches!(
        kind(page, Wanted::Language),
        TextKind::Document(_)
    ));
    for formula in [r"↑(\letter{<s>}\letter{</s>})", r"↑(\letter{a->b}) ∩ ¬↑(a)"] {
        assert_eq!(kind(formula, Wanted::Language), TextKind::Expression);
    }
}
