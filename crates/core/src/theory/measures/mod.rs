//! The piecewise complexity h and the minimality index ρ.

mod sieve;

use serde::{Deserialize, Serialize};

use super::lanes::{self, Columns, LANES};
use super::{Survey, alphabet_size};
use crate::Letter;

/// One of the two measures of a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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
    if size <= LANES {
        return lanes::largest_sums::<false>(Columns::default(), word)[0] + 1;
    }
    sift(word, Measure::H, size)
}

/// ρ(u): the least k for which no proper subword of u is ∼ₖ-congruent to it. O(|A| + |u|).
///
/// ```
/// assert_eq!(piecewise::theory::rho(&[0, 1, 1, 0]), 2);
/// ```
pub fn rho(word: &[Letter]) -> u32 {
    match alphabet_size(word) {
        ..=LANES => in_lanes(word)[1],
        size => sift(word, Measure::Rho, size),
    }
}

/// Both measures, for less work than one after the other.
pub fn h_and_rho(word: &[Letter]) -> [u32; 2] {
    match alphabet_size(word) {
        ..=LANES => in_lanes(word),
        size => [Measure::H, Measure::Rho].map(|measure| sift(word, measure, size)),
    }
}

fn in_lanes(word: &[Letter]) -> [u32; 2] {
    let [tables, vectors] = lanes::largest_sums::<true>(Columns::default(), word);
    [tables + 1, vectors + u32::from(!word.is_empty())]
}

/// By the sieve, or by the survey if the sieve gives up.
fn sift(word: &[Letter], measure: Measure, size: usize) -> u32 {
    let sum = match measure {
        Measure::H => sieve::largest_sum::<true>(word, size),
        Measure::Rho => sieve::largest_sum::<false>(word, size),
    };
    sum.map_or_else(|| Survey::new(word).value(measure), |sum| sum + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_measures_together_are_the_two_apart() {
        for code in 1..2 * 3u16.pow(7) {
            // The digits of the code in base 3, after its leading one.
            let word: Vec<Letter> = (0..code.ilog(3))
                .map(|place| code / 3u16.pow(place) % 3)
                .collect();
            assert_eq!(h_and_rho(&word), [h(&word), rho(&word)], "{word:?}");
        }
    }
}
