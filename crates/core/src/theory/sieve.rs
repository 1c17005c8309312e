//! The largest r + ℓ of a word, found from its two vectors by skipping the cuts that cannot have it.
//!
//! [`Sieve::new`] goes backwards over the word for the ℓ-vector. [`Sieve::advance_to`] then goes forwards for r
//! and the sums. `measures.rs` does that in one call, and a survey a chunk at a time.
//!
//! # Why a cut may be skipped
//!
//! By (R4), the letter that was read last has the largest entry of its column. At cut i that entry is rᵢ + 1
//! in the r-table and ℓᵢ₊₁ + 1 in the ℓ-table, so for every letter a
//!
//! r(i, a) + ℓ(i, a) ≤ rᵢ + ℓᵢ₊₁ + 2.
//!
//! If this bound is below a sum that was already found, cut i has no maximum. In most words that rules out
//! nearly every cut. Where it does not, as in a periodic word, the sieve gives up after a linear amount of work.
//! The proof is in `docs/algorithms.md`, "The sieve".

use super::per_measure::PerMeasure;
use super::runner::{BATCH, StackRunner};
use crate::Letter;

/// The steps that are charged for stopping at a cut. A step is about the work of visiting one letter.
const STOP_COST: usize = 8;

/// Whether a cut that only equals the best sum so far must be found too.
#[derive(Clone, Copy, PartialEq)]
pub enum Ties {
    Wanted,
    Ignored,
}

/// The state of the forward pass.
pub struct Sieve<'a> {
    word: &'a [Letter],
    /// Entry i is ℓᵢ₊₁, the value of the letter after cut i. The last cut has a 0.
    l_vector: Vec<u32>,
    /// It has read the letters before the present cut.
    forward: StackRunner,
    /// The least sum in the tables that still matters. It is at most `margin` more than a sum that was
    /// returned or is about to be, so no maximum is lost by ignoring what is below it.
    threshold: u32,
    /// 0 if ties are wanted, and otherwise 1.
    margin: u32,
    /// What [`Self::examine_cut`] may still spend. It starts linear in the length, which bounds the time.
    steps_left: usize,
}

impl<'a> Sieve<'a> {
    /// Computes the ℓ-vector, for an alphabet of `size`. It takes chunks of `stride` letters, the last one first,
    /// and calls `before_chunk` with a runner that has read, backwards, all that follows the chunk.
    pub fn new(
        word: &'a [Letter],
        size: usize,
        ties: Ties,
        stride: usize,
        mut before_chunk: impl FnMut(&StackRunner),
    ) -> Self {
        let mut l_vector = vec![0; word.len() + 1];
        let mut backward = StackRunner::new(size, word.len());
        for (letters, values) in word
            .chunks(stride)
            .zip(l_vector[..word.len()].chunks_mut(stride))
            .rev()
        {
            before_chunk(&backward);
            for (letters, values) in letters.rchunks(BATCH).zip(values.rchunks_mut(BATCH)) {
                backward.run(letters.iter().zip(values).rev(), |place, value| {
                    *place = value;
                    true
                });
            }
        }
        // Freed first, so that the two stacks never take memory together.
        drop(backward);
        Self {
            word,
            l_vector,
            forward: StackRunner::new(size, word.len()),
            threshold: 0,
            margin: u32::from(ties == Ties::Ignored),
            steps_left: 2 * word.len() + 4096,
        }
    }

    /// The runner that has read the letters before the present cut.
    pub fn forward(&self) -> &StackRunner {
        &self.forward
    }

    /// Passes the cuts before `end`, and gives their largest sums, or `None` if the sieve gives up.
    ///
    /// The sum for ρ is exact. That for h is exact if it beats those of all earlier calls, or equals the best
    /// of them while ties are wanted; otherwise it may be too low. A sum that is not asked for is 0.
    pub fn advance_to<const H: bool, const RHO: bool>(
        &mut self,
        end: usize,
    ) -> Option<PerMeasure<u32>> {
        let (mut in_tables, mut in_vectors) = (0, 0);
        while self.forward.position() < end {
            // The runner has stopped here, because this cut may matter or because a batch or a chunk ended.
            let cut = self.forward.position();
            if H {
                in_tables = in_tables.max(self.examine_cut()?);
            }
            let stop = end.min(cut + BATCH).min(self.word.len());
            if cut == stop {
                break;
            }
            let l_values = self.l_vector[cut..stop]
                .iter()
                .zip(&self.l_vector[cut + 1..=stop]);
            let (threshold, in_vectors) = (self.threshold, &mut in_vectors);
            self.forward.run(
                self.word[cut..stop].iter().zip(l_values),
                move |(&l, &next_l), r| {
                    if RHO {
                        *in_vectors = (r + l).max(*in_vectors);
                    }
                    // The skip: no sum at the cut after this letter exceeds rᵢ + ℓᵢ₊₁ + 2.
                    !H || r + next_l + 2 < threshold
                },
            );
        }
        Some(PerMeasure {
            h: in_tables,
            rho: in_vectors,
        })
    }

    /// The largest sum at the present cut if that reaches the threshold, and otherwise a lower bound on it.
    /// `None` if the steps run out.
    fn examine_cut(&mut self) -> Option<u32> {
        let (cut, height) = (self.forward.position(), self.forward.height());
        // The letter just read has r = `height`, so its sum is at least that. A letter that does not occur
        // after the cut has ℓ = 0 and r ≤ `height`. So only the letters ahead can do better.
        let (mut best, mut least_l) = (height as u32, u32::MAX);
        self.steps_left = self.steps_left.checked_sub(STOP_COST)?;
        for (&letter, &l) in self.word[cut..].iter().zip(&self.l_vector[cut..]) {
            least_l = least_l.min(l);
            // `least_l` only falls, so this bounds the sum of every letter that has not been met yet.
            if height as u32 + least_l + 1 < self.threshold.max(best + 1) {
                break;
            }
            // At a letter's first occurrence after the cut, its ℓ at the cut is `least_l + 1`. At a later one
            // that number is no larger, so repeats need not be detected.
            let r = self.forward.peek(letter);
            best = best.max(r as u32 + least_l + 1);
            // `peek` has passed `height - r` entries of the stack.
            self.steps_left = self.steps_left.checked_sub(1 + (height - r) / 4)?;
        }
        self.threshold = self.threshold.max(best + self.margin);
        Some(best)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_up_only_where_every_cut_comes_close() {
        let sums = |word: &[Letter]| {
            Sieve::new(word, 60, Ties::Ignored, 4096, |_| ())
                .advance_to::<true, false>(word.len() + 1)
        };
        let periodic: Vec<Letter> = (0..60).cycle().take(6000).collect();
        assert_eq!(sums(&periodic), None);
        assert_eq!(sums(&[9; 6000]), Some(PerMeasure { h: 6000, rho: 0 }));
    }
}
