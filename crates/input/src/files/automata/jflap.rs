//! JFLAP's finite automata and expressions, in the XML of versions 6 and 7 (`.jff`) and of
//! version 8 (`.jflap`). Labels mean what JFLAP's simulator makes of them.
//!
//! [`is_jflap`] detects such a file, and [`convert`] reads it.

use std::collections::{BTreeSet, HashMap};

use roxmltree::{Document, Node};
use unicode_segmentation::UnicodeSegmentation;

use super::Converted;
use super::att_builder::AttBuilder;
use crate::display::{clip, has_several_characters};
use crate::files::att::Labels;
use crate::strings::letter_command;

/// What JFLAP shows for the empty word. A label that is typed so looks the same as an empty one.
const EPSILON_NAMES: [&str; 3] = ["", "λ", "ε"];
/// In characters. A longer symbol of the declared alphabet is not looked for.
const LONGEST_SYMBOL: usize = 40;

pub fn is_jflap(start: &str) -> bool {
    let mut rest = start.trim_start();
    while let Some(end) = [("<?", "?>"), ("<!--", "-->")]
        .iter()
        .find(|ends| rest.starts_with(ends.0))
    {
        rest = rest
            .split_once(end.1)
            .map_or("", |parts| parts.1)
            .trim_start();
    }
    rest.strip_prefix("<structure")
        .is_some_and(|rest| rest.starts_with(['>', ' ', '\r', '\n']))
}

fn child<'a, 'x>(node: Node<'a, 'x>, name: &str) -> Option<Node<'a, 'x>> {
    node.children().find(|child| child.has_tag_name(name))
}

fn field<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    Some(child(node, name)?.text().unwrap_or_default())
}

/// The elements with a tag. Version 8 has most tags as the `type` of a `structure`.
fn elements<'a, 'x>(root: Node<'a, 'x>, name: &'static str) -> impl Iterator<Item = Node<'a, 'x>> {
    let is_named =
        move |node: &Node| node.has_tag_name(name) || node.attribute("type") == Some(name);
    root.descendants().filter(is_named)
}

/// The number of a state, or of the end of a transition.
fn id<'a>(node: Node<'a, '_>) -> &'a str {
    let id = node.attribute("id").or_else(|| field(node, "id"));
    id.or(node.text()).unwrap_or_default().trim()
}

/// The alphabet, which only version 8 declares.
fn symbols<'a>(root: Node<'a, '_>) -> BTreeSet<&'a str> {
    let symbols = elements(root, "input_alph")
        .take(1)
        .flat_map(|alphabet| elements(alphabet, "symbol"));
    symbols
        .filter_map(|symbol| symbol.text())
        .filter(|symbol| !EPSILON_NAMES.contains(symbol))
        .collect()
}

/// The letters of a text: the longest declared symbol at each place, or else one character.
fn letters<'a>(mut text: &'a str, symbols: &BTreeSet<&str>) -> Vec<&'a str> {
    let mut letters = Vec::new();
    while let Some(first) = text.graphemes(true).next() {
        let heads = text
            .char_indices()
            .take(LONGEST_SYMBOL)
            .map(|(at, c)| &text[..at + c.len_utf8()]);
        let letter = heads
            .filter(|head| symbols.contains(head))
            .last()
            .unwrap_or(first);
        letters.push(letter);
        text = &text[letter.len()..];
    }
    letters
}

/// JFLAP takes the first and the third character after a `[` for the ends of a range.
fn range(label: &str) -> Result<Option<Vec<String>>, String> {
    match label.chars().take(6).collect::<Vec<_>>()[..] {
        ['[', low, '-', high, ']'] if low <= high => {
            Ok(Some((low..=high).map(String::from).collect()))
        }
        [_, _, ..] if label.contains('[') => Err(format!(
            "JFLAP takes the label “{}” for a range, but it is none. Write it as [a-c].",
            clip(label, 20)
        )),
        _ => Ok(None),
    }
}

