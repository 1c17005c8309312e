//! A *survey* of a word: h, ρ, all their maxima and any window of the tables, in O(|A| + |u|) and without a table.
//!
//! The cuts are split into at most 256 *buckets* of equal size. A *chunk* is a few buckets in a row, and its
//! *checkpoint* has the r-column at its start and the ℓ-column at its end. [`Survey::new`] works in two passes:
//!
//! 1. `first_pass.rs` makes the checkpoints, and finds the chunks that may have a maximum.
//! 2. `sweep.rs` goes through those chunks, and counts the places of the maximum in each bucket.
//!
//! `index.rs` keeps what they found. Everything else, such as a [`Window`] or the n-th maximum, is computed from
//! the nearest checkpoint when it is asked for. See `docs/algorithms.md`, "The survey".

mod first_pass;
mod index;
mod sweep;
mod window;

use std::ops::Range;

use serde::{Deserialize, Serialize};
pub use window::Window;

use super::Measure;
use crate::Letter;
use index::SurveyIndex;
use sweep::LargestSum;

/// Where a maximum is reached: for h, `letter` is inserted at `cut`; for ρ, it is the letter just
/// after `cut`, which is removed. Places are ordered by cut, then by letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Place {
    /// The number of letters before the place.
    pub cut: usize,
    /// The letter inserted or removed.
    pub letter: Letter,
}

/// A word with an index of its r- and ℓ-tables, which are never built in full. It gives h and ρ, the places where
/// r + ℓ is largest (its *maxima*), and any part of the tables.
///
/// ```
/// use piecewise::theory::{Measure, Place, Survey};
///
/// let survey = Survey::new([0, 1, 1, 0]);
/// assert_eq!(survey.value(Measure::H), 3);
/// assert_eq!(survey.count(Measure::Rho), 4);
/// assert_eq!(survey.nth(Measure::Rho, 1), Some(Place { cut: 1, letter: 1 }));
/// ```
#[derive(Clone)]
pub struct Survey<W> {
    word: W,
    index: SurveyIndex,
}

impl<W: AsRef<[Letter]>> Survey<W> {
    /// Surveys a word, which may be borrowed or owned.
    pub fn new(word: W) -> Self {
        Self::with_progress(word, &mut |_| {})
    }

    /// Like [`new`](Self::new), and reports the fraction done from time to time.
    pub fn with_progress(word: W, progress: &mut dyn FnMut(f64)) -> Self {
        let index = SurveyIndex::new(word.as_ref(), progress);
        Self { word, index }
    }

    /// The word.
    pub fn word(&self) -> &[Letter] {
        self.word.as_ref()
    }

    /// h or ρ.
    pub fn value(&self, measure: Measure) -> u32 {
        let total = self.index.total(measure);
        if total.ties == 0 { 0 } else { total.best + 1 }
    }

    /// How many places reach the maximum.
    pub fn count(&self, measure: Measure) -> u64 {
        self.index.total(measure).ties
    }

    /// The maximum that has `n` others before it.
    pub fn nth(&self, measure: Measure, mut n: u64) -> Option<Place> {
        let best = self.index.total(measure).best;
        // Skips some maxima if the wanted one is not among them. `n` counts those that are still before it.
        let mut skips = |maximum: LargestSum| match n.checked_sub(maximum.ties_at(best)) {
            Some(rest) => {
                n = rest;
                true
            }
            None => false,
        };
        let &(bucket, _) = self
            .index
            .top_buckets(measure)
            .iter()
            .find(|top| !skips(top.1))?;
        let mut found = None;
        self.index.revisit(self.word(), bucket, &mut |cut, here| {
            if found.is_none() && !skips(here[measure]) {
                found = Some(cut);
            }
        });
        let cut = found?;
        self.letters_at(measure, cut)
            .get(n as usize)
            .map(|&letter| Place { cut, letter })
    }

    /// How many maxima come before `place`, which need not be one itself.
    pub fn rank(&self, measure: Measure, place: Place) -> u64 {
        if place.cut > self.word().len() {
            return self.count(measure);
        }
        let best = self.index.total(measure).best;
        let bucket = place.cut / self.index.span;
        let earlier = self
            .index
            .top_buckets(measure)
            .iter()
            .filter(|top| top.0 < bucket);
        let mut rank: u64 = earlier.map(|top| top.1.ties).sum();
        self.index.revisit(self.word(), bucket, &mut |cut, here| {
            if cut < place.cut {
                rank += here[measure].ties_at(best);
            }
        });
        rank + self
            .letters_at(measure, place.cut)
            .partition_point(|&letter| letter < place.letter) as u64
    }

    /// Every maximum, in order. Each costs a pass over its part of the word.
    pub fn maxima(&self, measure: Measure) -> impl Iterator<Item = Place> {
        (0..).map_while(move |n| self.nth(measure, n))
    }

    /// The best r + ℓ in consecutive stretches of cuts, at most 256 of them. The first call
    /// costs a pass over the word.
    pub fn profile(&self, measure: Measure) -> impl Iterator<Item = (Range<usize>, u32)> {
        let end = self.word().len() + usize::from(measure == Measure::H);
        let stretches = (0..end)
            .step_by(self.index.span)
            .map(move |start| start..end.min(start + self.index.span));
        stretches.enumerate().map(move |(bucket, cuts)| {
            (cuts, self.index.maximum(self.word(), bucket, measure).best)
        })
    }

    /// The tables at these cuts and letters. Those that do not exist are left out.
    pub fn window(&self, cuts: Range<usize>, letters: Range<usize>) -> Window {
        Window::new(&self.index, self.word(), cuts, letters)
    }

    /// The letters that reach the maximum at one cut.
    fn letters_at(&self, measure: Measure, cut: usize) -> Vec<Letter> {
        let window = self.window(cut..cut + 1, 0..usize::MAX);
        let best = self.index.total(measure).best;
        let sums = window.r[0].iter().zip(&window.l[0]).map(|(r, l)| r + l);
        // A letter's sum in the table counts the letter itself once more than its sum for ρ.
        let reaches = |&(letter, sum): &(Letter, u32)| match measure {
            Measure::H => sum == best,
            Measure::Rho => sum == best + 1 && self.word().get(cut) == Some(&letter),
        };
        (0..=Letter::MAX)
            .zip(sums)
            .filter(reaches)
            .map(|(letter, _)| letter)
            .collect()
    }
}
