//! What a [`Survey`](super::Survey) keeps of its word, and the passes that compute it.
//!
//! The index does not hold the word, so each method must be given the same one again. Nothing here is generic, so
//! these loops are optimised for speed whichever crate calls them.

use std::sync::OnceLock;

use super::first_pass::{self, FirstPass, chunk_letters};
use super::sweep::{LargestSum, Sweep};
use crate::Letter;
use crate::theory::column::SideColumns;
use crate::theory::lanes::LANES;
use crate::theory::per_measure::PerMeasure;
use crate::theory::{Measure, alphabet_size};

const MOST_BUCKETS: usize = 256;
/// The letters between checkpoints are this many times the size of the alphabet, so the checkpoints take two bytes for
/// each letter of the word.
const CHECKPOINT_SPACING: usize = 8;

#[derive(Clone)]
pub struct SurveyIndex {
    /// Cuts in a bucket.
    pub span: usize,
    /// Cuts in a chunk, the stretch between checkpoints: a multiple of `span`.
    pub stride: usize,
    /// For each chunk, r where it starts and ℓ where it ends.
    pub checkpoints: Vec<SideColumns>,
    /// For each chunk, once it has been swept, the maximum of each of its buckets.
    maxima: Vec<OnceLock<Vec<PerMeasure<LargestSum>>>>,
    /// The buckets that reach the maximum of the whole word, in order. Each has at least one such place.
    top_buckets: PerMeasure<Vec<(usize, LargestSum)>>,
}

impl SurveyIndex {
    pub fn new(word: &[Letter], progress: &mut dyn FnMut(f64)) -> Self {
        let size = alphabet_size(word);
        let span = (word.len() + 1).div_ceil(MOST_BUCKETS);
        let stride = (CHECKPOINT_SPACING * size).next_multiple_of(span);
        let mut first_half = |fraction: f64| progress(fraction / 2.0);
        let pass = match size {
            ..=LANES => first_pass::by_lanes(word, size, stride, &mut first_half),
            _ => first_pass::by_sieve(word, size, stride, &mut first_half)
                .unwrap_or_else(|| first_pass::by_columns(word, size, stride, &mut first_half)),
        };
        Self::from_first_pass(word, span, stride, pass, &mut |fraction| {
            progress(0.5 + fraction / 2.0)
        })
    }

    fn from_first_pass(
        word: &[Letter],
        span: usize,
        stride: usize,
        pass: FirstPass,
        progress: &mut dyn FnMut(f64),
    ) -> Self {
        let mut index = Self {
            span,
            stride,
            maxima: vec![OnceLock::new(); pass.checkpoints.len()],
            checkpoints: pass.checkpoints,
            top_buckets: Default::default(),
        };
        index.top_buckets = PerMeasure::from_fn(|measure| {
            let (candidates, mut buckets) = (&pass.candidates[measure], Vec::new());
            for (done, &chunk) in candidates.iter().enumerate() {
                let maxima = index
                    .bucket_maxima(word, chunk)
                    .iter()
                    .map(|maxima| maxima[measure]);
                buckets.extend((chunk * stride / span..).zip(maxima));
                // The sweeps for h do most of the work for ρ too.
                if measure == Measure::H {
                    progress(done as f64 / candidates.len() as f64);
                }
            }
            // The candidates include every maximum, so their best is the word's. A bucket with the last cut
            // alone has no letter, and hence no place for ρ.
            let best = buckets.iter().map(|(_, maximum)| maximum.best).max();
            buckets.retain(|(_, maximum)| Some(maximum.best) == best && maximum.ties > 0);
            buckets
        });
        progress(1.0);
        index
    }

