//! Tests that no query gives a value to a text in a format that is not read.

use fastrand::Rng;

use crate::query::Engine;
use crate::screen::PageAction;
use crate::state::State;
use crate::testing::first_page;
use crate::views::language::source::LanguageOptions;
use crate::views::language::state::{EXPRESSION, SOURCES};
use piecewise_input::import::{Content, opened};
use piecewise_input::recognition::*;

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
            let places = [Wanted::Word, Wanted::List, Wanted::Language]
                .into_iter()
                .filter(|&wanted| gets_a_value(&text, wanted));
            misread.extend(places.map(|wanted| format!("{wanted:?}: {format:?}")));
            let kind = recognise(&text, Context::new(Wanted::Language)).kind;
            let is_taken = matches!(kind, TextKind::Automaton(_));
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
fn prose_and_grammars_are_no_languages() {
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
fn lists_are_never_refused() {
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
}
