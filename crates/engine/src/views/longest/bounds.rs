//! The query for what formulas say of the longest words: the bounds, the theorem on two letters, and the words that
//! reach them.

use crate::query::excerpt::joined;
use num_traits::ToPrimitive;
use piecewise_core::internal::families::capitals;
use piecewise_core::internal::limit_in_words;
use piecewise_core::theory::longest;
use piecewise_core::{BigUint, MAX_LETTERS};
use serde::{Deserialize, Serialize};

use super::search::Feasibility;
use crate::query::{Failure, Job, Query};

/// The letters are written as the capitals from A to Z.
const MOST_LETTERS: u32 = 26;
const LARGEST_H: u32 = 1_000_000_000;
/// The rows of the table. Each has one bound on h, and the last has the user's.
const ROWS: u32 = 12;
const BLOCKS_SHOWN: usize = 12;

/// Asks what is known of the longest words on some letters with a bound on h. It takes no input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct BoundsQuery {
    pub letters: u32,
    pub h: u32,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct BoundsRow {
    pub h: u32,
    /// The lower and the upper bound, each with its logarithm for the plot.
    pub bounds: [(String, f64); 2],
    /// On two letters, the theorem's value.
    pub theorem: Option<u64>,
    /// On three letters, the length of our family's word, with its logarithm.
    pub ternary: Option<(String, f64)>,
}

impl BoundsRow {
    /// The greatest length that some word is known to have: one of a family, or one of length `found`.
    pub fn at_least(&self, found: usize) -> String {
        let known = self
            .ternary
            .iter()
            .chain(&self.bounds[..1])
            .map(|length| length.0.clone());
        let lengths = known
            .chain(self.theorem.map(|length| length.to_string()))
            .chain([found.to_string()]);
        lengths
            .max_by_key(|digits| (digits.len(), digits.clone()))
            .unwrap_or_default()
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    pub rows: Vec<BoundsRow>,
    pub feasibility: Feasibility,
    /// λ, and the text of U(k, λ) unless it is too long to open.
    pub family: (u32, Option<String>),
    pub binary: Binary,
}

/// The theorem on two letters, for the same bound.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Binary {
    pub h: u32,
    pub length: u64,
    /// The first blocks of a longest word, how many there are, and its text.
    pub blocks: Vec<u32>,
    pub count: usize,
    pub text: String,
}

/// U(0) is empty, and U(k) = (U(k − 1) aₖ)^λ U(k − 1).
fn family(letters: u32, lambda: u32) -> Option<String> {
    let inner = BigUint::from(lambda + 1).pow(letters - 1) * 4u8;
    let step =
        |word: String, letter: u32| match (capitals(&[letter as piecewise_core::Letter]), lambda) {
            (_, 0) => word,
            (letter, 1) => format!("{word}{letter}{word}"),
            (letter, _) if word.is_empty() => format!("{letter}^{lambda}"),
            (letter, _) => format!("({word}{letter})^{lambda}{word}"),
        };
    (inner <= MAX_LETTERS.into() && (letters <= 14 || lambda == 0))
        .then(|| (0..letters).fold(String::new(), step))
}

impl Binary {
    fn new(h: u32) -> Self {
        let count = longest::binary_blocks(h).len();
        let blocks: Vec<u32> = longest::binary_blocks(h).take(BLOCKS_SHOWN).collect();
        let run = |index: usize, length: u32| format!("{}^{length}", ["A", "B"][index % 2]);
        let text = if count <= BLOCKS_SHOWN {
            joined(
                blocks
                    .iter()
                    .enumerate()
                    .map(|(index, &length)| run(index, length)),
                " ",
            )
        } else {
            let (end, inner) = (blocks[0], blocks[1]);
            let odd = if count % 2 == 1 {
                run(1, inner) + " "
            } else {
                String::new()
            };
            format!(
                "A^{end} (B^{inner} A^{inner})^{} {odd}{}",
                (count - 2) / 2,
                run(count - 1, end)
            )
        };
        Self {
            h,
            length: longest::binary_maximum(h),
            blocks,
            count,
            text,
        }
    }
}

impl Query for BoundsQuery {
    type Answer = Bounds;

    fn answer(&self, _: &mut Job) -> Result<Bounds, Failure> {
        let Self { letters, h } = *self;
        if !(1..=MOST_LETTERS).contains(&letters) || !(1..=LARGEST_H).contains(&h) {
            return Err(Failure::Refused(format!(
                "Choose from 1 to {MOST_LETTERS} letters, and a bound on h from 1 to {}.",
                limit_in_words(LARGEST_H as usize)
            )));
        }
        let plotted = |bound: BigUint| {
            (
                bound.to_string(),
                bound.to_f64().unwrap_or(f64::MAX).ln_1p(),
            )
        };
        let row = |h: u32| BoundsRow {
            h,
            bounds: [
                longest::lower_bound(letters, h),
                longest::upper_bound(letters, h),
            ]
            .map(plotted),
            theorem: (letters == 2).then(|| longest::binary_maximum(h)),
            ternary: longest::Ternary::new(h)
                .filter(|_| letters == 3)
                .map(|word| plotted(word.length().into())),
        };
        let lambda = longest::family_parameter(letters, h);
        Ok(Bounds {
            rows: (h.saturating_sub(ROWS) + 1..=h).map(row).collect(),
            feasibility: Feasibility::of(letters, h),
            family: (lambda, family(letters, lambda)),
            binary: Binary::new(h),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use piecewise_core::{Word, theory};

    fn measured(text: &str) -> (usize, u32) {
        let letters = text.parse::<Word>().unwrap().letters().unwrap();
        (letters.len(), theory::h(&letters))
    }

    #[test]
    fn a_search_never_lowers_what_is_known() {
        let query = BoundsQuery { letters: 8, h: 20 };
        let bounds = crate::query::Engine::unbounded()
            .answer(&Default::default(), &query)
            .unwrap();
        let row = bounds.rows.last().unwrap();
        assert_eq!(
            [576, 6561, 10_000].map(|found| row.at_least(found)),
            ["6560", "6561", "10000"]
        );
    }

    #[test]
    fn the_offered_texts_have_the_stated_lengths_and_complexities() {
        for (letters, lambda) in [(1, 5), (2, 0), (2, 3), (3, 1), (3, 2), (4, 3)] {
            let length = longest::lower_bound(letters, letters * lambda + 1)
                .to_usize()
                .unwrap();
            assert_eq!(
                measured(&family(letters, lambda).unwrap()),
                (length, letters * lambda + 1)
            );
        }
        for h in 1..40 {
            assert_eq!(
                measured(&Binary::new(h).text),
                (longest::binary_maximum(h) as usize, h)
            );
        }
    }
}
