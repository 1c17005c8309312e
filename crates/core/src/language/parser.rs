//! Tokens to a tree, by recursive descent.

use std::collections::BTreeSet;
use std::mem::replace;
use std::ops::{Range, RangeInclusive};

use super::Error;
use super::expression::Node;
use super::tokens::Token;
use crate::notation::characters::is_blank;
use crate::notation::{MAX_ALPHABET, MAX_DEPTH};

pub fn parse(tokens: &[(Token, Range<usize>)], plus_is_union: bool) -> Parsed {
    let parser = Parser {
        tokens,
        at: 0,
        depth: 0,
        deepest: 0,
        ranged: 0,
        first_digit: tokens.iter().position(|entry| is_digit(&entry.0)),
        plus_is_union,
    };
    parser.whole()
}

struct Parser<'a> {
    tokens: &'a [(Token, Range<usize>)],
    at: usize,
    depth: usize,
    /// The greatest depth within the current factor, to which its suffixes add.
    deepest: usize,
    /// The letters that ranges have stood for.
    ranged: usize,
    first_digit: Option<usize>,
    plus_is_union: bool,
}

type Parsed = Result<Node, Error>;

/// One part stands for itself.
fn joined(mut parts: Vec<Node>, join: fn(Vec<Node>) -> Node) -> Node {
    if parts.len() == 1 {
        parts.remove(0)
    } else {
        join(parts)
    }
}

fn is_digit(token: &Token) -> bool {
    matches!(token, Token::Letter(name) if name.parse::<u8>().is_ok())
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
        Ok(joined(parts, Node::Either))
    }

    fn intersection(&mut self) -> Parsed {
        let mut parts = vec![self.sequence()?];
        loop {
            if self.eat(Token::And) {
                parts.push(self.sequence()?);
            } else if self.eat(Token::Without) {
                parts.push(Node::Not(self.sequence()?.into()));
            } else {
                return Ok(joined(parts, Node::Both));
            }
        }
    }

    fn sequence(&mut self) -> Parsed {
        use Token::*;
        let mut parts = vec![self.factor()?];
        while matches!(
            self.peek(),
            Some(Letter(_) | Any | Epsilon | Nothing | Not | Up | Down | Open(_))
        ) {
            self.refuse_count()?;
            parts.push(self.factor()?);
        }
        Ok(joined(parts, Node::Sequence))
    }

    /// A programmer's `a{2,3}` would otherwise be read as a set of digits.
    fn refuse_count(&self) -> Result<(), Error> {
        let is_count = self.peek() == Some(&Token::Open('{'))
            && self.tokens[self.at + 1..]
                .iter()
                .take_while(|entry| entry.0 != Token::Close('{'))
                .enumerate()
                .map(|(index, entry)| is_digit(&entry.0) || (index > 0 && entry.0 == Token::Comma))
                .reduce(|all, one| all && one)
                .unwrap_or(false)
            && self.first_digit == Some(self.at + 1);
        if is_count {
            let message = "Braces make a set. Write a^3 for three copies, or (0|1) for a choice of \
                 digits.";
            return Err(self.fault(self.at, message));
        }
        Ok(())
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
            node = match self.peek() {
                Some(Token::Star) => Node::Star(node.into()),
                Some(Token::Plus) if !self.plus_is_union => Node::Repeat(node.into()),
                Some(Token::Repeat) => Node::Repeat(node.into()),
                Some(Token::Maybe) => Node::Maybe(node.into()),
                Some(Token::Outside) => Node::Not(node.into()),
                Some(&Token::Power(exponent)) => Node::Power(node.into(), exponent),
                _ => return Ok(node),
            };
            self.at += 1;
            self.deepen()?;
        }
    }

    fn atom(&mut self) -> Parsed {
        let token = self.peek().cloned().ok_or_else(|| self.unexpected())?;
        self.at += 1;
        Ok(match token {
            Token::Letter(name) => Node::Letter(name),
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
            _ if !word.is_empty() => Ok(joined(word, Node::Sequence)),
            Some(Token::Not) => self.factor(),
            _ => self.atom(),
        }
    }

    fn group(&mut self, bracket: char) -> Parsed {
        let opener = self.at - 1;
        self.deepen()?;
        let mut parts = Vec::new();
        if bracket == '[' {
            parts = self.class()?;
        } else if !matches!(self.peek(), None | Some(Token::Close(_))) {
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
            Some(_) if bracket == '[' => {
                return Err(self.fault(
                    self.at,
                    "Square brackets hold letters alone, as in [abc] or [a-z].",
                ));
            }
            _ => return Err(self.fault(opener, "This bracket is never closed.")),
        }
        Ok(joined(
            parts,
            if bracket == '(' {
                Node::Sequence
            } else {
                Node::Either
            },
        ))
    }

    /// The letters and ranges between square brackets.
    fn class(&mut self) -> Result<Vec<Node>, Error> {
        let (tokens, mut names) = (self.tokens, BTreeSet::new());
        loop {
            match &tokens[self.at..] {
                // An escaped dash is longer than one byte.
                [
                    (Token::Letter(low), _),
                    (Token::Letter(dash), sign),
                    (Token::Letter(high), _),
                    ..,
                ] if dash == "-" && sign.len() == 1 => {
                    names.extend(
                        self.range(low, high)?
                            .filter(|&c| !is_blank(c))
                            .map(String::from),
                    );
                    self.at += 3;
                }
                [(Token::Letter(name), _), ..] => {
                    names.insert(name.clone());
                    self.at += 1;
                }
                _ => return Ok(names.into_iter().map(Node::Letter).collect()),
            }
        }
    }

    /// The characters of the range that starts at the next token.
    fn range(&mut self, low: &str, high: &str) -> Result<RangeInclusive<char>, Error> {
        let range = match (low.parse::<char>(), high.parse::<char>()) {
            (Ok(low), Ok(high)) if low <= high => low..=high,
            _ => {
                let message = r"A range runs up from one character to another, as in [a-z]. Write \- for a dash.";
                return Err(self.fault(self.at + 1, message));
            }
        };
        self.ranged += range.clone().count();
        if self.ranged > MAX_ALPHABET {
            return Err(self.fault(
                self.at + 1,
                "The ranges pass the limit of 65,536 letters altogether.",
            ));
        }
        Ok(range)
    }
}
