//! Simon's side distances r(u, t) and ℓ(t, u), in O(|A| + |u| + |t|).
//!
//! [`r`] and [`l`] read u into one column, and take the least entry among the letters of t.

use serde::{Deserialize, Serialize};

use super::alphabet_size;
use super::column::Column;
use crate::Letter;

/// The largest order at which two words are congruent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Distance {
    /// They are congruent up to this order and no further.
    Finite(u32),
    /// They are equal.
    Infinite,
}

/// r(u, t): the largest k with u ∼ₖ ut.
///
/// ```
/// use piecewise::theory::{Distance, r};
/// assert_eq!(r(&[0, 0, 1], &[0]), Distance::Finite(1));
/// assert_eq!(r(&[0, 0, 1], &[]), Distance::Infinite);
/// ```
pub fn r(u: &[Letter], t: &[Letter]) -> Distance {
    least_entry(u, alphabet_size(u), t)
}

/// ℓ(t, u): the largest k with tu ∼ₖ u.
pub fn l(t: &[Letter], u: &[Letter]) -> Distance {
    least_entry(u.iter().rev(), alphabet_size(u), t)
}

/// (R1): the distance to a word is the least of the distances to its letters.
fn least_entry<'a>(u: impl IntoIterator<Item = &'a Letter>, size: usize, t: &[Letter]) -> Distance {
    let mut column: Column = Column::new(size);
    column.read_all(u);
    let entries = t
        .iter()
        .map(|&a| column.values.get(usize::from(a)).copied().unwrap_or(0));
    entries.min().map_or(Distance::Infinite, Distance::Finite)
}