    /// The maxima of a chunk's buckets. The first call sweeps the chunk.
    fn bucket_maxima(&self, word: &[Letter], chunk: usize) -> &[PerMeasure<LargestSum>] {
        self.maxima[chunk].get_or_init(|| {
            let cuts = self.stride.min(word.len() + 1 - chunk * self.stride);
            let mut buckets = vec![PerMeasure::<LargestSum>::default(); cuts.div_ceil(self.span)];
            let mut sweep = self.sweep(word, chunk);
            for maxima in &mut buckets {
                sweep.advance(self.span, |_, here| {
                    maxima.h.add(here.h);
                    maxima.rho.add(here.rho);
                });
            }
            buckets
        })
    }

    pub fn maximum(&self, word: &[Letter], bucket: usize, measure: Measure) -> LargestSum {
        let per_chunk = self.stride / self.span;
        self.bucket_maxima(word, bucket / per_chunk)[bucket % per_chunk][measure]
    }

    pub fn top_buckets(&self, measure: Measure) -> &[(usize, LargestSum)] {
        &self.top_buckets[measure]
    }

    /// The maximum of the whole word.
    pub fn total(&self, measure: Measure) -> LargestSum {
        let mut total = LargestSum::default();
        self.top_buckets(measure)
            .iter()
            .for_each(|&(_, maximum)| total.add(maximum));
        total
    }

    fn sweep<'a>(&self, word: &'a [Letter], chunk: usize) -> Sweep<'a> {
        let SideColumns { r, l } = self.checkpoints[chunk].clone();
        Sweep::new(chunk_letters(word, self.stride, chunk), r, l)
    }

    /// Sweeps one bucket again, and calls `visit` with each cut and what [`Sweep::advance`] has there.
    pub fn revisit(
        &self,
        word: &[Letter],
        bucket: usize,
        visit: &mut dyn FnMut(usize, PerMeasure<LargestSum>),
    ) {
        let start = bucket * self.span;
        let mut sweep = self.sweep(word, start / self.stride);
        if !start.is_multiple_of(self.stride) {
            sweep.advance(start % self.stride, |_, _| {});
        }
        sweep.advance(self.span, |offset, here| visit(start + offset, here));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sieve_and_the_lanes_find_what_the_plain_passes_find() {
        let mut rng = fastrand::Rng::with_seed(16);
        // For the sieve and for the lanes: the words that were checked, and the chunks that were ruled out.
        let (mut checked, mut skipped) = ([0, 0], [0, 0]);
        for _ in 0..4000 {
            let (size, span, longest_run) = (rng.u16(1..12), rng.usize(1..5), rng.usize(1..9));
            let mut word = Vec::new();
            for _ in 0..rng.usize(..60) {
                let common = rng.u16(1..=size);
                word.extend(vec![rng.u16(..common); rng.usize(1..=longest_run)]);
            }
            let (size, stride) = (alphabet_size(&word), span * rng.usize(1..4));
            let findings = |pass: FirstPass| {
                let index = SurveyIndex::from_first_pass(&word, span, stride, pass, &mut |_| {});
                let columns = index
                    .checkpoints
                    .into_iter()
                    .map(|ends| (ends.r.values, ends.l.values));
                (columns.collect::<Vec<_>>(), index.top_buckets)
            };
            let plain = findings(first_pass::by_columns(&word, size, stride, &mut |_| {}));
            let lanes =
                (size <= LANES).then(|| first_pass::by_lanes(&word, size, stride, &mut |_| {}));
            let sieve = first_pass::by_sieve(&word, size, stride, &mut |_| {});
            for (method, quick) in [sieve, lanes].into_iter().enumerate() {
                // The sieve may give up, and the lanes take at most four letters.
                let Some(quick) = quick else { continue };
                checked[method] += 1;
                skipped[method] += quick.checkpoints.len() - quick.candidates.h.len();
                assert_eq!(findings(quick), plain, "{word:?} {span} {stride}");
            }
        }
        assert!(checked[0] > 3900 && checked[1] > 1400, "{checked:?}");
        assert!(skipped.iter().all(|&chunks| chunks > 10_000), "{skipped:?}");
    }
}
