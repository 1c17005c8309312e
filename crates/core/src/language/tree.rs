//! Expressions as trees, and how they are written in textbook signs.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Node {
    Letter(String),
    Any,
    /// Any letter but these.
    Except(BTreeSet<String>),
    /// With its bytes in the text. The parser leaves none in a tree.
    Anchor(Anchor, Range<usize>),
    /// With no part, this is ε.
    Sequence(Vec<Node>),
    /// With no part, this is ∅.
    Either(Vec<Node>),
    Both(Vec<Node>),
    Not(Box<Node>),
    Up(Box<Node>),
    Down(Box<Node>),
    Star(Box<Node>),
    Repeat(Box<Node>),
    Maybe(Box<Node>),
    /// The least number of copies, and the greatest if there is one.
    Power(Box<Node>, u64, Option<u64>),
}

/// The ends of a word, which `^` and `$` stand for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Anchor {
    Start,
    End,
}

impl Node {
    /// One part stands for itself.
    pub fn joined(mut parts: Vec<Node>, join: fn(Vec<Node>) -> Node) -> Node {
        if parts.len() == 1 {
            parts.remove(0)
        } else {
            join(parts)
        }
    }

    /// Adds the letters that occur in it.
    pub fn gather(&self, letters: &mut BTreeSet<String>) {
        use Node::*;
        match self {
            Letter(name) if !letters.contains(name) => drop(letters.insert(name.clone())),
            Letter(_) | Any | Anchor(..) => {}
            Except(names) => letters.extend(names.iter().cloned()),
            Sequence(parts) | Either(parts) | Both(parts) => {
                parts.iter().for_each(|part| part.gather(letters))
            }
            Not(inner)
            | Up(inner)
            | Down(inner)
            | Star(inner)
            | Repeat(inner)
            | Maybe(inner)
            | Power(inner, ..) => inner.gather(letters),
        }
    }

    /// How tightly it binds. A complement counts as loose, so that its reach is always shown.
    fn tightness(&self) -> u8 {
        match self {
            Node::Either(parts) if !parts.is_empty() => 0,
            Node::Both(_) => 1,
            Node::Not(_) => 2,
            Node::Sequence(parts) if !parts.is_empty() => 3,
            _ => 4,
        }
    }

    /// Writes it, in parentheses unless it binds at least as tightly as `least`.
    pub fn write(&self, least: u8, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut around = |before: &str, parts: &[Node], between: &str, least: u8, after: &str| {
            f.write_str(before)?;
            for (index, part) in parts.iter().enumerate() {
                f.write_str(if index > 0 { between } else { "" })?;
                part.write(least, f)?;
            }
            f.write_str(after)
        };
        let one = std::slice::from_ref::<Node>;
        match self {
            _ if self.tightness() < least => around("(", one(self), "", 0, ")"),
            Node::Letter(name) => write_letter(name, f),
            Node::Except(names) => {
                f.write_str("[^")?;
                names.iter().try_for_each(|name| write_letter(name, f))?;
                f.write_str("]")
            }
            Node::Anchor(..) => Ok(()),
            Node::Any => f.write_str("Σ"),
            Node::Sequence(parts) if parts.is_empty() => f.write_str("ε"),
            Node::Either(parts) if parts.is_empty() => f.write_str("∅"),
            Node::Sequence(parts) => around("", parts, "", 3, ""),
            Node::Either(parts) => around("", parts, " ∪ ", 2, ""),
            Node::Both(parts) => around("", parts, " ∩ ", 2, ""),
            Node::Not(inner) => around("¬", one(inner), "", 4, ""),
            Node::Up(inner) => around("↑(", one(inner), "", 0, ")"),
            Node::Down(inner) => around("↓(", one(inner), "", 0, ")"),
            Node::Star(inner) => around("", one(inner), "", 4, "*"),
            Node::Repeat(inner) => around("", one(inner), "", 4, "^+"),
            Node::Maybe(inner) => around("", one(inner), "", 4, "?"),
            Node::Power(inner, least, most) => {
                let exponent = match most {
                    Some(most) if most == least => format!("^{{{least}}}"),
                    Some(most) => format!("^{{{least},{most}}}"),
                    None => format!("^{{{least},}}"),
                };
                around("", one(inner), "", 4, &exponent)
            }
        }
    }
}

/// A letter that would show nothing is written as a sign or an escape.
fn write_letter(name: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match name.parse::<char>() {
        Ok(' ') => f.write_str("␣"),
        Ok(c) if c.is_control() => write!(f, "{}", c.escape_default()),
        _ => f.write_str(name),
    }
}
