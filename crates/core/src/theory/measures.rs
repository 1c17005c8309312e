//! The piecewise complexity h and the minimality index ρ.

use serde::{Deserialize, Serialize};

use super::lanes::{self, Columns, LANES};
use super::sieve::Sieve;
use super::{Survey, alphabet_size};
use crate::{Letter, progress};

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
    measure::<true, false>(word)[0]
}

/// ρ(u): the least k for which no proper subword of u is ∼ₖ-congruent to it. O(|A| + |u|).
///
/// ```
/// assert_eq!(piecewise::theory::rho(&[0, 1, 1, 0]), 2);
/// ```
pub fn rho(word: &[Letter]) -> u32 {
    measure::<false, true>(word)[1]
}

/// Both measures, for less work than one after the other.
pub fn h_and_rho(word: &[Letter]) -> [u32; 2] {
    measure::<true, true>(word)
}

/// h and ρ, of which only those that are asked for are right.
fn measure<const H: bool, const RHO: bool>(word: &[Letter]) -> [u32; 2] {
    let sums = match alphabet_size(word) {
        ..=LANES => Some(lanes::largest_sums::<RHO>(Columns::default(), word)),
        size => Sieve::new(word, size, false, word.len(), |_| {}).sift::<H, RHO>(word.len() + 1),
    };
    let Some([in_tables, in_vectors]) = sums else {
        let survey = Survey::with_progress(word, &mut progress::report);
        return [Measure::H, Measure::Rho].map(|measure| survey.value(measure));
    };
    [in_tables + 1, in_vectors + u32::from(!word.is_empty())]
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
