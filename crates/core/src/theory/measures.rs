//! The piecewise complexity h and the minimality index ρ, when only their values are wanted.
//!
//! This chooses the algorithm: `lanes.rs` on up to four letters, otherwise `sieve.rs`, and a [`Survey`] if the
//! sieve gives up. For the places of the maxima, use a [`Survey`] directly.

use super::lanes::{self, LANES, LaneColumns};
use super::per_measure::PerMeasure;
use super::sieve::{Sieve, Ties};
use super::{Survey, alphabet_size};
use crate::{Letter, progress};

/// h(u): the least k for which no other word is ∼ₖ-congruent to u. O(|A| + |u|).
///
/// ```
/// assert_eq!(piecewise::theory::h(&[0, 1, 1, 0]), 3);
/// ```
pub fn h(word: &[Letter]) -> u32 {
    measure::<true, false>(word).h
}

/// ρ(u): the least k for which no proper subword of u is ∼ₖ-congruent to it. O(|A| + |u|).
///
/// ```
/// assert_eq!(piecewise::theory::rho(&[0, 1, 1, 0]), 2);
/// ```
pub fn rho(word: &[Letter]) -> u32 {
    measure::<false, true>(word).rho
}

/// `[h, ρ]`, for less work than one after the other.
pub fn h_and_rho(word: &[Letter]) -> [u32; 2] {
    let PerMeasure { h, rho } = measure::<true, true>(word);
    [h, rho]
}

/// Computes h if `H` is set, and ρ if `RHO` is. A value that was not asked for means nothing.
fn measure<const H: bool, const RHO: bool>(word: &[Letter]) -> PerMeasure<u32> {
    let sums = match alphabet_size(word) {
        ..=LANES => Some(lanes::largest_sums::<RHO>(LaneColumns::default(), word)),
        size => Sieve::new(word, size, Ties::Ignored, word.len(), |_| {})
            .advance_to::<H, RHO>(word.len() + 1),
    };
    let Some(sums) = sums else {
        let survey = Survey::with_progress(word, &mut progress::report);
        return PerMeasure::from_fn(|measure| survey.value(measure));
    };
    PerMeasure {
        h: sums.h + 1,
        // The empty word has no letter to remove, and its ρ is 0.
        rho: sums.rho + u32::from(!word.is_empty()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_measures_together_are_the_two_apart() {
        for code in 1..2 * 5u16.pow(6) {
            // The digits of the code in base 5, after its first.
            let word: Vec<Letter> = (0..code.ilog(5))
                .map(|place| code / 5u16.pow(place) % 5)
                .collect();
            assert_eq!(h_and_rho(&word), [h(&word), rho(&word)], "{word:?}");
        }
    }
}
