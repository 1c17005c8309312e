//! A lesson's text as a tree of plain data, which the page draws without setting any HTML.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Prose {
    /// Where it starts, from 1.
    pub line: usize,
    pub nodes: Vec<Node>,
    /// What stands between the braces of each fact that it quotes.
    pub facts: Vec<String>,
    /// It is a list, a table or the like, and not the content of one paragraph.
    pub is_block: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Node {
    Text(String),
    /// An index into [`Prose::facts`].
    Fact(usize),
    Element(Tag, Vec<Node>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Tag {
    Paragraph,
    Heading,
    Quote,
    Preformatted,
    /// With its first number, if it has numbers.
    List(Option<u64>),
    Item,
    Table,
    Row,
    HeadCell,
    Cell,
    Break,
    Emphasis,
    Strong,
    Struck,
    Code,
    /// With its address, which is http or https, and the host that this leads to.
    Link(String, String),
    Math,
    DisplayMath,
    Variable,
    Subscript,
    Superscript,
    /// A piece of a formula that the style sheet lays out.
    Shape(Shape),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    Plain,
    /// Its children stand one above the other: as the scripts of one base, with a bar between, with none, or as an
    /// accent over its letter.
    Scripts,
    Fraction,
    Stack,
    Accent,
    Overline,
    Underline,
    /// Rows of cells, which are centred, or else set against each other in pairs, or else braced on the left.
    Matrix,
    Aligned,
    Cases,
}

impl Node {
    pub fn shape(shape: Shape, children: Vec<Self>) -> Self {
        Self::Element(Tag::Shape(shape), children)
    }
}

impl Prose {
    /// Its characters without any markup, with `fact` in the place of each fact.
    pub fn plain(&self, fact: &str) -> String {
        fn add(nodes: &[Node], fact: &str, text: &mut String) {
            for node in nodes {
                match node {
                    Node::Text(part) => text.push_str(part),
                    Node::Fact(_) => text.push_str(fact),
                    Node::Element(_, children) => add(children, fact, text),
                }
            }
        }
        let mut text = String::new();
        add(&self.nodes, fact, &mut text);
        text
    }
}

/// While Markdown and LaTeX are read, a fact is one character of this private plane, so that neither touches it.
const FIRST_STAND_IN: u32 = 0x10_0000;

pub(super) fn stand_in(index: usize) -> char {
    char::from_u32(FIRST_STAND_IN + index as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}

pub(super) fn stood_for(c: char) -> Option<usize> {
    Some(u32::from(c).checked_sub(FIRST_STAND_IN)? as usize)
}

/// Appends a text, with a [`Node::Fact`] for each character that stands for one.
pub(super) fn push_text(nodes: &mut Vec<Node>, text: &str) {
    for c in text.chars() {
        match (stood_for(c), nodes.last_mut()) {
            (Some(index), _) => nodes.push(Node::Fact(index)),
            (None, Some(Node::Text(last))) => last.push(c),
            (None, _) => nodes.push(Node::Text(c.into())),
        }
    }
}
