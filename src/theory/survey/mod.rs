//! h, ρ, all their maxima and any window of the tables, in O(|A| + |u|) and without a table.
//!
//! The cuts are split into at most 256 *buckets*. A survey keeps the best sum and the number of
//! ties in each, and a column of either table every few buckets. Everything else is recomputed
//! from the nearest such checkpoint when it is asked for.

mod sweep;
mod window;

use std::ops::Range;

pub use window::Window;

use super::column::Column;
use super::{Measure, alphabet_size};
use crate::Letter;
use sweep::{Sweep, Tally};

const MOST_BUCKETS: usize = 256;
/// Letters between checkpoints, for each letter of the alphabet: two bytes a letter in all.
const CHECKPOINT_SPACING: usize = 8;

/// Where a maximum is reached: for h, `letter` is inserted at `cut`; for ρ, it is the letter just
/// after `cut`, which is removed. Places are ordered by cut, then by letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "worker", derive(serde::Serialize, serde::Deserialize))]
pub struct Place {
    /// The number of letters before the place.
    pub cut: usize,
    /// The letter inserted or removed.
    pub letter: Letter,
}

/// A word, prepared for questions about its maxima and its tables.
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
    /// Cuts in a bucket.
    span: usize,
    /// Cuts in a chunk, the stretch between checkpoints: a multiple of `span`.
    stride: usize,
    /// For each chunk, r where it starts and ℓ where it ends.
    checkpoints: Vec<(Column, Column)>,
    /// The most entries of ℓ that fall within one chunk.
    most_falls: usize,
    /// For each bucket, the tallies for h and for ρ.
    buckets: Vec<[Tally; 2]>,
}

impl<W: AsRef<[Letter]>> Survey<W> {
    /// Surveys a word, which may be borrowed or owned.
    pub fn new(word: W) -> Self {
        Self::with_progress(word, &mut |_| {})
    }

    /// Like [`new`](Self::new), and reports the fraction done from time to time.
    pub fn with_progress(word: W, progress: &mut dyn FnMut(f64)) -> Self {
        let letters = word.as_ref();
        let size = alphabet_size(letters);
        let cuts = letters.len() + 1;
        let span = cuts.div_ceil(MOST_BUCKETS);
        let stride = (CHECKPOINT_SPACING * size).next_multiple_of(span);
        let chunks = cuts.div_ceil(stride);
        let mut survey = Self { word, span, stride, checkpoints: Vec::new(), most_falls: 0, buckets: Vec::new() };

        let mut ends = Vec::with_capacity(chunks);
        let mut l: Column = Column::new(size);
        for chunk in (0..chunks).rev() {
            ends.push(l.clone());
            let mut falls = 0;
            for &letter in survey.chunk_letters(chunk).iter().rev() {
                l.read(letter, |_, _, _| falls += 1);
            }
            survey.most_falls = survey.most_falls.max(falls);
            progress(0.25 * ends.len() as f64 / chunks as f64);
        }

        let mut r = Column::new(size);
        let mut buckets = vec![[Tally::default(); 2]; cuts.div_ceil(span)];
        for (chunk, l) in ends.into_iter().rev().enumerate() {
            survey.checkpoints.push((r, l));
            let mut sweep = survey.sweep(chunk);
            for tallies in buckets.iter_mut().skip(chunk * stride / span).take(stride / span) {
                sweep.bucket(span, |_, here| {
                    tallies[0].add(here[0]);
                    tallies[1].add(here[1]);
                });
            }
            r = sweep.into_r();
            progress(0.25 + 0.75 * (chunk + 1) as f64 / chunks as f64);
        }
        survey.buckets = buckets;
        survey
    }

    /// The word.
    pub fn word(&self) -> &[Letter] {
        self.word.as_ref()
    }

    /// h or ρ.
    pub fn value(&self, measure: Measure) -> u32 {
        let total = self.total(measure);
        if total.ties == 0 { 0 } else { total.best + 1 }
    }

