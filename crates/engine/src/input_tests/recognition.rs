//! Tests that documents are refused, and that words, lists and expressions are not.

use fastrand::Rng;

use crate::query::Engine;
use crate::screen::PageAction;
use crate::state::State;
use crate::testing::first_page;
use crate::views::language::source::LanguageOptions;
use crate::views::language::state::{EXPRESSION, SOURCES};
use piecewise_input::import::{Content, opened, pasted};
use piecewise_input::recognition::*;

const PLACES: [Wanted; 3] = [Wanted::Word, Wanted::List, Wanted::Language];

fn kind(text: &str, wanted: Wanted) -> TextKind {
    recognise(text, Context::new(wanted)).kind
}

/// Whether a file gets a value where it is opened, as anything but an automaton.
fn gets_a_value(text: &str, wanted: Wanted) -> bool {
    let Ok(import) = opened(text.into(), Context::new(wanted)) else {
        return false;
    };
    match import.content {
        _ if matches!(import.recognition.kind, TextKind::Automaton(_)) => false,
        Content::Word(_) => true,
        Content::List(text) => first_page(text).is_ok_and(|page| page.count > 0),
        content => {
            let import = PageAction::Import(EXPRESSION, content, Default::default());
            let inputs = State::default()
                .after(import)
                .screen()
                .common
                .inputs(&SOURCES);
            let answer = Engine::unbounded().answer(&inputs, &LanguageOptions::default());
            answer.is_ok_and(|description| description.is_ok())
        }
    }
}

/// A head, a line for each transition with `P`, `A` and `Q` in it, and a tail. The last ones are invented.
const AUTOMATA: [[&str; 3]; 27] = [
    ["@NFA 1 * 0\n", "P A Q\n", ""],
    ["# written by a tool\n@DFA 1\n", "P A Q\n", ""],
    [
        "@NFA-explicit\n%Alphabet-auto\n%Initial q0\n%Final q1\n",
        "qP A qQ\n",
        "",
    ],
    [
        "Ops a:1 b:1 x:0\n\nAutomaton M\nStates q0 q1\nFinal States q1\nTransitions\nx -> q0\n",
        "A(qP) -> qQ\n",
        "",
    ],
    ["msd_2\n", "\nP 1\n0 -> Q\n1 -> P\n", ""],
    ["{0,1} {0,1}\n", "\nP 0\n0 1 -> Q\n", ""],
    [
        "HOA: v1\nStates: 2\nStart: 0\n--BODY--\n",
        "State: P\n[0] Q\n",
        "--END--\n",
    ],
    [
        "{\n  \"start\": 0,\n  \"moves\": [\n",
        "    [P, \"A\", Q],\n",
        "  ]\n}\n",
    ],
    ["{\"start\":0,\"moves\":[", "[P,\"A\",Q],", "[]]}"],
    ["{'q0': {", "'A': 'qQ', ", "}}"],
    [
        "start: q0\ntransitions:\n",
        "  - from: qP\n    on: A\n    to: qQ\n",
        "",
    ],
    ["(START) |- 0\n", "P A Q\n", "1 -| (FINAL)\n"],
    ["[0]\n", "A,[P]->[Q]\n", "[1]\n"],
    ["des (0, 4, 3)\n", "(P, \"A\", Q)\n", ""],
    ["", "sP -- A / 1 -> sQ\n", ""],
    ["stateDiagram-v2\n", "  sP --> sQ: A\n", ""],
    [
        "<?xml version=\"1.0\"?>\n<machine>\n",
        "<edge from=\"P\" to=\"Q\">A</edge>\n",
        "</machine>",
    ],
    ["<machine>", "<move>P A Q</move>", "</machine>"],
    [
        "\\begin{tikzpicture}\n",
        "\\path (qP) edge node {A} (qQ);\n",
        "\\end{tikzpicture}\n",
    ],
    ["initial(q0).\n", "arc(qP,A,qQ).\n", ""],
    [
        "m = Machine()\n",
        "m.add_transition(P, 'A', Q)\n",
        "print(m)\n",
    ],
    ["", "delta(qP, A) = qQ\n", ""],
    ["", "QP -> A QQ | ε\n", ""],
    ["AUTOMATE\n", "sP;A;sQ\n", "FIN\n"],
    ["machine frob\n", "from P on A goto Q\n", "end\n"],
    ["", "(edge P A Q)\n", ""],
    [
        "",
        "2026-01-05 12:00:0P [trace] state=P input=A next=Q\n",
        "",
    ],
];

