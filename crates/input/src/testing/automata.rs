//! Sample automata, and short ways to read them.

use piecewise_core::internal::EFFORT;
use piecewise_core::language::Language;

use crate::files::att::{AttAutomaton, Labels};
use crate::files::automata::{Converted, convert, detect};

pub fn converted(text: &str) -> Result<Converted, String> {
    convert(
        text,
        detect(text).unwrap_or_else(|| panic!("not detected: {text}")),
    )
}

pub fn att_text(text: &str) -> String {
    match converted(text) {
        Ok(Converted::Automaton(text, _)) => text,
        other => panic!("{other:?} from {text}"),
    }
}

pub fn att_language(text: &str, labels: Labels) -> Language {
    let machine = AttAutomaton::read(text).unwrap();
    assert_eq!(
        [machine.asks_start(), machine.asks_accepting()],
        [false; 2],
        "{text}"
    );
    machine.language(labels, &[], EFFORT).unwrap()
}

pub fn language(text: &str) -> Language {
    match converted(text) {
        Ok(Converted::Automaton(text, labels)) => att_language(&text, labels),
        Ok(Converted::Expression(text)) => text.parse().unwrap(),
        other => panic!("{other:?} from {text}"),
    }
}

pub fn jflap7(kind: &str, reads: &[&str]) -> String {
    let transition =
        |read| format!("<transition><from>4</from><to>0</to><read>{read}</read></transition>");
    format!(
        "<?xml version=\"1.0\"?><!--x--><structure>&#13;<type>{kind}</type><automaton>\
         <state id=\"0\"><final/></state><state id=\"4\"><initial/></state>{}</automaton></structure>",
        reads.iter().map(transition).collect::<String>()
    )
}

pub fn jflap8(kind: &str, symbols: &[&str], inputs: &[&str]) -> String {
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

/// Each is an automaton for ab*, written as some tool writes them.
pub const TOOL_SAMPLES: [&str; 12] = [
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
