//! The piecewise complexity h and the minimality index ρ.

#[cfg(any(target_arch = "x86_64", target_arch = "wasm32"))]
mod lanes;
mod sieve;

use super::{Survey, alphabet_size};
use crate::Letter;

/// The page measures only short words, and leaves the sieve out of its download.
const HAS_SIEVE: bool = !cfg!(all(feature = "web", target_arch = "wasm32"));

/// One of the two measures of a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "worker", derive(serde::Serialize, serde::Deserialize))]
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
    let size = alphabet_size(word);
    #[cfg(any(target_arch = "x86_64", target_arch = "wasm32"))]
    if let Some(sum) = (size <= 4).then(|| lanes::largest_sum(word)).flatten() {
        return sum + 1;
    }
    sift(word, Measure::H, size)
}

/// ρ(u): the least k for which no proper subword of u is ∼ₖ-congruent to it. O(|A| + |u|).
///
/// ```
/// assert_eq!(piecewise::theory::rho(&[0, 1, 1, 0]), 2);
/// ```
pub fn rho(word: &[Letter]) -> u32 {
    if word.is_empty() {
        return 0;
    }
    sift(word, Measure::Rho, alphabet_size(word))
}

/// Both measures, for less work than one after the other.
#[cfg(feature = "worker")]
pub(crate) fn h_and_rho(word: &[Letter]) -> [u32; 2] {
    if alphabet_size(word) <= 2 {
        let h = h(word);
        [h, h - 1]
    } else if HAS_SIEVE {
        [h(word), rho(word)]
    } else {
        let survey = Survey::new(word);
        [Measure::H, Measure::Rho].map(|measure| survey.value(measure))
    }
}

/// By the sieve, or by the survey if the sieve gives up.
fn sift(word: &[Letter], measure: Measure, size: usize) -> u32 {
    let sum = match measure {
        _ if !HAS_SIEVE => None,
        Measure::H => sieve::largest_sum::<true>(word, size),
        Measure::Rho => sieve::largest_sum::<false>(word, size),
    };
    sum.map_or_else(|| Survey::new(word).value(measure), |sum| sum + 1)
}

#[cfg(all(test, feature = "worker"))]
mod tests {
    use super::*;

    #[test]
    fn both_measures_together_are_the_two_apart() {
        for word in crate::families::all_words(3, 7) {
            assert_eq!(h_and_rho(&word), [h(&word), rho(&word)], "{word:?}");
        }
    }
}
