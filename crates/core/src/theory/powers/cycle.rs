//! Reading a power wⁿ into a column without reading n copies.
//!
//! After the first copy, the entries of letters outside w never change. Those of w's letters, less
//! their minimum, are at most |w| and determine the next copy's, so they fall into a cycle.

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

/// A column of numbers of any size, which charges for its work.
pub struct Side<'a> {
    pub column: Column<BigUint>,
    pub budget: &'a mut Budget,
    /// The steps that one operation on these numbers costs.
    pub price: usize,
}

pub fn distinct(base: &[Letter]) -> Vec<Letter> {
    let mut letters = base.to_vec();
    letters.sort_unstable();
    letters.dedup();
    letters
}

impl Side<'_> {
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
        self.budget.spend(operations * self.price)
    }

    pub fn raise(&mut self, letters: &[Letter], gain: &BigUint) {
        letters
            .iter()
            .for_each(|&letter| self.column.values[usize::from(letter)] += gain);
    }

    fn read_copy(&mut self, base: &[Letter], backwards: bool) -> Result<(), LimitReached> {
        let at = |index: usize| {
            base[if backwards {
                base.len() - 1 - index
            } else {
                index
            }]
        };
        (0..base.len()).try_for_each(|index| self.read(at(index), &mut |_, _| {}))
    }

    /// Reads a whole power, and returns its cycle if it is long enough to show one.
    pub fn read_power(
        &mut self,
        base: &[Letter],
        exponent: &BigUint,
        backwards: bool,
    ) -> Result<Option<Cycle>, LimitReached> {
        self.budget.spend(base.len())?;
        let letters = distinct(base);
        let mut seen: Vec<(Vec<usize>, BigUint)> = Vec::new();
        while *exponent > seen.len().into() {
            self.read_copy(base, backwards)?;
            self.budget.spend(seen.len() + letters.len() * self.price)?;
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
            let left = exponent - (seen.len() + 1);
            self.raise(&letters, &(&left / cycle.period * cycle.gain));
            (0..small(left % cycle.period)).try_for_each(|_| self.read_copy(base, backwards))?;
            return Ok(Some(cycle));
        }
        Ok(None)
    }
}
