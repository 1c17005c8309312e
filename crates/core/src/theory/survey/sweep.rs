//! A left-to-right pass over a stretch of a word that knows both r and ℓ at every cut.
//!
//! ℓ is computed right to left first, with a log of the entries that fall. Going back over the log
//! restores them, and those are the only moments at which a letter's r + ℓ rises.

use crate::Letter;
use crate::theory::column::Column;

/// The best sum among some places, and how many of them reach it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub best: u32,
    pub ties: u64,
}

impl Tally {
    #[inline(always)]
    fn one(sum: u32) -> Self {
        Self { best: sum, ties: 1 }
    }

    #[inline(always)]
    pub fn add(&mut self, other: Self) {
        if other.best > self.best {
            *self = other;
        } else {
            self.ties += other.ties_at(self.best);
        }
    }

    #[inline(always)]
    pub fn ties_at(self, best: u32) -> u64 {
        if self.best == best { self.ties } else { 0 }
    }
}

pub struct Sweep<'a> {
    letters: &'a [Letter],
    r: Column,
    l: Vec<u32>,
    /// The log, last in first out: for each letter still to read, how many entries of ℓ it
    /// lowered; and for each of those, its letter and its value before.
    counts: Vec<u16>,
    fallen: Vec<Letter>,
    heights: Vec<u32>,
}

impl<'a> Sweep<'a> {
    /// Starts before `letters`, given r there and ℓ after them.
    pub fn new(letters: &'a [Letter], r: Column, mut l: Column) -> Self {
        // A letter causes one fall on average.
        let falls = letters.len();
        let (mut fallen, mut heights) = (Vec::with_capacity(falls), Vec::with_capacity(falls));
        let mut counts = Vec::with_capacity(letters.len());
        for &letter in letters.iter().rev() {
            let before = fallen.len();
            l.read(letter, |other, old, _| {
                fallen.push(other);
                heights.push(old);
            });
            counts.push((fallen.len() - before) as u16);
        }
        Self {
            letters,
            r,
            l: l.values,
            counts,
            fallen,
            heights,
        }
    }

    /// Passes `span` cuts, or as many as are left, and calls `visit(offset, [for h, for ρ])` at
    /// each. The tally for h has the best sum since this call began, and its ties at this cut.
    #[inline(always)]
    pub fn bucket(&mut self, span: usize, mut visit: impl FnMut(usize, [Tally; 2])) {
        let mut here = Tally::default();
        self.r
            .values
            .iter()
            .zip(&self.l)
            .for_each(|(r, l)| here.add(Tally::one(r + l)));
        let (letters, rest) = self.letters.split_at(span.min(self.letters.len()));
        self.letters = rest;
        let l = &mut self.l[..];
        for (offset, &letter) in letters.iter().enumerate() {
            let a = usize::from(letter);
            l[a] -= 1;
            visit(offset, [here, Tally::one(self.r.values[a] + l[a])]);
            self.r.read(letter, |other, old, _| {
                here.ties -= u64::from(old + l[usize::from(other)] == here.best)
            });
            let keep = self.fallen.len() - usize::from(self.counts.pop().unwrap_or(0));
            for (&other, &height) in self.fallen[keep..].iter().zip(&self.heights[keep..]) {
                l[usize::from(other)] = height;
                here.add(Tally::one(self.r.values[usize::from(other)] + height));
            }
            self.fallen.truncate(keep);
            self.heights.truncate(keep);
        }
        if letters.len() < span {
            visit(letters.len(), [here, Tally::default()]);
        }
    }
}
