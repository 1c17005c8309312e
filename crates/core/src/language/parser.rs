//! Parses the tokens of an expression into a tree, by recursive descent.
//!
//! From the loosest to the tightest, the rules are `union`, `intersection`, `sequence`, `factor` and `atom`. The
//! caller of [`parse`] says what `+` means. Depth is limited, since all that walks the tree later is recursive.

use std::collections::BTreeSet;
use std::mem::replace;

use super::Error;
use super::tokens::{SpannedToken, Token};
use super::tree::{Anchor, Expr};
use crate::notation::MAX_DEPTH;

pub(super) fn parse(tokens: &[SpannedToken], plus_is_union: bool) -> Parsed {
    let parser = ExpressionParser {
        tokens,
        at: 0,
        depth: 0,
        deepest: 0,
        open: 0,
        plus_is_union,
    };
    let mut root = parser.expression()?;
    remove_anchors(&mut root, true, true)?;
    Ok(root)
}

struct ExpressionParser<'a> {
    tokens: &'a [SpannedToken],
    at: usize,
    depth: usize,
    /// The greatest depth within the current factor, to which its suffixes add.
    deepest: usize,
    /// The brackets that are open.
    open: usize,
    plus_is_union: bool,
}

type Parsed = Result<Expr, Error>;

/// An expression is matched against whole words, so an anchor says nothing new where a word must
/// start or end anyway. `is_first` and `is_last` say whether that is so around `node`.
fn remove_anchors(node: &mut Expr, is_first: bool, is_last: bool) -> Result<(), Error> {
    use Expr::{
        Intersection, Not, OneOrMore, Optional, Power, Sequence, Star, Subwords, Superwords, Union,
    };
    let is_anchor = |part: &Expr| matches!(part, Expr::Anchor(..));
    match node {
        Expr::Anchor(Anchor::Start, _) if is_first => *node = Sequence(Vec::new()),
        Expr::Anchor(Anchor::End, _) if is_last => *node = Sequence(Vec::new()),
        Expr::Anchor(_, span) => {
            let message = "The anchors ^ and $ are supported only at the start and at the end.";
            return Err(Error::syntax(message, span.clone()));
        }
        Sequence(parts) => {
            let first = parts.iter().position(|part| !is_anchor(part));
            let last = parts.iter().rposition(|part| !is_anchor(part));
            let mut kept = Vec::with_capacity(parts.len());
            for (index, mut part) in std::mem::take(parts).into_iter().enumerate() {
                let is_kept = !is_anchor(&part);
                let is_first = is_first && first.is_none_or(|first| index <= first);
                let is_last = is_last && last.is_none_or(|last| index >= last);
                remove_anchors(&mut part, is_first, is_last)?;
                kept.extend(is_kept.then_some(part));
            }
            *node = Expr::joined(kept, Sequence);
        }
        Union(parts) | Intersection(parts) => {
            for part in parts {
                remove_anchors(part, is_first, is_last)?;
            }
        }
        Optional(inner) | Not(inner) => remove_anchors(inner, is_first, is_last)?,
        Superwords(inner) | Subwords(inner) | Star(inner) | OneOrMore(inner) | Power(inner, ..) => {
            remove_anchors(inner, false, false)?
        }
        Expr::Letter(_) | Expr::Any | Expr::Except(_) => {}
    }
    Ok(())
}

/// Whether `node` is one word or a choice of single letters, so that it matches in one way at most.
fn matches_one_way(node: &Expr) -> bool {
    match node {
        Expr::Sequence(parts) | Expr::Union(parts) => {
            parts.iter().all(|part| matches!(part, Expr::Letter(_)))
        }
        _ => matches!(node, Expr::Letter(_) | Expr::Any | Expr::Except(_)),
    }
}

/// Whether a `node` that matches in one way may have this letter.
fn may_have(node: &Expr, name: &str) -> bool {
    match node {
        Expr::Letter(own) => own == name,
        Expr::Except(names) => !names.contains(name),
        Expr::Sequence(parts) | Expr::Union(parts) => parts.iter().any(|part| may_have(part, name)),
        _ => true,
    }
}

