//! The piecewise complexity h and the minimality index ρ.

use super::{Stack, Survey, l_vector};
use crate::Letter;

/// One of the two measures of a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Measure {
    /// The piecewise complexity, reached where a letter is inserted.
    #[default]
    H,
    /// The minimality index, reached where a letter is removed.
    Rho,
}

/// h(u): the least k for which no other word is ∼ₖ-congruent to u. O(|A| + |u|).
///
/// ```
/// assert_eq!(piecewise::theory::h(&[0, 1, 1, 0]), 3);
/// ```
pub fn h(word: &[Letter]) -> u32 {
    Survey::new(word).value(Measure::H)
}

/// ρ(u): the least k for which no proper subword of u is ∼ₖ-congruent to it. O(|A| + |u|).
///
/// ```
/// assert_eq!(piecewise::theory::rho(&[0, 1, 1, 0]), 2);
/// ```
pub fn rho(word: &[Letter]) -> u32 {
    let mut stack = Stack::new();
    word.iter().zip(l_vector(word)).map(|(&letter, l)| stack.read(letter).value + l + 1).max().unwrap_or(0)
}
