//! Reads a power wⁿ into a column without reading n copies. [`BigColumn::read_power`] does it.
//!
//! After the first copy, the entries of letters outside w never change. The *shape* of the column is the entries of
//! w's letters, less their minimum. These are at most |w|, and one shape determines the next, so the shapes fall into
//! a [`Cycle`]. These are steps 1 and 2 in `docs/algorithms.md`, "Powers".

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::Letter;
use crate::theory::column::Column;
use crate::theory::limit::{Budget, LimitReached};

/// From `start` copies on, every `period` copies add `gain` to the entry of each letter of w.
#[derive(Clone, Copy)]
pub struct Cycle {
    pub start: usize,
    pub period: usize,
    pub gain: usize,
}

/// The order in which letters are read: forwards for r, and backwards for ℓ.
#[derive(Clone, Copy)]
pub enum Direction {
    Forwards,
    Backwards,
}

impl Direction {
    /// The indices below `length`, in this order.
    pub fn indices(self, length: usize) -> impl Iterator<Item = usize> {
        (0..length).map(move |index| match self {
            Self::Forwards => index,
            Self::Backwards => length - 1 - index,
        })
    }
}

/// A column of numbers of any size, which charges for its work.
pub struct BigColumn<'a> {
    pub column: Column<BigUint>,
    pub budget: &'a mut Budget,
    /// The steps that one operation on these numbers costs.
    pub operation_cost: usize,
}

pub fn distinct_letters(base: &[Letter]) -> Vec<Letter> {
    let mut letters = base.to_vec();
    letters.sort_unstable();
    letters.dedup();
    letters
}

impl BigColumn<'_> {
    /// Reads a letter, and passes each entry that falls to `fell`, with its value before.
    pub fn read(
        &mut self,
        letter: Letter,
        fell: &mut dyn FnMut(Letter, BigUint),
    ) -> Result<(), LimitReached> {
        let mut operations = 1;
        self.column.read(letter, |other, old, _| {
            operations += 1;
            fell(other, old);
        });
        self.budget.spend(operations * self.operation_cost)
    }

    /// Adds `gain` to the entries of `letters`. They must be the letters read most recently. Their entries are
    /// then the largest already, so the column's order by recency still holds.
    pub fn raise(&mut self, letters: &[Letter], gain: &BigUint) {
        letters
            .iter()
            .for_each(|&letter| self.column.values[usize::from(letter)] += gain);
    }

    fn read_copy(&mut self, base: &[Letter], direction: Direction) -> Result<(), LimitReached> {
        direction
            .indices(base.len())
            .try_for_each(|index| self.read(base[index], &mut |_, _| {}))
    }

    /// Reads a whole power, and returns its cycle if it is long enough to show one.
    pub fn read_power(
        &mut self,
        base: &[Letter],
        exponent: &BigUint,
        direction: Direction,
    ) -> Result<Option<Cycle>, LimitReached> {
        self.budget.spend(base.len())?;
        let letters = distinct_letters(base);
        // Entry i has the shape and the least entry after i + 1 copies. No two have the same shape.
        let mut seen: Vec<(Vec<usize>, BigUint)> = Vec::new();
        while *exponent > seen.len().into() {
            self.read_copy(base, direction)?;
            self.budget
                .spend(seen.len() + letters.len() * self.operation_cost)?;
            let entries = || {
                letters
                    .iter()
                    .map(|&letter| &self.column.values[usize::from(letter)])
            };
            let least = entries().min().cloned().unwrap_or_default();
            let small = |number: BigUint| number.to_usize().expect("bounded by the letters read");
            let shape: Vec<usize> = entries().map(|entry| small(entry - &least)).collect();
            let Some(earlier) = seen.iter().position(|(other, _)| *other == shape) else {
                seen.push((shape, least));
                continue;
            };
            let cycle = Cycle {
                start: earlier + 1,
                period: seen.len() - earlier,
                gain: small(least - &seen[earlier].1),
            };
            // (R4) commutes with adding a constant to the entries of w's letters. So the whole periods among the
            // copies that are left are one addition, and only the remainder is read.
            let left = exponent - (seen.len() + 1);
            self.raise(&letters, &(&left / cycle.period * cycle.gain));
            (0..small(left % cycle.period)).try_for_each(|_| self.read_copy(base, direction))?;
            return Ok(Some(cycle));
        }
        Ok(None)
    }
}
