//! The mathematics, on slices of [`Letter`]s. `docs/algorithms.md` has the proofs.
//!
//! A *cut* is a place between letters, from 0 (before the word) to its length (after it). An
//! *index* is a letter's place in the slice, from 0. The alphabet is taken to be every letter up
//! to the largest that occurs, and is never empty. Words must be shorter than 2³¹ letters.

mod automaton;
pub mod blocks;
mod census;
mod class;
mod column;
mod constraints;
mod distance;
mod lanes;
pub mod laws;
pub(crate) mod limit;
pub mod longest;
pub(crate) mod measures;
mod normal;
pub mod powers;
mod runner;
mod side;
mod sieve;
mod subword;
mod superword;
mod survey;
mod table;
mod vector;
mod witness;

pub use census::{Census, Owner};
pub use class::class_members;
pub use constraints::Constraints;
pub use distance::{congruent, delta, distinguisher};
pub use limit::LimitReached;

pub use measures::{Measure, h, rho};
pub use normal::{NormalStep, normal_form, normal_form_with_steps};
pub use side::{Distance, l, r};
pub use subword::{embed, is_subword, unshuffle};
pub use superword::superword;
pub use survey::{Place, Survey, Window};
pub use table::{Table, l_table, r_table};
pub use vector::{Stack, StackStep, l_vector, r_vector};
pub use witness::{Witness, witness};

use crate::{Letter, simd};

/// The size of the alphabet that `word` is taken to be over.
pub(crate) fn alphabet_size(word: &[Letter]) -> usize {
    usize::from(simd::largest(word)) + 1
}
