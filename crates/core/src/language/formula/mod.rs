//! A short formula for a piecewise testable language: a Boolean combination of sets ↑w with |w| ≤ h.
//!
//! `cover.rs` writes the language as a union of terms, each a list of required and forbidden subwords, and does the
//! same for its complement. `term.rs` finds one term, guided by the sample of `sample.rs`. This file keeps the shorter
//! cover, has `tokens.rs` write it, and checks the written text. `docs/languages.md` has the method.

mod cover;
mod sample;
mod term;
mod tokens;

use super::Language;
use super::build::from_expression;
use super::closure::Closure;
use super::dfa::Dfa;
use super::expression::{self, Plus};
use crate::theory::limit::Budget;
use crate::theory::{Constraints, LimitReached};
use crate::{Alphabet, Letter, progress};
use cover::Cover;
pub use cover::MOST_LITERALS;
pub use tokens::{Literal, Token};

/// The steps of each side's first turn. Each later turn has twice those of the one before.
const FIRST_TURN: usize = 25_000;
/// The most steps that one side gets to beat the other, once that has finished.
const LAST_TURN: usize = 20_000_000;

/// A formula whose automaton was found to be its language's.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// From left to right.
    pub tokens: Vec<Token<Literal>>,
    /// As an expression.
    pub text: String,
}

impl Formula {
    /// `h` is h(L). The search and the check each give up after `limit` steps. A formula that is found does not
    /// depend on the limit.
    pub fn of(language: &Language, h: u32, limit: usize) -> Result<Self, LimitReached> {
        let tokens = match language.states() {
            1 if language.dfa.is_accepting(0) => vec![Token::Everything],
            1 => vec![Token::Nothing],
            _ => {
                let (dfa, letters) = language.dfa.without_idle_letters();
                let mut tokens = progress::part(0..3, 4, || search(&dfa, h as usize, limit))?;
                for token in &mut tokens {
                    if let Token::Literal(Literal { word, .. }) = token {
                        word.iter_mut().for_each(|a| *a = letters[usize::from(*a)]);
                    }
                }
                tokens
            }
        };
        progress::part(3..4, 4, || Self::certified(tokens, language, limit))
    }

    /// The formula that a closed language's minimal words give. Its literals may be longer than h(L).
    pub fn of_minimal_words(
        language: &Language,
        closure: Closure,
        words: &[Vec<Letter>],
        limit: usize,
    ) -> Result<Self, LimitReached> {
        if words.len() > MOST_LITERALS {
            return Err(LimitReached);
        }
        let term = |word: &Vec<Letter>| Constraints {
            required: vec![word.clone()],
            forbidden: Vec::new(),
        };
        let terms: Vec<Constraints> = words.iter().map(term).collect();
        Self::certified(
            tokens::factored(&terms, closure == Closure::Subwords),
            language,
            limit,
        )
    }

    fn certified(
        tokens: Vec<Token<Literal>>,
        language: &Language,
        limit: usize,
    ) -> Result<Self, LimitReached> {
        let text = text(&tokens, |a| {
            spelling(&language.alphabet.names()[usize::from(a)])
        });
        defines(&text, language, limit)
            .then_some(Self { tokens, text })
            .ok_or(LimitReached)
    }

    /// An expression that gives the language with no alphabet beside it, so it names the letters that no literal has.
    /// `spell` writes a letter, given its name.
    pub fn with_alphabet(&self, alphabet: &Alphabet, spell: fn(&str) -> String) -> String {
        let names = alphabet.names();
        let text = text(&self.tokens, |a| spell(&names[usize::from(a)]));
        let mut is_named = vec![false; names.len()];
        for &letter in self.literals().flat_map(|literal| &literal.word) {
            is_named[usize::from(letter)] = true;
        }
        if !is_named.contains(&false) {
            return text;
        }
        let letters: Vec<String> = names.iter().map(|name| spell(name)).collect();
        match self.tokens.contains(&Token::Or) {
            true => format!("({text}) ∩ ({})*", letters.join(" ∪ ")),
            false => format!("{text} ∩ ({})*", letters.join(" ∪ ")),
        }
    }

