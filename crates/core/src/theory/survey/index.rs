//! What a survey keeps of its word, and every pass over the letters.
//!
//! Nothing here is generic, so these loops are optimised for speed whichever crate calls them.

use super::sweep::{Sweep, Tally};
use crate::Letter;
use crate::theory::column::Column;
use crate::theory::{Measure, alphabet_size};

const MOST_BUCKETS: usize = 256;
/// Letters between checkpoints, for each letter of the alphabet: two bytes a letter in all.
const CHECKPOINT_SPACING: usize = 8;

#[derive(Clone)]
pub struct Index {
    /// Cuts in a bucket.
    pub span: usize,
    /// Cuts in a chunk, the stretch between checkpoints: a multiple of `span`.
    pub stride: usize,
    /// For each chunk, r where it starts and ℓ where it ends.
    pub checkpoints: Vec<(Column, Column)>,
    /// The most entries of ℓ that fall within one chunk.
    most_falls: usize,
    /// For each bucket, the tallies for h and for ρ.
    pub buckets: Vec<[Tally; 2]>,
}

impl Index {
    pub fn new(word: &[Letter], progress: &mut dyn FnMut(f64)) -> Self {
        let size = alphabet_size(word);
        let cuts = word.len() + 1;
        let span = cuts.div_ceil(MOST_BUCKETS);
        let stride = (CHECKPOINT_SPACING * size).next_multiple_of(span);
        let chunks = cuts.div_ceil(stride);
        let mut index = Self {
            span,
            stride,
            checkpoints: Vec::new(),
            most_falls: 0,
            buckets: Vec::new(),
        };

        let mut ends = Vec::with_capacity(chunks);
        let mut l: Column = Column::new(size);
        for chunk in (0..chunks).rev() {
            ends.push(l.clone());
            let mut falls = 0;
            for &letter in index.chunk_letters(word, chunk).iter().rev() {
                l.read(letter, |_, _, _| falls += 1);
            }
            index.most_falls = index.most_falls.max(falls);
            progress(0.25 * ends.len() as f64 / chunks as f64);
        }

        let mut r = Column::new(size);
        let mut buckets = vec![[Tally::default(); 2]; cuts.div_ceil(span)];
        for (chunk, l) in ends.into_iter().rev().enumerate() {
            index.checkpoints.push((r, l));
            let mut sweep = index.sweep(word, chunk);
            for tallies in buckets
                .iter_mut()
                .skip(chunk * stride / span)
                .take(stride / span)
            {
                sweep.bucket(span, |_, here| {
                    tallies[0].add(here[0]);
                    tallies[1].add(here[1]);
                });
            }
            r = sweep.into_r();
            progress(0.25 + 0.75 * (chunk + 1) as f64 / chunks as f64);
        }
        index.buckets = buckets;
        index
    }

    pub fn total(&self, measure: Measure) -> Tally {
        let mut total = Tally::default();
        self.buckets
            .iter()
            .for_each(|tallies| total.add(tallies[measure as usize]));
        total
    }

    pub fn chunk_letters<'a>(&self, word: &'a [Letter], chunk: usize) -> &'a [Letter] {
        let rest = &word[chunk * self.stride..];
        &rest[..rest.len().min(self.stride)]
    }

    fn sweep<'a>(&self, word: &'a [Letter], chunk: usize) -> Sweep<'a> {
        let (r, l) = self.checkpoints[chunk].clone();
        Sweep::new(self.chunk_letters(word, chunk), r, l, self.most_falls)
    }

    /// Goes over the cuts of one bucket again.
    pub fn revisit(
        &self,
        word: &[Letter],
        bucket: usize,
        visit: &mut dyn FnMut(usize, [Tally; 2]),
    ) {
        let start = bucket * self.span;
        let mut sweep = self.sweep(word, start / self.stride);
        if !start.is_multiple_of(self.stride) {
            sweep.bucket(start % self.stride, |_, _| {});
        }
        sweep.bucket(self.span, |offset, here| visit(start + offset, here));
    }
}
