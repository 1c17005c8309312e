//! Words, their notation and their mathematics. The `piecewise` crate re-exports all of this
//! except [`internal`] and [`progress`], and has the overview.
//!
//! [`notation`] reads a text into a [`Word`]. [`theory`] computes on a word's letters, and its header says
//! which file has which algorithm. [`language`] does the same for regular languages.

mod grammar;
pub mod language;
mod letter;
pub mod notation;
mod numbers;
pub mod progress;
mod random;
mod simd;
pub mod theory;
mod word;

pub use letter::Letter;
pub use num_bigint::BigUint;
pub use word::{Alphabet, MAX_LETTERS, Word};

/// What the project's other crates need beyond the public interface. It may change at any time.
pub mod internal {
    /// Well-known families of words.
    pub mod families {
        pub use crate::theory::families::*;
    }
    pub use crate::language::analysis::{Analysis, analyse};
    pub use crate::language::build::{EFFORT, automaton, from_automaton, from_expression};
    pub use crate::language::closure::{Closure, minimal_words};
    pub use crate::language::complexity::{Bounds, MOST_ACTING_LETTERS};
    pub use crate::language::dfa::{Dfa, State};
    pub use crate::language::egg_boxes::{EggBox, egg_boxes};
    pub use crate::language::expression::{Expression, Plus, read as read_expression};
    pub use crate::language::formula::{Formula, Literal, MOST_LITERALS, Token, spelling};
    pub use crate::language::monoid::{Element, Monoid};
    pub use crate::language::obstacle::{Obstacle, Pattern};
    pub use crate::language::tokens::sign_length;
    pub use crate::language::words::first_words;
    pub use crate::notation::arithmetic::{bracketed, evaluate};
    pub use crate::notation::characters::{fold, is_notation};
    pub use crate::notation::reader::read_within;
    pub use crate::notation::rules::{MOST_DIGITS, bare_morphism, has_rule, named_word_at};
    pub use crate::numbers::{limit_in_words, size_in_words};
    pub use num_bigint::BigInt;

    pub use crate::random::Random;
    pub use crate::theory::arches::Arches;
    pub use crate::theory::attribute::attributes;
    pub use crate::theory::class_automaton::ClassAutomaton;
    pub use crate::theory::factorisation::shrinking_factorisation;
    pub use crate::theory::limit::Budget;
    pub use crate::theory::measures::h_and_rho;
    pub use crate::theory::powers::choice::{arches, cost, measures_within, window};
    pub use crate::theory::sequence_rule::{Law, SequenceRule};
    pub use crate::theory::subword::{most_occurrences, random_shuffle};
    pub use crate::theory::table::h_from_tables;
    pub use crate::word::{Letters, inner_powers, written, written_in};
}
