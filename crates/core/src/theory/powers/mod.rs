//! Exact h and ρ of a word that is given by powers or by rules, without writing it out. Call [`measures`] for the
//! values, and [`boundaries`] for the columns between the powers.
//!
//! ```
//! let word = "a^1000000000000 b^1000000000000 c^1000000000000 a^1000000000000".parse()?;
//! let measures = piecewise::theory::powers::measures(&word, usize::MAX).unwrap();
//! assert_eq!(measures.h, 1_000_000_000_002u64.into());
//! # Ok::<(), piecewise::notation::Error>(())
//! ```

pub(crate) mod choice;
mod cycle;
mod periods;
mod rules;

use num_bigint::BigUint;

use super::limit::{Budget, LimitReached};
use crate::{Letter, Word};

/// Like a [`Place`](super::Place), in a word of any length: a cut and a letter.
pub type FarPlace = (BigUint, Letter);

/// Both measures, each with the first place that reaches it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measures {
    /// The piecewise complexity.
    pub h: BigUint,
    /// The minimality index.
    pub rho: BigUint,
    /// Where a letter is inserted.
    pub h_place: FarPlace,
    /// The cut before the letter that is removed, unless the word is empty.
    pub rho_place: Option<FarPlace>,
}

/// The columns of both tables at one cut, indexed by letter.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Boundary {
    /// The cut.
    pub cut: BigUint,
    /// The r-table's column.
    pub r: Vec<BigUint>,
    /// The ℓ-table's column.
    pub l: Vec<BigUint>,
}

/// h and ρ. The work grows with the word's rules, its bases and the digits of its length, and is given up after `limit`
/// steps.
pub fn measures(word: &Word, limit: usize) -> Result<Measures, LimitReached> {
    choice::measures_within(word, &mut Budget::new(limit))
}

/// The tables before, between and after the word's [factors](Word::factors).
pub fn boundaries(word: &Word, limit: usize) -> Result<Vec<Boundary>, LimitReached> {
    periods::boundaries(word, &mut Budget::new(limit))
}
