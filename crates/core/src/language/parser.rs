//! Tokens to a tree, by recursive descent.

use std::collections::BTreeSet;
use std::mem::replace;

use super::Error;
use super::tokens::{Located, Token};
use super::tree::{Anchor, Node};
use crate::notation::MAX_DEPTH;

pub(super) fn parse(tokens: &[Located], plus_is_union: bool) -> Parsed {
    let parser = Parser {
        tokens,
        at: 0,
        depth: 0,
        deepest: 0,
        open: 0,
        plus_is_union,
    };
    let mut root = parser.whole()?;
    remove_anchors(&mut root, true, true)?;
    Ok(root)
}

struct Parser<'a> {
    tokens: &'a [Located],
    at: usize,
    depth: usize,
    /// The greatest depth within the current factor, to which its suffixes add.
    deepest: usize,
    /// The brackets that are open.
    open: usize,
    plus_is_union: bool,
}

type Parsed = Result<Node, Error>;

/// An expression is matched against whole words, so an anchor says nothing new where a word must
/// start or end anyway. `is_first` and `is_last` say whether that is so around `node`.
fn remove_anchors(node: &mut Node, is_first: bool, is_last: bool) -> Result<(), Error> {
    use Node::{Both, Down, Either, Maybe, Not, Power, Repeat, Sequence, Star, Up};
    let is_anchor = |part: &Node| matches!(part, Node::Anchor(..));
    match node {
        Node::Anchor(Anchor::Start, _) if is_first => *node = Sequence(Vec::new()),
        Node::Anchor(Anchor::End, _) if is_last => *node = Sequence(Vec::new()),
        Node::Anchor(_, span) => {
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
            *node = Node::joined(kept, Sequence);
        }
        Either(parts) | Both(parts) => {
            for part in parts {
                remove_anchors(part, is_first, is_last)?;
            }
        }
        Maybe(inner) | Not(inner) => remove_anchors(inner, is_first, is_last)?,
        Up(inner) | Down(inner) | Star(inner) | Repeat(inner) | Power(inner, ..) => {
            remove_anchors(inner, false, false)?
        }
        Node::Letter(_) | Node::Any | Node::Except(_) => {}
    }
    Ok(())
}

/// Whether `node` is one word or a choice of single letters, so that it matches in one way at most.
fn is_rigid(node: &Node) -> bool {
    match node {
        Node::Sequence(parts) | Node::Either(parts) => {
            parts.iter().all(|part| matches!(part, Node::Letter(_)))
        }
        _ => matches!(node, Node::Letter(_) | Node::Any | Node::Except(_)),
    }
}

/// Whether a rigid `node` may have this letter.
fn may_have(node: &Node, name: &str) -> bool {
    match node {
        Node::Letter(own) => own == name,
        Node::Except(names) => !names.contains(name),
        Node::Sequence(parts) | Node::Either(parts) => {
            parts.iter().any(|part| may_have(part, name))
        }
        _ => true,
    }
}

