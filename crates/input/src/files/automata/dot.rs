//! The automaton that a Graphviz graph draws. DOT has no notion of a start or of accepting, so
//! they are read as a person reads the picture: an arrow from nowhere, and a double border.
//!
//! [`convert`] has `dot_syntax` parse the text and `dot_labels` read each label, and returns AT&T text.

use std::collections::{BTreeSet, HashMap};

use super::att_builder::AttBuilder;
use super::dot_labels::{EdgeSymbol, LINE_BREAK, drawn_text, exported_symbols, symbols};
use super::dot_syntax::{Attributes, Graph, Id, parse};
use crate::display::{clip, visible};

const BORDERLESS: [&str; 4] = ["none", "point", "plaintext", "plain"];

/// Whether it is our own export, whose labels are to be taken literally.
fn is_exported(graph: &Graph) -> bool {
    graph.attributes.get("comment") == Some("Piecewise")
}

struct DotEdge {
    from: usize,
    to: usize,
    label: String,
}

fn has_style(attributes: &Attributes, style: &str) -> bool {
    let styles = attributes.get("style").unwrap_or_default();
    styles.split(',').any(|part| part.trim().starts_with(style))
}

fn is_set(node: &Attributes, keys: &[&str]) -> bool {
    let mut values = keys.iter().filter_map(|key| node.get(key));
    values.any(|value| value.eq_ignore_ascii_case("true") || value == "1")
}

fn numeric_attribute(node: &Attributes, key: &str) -> Option<f64> {
    node.get(key)?.parse().ok()
}

fn is_accepting(node: &Attributes) -> bool {
    let is_double = node
        .get("shape")
        .is_some_and(|shape| shape.starts_with("double"));
    numeric_attribute(node, "peripheries").map_or(is_double, |borders| borders >= 2.0)
        || has_style(node, "accepting")
        || is_set(node, &["is_final", "final", "accepting"])
}

fn is_hidden(node: &Attributes) -> bool {
    let shape = node.get("shape").unwrap_or_default().to_ascii_lowercase();
    has_style(node, "invis")
        || BORDERLESS.contains(&&*shape)
        || [
            numeric_attribute(node, "width"),
            numeric_attribute(node, "peripheries"),
        ]
        .contains(&Some(0.0))
}

fn says(text: &str, words: &[&str]) -> bool {
    let word = text.trim_matches(|c: char| !c.is_alphabetic());
    words.iter().any(|known| known.eq_ignore_ascii_case(word))
}

fn says_start(text: &str) -> bool {
    says(text, &["start", "init", "initial"])
}

fn says_end(text: &str) -> bool {
    says(text, &["end", "final", "accept"])
}

/// The edges that are drawn, each in the direction of its arrowhead.
fn arrows(graph: &Graph) -> Result<Vec<DotEdge>, String> {
    let (mut arrows, mut labels) = (Vec::new(), HashMap::new());
    for &([from, to], ref edge) in &graph.edges {
        let label = ["label", "xlabel"].iter().filter_map(|key| edge.id(key));
        let text = |label: &Id| match is_exported(graph) {
            true => label.text.to_string(),
            false => drawn_text(label),
        };
        let label = label.map(text).find(|label| !label.is_empty());
        let label = label.unwrap_or_default();
        if graph.is_strict && *labels.entry([from, to]).or_insert(label.clone()) != label {
            return Err(
                "This graph is “strict”, so Graphviz draws only one of two edges between \
                        the same states. Remove that word to keep both."
                    .into(),
            );
        }
        let ends: &[[usize; 2]] = match edge.get("dir") {
            _ if has_style(edge, "invis") => &[],
            Some("back") => &[[to, from]],
            Some("both") => &[[from, to], [to, from]],
            Some("none") => return Err("This graph has an edge without a direction.".into()),
            _ => &[[from, to]],
        };
        arrows.extend(ends.iter().map(|&[from, to]| DotEdge {
            from,
            to,
            label: label.clone(),
        }));
    }
    Ok(arrows)
}

/// For each node, whether it is a state, rather than a caption or the loose end of an arrow.
fn find_states(graph: &Graph, arrows: &[DotEdge]) -> Vec<bool> {
    let [mut is_target, mut is_source, mut reads] =
        [(); 3].map(|()| vec![false; graph.nodes.len()]);
    for DotEdge { from, to, .. } in arrows {
        (is_source[*from], is_target[*to]) = (true, true);
    }
    for DotEdge { from, to, label } in arrows {
        let [(source, tail), (target, head)] = [from, to].map(|&node| &graph.nodes[node]);
        let is_caption = (says_start(label)
            && (is_hidden(tail) || (says_start(source) && !is_target[*from])))
            || (says_end(label)
                && (is_hidden(head) || says_end(target))
                && !is_source[*to]
                && !is_accepting(head));
        if !label.trim().is_empty() && !is_caption {
            (reads[*from], reads[*to]) = (true, true);
        }
    }
    let is_state = |(at, (name, node)): (usize, &(std::rc::Rc<str>, Attributes))| {
        let label = node.id("label").map_or(name.to_string(), drawn_text);
        let is_caption = label.trim().is_empty() || says_start(&label) || says_start(name);
        match (is_target[at], is_source[at]) {
            _ if reads[at] => true,
            (true, true) => true,
            _ if is_hidden(node) => false,
            (false, true) => !is_caption,
            (true, false) => is_accepting(node) || !(says_end(&label) || says_end(name)),
            (false, false) => is_accepting(node),
        }
    };
    graph.nodes.iter().enumerate().map(is_state).collect()
}