fn automaton([head, line, tail]: [&str; 3], rng: &mut Rng) -> String {
    let (count, states) = ([rng.usize(4..12), 600][rng.usize(..2)], rng.usize(2..10));
    let transition = |_| {
        let [from, to] = [(); 2].map(|()| rng.usize(..states).to_string());
        let line = line.replace("QP", "SP").replace("QQ", "SQ");
        line.replace('P', &from)
            .replace('Q', &to)
            .replace('A', ["a", "b"][rng.usize(..2)])
    };
    let text = [head, &(0..count).map(transition).collect::<String>(), tail].concat();
    if rng.bool() {
        text.replace('\n', "\r\n")
    } else {
        text
    }
}

#[test]
fn no_reader_gives_a_value_to_another_format() {
    let mut rng = Rng::with_seed(20);
    let read_as_automata = [
        [
            "digraph {\nstart [shape=point]; start -> 0; 1 [shape=doublecircle];\n",
            "P -> Q [label=\"A\"];\n",
            "}",
        ],
        ["", "P\tQ\tA\tA\n", "0\n"],
        ["", "qP qQ A\n", "q0\n"],
        [
            "<structure><type>fa</type>",
            "<transition><from>P</from><to>Q</to><read>A</read></transition>\n",
            "</structure>",
        ],
    ];
    let mut misread = Vec::new();
    for format in AUTOMATA.into_iter().chain(read_as_automata) {
        for _ in 0..12 {
            let text = automaton(format, &mut rng);
            let places = PLACES
                .into_iter()
                .filter(|&wanted| gets_a_value(&text, wanted));
            misread.extend(places.map(|wanted| format!("{wanted:?}: {format:?}")));
            let is_taken = matches!(kind(&text, Wanted::Language), TextKind::Automaton(_));
            assert_eq!(is_taken, read_as_automata.contains(&format), "{text}");
        }
    }
    misread.sort();
    misread.dedup();
    assert!(misread.is_empty(), "{misread:#?}");
    for text in [
        ">one\nACGT\n",
        "@read\nACGT\n+\nIIII\n",
        "id,word\n1,ab\n2,ba\n",
        "3\nab/X\nba/Y\n",
    ] {
        assert!(!gets_a_value(text, Wanted::Language), "{text}");
    }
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
    for text in [
        "words that end with a",
        "S -> aSb",
        "(nfa (states one two) (final two))",
        "a*b\nba*\n(ab)*",
    ] {
        assert!(!gets_a_value(text, Wanted::Language), "{text}");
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
        assert!(
            gets_a_value(text, Wanted::Word),
            "{text}: {:?}",
            kind(text, Wanted::Word)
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
fn lists_and_expressions_are_never_refused() {
    for text in [
        "abba\n(ab)^3\n=1+1\n#tag\n@name\n()\n{}",
        "0 1 1 0\n1 0 0\n1 1",
        "word: abaab\nword: abba",
        "the cat sat\non the mat",
        "id,word,seen\n1,ab,12:30\n2,ba,12:45",
        "A^34 B^23 A^18 B\nA^2 B^3",
    ] {
        assert!(gets_a_value(text, Wanted::List), "{text}");
    }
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
    for wanted in PLACES {
        for text in ["", "\n \n"] {
            let refusal = opened(text.into(), Context::new(wanted)).unwrap_err();
            assert!(refusal.message.contains("empty") && refusal.as_letters.is_none());
        }
    }
}
