//! The mathematics, on slices of [`Letter`]s. `docs/algorithms.md` has the proofs.
//!
//! A *cut* is a place between letters, from 0 (before the word) to its length (after it). An
//! *index* is a letter's place in the slice, from 0. The alphabet is taken to be every letter up
//! to the largest that occurs, and is never empty. Words must be shorter than 2³¹ letters.
//!
//! # Side distances
//!
//! For a word u = u₁u₂ with cut i between the two, r(i, a) is the largest k with u₁ ∼ₖ u₁a, and ℓ(i, a) the
//! largest with au₂ ∼ₖ u₂. They form the two *tables*, with a *column* for each cut. The *vectors* have only
//! the entries rᵢ = r(i − 1, uᵢ) and ℓᵢ = ℓ(i, uᵢ) of the word's own letters, counted from 1. Then h is
//! 1 + the largest r + ℓ in the tables, and ρ is 1 + the largest in the vectors.
//!
//! The paper's rule **(R4)** gives each column from the one before: reading b raises the entry of b by 1,
//! and caps every other entry at that new value.
//!
//! | To find | Read |
//! | --- | --- |
//! | (R4) as the paper states it | `step` in `table.rs` |
//! | (R4) in constant amortised time | `Column::read` in `column.rs` |
//! | (R4) in one vector register | `step` in `lanes.rs` |
//! | the vectors | `vector.rs`, and `runner.rs` for the fast form |
//! | which algorithm [`h`] and [`rho`] choose | `measures.rs` |
//! | why most cuts can be skipped | `sieve.rs` |
//! | all maxima, and parts of the tables | `survey/` |
//! | words too long to write out | `powers/` |
//! | δ and a shortest distinguisher | `distance.rs` |
//! | the members of one class, and the automaton of all | `class.rs`, `class_automaton.rs` |

pub(crate) mod arches;
pub(crate) mod attribute;
mod automaton;
pub mod blocks;
mod census;
mod class;
pub(crate) mod class_automaton;
mod column;
pub(crate) mod constraints;
mod distance;
pub(crate) mod factorisation;
pub(crate) mod families;
mod lanes;
pub mod laws;
pub(crate) mod limit;

pub mod longest;
pub(crate) mod measures;
mod normal;
mod per_measure;
pub mod powers;
mod runner;
pub(crate) mod sequence_rule;
mod side;
mod sieve;
pub(crate) mod subword;
mod superword;
mod survey;
pub(crate) mod table;
mod vector;
mod witness;

pub use census::{Census, Owner};
pub use class::class_members;
pub use constraints::Constraints;
pub use distance::{congruent, delta, distinguisher};
pub use limit::LimitReached;
pub use measures::{h, rho};
pub use normal::{NormalStep, normal_form, normal_form_with_steps};
pub use per_measure::Measure;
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