fn automaton(root: Node) -> Result<Converted, String> {
    let (mut builder, mut states) = (AttBuilder::default(), HashMap::new());
    // Version 8 repeats a state's whole element wherever it refers to it. Its layout has `state` elements too, but
    // those hold only a number, and are skipped.
    for node in elements(root, "state")
        .filter(|&node| node.has_attribute("id") || child(node, "id").is_some())
    {
        let name = node.attribute("name").or_else(|| field(node, "name"));
        let state = *states
            .entry(id(node))
            .or_insert_with(|| builder.state(name.unwrap_or(id(node))));
        let within = node.parent().and_then(|parent| parent.attribute("type"));
        if child(node, "initial").is_some() || within == Some("start_state") {
            builder.starts.push(state);
        }
        if child(node, "final").is_some() || within == Some("final_states") {
            builder.accepting.push(state);
        }
    }
    if states.is_empty() {
        return Err("This JFLAP automaton has no states.".into());
    }
    let symbols = symbols(root);
    let has_long_symbols = symbols.iter().any(|symbol| has_several_characters(symbol));
    let (mut labels, mut unused) = (Labels::Letters, symbols.clone());
    for transition in elements(root, "transition").chain(elements(root, "fsa_trans")) {
        let end = |name| {
            let state = child(transition, name).and_then(|end| states.get(id(end)));
            state
                .copied()
                .ok_or("This JFLAP file is damaged: a transition lacks one of its states.")
        };
        let (mut from, to) = (end("from")?, end("to")?);
        let label = field(transition, "read").or_else(|| field(transition, "input"));
        let label = label
            .filter(|label| !EPSILON_NAMES.contains(label))
            .unwrap_or_default();
        let word = letters(label, &symbols);
        if let Some(range) = range(label)? {
            for letter in range {
                builder.add_transition(from, Some(&letter), to)?;
            }
        } else if word.len() > 1 && !has_long_symbols {
            labels = Labels::Words;
            builder.add_transition(from, Some(label), to)?;
        } else {
            for letter in &word[..word.len().saturating_sub(1)] {
                let next = builder.state("within");
                builder.add_transition(std::mem::replace(&mut from, next), Some(letter), next)?;
            }
            builder.add_transition(from, word.last().copied(), to)?;
        }
        for letter in word {
            unused.remove(letter);
        }
    }
    // A letter that no transition reads is still in the alphabet, on which h depends.
    if !unused.is_empty() {
        let (from, sink) = (
            builder.starts.first().copied().unwrap_or(0),
            builder.state("sink"),
        );
        for letter in unused {
            builder.add_transition(from, Some(letter), sink)?;
        }
    }
    Ok(Converted::Automaton(builder.finish()?, labels))
}

/// Rewrites an expression in our notation. JFLAP has only `+`, `*`, parentheses and `!` for ε, and any other sign is a
/// letter.
fn expression(root: Node) -> Result<Converted, String> {
    let holder = elements(root, "expression")
        .chain(elements(root, "exp"))
        .next();
    let texts = holder
        .iter()
        .flat_map(Node::descendants)
        .filter(Node::is_text);
    let text: String = texts.filter_map(|node| node.text()).collect();
    if text.trim().is_empty() {
        return Err("This JFLAP file has no expression.".into());
    }
    let spell = |letter: &str| match letter.parse::<char>() {
        // A and U can be read as the alphabet and as union.
        Ok(c) if c.is_ascii_alphanumeric() && !"AU".contains(c) => letter.to_owned(),
        _ => letter_command(letter),
    };
    let (mut unused, mut spelt) = (symbols(root), String::new());
    for letter in letters(&text, &unused) {
        unused.remove(letter);
        match letter {
            "+" => spelt += "|",
            "*" | "(" | ")" => spelt += letter,
            "!" | "λ" | "ε" => spelt += "ε",
            "ø" | "Ø" | "∅" => spelt += "∅",
            _ if letter.trim().is_empty() => {}
            _ => spelt += &spell(letter),
        }
    }
    spelt.extend(unused.iter().map(|letter| format!("|∅{}", spell(letter))));
    Ok(Converted::Expression(spelt))
}

pub fn convert(text: &str) -> Result<Converted, String> {
    let document = Document::parse(text.trim_start())
        .map_err(|error| format!("This JFLAP file is damaged: {error}."))?;
    let root = document.root_element();
    // Version 8 wraps the machine in structures for its editor and its drawing.
    let mut kinds = elements(root, "structure").filter_map(|node| node.attribute("type"));
    let inner = kinds.find(|kind| !["editor_panel", "transition_graph"].contains(kind));
    match field(root, "type").or(inner).map(str::trim) {
        Some("fa" | "fsa") => automaton(root),
        Some("re" | "regex") => expression(root),
        Some(kind) => Err(format!(
            "This JFLAP file is of the type “{}”. Only finite automata and expressions are read.",
            clip(kind, 20)
        )),
        None => Err("This is not a JFLAP file: it names no type.".into()),
    }
}
