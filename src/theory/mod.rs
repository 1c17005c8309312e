//! The mathematics, on slices of [`Letter`]s. `docs/algorithms.md` has the proofs.
//!
//! A *cut* is a place between letters, from 0 (before the word) to its length (after it). An
//! *index* is a letter's place in the slice, from 0. The alphabet is taken to be every letter up
//! to the largest that occurs, and is never empty. Words must be shorter than 2³¹ letters.

pub mod blocks;
mod column;
mod measures;
mod side;
mod survey;
mod table;
mod vector;
mod witness;

pub use measures::{Measure, h, rho};
pub use side::{Distance, l, r};
pub use survey::{Place, Survey, Window};
pub use table::{Table, l_table, r_table};
pub use vector::{Stack, StackStep, l_vector, r_vector};
pub use witness::{Witness, witness};

use crate::Letter;

/// The size of the alphabet that `word` is taken to be over.
pub(crate) fn alphabet_size(word: &[Letter]) -> usize {
    usize::from(word.iter().copied().max().unwrap_or(0)) + 1
}