impl Parser<'_> {
    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.at).map(|entry| &entry.0)
    }

    fn eat(&mut self, token: Token) -> bool {
        let is_next = self.peek() == Some(&token);
        self.at += usize::from(is_next);
        is_next
    }

    fn fault(&self, index: usize, message: &str) -> Error {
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
            Some(Token::Maybe) => (
                self.at,
                "Something must come before this sign. For foma’s ?, any letter, write a dot.",
            ),
            Some(_) => (
                self.at,
                "Something must come before this sign. Write .* for all words.",
            ),
        };
        self.fault(index, message)
    }

    fn deepen(&mut self) -> Result<(), Error> {
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        if self.depth > MAX_DEPTH {
            return Err(self.fault(
                self.at - 1,
                "This is nested too deeply: the limit is 100 levels.",
            ));
        }
        Ok(())
    }

    fn whole(mut self) -> Parsed {
        if self.tokens.is_empty() {
            return Ok(Node::Sequence(Vec::new()));
        }
        let node = self.union()?;
        self.peek().map_or(Ok(node), |_| Err(self.unexpected()))
    }

    fn union(&mut self) -> Parsed {
        let mut parts = vec![self.intersection()?];
        while self.eat(Token::Or) || self.eat(Token::Plus) {
            parts.push(self.intersection()?);
        }
        Ok(Node::joined(parts, Node::Either))
    }

    fn intersection(&mut self) -> Parsed {
        let mut parts = vec![self.sequence()?];
        loop {
            if self.eat(Token::And) {
                parts.push(self.sequence()?);
            } else if self.eat(Token::Without) {
                parts.push(Node::Not(self.sequence()?.into()));
            } else {
                return Ok(Node::joined(parts, Node::Both));
            }
        }
    }

    fn sequence(&mut self) -> Parsed {
        let mut parts = vec![self.factor()?];
        while self.peek().is_some_and(Token::starts_operand) {
            parts.push(self.factor()?);
        }
        Ok(Node::joined(parts, Node::Sequence))
    }

    fn factor(&mut self) -> Parsed {
        let (depth, deepest) = (self.depth, replace(&mut self.deepest, self.depth));
        let node = if self.eat(Token::Not) {
            self.deepen()?;
            Node::Not(self.factor()?.into())
        } else {
            let atom = self.atom()?;
            self.depth = self.deepest;
            self.suffixes(atom)?
        };
        (self.depth, self.deepest) = (depth, self.deepest.max(deepest));
        Ok(node)
    }

    fn suffixes(&mut self, mut node: Node) -> Parsed {
        loop {
            let wrap = match self.peek() {
                Some(Token::Plus) if !self.plus_is_union => Token::Repeat,
                Some(token) if token.is_suffix() => token.clone(),
                _ => return Ok(node),
            };
            let is_quantifier =
                matches!(wrap, Token::Count(..)) || self.tokens[self.at].1.len() == 1;
            self.at += 1;
            self.deepen()?;
            if is_quantifier {
                self.quantifier_mode(&node)?;
            }
            node = match wrap {
                Token::Star => Node::Star(node.into()),
                Token::Repeat => Node::Repeat(node.into()),
                Token::Maybe => Node::Maybe(node.into()),
                Token::Power(least, most) | Token::Count(least, most) => {
                    Node::Power(node.into(), least, most)
                }
                _ => Node::Not(node.into()),
            };
        }
    }

    /// Passes over the `?` that makes a quantifier lazy, which changes no language, and over the `+`
    /// that makes it possessive, where it is plain that this changes none.
    fn quantifier_mode(&mut self, repeated: &Node) -> Result<(), Error> {
        match self.tokens.get(self.at) {
            Some((_, span)) if span.start != self.tokens[self.at - 1].1.end => {}
            Some((Token::Maybe, _)) => self.at += 1,
            Some((Token::Plus, _)) if !self.plus_is_union => {
                if !is_rigid(repeated) || self.may_go_on_like(repeated) {
                    let message = "A possessive quantifier is not supported where it may change the \
                         language. Leave out this +.";
                    return Err(self.fault(self.at, message));
                }
                self.at += 1;
            }
            _ => {}
        }
        Ok(())
    }

    /// Whether what follows the next token may start with a letter of a rigid node.
    fn may_go_on_like(&self, node: &Node) -> bool {
        let mut rest = self.tokens[self.at + 1..].iter().map(|entry| &entry.0);
        let mut names = BTreeSet::new();
        match rest.next() {
            None | Some(Token::Anchor(Anchor::End)) => return false,
            Some(Token::Or) => return self.open > 0,
            Some(Token::Letter(name)) => drop(names.insert(name.clone())),
            Some(Token::Class(class @ (Node::Letter(_) | Node::Either(_)))) if is_rigid(class) => {
                class.gather(&mut names)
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
            Token::Letter(name) => Node::Letter(name),
            Token::Class(node) => node,
            Token::Anchor(anchor) => Node::Anchor(anchor, self.tokens[self.at - 1].1.clone()),
            Token::Any => Node::Any,
            Token::Epsilon => Node::Sequence(Vec::new()),
            Token::Nothing => Node::Either(Vec::new()),
            Token::Up => Node::Up(self.operand()?.into()),
            Token::Down => Node::Down(self.operand()?.into()),
            Token::Open(bracket) => self.group(bracket)?,
            _ => {
                self.at -= 1;
                return Err(self.unexpected());
            }
        })
    }

    /// What an arrow applies to: a group, or else a whole word.
    fn operand(&mut self) -> Parsed {
        self.deepen()?;
        let mut word = Vec::new();
        while matches!(self.peek(), Some(Token::Letter(_))) {
            word.push(self.factor()?);
        }
        match self.peek() {
            _ if !word.is_empty() => Ok(Node::joined(word, Node::Sequence)),
            Some(Token::Not) => self.factor(),
            _ => self.atom(),
        }
    }

    fn group(&mut self, bracket: char) -> Parsed {
        let opener = self.at - 1;
        self.deepen()?;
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
                return Err(self.fault(self.at, "A comma belongs between braces, as in {ab, ba}."));
            }
            Some(&Token::Close(closed)) if closed == bracket => self.at += 1,
            _ => return Err(self.fault(opener, "This bracket is never closed.")),
        }
        self.open -= 1;
        Ok(Node::joined(
            parts,
            if bracket == '(' {
                Node::Sequence
            } else {
                Node::Either
            },
        ))
    }
}
