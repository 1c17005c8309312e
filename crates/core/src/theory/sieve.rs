//! The largest r + ℓ from the two vectors alone, with a closer look only where they leave room for it.
//!
//! At cut i no letter's r exceeds rᵢ + 1, and no letter's ℓ exceeds ℓᵢ₊₁ + 1. In most words that
//! rules out nearly every cut. Where it does not, the sieve gives up after a linear amount of work.

use super::runner::{BATCH, Runner};
use crate::Letter;

/// The cost of stopping for a closer look, in letters visited.
const STOP: usize = 8;

/// It first goes backwards over the whole word for ℓ, and then forwards for r and the sums.
pub struct Sieve<'a> {
    word: &'a [Letter],
    /// The ℓ-vector, and a 0 for the last cut.
    vector: Vec<u32>,
    right: Runner,
    /// The least sum in the tables that is worth a closer look.
    bar: u32,
    /// By how much a sum must pass the best so far for that: 0 where ties count, and otherwise 1.
    margin: u32,
    /// The letters that closer looks may still visit.
    allowance: usize,
}

impl<'a> Sieve<'a> {
    /// Goes backwards over chunks of `stride` letters, and shows `pause` the runner at the end of each.
    pub fn new(
        word: &'a [Letter],
        size: usize,
        wants_ties: bool,
        stride: usize,
        mut pause: impl FnMut(&Runner),
    ) -> Self {
        let mut vector = vec![0; word.len() + 1];
        let mut left = Runner::new(size, word.len());
        for (letters, values) in word
            .chunks(stride)
            .zip(vector[..word.len()].chunks_mut(stride))
            .rev()
        {
            pause(&left);
            for (letters, values) in letters.rchunks(BATCH).zip(values.rchunks_mut(BATCH)) {
                left.run(letters.iter().zip(values).rev(), |place, value| {
                    *place = value;
                    true
                });
            }
        }
        drop(left);
        Self {
            word,
            vector,
            right: Runner::new(size, word.len()),
            bar: 0,
            margin: u32::from(!wants_ties),
            allowance: 2 * word.len() + 4096,
        }
    }

    /// The runner that goes forwards.
    pub fn right(&self) -> &Runner {
        &self.right
    }

    /// Goes forwards over the cuts before `end`, and gives their largest sums in the tables and in the
    /// vectors. The first is too low unless it is the best so far. `None` means that it gives up.
    pub fn sift<const TABLES: bool, const VECTORS: bool>(
        &mut self,
        end: usize,
    ) -> Option<[u32; 2]> {
        let (mut best, mut best_own) = (0, 0);
        while self.right.position() < end {
            let cut = self.right.position();
            if TABLES {
                best = best.max(self.look_closer()?);
            }
            let stop = end.min(cut + BATCH).min(self.word.len());
            if cut == stop {
                break;
            }
            let vector = self.vector[cut..stop]
                .iter()
                .zip(&self.vector[cut + 1..=stop]);
            let (bar, best_own) = (self.bar, &mut best_own);
            self.right.run(
                self.word[cut..stop].iter().zip(vector),
                move |(&own, &next), r| {
                    if VECTORS {
                        *best_own = (r + own).max(*best_own);
                    }
                    !TABLES || r + next + 2 < bar
                },
            );
        }
        Some([best, best_own])
    }

    /// The largest sum at the runner's cut, if that reaches the bar, and otherwise no more than that.
    fn look_closer(&mut self) -> Option<u32> {
        let (cut, height) = (self.right.position(), self.right.height());
        // The letter just read has this sum at least, even if it never comes again.
        let (mut best, mut least) = (height as u32, u32::MAX);
        self.allowance = self.allowance.checked_sub(STOP)?;
        for (&letter, &value) in self.word[cut..].iter().zip(&self.vector[cut..]) {
            least = least.min(value);
            if height as u32 + least + 1 < self.bar.max(best + 1) {
                break;
            }
            // At a letter's first occurrence ahead, `least + 1` is its side distance; later, no more.
            let own = self.right.peek(letter);
            best = best.max(own as u32 + least + 1);
            self.allowance = self.allowance.checked_sub(1 + (height - own) / 4)?;
        }
        self.bar = self.bar.max(best + self.margin);
        Some(best)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_up_only_where_every_cut_comes_close() {
        let sift = |word: &[Letter]| {
            Sieve::new(word, 60, false, 4096, |_| ()).sift::<true, false>(word.len() + 1)
        };
        let periodic: Vec<Letter> = (0..60).cycle().take(6000).collect();
        assert_eq!(sift(&periodic), None);
        assert_eq!(sift(&[9; 6000]), Some([6000, 0]));
    }
}