impl ExpressionParser<'_> {
    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.at).map(|entry| &entry.0)
    }

    fn eat(&mut self, token: Token) -> bool {
        let is_next = self.peek() == Some(&token);
        self.at += usize::from(is_next);
        is_next
    }

    fn error_at(&self, index: usize, message: &str) -> Error {
        Error::syntax(message, self.tokens[index].1.clone())
    }

    /// The error for a token that cannot stand where it does.
    fn unexpected(&self) -> Error {
        let (index, message) = match self.peek() {
            Some(Token::Close(_)) if self.depth == 0 => {
                (self.at, "This bracket closes nothing that was opened.")
            }
            Some(Token::Comma) if self.depth == 0 => (
                self.at,
                "A comma belongs in a set, as in {ab, ba}. Write | for a union.",
            ),
            None | Some(Token::Close(_) | Token::Comma) => (
                self.at - 1,
                "Something must follow this sign. Write ε for the empty word.",
            ),
            Some(Token::Optional) => (
                self.at,
                "Something must come before this sign. For foma’s ?, any letter, write a dot.",
            ),
            Some(_) => (
                self.at,
                "Something must come before this sign. Write .* for all words.",
            ),
        };
        self.error_at(index, message)
    }

    fn enter_level(&mut self) -> Result<(), Error> {
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        if self.depth > MAX_DEPTH {
            return Err(self.error_at(
                self.at - 1,
                &format!("This is nested too deeply: the limit is {MAX_DEPTH} levels."),
            ));
        }
        Ok(())
    }

    fn expression(mut self) -> Parsed {
        if self.tokens.is_empty() {
            return Ok(Expr::Sequence(Vec::new()));
        }
        let node = self.union()?;
        self.peek().map_or(Ok(node), |_| Err(self.unexpected()))
    }

    fn union(&mut self) -> Parsed {
        let mut parts = vec![self.intersection()?];
        while self.eat(Token::Or) || self.eat(Token::Plus) {
            parts.push(self.intersection()?);
        }
        Ok(Expr::joined(parts, Expr::Union))
    }

    fn intersection(&mut self) -> Parsed {
        let mut parts = vec![self.sequence()?];
        loop {
            if self.eat(Token::And) {
                parts.push(self.sequence()?);
            } else if self.eat(Token::Difference) {
                parts.push(Expr::Not(self.sequence()?.into()));
            } else {
                return Ok(Expr::joined(parts, Expr::Intersection));
            }
        }
    }

    fn sequence(&mut self) -> Parsed {
        let mut parts = vec![self.factor()?];
        while self.peek().is_some_and(Token::starts_operand) {
            parts.push(self.factor()?);
        }
        Ok(Expr::joined(parts, Expr::Sequence))
    }

    fn factor(&mut self) -> Parsed {
        let (depth, deepest) = (self.depth, replace(&mut self.deepest, self.depth));
        let node = if self.eat(Token::Not) {
            self.enter_level()?;
            Expr::Not(self.factor()?.into())
        } else {
            let atom = self.atom()?;
            self.depth = self.deepest;
            self.suffixes(atom)?
        };
        (self.depth, self.deepest) = (depth, self.deepest.max(deepest));
        Ok(node)
    }

    fn suffixes(&mut self, mut node: Expr) -> Parsed {
        loop {
            let wrap = match self.peek() {
                Some(Token::Plus) if !self.plus_is_union => Token::OneOrMore,
                Some(token) if token.is_suffix() => token.clone(),
                _ => return Ok(node),
            };
            let is_quantifier =
                matches!(wrap, Token::Count(..)) || self.tokens[self.at].1.len() == 1;
            self.at += 1;
            self.enter_level()?;
            if is_quantifier {
                self.quantifier_mode(&node)?;
            }
            node = match wrap {
                Token::Star => Expr::Star(node.into()),
                Token::OneOrMore => Expr::OneOrMore(node.into()),
                Token::Optional => Expr::Optional(node.into()),
                Token::Power(least, most) | Token::Count(least, most) => {
                    Expr::Power(node.into(), least, most)
                }
                _ => Expr::Not(node.into()),
            };
        }
    }

    /// Passes over the `?` that makes a quantifier lazy, which changes no language, and over the `+`
    /// that makes it possessive, where it is plain that this changes none.
    fn quantifier_mode(&mut self, repeated: &Expr) -> Result<(), Error> {
        match self.tokens.get(self.at) {
            Some((_, span)) if span.start != self.tokens[self.at - 1].1.end => {}
            Some((Token::Optional, _)) => self.at += 1,
            Some((Token::Plus, _)) if !self.plus_is_union => {
                if !matches_one_way(repeated) || self.may_continue_with(repeated) {
                    let message = "A possessive quantifier is not supported where it may change the \
                         language. Leave out this +.";
                    return Err(self.error_at(self.at, message));
                }
                self.at += 1;
            }
            _ => {}
        }
        Ok(())
    }

    /// Whether what follows the next token may start with a letter of `node`, which matches in one way.
    fn may_continue_with(&self, node: &Expr) -> bool {
        let mut rest = self.tokens[self.at + 1..].iter().map(|entry| &entry.0);
        let mut names = BTreeSet::new();
        match rest.next() {
            None | Some(Token::Anchor(Anchor::End)) => return false,
            Some(Token::Or) => return self.open > 0,
            Some(Token::Letter(name)) => drop(names.insert(name.clone())),
            Some(Token::Class(class @ (Expr::Letter(_) | Expr::Union(_))))
                if matches_one_way(class) =>
            {
                class.collect_letters(&mut names)
            }
            _ => return true,
        }
        let is_optional = |next: &Token| next.is_suffix() && !matches!(next, Token::Count(1.., _));
        rest.next().is_some_and(is_optional) || names.iter().any(|name| may_have(node, name))
    }

    fn atom(&mut self) -> Parsed {
        let token = self.peek().cloned().ok_or_else(|| self.unexpected())?;
        self.at += 1;
        Ok(match token {
            Token::Letter(name) => Expr::Letter(name),
            Token::Class(node) => node,
            Token::Anchor(anchor) => Expr::Anchor(anchor, self.tokens[self.at - 1].1.clone()),
            Token::Any => Expr::Any,
            Token::Epsilon => Expr::Sequence(Vec::new()),
            Token::EmptySet => Expr::Union(Vec::new()),
            Token::Superwords => Expr::Superwords(self.arrow_operand()?.into()),
            Token::Subwords => Expr::Subwords(self.arrow_operand()?.into()),
            Token::Open(bracket) => self.group(bracket)?,
            _ => {
                self.at -= 1;
                return Err(self.unexpected());
            }
        })
    }

    /// What an arrow applies to: a group, or else a whole word.
    fn arrow_operand(&mut self) -> Parsed {
        self.enter_level()?;
        let mut word = Vec::new();
        while matches!(self.peek(), Some(Token::Letter(_))) {
            word.push(self.factor()?);
        }
        match self.peek() {
            _ if !word.is_empty() => Ok(Expr::joined(word, Expr::Sequence)),
            Some(Token::Not) => self.factor(),
            _ => self.atom(),
        }
    }

    fn group(&mut self, bracket: char) -> Parsed {
        let opener = self.at - 1;
        self.enter_level()?;
        let mut parts = Vec::new();
        self.open += 1;
        if !matches!(self.peek(), None | Some(Token::Close(_))) {
            parts.push(self.union()?);
            while bracket == '{' && self.eat(Token::Comma) {
                parts.push(self.union()?);
            }
        }
        match self.peek() {
            Some(Token::Comma) => {
                return Err(
                    self.error_at(self.at, "A comma belongs between braces, as in {ab, ba}.")
                );
            }
            Some(&Token::Close(closed)) if closed == bracket => self.at += 1,
            _ => return Err(self.error_at(opener, "This bracket is never closed.")),
        }
        self.open -= 1;
        Ok(Expr::joined(
            parts,
            if bracket == '(' {
                Expr::Sequence
            } else {
                Expr::Union
            },
        ))
    }
}