    /// How many places reach the maximum.
    pub fn count(&self, measure: Measure) -> u64 {
        self.total(measure).ties
    }

    /// The maximum that has `n` others before it.
    pub fn nth(&self, measure: Measure, mut n: u64) -> Option<Place> {
        let best = self.total(measure).best;
        let mut passes = |tally: Tally| match n.checked_sub(tally.ties_at(best)) {
            Some(rest) => {
                n = rest;
                true
            }
            None => false,
        };
        let bucket = self.buckets.iter().position(|tallies| !passes(tallies[measure as usize]))?;
        let mut found = None;
        self.revisit(bucket, &mut |cut, here| {
            if found.is_none() && !passes(here[measure as usize]) {
                found = Some(cut);
            }
        });
        let cut = found?;
        self.letters_at(measure, cut).get(n as usize).map(|&letter| Place { cut, letter })
    }

    /// How many maxima come before `place`, which need not be one itself.
    pub fn rank(&self, measure: Measure, place: Place) -> u64 {
        if place.cut > self.word().len() {
            return self.count(measure);
        }
        let best = self.total(measure).best;
        let bucket = place.cut / self.span;
        let mut rank: u64 = self.buckets[..bucket].iter().map(|tallies| tallies[measure as usize].ties_at(best)).sum();
        self.revisit(bucket, &mut |cut, here| {
            if cut < place.cut {
                rank += here[measure as usize].ties_at(best);
            }
        });
        rank + self.letters_at(measure, place.cut).partition_point(|&letter| letter < place.letter) as u64
    }

    /// Every maximum, in order. Each costs a pass over its part of the word.
    pub fn maxima(&self, measure: Measure) -> impl Iterator<Item = Place> {
        (0..).map_while(move |n| self.nth(measure, n))
    }

    /// The best r + ℓ in consecutive stretches of cuts, at most 256 of them.
    pub fn profile(&self, measure: Measure) -> impl Iterator<Item = (Range<usize>, u32)> {
        let end = self.word().len() + usize::from(measure == Measure::H);
        let stretches = (0..end).step_by(self.span).map(move |start| start..end.min(start + self.span));
        stretches.zip(self.buckets.iter().map(move |tallies| tallies[measure as usize].best))
    }

    fn total(&self, measure: Measure) -> Tally {
        let mut total = Tally::default();
        self.buckets.iter().for_each(|tallies| total.add(tallies[measure as usize]));
        total
    }

    /// The letters that reach the maximum at one cut.
    fn letters_at(&self, measure: Measure, cut: usize) -> Vec<Letter> {
        let window = self.window(cut..cut + 1, 0..usize::MAX);
        let best = self.total(measure).best;
        let sums = window.r[0].iter().zip(&window.l[0]).map(|(r, l)| r + l);
        // A letter's sum in the table counts the letter itself once more than its sum for ρ.
        let reaches = |&(letter, sum): &(Letter, u32)| match measure {
            Measure::H => sum == best,
            Measure::Rho => sum == best + 1 && self.word().get(cut) == Some(&letter),
        };
        (0..=Letter::MAX).zip(sums).filter(reaches).map(|(letter, _)| letter).collect()
    }

    fn chunk_letters(&self, chunk: usize) -> &[Letter] {
        let rest = &self.word()[chunk * self.stride..];
        &rest[..rest.len().min(self.stride)]
    }

    fn sweep(&self, chunk: usize) -> Sweep<'_> {
        let (r, l) = self.checkpoints[chunk].clone();
        Sweep::new(self.chunk_letters(chunk), r, l, self.most_falls)
    }

    /// Goes over the cuts of one bucket again.
    fn revisit(&self, bucket: usize, visit: &mut dyn FnMut(usize, [Tally; 2])) {
        let start = bucket * self.span;
        let mut sweep = self.sweep(start / self.stride);
        if !start.is_multiple_of(self.stride) {
            sweep.bucket(start % self.stride, |_, _| {});
        }
        sweep.bucket(self.span, |offset, here| visit(start + offset, here));
    }
}
