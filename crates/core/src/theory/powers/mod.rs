//! Exact h and ρ of a sequence of powers, on any alphabet, without writing it out.
//!
//! In the middle of a long power both r and ℓ are periodic, one rising as fast as the other falls.
//! So one common period of the middle has every sum, and the rest of it is jumped over.
//!
//! ```
//! let word = "a^1000000000000 b^1000000000000 c^1000000000000 a^1000000000000".parse()?;
//! let measures = piecewise::theory::powers::measures(&word, usize::MAX).unwrap();
//! assert_eq!(measures.h, 1_000_000_000_002u64.into());
//! # Ok::<(), piecewise::notation::Error>(())
//! ```

mod cycle;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::column::Column;
use super::limit::{Budget, LimitReached};
use crate::{Letter, Word};
use cycle::{Cycle, Side, distinct};

/// Like a [`Place`](super::Place), in a word of any length: a cut and a letter.
pub type FarPlace = (BigUint, Letter);

/// Both measures, each with the first place that reaches it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measures {
    /// The piecewise complexity.
    pub h: BigUint,
    /// The minimality index.
    pub rho: BigUint,
    /// Where a letter is inserted.
    pub h_place: FarPlace,
    /// The cut before the letter that is removed, unless the word is empty.
    pub rho_place: Option<FarPlace>,
}

/// The columns of both tables at one cut, indexed by letter.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Boundary {
    /// The cut.
    pub cut: BigUint,
    /// The r-table's column.
    pub r: Vec<BigUint>,
    /// The ℓ-table's column.
    pub l: Vec<BigUint>,
}

/// The word with the middles of its long powers left out.
enum Piece<'a> {
    Letters(&'a [Letter]),
    /// `length` letters, over which r rises and ℓ falls by `gain` for each of `letters`.
    Jump {
        letters: Vec<Letter>,
        gain: BigUint,
        length: BigUint,
    },
}

/// A word, and the steps that may still be spent on it.
struct Task<'a> {
    factors: Vec<(&'a [Letter], BigUint)>,
    size: usize,
    price: usize,
    budget: Budget,
}

impl<'a> Task<'a> {
    fn new(word: &'a Word, limit: usize) -> Result<Self, LimitReached> {
        let (size, price) = (
            word.alphabet().len().max(1),
            2 + word.length().bits() as usize / 64,
        );
        let mut budget = Budget::new(limit);
        budget.spend(size * price)?;
        Ok(Self {
            factors: word.factors().collect(),
            size,
            price,
            budget,
        })
    }

    fn side(&mut self) -> Side<'_> {
        Side {
            column: Column::new(self.size),
            budget: &mut self.budget,
            price: self.price,
        }
    }

    /// Reads the factors in one direction, and returns their cycles in that order.
    fn pass(
        &mut self,
        backwards: bool,
        after_each: &mut dyn FnMut(&[BigUint]),
    ) -> Result<Vec<Option<Cycle>>, LimitReached> {
        let mut side = Side {
            column: Column::new(self.size),
            budget: &mut self.budget,
            price: self.price,
        };
        let count = self.factors.len();
        let read = |index: usize| {
            let (base, exponent) = &self.factors[if backwards { count - 1 - index } else { index }];
            side.read_power(base, exponent, backwards)
                .inspect(|_| after_each(&side.column.values))
        };
        (0..count).map(read).collect()
    }

    fn pieces(&mut self) -> Result<Vec<Piece<'a>>, LimitReached> {
        let (forwards, backwards) = (
            self.pass(false, &mut |_| {})?,
            self.pass(true, &mut |_| {})?,
        );
        let mut pieces = Vec::new();
        for (&(base, ref exponent), cycles) in self
            .factors
            .iter()
            .zip(forwards.into_iter().zip(backwards.into_iter().rev()))
        {
            let mut copies = exponent.clone();
            let mut jump = None;
            if let (Some(r), Some(l)) = cycles {
                let period = (1..)
                    .map(|times| times * r.period)
                    .find(|period| period % l.period == 0)
                    .unwrap_or(1);
                let needed = r.start + period + l.start;
                if *exponent >= (needed + period).into() {
                    let periods = (exponent - needed) / period;
                    copies -= &periods * period;
                    let (gain, length) = (
                        &periods * (period / r.period * r.gain),
                        periods * period * base.len(),
                    );
                    jump = Some((
                        r.start + period,
                        Piece::Jump {
                            letters: distinct(base),
                            gain,
                            length,
                        },
                    ));
                }
            }
            let start = pieces.len();
            pieces
                .extend((0..copies.to_usize().ok_or(LimitReached)?).map(|_| Piece::Letters(base)));
            if let Some((after, jump)) = jump {
                pieces.insert(start + after, jump);
            }
        }
        Ok(pieces)
    }
}

/// The best sum so far, and where it was first reached.
#[derive(Default)]
struct Best(Option<(BigUint, FarPlace)>);

impl Best {
    fn offer(&mut self, sum: BigUint, start: &BigUint, offset: usize, letter: Letter) {
        let place = || (start + offset, letter);
        if self.0.as_ref().is_none_or(|(best, first)| {
            sum > *best || (sum == *best && letter < first.1 && place() < *first)
        }) {
            self.0 = Some((sum, place()));
        }
    }
}

/// h and ρ. The work is that of a few copies of each base, on numbers as long as the exponents;
/// it is given up after `limit` steps.
pub fn measures(word: &Word, limit: usize) -> Result<Measures, LimitReached> {
    let mut task = Task::new(word, limit)?;
    let pieces = task.pieces()?;

    // ℓ from right to left, with a log of what falls, as in a survey.
    let (mut log, mut marks) = (Vec::new(), Vec::new());
    let mut side = task.side();
    for piece in pieces.iter().rev() {
        match piece {
            Piece::Letters(letters) => letters.iter().rev().try_for_each(|&letter| {
                marks.push(log.len());
                side.read(letter, &mut |other, old| log.push((other, old)))
            })?,
            Piece::Jump { letters, gain, .. } => side.raise(letters, gain),
        }
    }

    let mut l = side.column.values;
    let mut side = task.side();
    let (mut h, mut rho, mut start) = (Best::default(), Best::default(), BigUint::ZERO);
    l.iter()
        .zip(0..=Letter::MAX)
        .for_each(|(l, letter)| h.offer(l.clone(), &start, 0, letter));
    for piece in &pieces {
        match piece {
            Piece::Letters(letters) => {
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
            Piece::Jump {
                letters,
                gain,
                length,
            } => {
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

/// The tables before, between and after the word's [factors](Word::factors).
pub fn boundaries(word: &Word, limit: usize) -> Result<Vec<Boundary>, LimitReached> {
    let mut task = Task::new(word, limit)?;
    task.budget
        .spend(task.factors.len().saturating_mul(task.size * task.price))?;
    let zeros = vec![BigUint::ZERO; task.size];
    let (mut r, mut l, mut cuts) = (vec![zeros.clone()], vec![zeros], vec![BigUint::ZERO]);
    task.pass(false, &mut |column| r.push(column.to_vec()))?;
    task.pass(true, &mut |column| l.push(column.to_vec()))?;
    task.factors
        .iter()
        .for_each(|(base, exponent)| cuts.push(&cuts[cuts.len() - 1] + exponent * base.len()));
    Ok(cuts
        .into_iter()
        .zip(r)
        .zip(l.into_iter().rev())
        .map(|((cut, r), l)| Boundary { cut, r, l })
        .collect())
}
