//! Expressions as trees. `docs/languages.md` has the syntax.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::Error;
use super::parser::parse;
use super::tokens::{Token, tokens};

/// What `+` means where it can mean both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Plus {
    /// Union, unless the expression has another sign for that.
    #[default]
    Likeliest,
    /// `a+b` is `a|b`.
    Union,
    /// `a+b` is `aa*b`.
    Repetition,
}

#[derive(Debug, PartialEq)]
pub(super) enum Node {
    Letter(String),
    Any,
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
    Power(Box<Node>, u64),
}

/// A well-formed expression. It displays in textbook signs, with no doubt left about its reading.
pub struct Expression {
    pub(super) root: Node,
    /// The letters that occur in it.
    pub letters: BTreeSet<String>,
    /// What `+` was taken for, if it could have meant the other thing too.
    pub doubt: Option<Plus>,
}

/// Reads an expression. All its `+` signs mean the same.
pub fn read(text: &str, plus: Plus) -> Result<Expression, Error> {
    let tokens = tokens(text)?;
    let has = |wanted: Token| tokens.iter().any(|(token, _)| *token == wanted);
    let parse = |plus_is_union: bool| parse(&tokens, plus_is_union);
    let prefers_union = plus == Plus::Union || (plus == Plus::Likeliest && !has(Token::Or));
    let (root, doubt) = match has(Token::Plus).then(|| parse(true)) {
        Some(Ok(union)) if prefers_union => (union, Some(Plus::Union)),
        Some(Ok(_)) => (parse(false)?, Some(Plus::Repetition)),
        _ => (parse(false)?, None),
    };
    let mut letters = BTreeSet::new();
    root.gather(&mut letters);
    Ok(Expression {
        root,
        letters,
        doubt,
    })
}

impl Node {
    fn gather(&self, letters: &mut BTreeSet<String>) {
        use Node::*;
        match self {
            Letter(name) if !letters.contains(name) => drop(letters.insert(name.clone())),
            Letter(_) | Any => {}
            Sequence(parts) | Either(parts) | Both(parts) => {
                parts.iter().for_each(|part| part.gather(letters))
            }
            Not(inner)
            | Up(inner)
            | Down(inner)
            | Star(inner)
            | Repeat(inner)
            | Maybe(inner)
            | Power(inner, _) => inner.gather(letters),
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
    fn write(&self, least: u8, f: &mut fmt::Formatter<'_>) -> fmt::Result {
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
            Node::Letter(name) => f.write_str(name),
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
            Node::Power(inner, exponent) => {
                around("", one(inner), "", 4, &format!("^{{{exponent}}}"))
            }
        }
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root.write(0, f)
    }
}
