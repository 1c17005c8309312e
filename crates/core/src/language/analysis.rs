//! Whether a language is piecewise testable and, if so, its h and ρ, within one limit on the steps.
//!
//! [`analyse`] runs `obstacle.rs` and then `complexity.rs`. Unlike [`Language::complexity`], it keeps the evidence for
//! a refusal, and the bounds that were reached when the steps ran out.

use super::Language;
use super::complexity::{self, Bounds, Complexity};
use super::obstacle::{self, Obstacle};
use crate::theory::LimitReached;
use crate::theory::limit::Budget;

/// The verdict, with its evidence.
pub enum Analysis {
    /// The language is piecewise testable.
    Exact(Complexity),
    /// It is, but the limit was reached on the way to h.
    Bounded(Box<Bounds>),
    /// It is not.
    Infinite(Obstacle),
}

/// Fails if even the verdict takes more than `limit` steps.
pub fn analyse(language: &Language, limit: usize) -> Result<Analysis, LimitReached> {
    let budget = &mut Budget::new(limit);
    Ok(match obstacle::find(&language.dfa, budget)? {
        Some(obstacle) => Analysis::Infinite(obstacle),
        None => complexity::measure(&language.dfa, budget)
            .map_or_else(Analysis::Bounded, Analysis::Exact),
    })
}
