//! One quick pass that finds the checkpoints, and the few chunks in which a maximum may lie.
//!
//! It is the sieve of `measures`, for both measures at once, and with an eye for ties.

use std::ops::Range;

use super::report::Report;
use crate::Letter;
use crate::theory::column::Column;
use crate::theory::runner::{BATCH, GLANCE, Runner, Track};

struct Scout<'a> {
    word: &'a [Letter],
    stride: usize,
    /// r for the first half of the word, and ℓ for the second.
    vector: Vec<u32>,
    tracks: [Track; 2],
    /// For h and for ρ, the best sum seen in each chunk. For h, only those that were a record count.
    bests: [Vec<u32>; 2],
    record: u32,
    /// The letters that closer looks may still visit.
    allowance: usize,
}

/// The best sum at a runner's cut if it reaches `record`, given the other vector for the letters
/// `ahead`. Each visit is paid from `allowance`.
fn look_closer<'a>(
    runner: Runner,
    ahead: impl Iterator<Item = (&'a Letter, &'a u32)>,
    record: u32,
    allowance: &mut usize,
) -> Option<u32> {
    // The letter just read has this sum at least, even if it never comes again.
    let (mut best, mut least) = (runner.height as u32, u32::MAX);
    for (&letter, &value) in ahead {
        least = least.min(value);
        if runner.height as u32 + least + 1 < record.max(best + 1) {
            break;
        }
        let own = runner.peek(letter);
        best = best.max(own as u32 + least + 1);
        *allowance = allowance.checked_sub(1 + (runner.height - own) / GLANCE)?;
    }
    Some(best)
}

impl Scout<'_> {
    /// Takes both runners over letters that stay in one chunk for each, on each other's halves.
    fn meet(&mut self, mut steps: Range<usize>) -> Option<()> {
        let (word, length) = (self.word, self.word.len());
        while !steps.is_empty() {
            let (cuts, vector) = ([steps.start, length - steps.start], &self.vector);
            let [right, left] = self.tracks.each_mut().map(Track::runner);
            let ahead = word[cuts[0]..].iter().zip(&vector[cuts[0]..]);
            let behind = word[..cuts[1]].iter().zip(&vector[..cuts[1]]).rev();
            let sums = [
                look_closer(right, ahead, self.record, &mut self.allowance)?,
                look_closer(left, behind, self.record, &mut self.allowance)?,
            ];
            for (cut, sum) in cuts.into_iter().zip(sums) {
                let best = &mut self.bests[0][cut / self.stride];
                (*best, self.record) = (sum.max(*best), sum.max(self.record));
            }
            steps.start = self.skim(steps.clone());
        }
        Some(())
    }

    /// Takes at least one step, and goes on until a cut may reach the record.
    #[inline(never)]
    fn skim(&mut self, steps: Range<usize>) -> usize {
        let [mut right, mut left] = self.tracks.each_mut().map(Track::runner);
        let (word, vector, record) = (self.word, &self.vector[..self.word.len()], self.record);
        let (mut index, mut bests) = (steps.start, [0; 2]);
        loop {
            let mirror = word.len() - 1 - index;
            let r = right.read(word[index], index as u32 + 1);
            let l = left.read(word[mirror], index as u32 + 1);
            bests = [
                bests[0].max(r + vector[index]),
                bests[1].max(l + vector[mirror]),
            ];
            index += 1;
            if index == steps.end || (r + vector[index]).max(l + vector[mirror - 1]) + 2 >= record {
                break;
            }
        }
        [self.tracks[0].height, self.tracks[1].height] = [right.height, left.height];
        for (place, sum) in [steps.start, word.len() - 1 - steps.start]
            .into_iter()
            .zip(bests)
        {
            let best = &mut self.bests[1][place / self.stride];
            *best = sum.max(*best);
        }
        index
    }

    /// The chunks that reach a measure's best, and those with the cuts that no runner looks at.
    fn suspects(&self, bests: &[u32]) -> Vec<usize> {
        let (top, length) = (bests.iter().max(), self.word.len());
        let unseen = [0, length / 2, length].map(|cut| cut / self.stride);
        let is_suspect = |&chunk: &usize| Some(&bests[chunk]) == top || unseen.contains(&chunk);
        (0..bests.len()).filter(is_suspect).collect()
    }
}

/// `None` where the sieve would give up: if ties are everywhere, or the stacks grow too high.
pub fn scout(
    word: &[Letter],
    size: usize,
    stride: usize,
    progress: &mut dyn FnMut(f64),
) -> Option<Report> {
    let (length, chunks) = (word.len(), (word.len() + 1).div_ceil(stride));
    let mut scout = Scout {
        word,
        stride,
        vector: vec![0; length],
        tracks: [(); 2].map(|()| Track::new(size)),
        bests: [(); 2].map(|()| vec![0; chunks]),
        record: 0,
        allowance: length + 4096,
    };
    let (mut starts, mut ends) = (Vec::new(), Vec::new());
    let (mut done, middle) = (0, length.div_ceil(2));
    loop {
        let rest = length - done;
        if done % stride == 0 {
            starts.push(scout.tracks[0].column());
            progress(done as f64 / length.max(1) as f64);
        }
        if done == 0 {
            ends.push(Column::new(size));
        }
        if rest == 0 {
            break;
        }
        if rest % stride == 0 {
            ends.push(scout.tracks[1].column());
        }
        let steps = (stride - done % stride)
            .min((rest - 1) % stride + 1)
            .min(BATCH);
        let end = (done + steps).min(if done < middle { middle } else { length });
        for track in &mut scout.tracks {
            track.reserve(end - done, length / 2 + 2 * BATCH)?;
        }
        if done < middle {
            Track::record(&mut scout.tracks, word, &mut scout.vector, done..end);
        } else {
            scout.meet(done..end)?;
        }
        done = end;
    }
    Some(Report {
        checkpoints: starts.into_iter().zip(ends.into_iter().rev()).collect(),
        suspects: scout.bests.each_ref().map(|bests| scout.suspects(bests)),
    })
}