    /// Its literals, from left to right.
    pub fn literals(&self) -> impl Iterator<Item = &Literal> {
        self.tokens.iter().filter_map(Token::literal)
    }
}

/// Covers the language and its complement in turns, since either can take far longer than the other.
fn search(dfa: &Dfa, h: usize, limit: usize) -> Result<Vec<Token<Literal>>, LimitReached> {
    let mut sides = [dfa.clone(), dfa.clone().complement()].map(|side| Cover::new(side, h));
    let mut spent = 0;
    // Fails only if the limit has cut the turn short, for then a larger limit might give another formula.
    let mut take_turn = |side: &mut Cover, steps: usize| {
        let allowed = steps.min(limit - spent);
        let mut budget = Budget::new(allowed);
        let is_complete =
            progress::part(spent..spent + allowed, limit, || side.extend(&mut budget)).is_ok();
        spent += budget.spent();
        (is_complete || allowed == steps)
            .then_some(is_complete)
            .ok_or(LimitReached)
    };
    let (mut side, mut steps) = (0, FIRST_TURN);
    while !take_turn(&mut sides[side], steps)? {
        (side, steps) = (1 - side, steps.saturating_mul(1 + side));
    }
    let written = |side: usize, cover: &Cover| tokens::factored(cover.terms(), side == 1);
    let (first, other) = (written(side, &sides[side]), 1 - side);
    let size = |tokens: &[Token<Literal>]| {
        let lengths = || {
            tokens
                .iter()
                .filter_map(Token::literal)
                .map(|literal| literal.word.len())
        };
        (lengths().count(), lengths().sum::<usize>())
    };
    // With at most two literals, the other side is not tried, since it could hardly be shorter.
    if size(&first).0 <= 2 || !take_turn(&mut sides[other], steps.saturating_mul(2).min(LAST_TURN))?
    {
        return Ok(first);
    }
    let second = written(other, &sides[other]);
    Ok(if size(&second) < size(&first) {
        second
    } else {
        first
    })
}

fn text(tokens: &[Token<Literal>], spell: impl Fn(Letter) -> String) -> String {
    let write = |token: &Token<Literal>| match token {
        Token::Literal(Literal { word, is_required }) => {
            let spelt: String = word.iter().map(|&a| spell(a)).collect();
            format!("{}↑({spelt})", if *is_required { "" } else { "¬" })
        }
        other => other.sign().into(),
    };
    tokens.iter().map(write).collect()
}

/// A letter as an expression has it, with no chance of being taken for a sign.
pub fn spelling(name: &str) -> String {
    match name.parse::<char>() {
        Ok(c) if c.is_ascii_alphanumeric() => name.into(),
        Ok(c) => format!(r"\symbol{{{}}}", u32::from(c)),
        Err(_) => format!(r"\letter{{{name}}}"),
    }
}

/// Reads the text as a user's expression would be read, and compares the two minimal automata.
fn defines(text: &str, language: &Language, limit: usize) -> bool {
    let names: Vec<&str> = language
        .alphabet
        .names()
        .iter()
        .map(String::as_str)
        .collect();
    let built = expression::read(text, Plus::Likeliest)
        .and_then(|read| from_expression(&read, &names, limit));
    built.is_ok_and(|built| built == *language)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_check_rejects_a_formula_for_another_language() {
        let language: Language = "↑(aba | bab)".parse().unwrap();
        assert!(defines("↑(ab) ∩ ↑(ba)", &language, 1_000_000));
        for wrong in ["↑(ab) ∪ ↑(ba)", "↑(ab)", "↑(ab) ∩ ↑(ba) ∩ ¬↑(c)", "↑(ab"]
        {
            assert!(!defines(wrong, &language, 1_000_000), "{wrong}");
        }
    }
}
