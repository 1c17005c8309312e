//! h and ρ of a sequence of powers, on any alphabet, from a few copies of each base.
//!
//! In the middle of a long power both r and ℓ are periodic, one rising as fast as the other falls.
//! So one common period of the middle has every sum, and the rest of it is jumped over. The proof is in
//! `docs/algorithms.md`, "Powers".

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::cycle::{BigColumn, Cycle, Direction, distinct_letters};
use super::{Boundary, FarPlace, Measures};
use crate::theory::column::Column;
use crate::theory::limit::{Budget, LimitReached};
use crate::{Letter, Word};

/// A part of the word, once the middles of its long powers are left out.
enum Segment<'a> {
    Letters(&'a [Letter]),
    /// `length` letters, over which r rises and ℓ falls by `gain` for each of `letters`.
    Jump {
        letters: Vec<Letter>,
        gain: BigUint,
        length: BigUint,
    },
}

/// A word, and the steps that may still be spent on it.
struct Computation<'a> {
    factors: Vec<(&'a [Letter], BigUint)>,
    /// The size of the alphabet.
    size: usize,
    /// The steps that one operation costs on numbers as large as the word's length.
    operation_cost: usize,
    budget: &'a mut Budget,
}

impl<'a> Computation<'a> {
    fn new(word: &'a Word, budget: &'a mut Budget) -> Result<Self, LimitReached> {
        let (size, operation_cost) = (
            word.alphabet().len().max(1),
            2 + word.length().bits() as usize / 64,
        );
        // Bases that rules give are written out first, unless they are too long for that.
        let bases = word.in_bases().ok_or(LimitReached)?;
        budget.spend(word.grammar().map_or(0, |_| bases))?;
        budget.spend(size * operation_cost)?;
        Ok(Self {
            factors: word.factors().collect(),
            size,
            operation_cost,
            budget,
        })
    }

    fn empty_column(&mut self) -> BigColumn<'_> {
        BigColumn {
            column: Column::new(self.size),
            budget: self.budget,
            operation_cost: self.operation_cost,
        }
    }

    /// Reads the factors in one direction, and returns their cycles in that order.
    fn pass(
        &mut self,
        direction: Direction,
        after_each: &mut dyn FnMut(&[BigUint]),
    ) -> Result<Vec<Option<Cycle>>, LimitReached> {
        let mut side = BigColumn {
            column: Column::new(self.size),
            budget: self.budget,
            operation_cost: self.operation_cost,
        };
        let read = |index: usize| {
            let (base, exponent) = &self.factors[index];
            side.read_power(base, exponent, direction)
                .inspect(|_| after_each(&side.column.values))
        };
        direction.indices(self.factors.len()).map(read).collect()
    }

    /// Segments that have the same sums as the word, each first reached at the same place.
    fn segments(&mut self) -> Result<Vec<Segment<'a>>, LimitReached> {
        let (forwards, backwards) = (
            self.pass(Direction::Forwards, &mut |_| {})?,
            self.pass(Direction::Backwards, &mut |_| {})?,
        );
        let mut segments = Vec::new();
        for (&(base, ref exponent), cycles) in self
            .factors
            .iter()
            .zip(forwards.into_iter().zip(backwards.into_iter().rev()))
        {
            let mut copies = exponent.clone();
            let mut jump = None;
            if let (Some(r), Some(l)) = cycles {
                // The least common multiple of the two periods.
                let period = (1..)
                    .map(|times| times * r.period)
                    .find(|period| period % l.period == 0)
                    .unwrap_or(1);
                // r is periodic after `r.start` copies, and ℓ while at least `l.start` are left. One common period is
                // kept before the jump, so each sum that is jumped over has occurred earlier (step 4 of the proof).
                let needed = r.start + period + l.start;
                if *exponent >= (needed + period).into() {
                    let periods = (exponent - needed) / period;
                    copies -= &periods * period;
                    // This is the gain of r. Over the same copies ℓ loses just as much (step 3).
                    let (gain, length) = (
                        &periods * (period / r.period * r.gain),
                        periods * period * base.len(),
                    );
                    jump = Some((
                        r.start + period,
                        Segment::Jump {
                            letters: distinct_letters(base),
                            gain,
                            length,
                        },
                    ));
                }
            }
            let start = segments.len();
            segments.extend(
                (0..copies.to_usize().ok_or(LimitReached)?).map(|_| Segment::Letters(base)),
            );
            if let Some((after, jump)) = jump {
                segments.insert(start + after, jump);
            }
        }
        Ok(segments)
    }
}

