//! h and ρ from the two vectors alone, looking closer only where they leave room for a new maximum.
//!
//! At cut i no letter's r exceeds rᵢ + 1, and no letter's ℓ exceeds ℓᵢ₊₁ + 1. In most words that
//! rules out nearly every cut. Where it does not, the sieve gives up after a linear amount of work.
//!
//! Two runners start from the ends of the word and go on past each other, in one loop, so that the
//! processor works on one while the other waits for memory. Up to the middle each records its
//! vector; beyond it, each finds the other's.

use std::ops::Range;

use crate::Letter;
use crate::theory::runner::{BATCH, GLANCE, Runner, Track};

struct Sieve<'a> {
    word: &'a [Letter],
    /// r for the first half of the word, and ℓ for the second.
    vector: Vec<u32>,
    tracks: [Track; 2],
    findings: Findings,
}

struct Findings {
    /// The largest sum so far.
    best: u32,
    /// The letters that closer looks may still visit.
    allowance: usize,
}

impl Findings {
    /// Tries the letters `ahead` of a runner at its cut, given the other side's vector for them.
    fn look_closer<'a>(
        &mut self,
        runner: Runner,
        ahead: impl Iterator<Item = (&'a Letter, &'a u32)>,
    ) -> Option<()> {
        let mut least = u32::MAX;
        for (&letter, &value) in ahead {
            least = least.min(value);
            if runner.height as u32 + least < self.best {
                break;
            }
            // At a letter's first occurrence ahead, `least + 1` is its side distance; later, no more.
            let own = runner.peek(letter);
            self.best = self.best.max(own as u32 + least + 1);
            self.allowance = self
                .allowance
                .checked_sub(1 + (runner.height - own) / GLANCE)?;
        }
        Some(())
    }
}

impl Sieve<'_> {
    /// Takes both runners over some letters on each other's halves.
    fn meet<const FOR_H: bool>(&mut self, mut steps: Range<usize>) -> Option<()> {
        while !steps.is_empty() {
            if FOR_H {
                let (index, mirror) = (steps.start, self.word.len() - 1 - steps.start);
                let ([right, left], word, vector) = (
                    self.tracks.each_mut().map(Track::runner),
                    self.word,
                    &self.vector,
                );
                self.findings
                    .look_closer(right, word[index..].iter().zip(&vector[index..]))?;
                self.findings
                    .look_closer(left, word[..=mirror].iter().zip(&vector[..=mirror]).rev())?;
            }
            steps.start = self.skim::<FOR_H>(steps.clone());
        }
        Some(())
    }

    /// Takes at least one step, and goes on until one needs a closer look. The loop calls nothing,
    /// which lets a browser keep it in registers.
    #[inline(never)]
    fn skim<const FOR_H: bool>(&mut self, steps: Range<usize>) -> usize {
        let [mut right, mut left] = self.tracks.each_mut().map(Track::runner);
        let (word, vector, mut best) = (
            self.word,
            &self.vector[..self.word.len()],
            self.findings.best,
        );
        let mut index = steps.start;
        loop {
            let mirror = word.len() - 1 - index;
            let (r, l) = (
                right.read(word[index], index as u32 + 1),
                left.read(word[mirror], index as u32 + 1),
            );
            if !FOR_H {
                best = best.max(r + vector[index]).max(l + vector[mirror]);
            }
            index += 1;
            if index == steps.end
                || FOR_H && (r + 1 + vector[index] >= best || l + 1 + vector[mirror - 1] >= best)
            {
                break;
            }
        }
        [self.tracks[0].height, self.tracks[1].height] = [right.height, left.height];
        self.findings.best = best;
        index
    }

    /// Takes both runners over the middle letter of a word of odd length, which is on neither half.
    fn cross<const FOR_H: bool>(&mut self, middle: usize) {
        let letter = self.word[middle];
        let [r, l] = self
            .tracks
            .each_mut()
            .map(|track| track.runner().peek(letter) as u32);
        // Its own sum is the same on both sides of it, and the cuts there are looked at later.
        self.findings.best = r + l + u32::from(FOR_H);
        Track::record(
            &mut self.tracks,
            self.word,
            &mut self.vector,
            middle..middle + 1,
        );
    }
}

/// The largest r + ℓ of the tables, or else of the vectors, of a word that is not empty. `None` if
/// too many cuts come close to it, or if the stacks would take the memory past 8 bytes a letter.
pub fn largest_sum<const FOR_H: bool>(word: &[Letter], size: usize) -> Option<u32> {
    let (length, half) = (word.len(), word.len() / 2);
    let tracks = [(); 2].map(|()| Track::new(size));
    let findings = Findings {
        best: 0,
        allowance: 2 * length + 4096,
    };
    let mut sieve = Sieve {
        word,
        vector: vec![0; length],
        tracks,
        findings,
    };
    let mut done = 0;
    while done < length {
        let end = if done < half {
            half.min(done + BATCH)
        } else {
            length.min(done + BATCH)
        };
        sieve
            .tracks
            .iter_mut()
            .try_for_each(|track| track.reserve(end - done, length / 4 + 2 * BATCH))?;
        if done < half {
            Track::record(&mut sieve.tracks, word, &mut sieve.vector, done..end);
        } else if done == half && length % 2 == 1 {
            sieve.cross::<FOR_H>(half);
            sieve.meet::<FOR_H>(half + 1..end)?;
        } else {
            sieve.meet::<FOR_H>(done..end)?;
        }
        done = end;
    }
    Some(sieve.findings.best)
}
