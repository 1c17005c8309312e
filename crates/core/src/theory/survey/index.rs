//! What a survey keeps of its word, and every pass over the letters.
//!
//! Nothing here is generic, so these loops are optimised for speed whichever crate calls them.

use std::sync::OnceLock;

use super::report::{self, Report, chunk_letters};

use super::sweep::{Sweep, Tally};
use crate::Letter;
use crate::theory::column::Column;
use crate::theory::lanes::LANES;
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
    /// For each chunk that has been swept, the tallies of its buckets for h and for ρ.
    tallies: Vec<OnceLock<Vec<[Tally; 2]>>>,
    /// For h and for ρ, the buckets that reach the maximum, with their tallies.
    peaks: [Vec<(usize, Tally)>; 2],
}

impl Index {
    pub fn new(word: &[Letter], progress: &mut dyn FnMut(f64)) -> Self {
        let size = alphabet_size(word);
        let span = (word.len() + 1).div_ceil(MOST_BUCKETS);
        let stride = (CHECKPOINT_SPACING * size).next_multiple_of(span);
        let mut first_half = |fraction: f64| progress(fraction / 2.0);
        let report = match size {
            ..=LANES => report::in_lanes(word, size, stride, &mut first_half),
            _ => report::sifted(word, size, stride, &mut first_half)
                .unwrap_or_else(|| report::plain(word, size, stride, &mut first_half)),
        };
        Self::from_report(word, span, stride, report, &mut |fraction| {
            progress(0.5 + fraction / 2.0)
        })
    }

    fn from_report(
        word: &[Letter],
        span: usize,
        stride: usize,
        report: Report,
        progress: &mut dyn FnMut(f64),
    ) -> Self {
        let mut index = Self {
            span,
            stride,
            tallies: vec![OnceLock::new(); report.checkpoints.len()],
            checkpoints: report.checkpoints,
            peaks: Default::default(),
        };
        for (measure, suspects) in report.suspects.iter().enumerate() {
            let mut peaks = Vec::new();
            for (done, &chunk) in suspects.iter().enumerate() {
                let tallies = index
                    .swept(word, chunk)
                    .iter()
                    .map(|tallies| tallies[measure]);
                peaks.extend((chunk * stride / span..).zip(tallies));
                // The sweeps for h do most of the work for ρ too.
                if measure == 0 {
                    progress(done as f64 / suspects.len() as f64);
                }
            }
            let best = peaks.iter().map(|peak: &(usize, Tally)| peak.1.best).max();
            peaks.retain(|(_, tally)| Some(tally.best) == best && tally.ties > 0);
            index.peaks[measure] = peaks;
        }
        progress(1.0);
        index
    }

    /// The tallies of a chunk's buckets.
    fn swept(&self, word: &[Letter], chunk: usize) -> &[[Tally; 2]] {
        self.tallies[chunk].get_or_init(|| {
            let cuts = self.stride.min(word.len() + 1 - chunk * self.stride);
            let mut buckets = vec![[Tally::default(); 2]; cuts.div_ceil(self.span)];
            let mut sweep = self.sweep(word, chunk);
            for tallies in &mut buckets {
                sweep.bucket(self.span, |_, here| {
                    tallies[0].add(here[0]);
                    tallies[1].add(here[1]);
                });
            }
            buckets
        })
    }

    pub fn tally(&self, word: &[Letter], bucket: usize, measure: Measure) -> Tally {
        let per_chunk = self.stride / self.span;
        self.swept(word, bucket / per_chunk)[bucket % per_chunk][measure as usize]
    }

    pub fn peaks(&self, measure: Measure) -> &[(usize, Tally)] {
        &self.peaks[measure as usize]
    }

    pub fn total(&self, measure: Measure) -> Tally {
        let mut total = Tally::default();
        self.peaks(measure)
            .iter()
            .for_each(|&(_, tally)| total.add(tally));
        total
    }

    fn sweep<'a>(&self, word: &'a [Letter], chunk: usize) -> Sweep<'a> {
        let (r, l) = self.checkpoints[chunk].clone();
        Sweep::new(chunk_letters(word, self.stride, chunk), r, l)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sieve_and_the_lanes_find_what_the_plain_passes_find() {
        let (mut rng, mut skipped) = (fastrand::Rng::with_seed(16), [0, 0]);
        for _ in 0..4000 {
            let (size, span, longest_run) = (rng.u16(1..12), rng.usize(1..5), rng.usize(1..9));
            let mut word = Vec::new();
            for _ in 0..rng.usize(..60) {
                let common = rng.u16(1..=size);
                word.extend(vec![rng.u16(..common); rng.usize(1..=longest_run)]);
            }
            let (size, stride) = (alphabet_size(&word), span * rng.usize(1..4));
            let findings = |report: Report| {
                let index = Index::from_report(&word, span, stride, report, &mut |_| {});
                let columns = index
                    .checkpoints
                    .into_iter()
                    .map(|(r, l)| (r.values, l.values));
                (columns.collect::<Vec<_>>(), index.peaks)
            };
            let plain = findings(report::plain(&word, size, stride, &mut |_| {}));
            let lanes = (size <= LANES).then(|| report::in_lanes(&word, size, stride, &mut |_| {}));
            for (quick, skipped) in [report::sifted(&word, size, stride, &mut |_| {}), lanes]
                .into_iter()
                .zip(&mut skipped)
            {
                let Some(quick) = quick else { continue };
                *skipped += quick.checkpoints.len() - quick.suspects[0].len();
                assert_eq!(findings(quick), plain, "{word:?} {span} {stride}");
            }
        }
        assert!(skipped.iter().all(|&chunks| chunks > 10_000), "{skipped:?}");
    }
}