/// The best sum so far, and where it was first reached.
#[derive(Default)]
struct FirstMaximum(Option<(BigUint, FarPlace)>);

impl FirstMaximum {
    fn offer(&mut self, sum: BigUint, start: &BigUint, offset: usize, letter: Letter) {
        // Places are offered by cut, but at one cut their letters come in any order. So a tie can be earlier only
        // by its letter, which is cheaper to compare than a cut.
        let place = || (start + offset, letter);
        if self.0.as_ref().is_none_or(|(best, first)| {
            sum > *best || (sum == *best && letter < first.1 && place() < *first)
        }) {
            self.0 = Some((sum, place()));
        }
    }
}

/// The work is that of a few copies of each base, on numbers as long as the exponents.
pub fn measures(word: &Word, budget: &mut Budget) -> Result<Measures, LimitReached> {
    let mut computation = Computation::new(word, budget)?;
    let segments = computation.segments()?;

    // This is the sweep of `survey/sweep.rs`. First comes ℓ from right to left, with a log of the entries that
    // fall. `marks` has the length of the log before each letter.
    let (mut log, mut marks) = (Vec::new(), Vec::new());
    let mut side = computation.empty_column();
    for piece in segments.iter().rev() {
        match piece {
            Segment::Letters(letters) => letters.iter().rev().try_for_each(|&letter| {
                marks.push(log.len());
                side.read(letter, &mut |other, old| log.push((other, old)))
            })?,
            Segment::Jump { letters, gain, .. } => side.raise(letters, gain),
        }
    }

    // Then r from left to right, undoing the log. A sum in the tables rises only where the log restores an entry,
    // so those places and the first cut are the only ones that can first reach h.
    let mut l = side.column.values;
    let mut side = computation.empty_column();
    let (mut h, mut rho, mut start) = (
        FirstMaximum::default(),
        FirstMaximum::default(),
        BigUint::ZERO,
    );
    l.iter()
        .zip(0..=Letter::MAX)
        .for_each(|(l, letter)| h.offer(l.clone(), &start, 0, letter));
    for piece in &segments {
        match piece {
            Segment::Letters(letters) => {
                for (offset, &letter) in letters.iter().enumerate() {
                    let a = usize::from(letter);
                    l[a] -= 1u8;
                    rho.offer(&side.column.values[a] + &l[a], &start, offset, letter);
                    side.read(letter, &mut |_, _| {})?;
                    for (other, old) in log.drain(marks.pop().unwrap_or(0)..) {
                        h.offer(
                            &side.column.values[usize::from(other)] + &old,
                            &start,
                            offset + 1,
                            other,
                        );
                        l[usize::from(other)] = old;
                    }
                }
                start += letters.len();
            }
            Segment::Jump {
                letters,
                gain,
                length,
            } => {
                // No sum changes, and nothing was logged here.
                side.raise(letters, gain);
                letters
                    .iter()
                    .for_each(|&letter| l[usize::from(letter)] -= gain);
                start += length;
            }
        }
    }
    let ((h, h_place), (rho, rho_place)) = (h.0.unwrap_or_default(), rho.0.unzip());
    Ok(Measures {
        h: h + 1u8,
        rho: rho.map_or(BigUint::ZERO, |sum| sum + 1u8),
        h_place,
        rho_place,
    })
}

pub fn boundaries(word: &Word, budget: &mut Budget) -> Result<Vec<Boundary>, LimitReached> {
    let mut computation = Computation::new(word, budget)?;
    computation.budget.spend(
        computation
            .factors
            .len()
            .saturating_mul(computation.size * computation.operation_cost),
    )?;
    let zeros = vec![BigUint::ZERO; computation.size];
    let (mut r, mut l, mut cuts) = (vec![zeros.clone()], vec![zeros], vec![BigUint::ZERO]);
    computation.pass(Direction::Forwards, &mut |column| r.push(column.to_vec()))?;
    computation.pass(Direction::Backwards, &mut |column| l.push(column.to_vec()))?;
    computation
        .factors
        .iter()
        .for_each(|(base, exponent)| cuts.push(&cuts[cuts.len() - 1] + exponent * base.len()));
    Ok(cuts
        .into_iter()
        .zip(r)
        .zip(l.into_iter().rev())
        .map(|((cut, r), l)| Boundary { cut, r, l })
        .collect())
}
