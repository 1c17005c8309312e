//! Expressions as trees, and how they are written in textbook signs.
//!
//! `parser.rs` makes a tree and `build.rs` its automaton. [`Expr::write`] shows a user how the text was understood.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Expr {
    Letter(String),
    Any,
    /// Any letter but these.
    Except(BTreeSet<String>),
    /// An anchor, with its bytes in the text. The parser removes all anchors from the finished tree.
    Anchor(Anchor, Range<usize>),
    /// With no part, this is ε.
    Sequence(Vec<Expr>),
    /// With no part, this is ∅.
    Union(Vec<Expr>),
    Intersection(Vec<Expr>),
    Not(Box<Expr>),
    Superwords(Box<Expr>),
    Subwords(Box<Expr>),
    Star(Box<Expr>),
    OneOrMore(Box<Expr>),
    Optional(Box<Expr>),
    /// The least number of copies, and the greatest if there is one.
    Power(Box<Expr>, u64, Option<u64>),
}

/// The ends of a word, which `^` and `$` stand for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Anchor {
    Start,
    End,
}

/// How tightly an operator binds, from the loosest. A complement counts as loose, so that its reach is always shown.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Precedence {
    Union,
    Intersection,
    Complement,
    Sequence,
    Atom,
}

impl Expr {
    /// Joins the parts with an operator, or returns the only part as it is.
    pub fn joined(mut parts: Vec<Expr>, join: fn(Vec<Expr>) -> Expr) -> Expr {
        if parts.len() == 1 {
            parts.remove(0)
        } else {
            join(parts)
        }
    }

    /// Adds the letters that occur in it.
    pub fn collect_letters(&self, letters: &mut BTreeSet<String>) {
        use Expr::*;
        match self {
            Letter(name) if !letters.contains(name) => drop(letters.insert(name.clone())),
            Letter(_) | Any | Anchor(..) => {}
            Except(names) => letters.extend(names.iter().cloned()),
            Sequence(parts) | Union(parts) | Intersection(parts) => {
                parts.iter().for_each(|part| part.collect_letters(letters))
            }
            Not(inner)
            | Superwords(inner)
            | Subwords(inner)
            | Star(inner)
            | OneOrMore(inner)
            | Optional(inner)
            | Power(inner, ..) => inner.collect_letters(letters),
        }
    }

    fn precedence(&self) -> Precedence {
        match self {
            Expr::Union(parts) if !parts.is_empty() => Precedence::Union,
            Expr::Intersection(_) => Precedence::Intersection,
            Expr::Not(_) => Precedence::Complement,
            Expr::Sequence(parts) if !parts.is_empty() => Precedence::Sequence,
            _ => Precedence::Atom,
        }
    }

    /// Writes it, in parentheses unless it binds at least as tightly as `least`.
    pub fn write(&self, least: Precedence, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut around =
            |before: &str, parts: &[Expr], between: &str, least: Precedence, after: &str| {
                f.write_str(before)?;
                for (index, part) in parts.iter().enumerate() {
                    f.write_str(if index > 0 { between } else { "" })?;
                    part.write(least, f)?;
                }
                f.write_str(after)
            };
        let one = std::slice::from_ref::<Expr>;
        match self {
            _ if self.precedence() < least => around("(", one(self), "", Precedence::Union, ")"),
            Expr::Letter(name) => write_letter(name, f),
            Expr::Except(names) => {
                f.write_str("[^")?;
                names.iter().try_for_each(|name| write_letter(name, f))?;
                f.write_str("]")
            }
            Expr::Anchor(..) => Ok(()),
            Expr::Any => f.write_str("Σ"),
            Expr::Sequence(parts) if parts.is_empty() => f.write_str("ε"),
            Expr::Union(parts) if parts.is_empty() => f.write_str("∅"),
            Expr::Sequence(parts) => around("", parts, "", Precedence::Sequence, ""),
            Expr::Union(parts) => around("", parts, " ∪ ", Precedence::Complement, ""),
            Expr::Intersection(parts) => around("", parts, " ∩ ", Precedence::Complement, ""),
            Expr::Not(inner) => around("¬", one(inner), "", Precedence::Atom, ""),
            Expr::Superwords(inner) => around("↑(", one(inner), "", Precedence::Union, ")"),
            Expr::Subwords(inner) => around("↓(", one(inner), "", Precedence::Union, ")"),
            Expr::Star(inner) => around("", one(inner), "", Precedence::Atom, "*"),
            Expr::OneOrMore(inner) => around("", one(inner), "", Precedence::Atom, "^+"),
            Expr::Optional(inner) => around("", one(inner), "", Precedence::Atom, "?"),
            Expr::Power(inner, least, most) => {
                let exponent = match most {
                    Some(most) if most == least => format!("^{{{least}}}"),
                    Some(most) => format!("^{{{least},{most}}}"),
                    None => format!("^{{{least},}}"),
                };
                around("", one(inner), "", Precedence::Atom, &exponent)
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
