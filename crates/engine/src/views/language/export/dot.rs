//! Writes a language's automaton as DOT, for `LanguageExportQuery`. Graphviz draws it, and the input crate reads it
//! back without losing a letter.

use piecewise_core::internal::automaton;
use piecewise_core::language::Language;

use piecewise_input::display::visible;

/// The comment tells a reader that the labels follow this file's rules, so that it need not guess.
const OPENING: &str = "digraph {
  comment=\"Piecewise\";
  rankdir=LR;
  node [shape=circle];
  start [shape=point];
  start -> 0;
";

/// The bounds on the characters in a line of a label. Graphviz refuses 16 KB without a line break, and a line
/// may run to twice its width, at up to 8 bytes for a character.
const NARROWEST: usize = 40;
const WIDEST: usize = 800;

/// A character of a letter's name. One that would be taken for a separator or for another's sign is written as its code
/// point.
fn character(c: char) -> String {
    match c {
        '\\' | '"' => format!("\\{c}"),
        '&' => "&amp;".into(),
        '\0'..=' ' => visible(&c.to_string()),
        _ if matches!(c, ',' | '␣' | '↵' | '⇥' | '␀'..='␟')
            || c.is_whitespace()
            || c.is_control() =>
        {
            format!("&#{};", u32::from(c))
        }
        _ => c.into(),
    }
}

/// Names with commas between them. A long label is wrapped to about a square, since Graphviz also limits the
/// length of an edge.
fn label(names: &[&str]) -> String {
    let size: usize = names.iter().map(|name| name.chars().count() + 1).sum();
    let width = (2 * size).isqrt().clamp(NARROWEST, WIDEST);
    let (mut label, mut column) = (String::new(), 0);
    for name in names {
        if !label.is_empty() {
            label.push(',');
            column += 1;
        }
        for (index, c) in name.chars().enumerate() {
            if column >= if index == 0 { width } else { 2 * width } {
                label += r"\n";
                column = 0;
            }
            label += &character(c);
            column += 1;
        }
    }
    label
}

pub fn write(language: &Language) -> String {
    let (dfa, mut text) = (automaton(language), String::from(OPENING));
    for state in dfa.accepting_states() {
        text += &format!("  {state} [shape=doublecircle];\n");
    }
    for ([from, to], letters) in dfa.edges(&dfa.states().collect::<Vec<_>>()) {
        let name = |letter| language.alphabet().names()[usize::from(letter)].as_str();
        let names: Vec<&str> = letters.into_iter().map(name).collect();
        text += &format!("  {from} -> {to} [label=\"{}\"];\n", label(&names));
    }
    text + "}\n"
}
