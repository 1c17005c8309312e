//! The *sweep*: a left-to-right pass over a stretch of a word that knows both r and ℓ at every cut.
//!
//! [`Sweep::new`] computes ℓ from right to left, with a log of the entries that fall. [`Sweep::advance`] reads r
//! and undoes the log. When it passes a letter b, the r of b gains 1 and its ℓ loses 1. Any other r can only fall,
//! and any other ℓ changes only where the log restores it. So **a sum rises only at an entry of the log**, and no
//! column has to be scanned. See `docs/algorithms.md`, "The sweep".

use crate::Letter;
use crate::theory::column::Column;
use crate::theory::per_measure::PerMeasure;

/// The best sum among some places, and how many of them reach it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LargestSum {
    pub best: u32,
    pub ties: u64,
}

impl LargestSum {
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
    /// The letters after the present cut. `r` and `l` are the columns at that cut.
    letters: &'a [Letter],
    r: Column,
    l: Vec<u32>,
    /// The log, last in first out: for each letter still to read, how many entries of ℓ it
    /// lowered; and for each of those, its letter and its value before.
    fall_counts: Vec<u16>,
    fallen_letters: Vec<Letter>,
    old_values: Vec<u32>,
}

impl<'a> Sweep<'a> {
    /// Starts before `letters`, given r there and ℓ after them.
    pub fn new(letters: &'a [Letter], r: Column, mut l: Column) -> Self {
        // A letter causes at most one fall, amortised.
        let falls = letters.len();
        let (mut fallen_letters, mut old_values) =
            (Vec::with_capacity(falls), Vec::with_capacity(falls));
        let mut fall_counts = Vec::with_capacity(letters.len());
        for &letter in letters.iter().rev() {
            let before = fallen_letters.len();
            l.read(letter, |other, old, _| {
                fallen_letters.push(other);
                old_values.push(old);
            });
            fall_counts.push((fallen_letters.len() - before) as u16);
        }
        Self {
            letters,
            r,
            l: l.values,
            fall_counts,
            fallen_letters,
            old_values,
        }
    }

    /// Passes `span` cuts, or as many as are left, and calls `visit(offset, maxima)` at each.
    ///
    /// For h, that has the best sum since this call began, and the number of letters that have it at this cut,
    /// which may be 0. For ρ, it has the sum of the letter after the cut, and no place if there is none.
    #[inline(always)]
    pub fn advance(&mut self, span: usize, mut visit: impl FnMut(usize, PerMeasure<LargestSum>)) {
        let mut here = LargestSum::default();
        self.r
            .values
            .iter()
            .zip(&self.l)
            .for_each(|(r, l)| here.add(LargestSum::one(r + l)));
        let (letters, rest) = self.letters.split_at(span.min(self.letters.len()));
        self.letters = rest;
        let l = &mut self.l[..];
        for (offset, &letter) in letters.iter().enumerate() {
            let a = usize::from(letter);
            l[a] -= 1;
            // Now `l[a]` is the entry after the letter and r the one before it: those of the vectors.
            let rho = LargestSum::one(self.r.values[a] + l[a]);
            visit(offset, PerMeasure { h: here, rho });
            // A letter whose r falls stops being a tie. Its ℓ is still that of the cut just visited.
            self.r.read(letter, |other, old, _| {
                here.ties -= u64::from(old + l[usize::from(other)] == here.best)
            });
            // A restored ℓ is strictly larger, so no letter that is counted as a tie is counted again.
            let keep = self.fallen_letters.len() - usize::from(self.fall_counts.pop().unwrap_or(0));
            for (&other, &old_value) in self.fallen_letters[keep..]
                .iter()
                .zip(&self.old_values[keep..])
            {
                l[usize::from(other)] = old_value;
                here.add(LargestSum::one(
                    self.r.values[usize::from(other)] + old_value,
                ));
            }
            self.fallen_letters.truncate(keep);
            self.old_values.truncate(keep);
        }
        if letters.len() < span {
            visit(
                letters.len(),
                PerMeasure {
                    h: here,
                    rho: LargestSum::default(),
                },
            );
        }
    }
}
