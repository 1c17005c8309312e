//! Writes a union of terms as a formula, with the literals that terms share taken out.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::Letter;
use crate::theory::Constraints;

/// The words that have a subword, or those that lack it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Literal {
    /// It is not empty.
    pub word: Vec<Letter>,
    /// ↑w, and not ¬↑w.
    pub is_required: bool,
}

/// A piece of a formula. Only literals are negated, and ∩ and ∪ never meet without parentheses.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Token<L> {
    /// ↑w or ¬↑w.
    Literal(L),
    /// ∩
    And,
    /// ∪
    Or,
    /// An opening parenthesis.
    Open,
    /// A closing one.
    Close,
    /// Σ*, which stands alone.
    Everything,
    /// ∅, which stands alone.
    Nothing,
}

impl<L> Token<L> {
    /// The literal, if it is one.
    pub fn literal(&self) -> Option<&L> {
        if let Self::Literal(literal) = self {
            Some(literal)
        } else {
            None
        }
    }

    /// How anything but a literal is written.
    pub fn sign(&self) -> &'static str {
        match self {
            Self::Literal(_) => "",
            Self::And => " ∩ ",
            Self::Or => " ∪ ",
            Self::Open => "(",
            Self::Close => ")",
            Self::Everything => "Σ*",
            Self::Nothing => "∅",
        }
    }

    /// The same token, with another form of its literal.
    pub fn map<M>(&self, convert: impl FnOnce(&L) -> M) -> Token<M> {
        match self {
            Self::Literal(literal) => Token::Literal(convert(literal)),
            Self::And => Token::And,
            Self::Or => Token::Or,
            Self::Open => Token::Open,
            Self::Close => Token::Close,
            Self::Everything => Token::Everything,
            Self::Nothing => Token::Nothing,
        }
    }
}

/// A literal as it is sorted: required ones first, and then in shortlex order.
type SortedLiteral = (bool, usize, Vec<Letter>);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Tree {
    Literal(SortedLiteral),
    /// Whether it is an intersection, and at least two parts, none of its own kind.
    Join(bool, Vec<Tree>),
}

impl Tree {
    fn join(is_and: bool, trees: impl IntoIterator<Item = Self>) -> Self {
        let mut parts = Vec::new();
        for tree in trees {
            match tree {
                Self::Join(kind, inner) if kind == is_and => parts.extend(inner),
                other => parts.push(other),
            }
        }
        parts.sort();
        if parts.len() == 1 {
            parts.remove(0)
        } else {
            Self::Join(is_and, parts)
        }
    }

    /// Joins lists of literals, each an intersection if `is_and` and else a union, by the other operation. No list
    /// is within another, so taking out a shared literal empties none.
    fn factor(mut lists: Vec<Vec<SortedLiteral>>, is_and: bool) -> Self {
        let mut parts = Vec::new();
        loop {
            let mut counts: BTreeMap<&SortedLiteral, usize> = BTreeMap::new();
            lists
                .iter()
                .flatten()
                .for_each(|literal| *counts.entry(literal).or_default() += 1);
            let commonest = counts
                .into_iter()
                .max_by_key(|entry| entry.1)
                .filter(|entry| entry.1 > 1);
            let Some(shared) = commonest.map(|entry| entry.0.clone()) else {
                break;
            };
            let mut sharing: Vec<Vec<SortedLiteral>>;
            (sharing, lists) = lists.into_iter().partition(|list| list.contains(&shared));
            sharing
                .iter_mut()
                .for_each(|list| list.retain(|literal| *literal != shared));
            parts.push(Self::join(
                is_and,
                [Self::Literal(shared), Self::factor(sharing, is_and)],
            ));
        }
        let rest = lists
            .into_iter()
            .map(|list| Self::join(is_and, list.into_iter().map(Self::Literal)));
        Self::join(!is_and, parts.into_iter().chain(rest))
    }

    fn write(self, is_nested: bool, tokens: &mut Vec<Token<Literal>>) {
        match self {
            Self::Literal((is_forbidden, _, word)) => tokens.push(Token::Literal(Literal {
                word,
                is_required: !is_forbidden,
            })),
            Self::Join(is_and, parts) => {
                tokens.extend(is_nested.then_some(Token::Open));
                for (index, part) in parts.into_iter().enumerate() {
                    tokens.extend((index > 0).then_some(if is_and {
                        Token::And
                    } else {
                        Token::Or
                    }));
                    part.write(true, tokens);
                }
                tokens.extend(is_nested.then_some(Token::Close));
            }
        }
    }
}

/// The union of the terms, or its complement by De Morgan's laws. No term may be empty or contain another.
pub(super) fn factored(terms: &[Constraints], is_negated: bool) -> Vec<Token<Literal>> {
    let list = |term: &Constraints| {
        let literal = |(index, word): (usize, &Vec<Letter>)| {
            (
                (index < term.required.len()) == is_negated,
                word.len(),
                word.clone(),
            )
        };
        term.all().enumerate().map(literal).collect()
    };
    let mut tokens = Vec::new();
    Tree::factor(terms.iter().map(list).collect(), !is_negated).write(false, &mut tokens);
    tokens
}