/// Refuses machines whose edges look like an acceptor's but mean something else.
fn check_kind(graph: &Graph, is_acceptor: bool) -> Result<(), &'static str> {
    let title = graph
        .attributes
        .id("label")
        .map(drawn_text)
        .unwrap_or_default();
    let mut labels = graph.nodes.iter().filter_map(|node| node.1.id("label"));
    if ["Büchi", "Inf(", "Fin("]
        .iter()
        .any(|sign| title.contains(sign))
    {
        Err("This automaton reads infinite words. Only automata on finite words are read.")
    } else if graph.name == "MONA_DFA" {
        Err("This is MONA’s automaton, whose labels are columns of bits. Only letters are read.")
    } else if !is_acceptor && labels.any(|label| drawn_text(label).contains(['|', '/', LINE_BREAK]))
    {
        Err(
            "This graph’s nodes have outputs or fields, as in a Moore machine. Only acceptors are read.",
        )
    } else {
        Ok(())
    }
}

/// The states that an attribute marks as starts. OpenFst and pyfoma draw theirs in bold.
fn marked_starts(graph: &Graph, states: &[Option<usize>]) -> Vec<usize> {
    let having = |test: &dyn Fn(&Attributes) -> bool| -> Vec<usize> {
        let nodes = graph.nodes.iter().zip(states);
        nodes
            .filter_map(|(node, state)| state.filter(|_| test(&node.1)))
            .collect()
    };
    let named =
        having(&|node| is_set(node, &["is_start", "initial"]) || has_style(node, "initial"));
    let bold = having(&|node| has_style(node, "bold"));
    if named.is_empty() && bold.len() == 1 {
        bold
    } else {
        named
    }
}

pub fn convert(text: &str) -> Result<String, String> {
    let graph = parse(text)?;
    let arrows = arrows(&graph)?;
    let (mut builder, mut states) = (AttBuilder::default(), Vec::new());
    for ((name, node), is_state) in graph.nodes.iter().zip(find_states(&graph, &arrows)) {
        let state = is_state.then(|| builder.state(name));
        builder
            .accepting
            .extend(state.filter(|_| is_accepting(node)));
        states.push(state);
    }
    let mut transitions = Vec::new();
    for arrow in &arrows {
        match (states[arrow.from], states[arrow.to]) {
            (Some(from), Some(to)) => transitions.push((from, arrow, to)),
            (None, to) => builder.starts.extend(to),
            (from, None) => builder.accepting.extend(from),
        }
    }
    if builder.starts.is_empty() {
        builder.starts = marked_starts(&graph, &states);
    }
    for marked in [&mut builder.starts, &mut builder.accepting] {
        marked.sort_unstable();
        marked.dedup();
    }
    let is_acceptor = !builder.accepting.is_empty();
    let is_unlabelled = transitions.iter().all(|edge| edge.1.label.is_empty());
    if is_unlabelled && !is_acceptor && (builder.starts.is_empty() || !transitions.is_empty()) {
        return Err("No edge of this graph has a letter, so it is no automaton.".into());
    }
    check_kind(&graph, is_acceptor)?;

    let (mut letters, mut on_any) = (BTreeSet::new(), Vec::new());
    for (from, arrow, to) in transitions {
        let edge = || {
            let [from, to] = [arrow.from, arrow.to].map(|node| clip(&graph.nodes[node].0, 20));
            format!("the edge from {from} to {to}")
        };
        let symbols = if is_exported(&graph) {
            Ok(exported_symbols(&arrow.label))
        } else {
            symbols(&arrow.label, is_acceptor)
        };
        let symbols = symbols.map_err(|cause| {
            let label = visible(&clip(&arrow.label.replace(LINE_BREAK, "/"), 30)).replace('␣', " ");
            format!("The label “{label}”, on {}, {cause}.", edge())
        })?;
        if symbols.is_empty() {
            return Err(format!(
                "There is no letter on {}. For an ε-move, write ε.",
                edge()
            ));
        }
        for symbol in symbols {
            match symbol {
                EdgeSymbol::Empty => builder.add_transition(from, None, to)?,
                EdgeSymbol::Any => on_any.push((from, to)),
                EdgeSymbol::Letter(letter) => {
                    builder.add_transition(from, Some(&letter), to)?;
                    letters.insert(letter);
                }
            }
        }
    }
    if letters.is_empty() {
        letters.insert("Σ".into());
    }
    for (from, to) in on_any {
        for letter in &letters {
            builder.add_transition(from, Some(letter), to)?;
        }
    }
    builder.finish()
}
