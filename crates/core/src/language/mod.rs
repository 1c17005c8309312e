//! Regular languages: whether one is piecewise testable, and its h and ρ.
//!
//! h(L) is the least k such that L is a union of classes of ∼ₖ. ρ(L) is the least k such that
//! removing letters inside a class of ∼ₖ never leaves L. Only h(L) can depend on the alphabet. The method
//! and the definition of ρ(L) are this project's own; `docs/language-proofs.md` has the proofs.
//!
//! | Stage | Files, in the order of the data |
//! | --- | --- |
//! | text to tree | `expression.rs` runs `lexer.rs`, `counts.rs` and `parser.rs`, and gets a tree of `tree.rs` |
//! | tree to minimal automaton | `build.rs`, `nfa.rs`, `minimise.rs`, `dfa.rs` |
//! | is it piecewise testable? | `analysis.rs`, `obstacle.rs` |
//! | h and ρ | `complexity.rs`, `front.rs` |
//! | a description by subwords | `formula/`, `closure.rs` |
//! | the syntactic monoid | `monoid.rs`, `egg_boxes.rs` |
//!
//! ```
//! use piecewise::language::Language;
//!
//! let language: Language = "↑(ab) & !↑(ba)".parse()?;
//! let found = language.complexity(1_000_000)?.expect("piecewise testable");
//! assert_eq!((found.h, found.rho), (2, 1));
//!
//! let language: Language = "(ab)*".parse()?;
//! assert_eq!(language.complexity(1_000_000)?, None);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod analysis;
pub(crate) mod build;
mod classes;
pub(crate) mod closure;
pub(crate) mod complexity;
mod counts;
pub(crate) mod dfa;
pub(crate) mod egg_boxes;
mod error;
mod escapes;
pub(crate) mod expression;
pub(crate) mod formula;
mod front;
mod lexer;
mod minimise;
pub(crate) mod monoid;
mod nfa;
pub(crate) mod obstacle;
mod parser;
pub(crate) mod tokens;
mod tree;
pub(crate) mod words;

use std::str::FromStr;

pub use complexity::Complexity;
pub use error::Error;

use crate::theory::LimitReached;
use crate::{Alphabet, Letter};
use analysis::{Analysis, analyse};
use build::EFFORT;
use dfa::Dfa;
use expression::Plus;

/// The most states of an automaton, including those made on the way to the minimal one.
pub const MAX_STATES: usize = 200_000;

/// A regular language, held as its minimal complete automaton.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Language {
    alphabet: Alphabet,
    dfa: Dfa,
}

/// Two words that differ by one letter, of which just one is in a language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Insertion {
    /// The longer word.
    pub longer: Vec<Letter>,
    /// The index in it of the letter that the shorter word lacks.
    pub index: usize,
}

impl Insertion {
    fn new(before: &[Letter], letter: Letter, after: &[Letter]) -> Self {
        Self {
            longer: [before, &[letter], after].concat(),
            index: before.len(),
        }
    }

    /// The shorter word.
    pub fn shorter(&self) -> Vec<Letter> {
        [&self.longer[..self.index], &self.longer[self.index + 1..]].concat()
    }
}

impl Language {
    /// The language of an expression, over its own letters and the `further` ones. The syntax is
    /// in `docs/languages.md`. With no letter at all, the alphabet is {a}. The
    /// `further` names are taken as they stand, so write them as an [`Alphabet`] does: `a₁`, not `a_1`.
    pub fn from_expression(text: &str, further: &[&str]) -> Result<Self, Error> {
        let expression = expression::read(text, Plus::Likeliest)?;
        build::from_expression(&expression, further, EFFORT)
    }

    /// The language of an automaton, which need not be deterministic or complete. A transition is
    /// `(from, letter, to)`, where `None` is an ε-move. States may have any numbers.
    ///
    /// ```
    /// use piecewise::language::Language;
    ///
    /// let moves = [(0, Some("a"), 0), (0, None, 1), (1, Some("b"), 1)];
    /// assert_eq!(Language::from_automaton(0, &[1], &moves, &[])?, "a*b*".parse()?);
    /// # Ok::<(), piecewise::language::Error>(())
    /// ```
    pub fn from_automaton(
        start: usize,
        accepting: &[usize],
        transitions: &[(usize, Option<&str>, usize)],
        further: &[&str],
    ) -> Result<Self, Error> {
        build::from_automaton(start, accepting, transitions, further, EFFORT)
    }

    /// The letters that its words are taken from.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states of its minimal complete automaton.
    pub fn states(&self) -> usize {
        self.dfa.len()
    }

    /// Whether it has this word, whose letters are ranks in its alphabet.
    pub fn contains(&self, word: &[Letter]) -> bool {
        let is_letter = |&letter: &Letter| usize::from(letter) < self.alphabet.len();
        word.iter().all(is_letter) && self.dfa.accepts(word)
    }

    /// h and ρ, or `None` if the language is not piecewise testable, which makes both infinite.
    /// The work can be exponential in the size of the alphabet, and stops after `limit` steps of a
    /// few nanoseconds each. It also stops if more than 128 letters act differently.
    pub fn complexity(&self, limit: usize) -> Result<Option<Complexity>, LimitReached> {
        match analyse(self, limit)? {
            Analysis::Exact(found) => Ok(Some(found)),
            Analysis::Infinite(_) => Ok(None),
            Analysis::Bounded(_) => Err(LimitReached),
        }
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_expression(text, &[])
    }
}
