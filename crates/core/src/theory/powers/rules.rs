//! h and ρ of a word that is given by rules X = a and X = YZ, with their first places and any column of the tables.
//!
//! (R4) is linear in the (min, +) sense, so each rule has a matrix that takes the column before its word to the one
//! after it. The largest sums inside a rule's word depend only on the two columns that enter it, less their least
//! entries, and are remembered by those. The proof is in `docs/algorithms.md`, "Rules". With k letters, a rule costs
//! O(k³) operations and each remembered pair of columns O(k²). We know no bound on the number of those.

use std::hash::Hash;
use std::ops::{AddAssign, SubAssign};

use num_bigint::BigUint;
use num_traits::{One, Zero};
use rustc_hash::FxHashMap;

use super::{Boundary, FarPlace, Measures};
use crate::Letter;
use crate::grammar::{Grammar, Rule};
use crate::theory::limit::{Budget, LimitReached};

/// The steps that it costs to keep a rule or a remembered sum, beside the work on its numbers. They bound the memory.
const KEEPING_COST: usize = 150;
/// The sides, as indices.
const R: usize = 0;
const L: usize = 1;

/// A `u64` where that is enough, which is ten times as fast as a `BigUint`.
pub trait Count:
    Clone
    + Ord
    + Hash
    + Zero
    + One
    + Into<BigUint>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
{
}

impl Count for u64 {}
impl Count for BigUint {}

fn plus<N: Count>(first: &N, second: &N) -> N {
    let mut sum = first.clone();
    sum += second;
    sum
}

/// The r-column that enters a word from its left, and the ℓ-column that enters it from its right.
type Columns<N> = [Vec<N>; 2];
/// The largest r + ℓ for an inserted letter, and for a removed one.
type Sums<N> = [N; 2];
/// A rule with the columns that enter it.
type Context<N> = (usize, Columns<N>);

struct Pair<N> {
    /// `None` for the rule of a letter, whose index is that letter.
    halves: Option<[usize; 2]>,
    length: N,
    letters: Vec<usize>,
    /// For each side, what the entry of one of its letters adds at most to that of another, row by row.
    matrices: [Vec<N>; 2],
}

/// A word as rules of one letter or of two earlier rules.
pub struct Pairs<'a, N> {
    rules: Vec<Pair<N>>,
    root: usize,
    size: usize,
    known: FxHashMap<Context<N>, Sums<N>>,
    /// The steps that one operation costs on numbers as large as the word's length.
    operation_cost: usize,
    budget: &'a mut Budget,
}

impl<'a, N: Count> Pairs<'a, N> {
    pub fn new(
        grammar: &Grammar,
        size: usize,
        budget: &'a mut Budget,
    ) -> Result<Self, LimitReached> {
        let bits = grammar.lengths[grammar.root()].bits() as usize;
        let operation_cost = if size_of::<N>() == size_of::<u64>() {
            1
        } else {
            4 + bits / 128
        };
        let letter = |a: usize| Pair {
            halves: None,
            length: N::one(),
            letters: vec![a],
            matrices: [R, L].map(|_| vec![N::one()]),
        };
        let rules = (0..size).map(letter).collect();
        let mut pairs = Self {
            rules,
            root: 0,
            size,
            known: FxHashMap::default(),
            operation_cost,
            budget,
        };
        let (mut indices, mut joined) = (Vec::new(), FxHashMap::default());
        for rule in &grammar.rules {
            let mut join = |halves: [usize; 2]| match joined.get(&halves) {
                Some(&index) => Ok(index),
                None => pairs
                    .join(halves)
                    .inspect(|&index| _ = joined.insert(halves, index)),
            };
            let mut parts: Vec<usize> = match rule {
                Rule::Letters(letters) => letters.iter().map(|&a| a.into()).collect(),
                _ => rule.parts().iter().map(|&part| indices[part]).collect(),
            };
            if let Rule::Power(_, exponent) = rule {
                let base = parts[0];
                for bit in (0..exponent.bits() - 1).rev() {
                    parts[0] = join([parts[0]; 2])?;
                    if exponent.bit(bit) {
                        parts[0] = join([parts[0], base])?;
                    }
                }
            }
            while parts.len() > 1 {
                let halve = |two: &[usize]| two.try_into().map_or(Ok(two[0]), &mut join);
                parts = parts.chunks(2).map(halve).collect::<Result<_, _>>()?;
            }
            indices.push(parts[0]);
        }
        pairs.root = indices[grammar.root()];
        Ok(pairs)
    }

    fn spend(&mut self, operations: usize) -> Result<(), LimitReached> {
        self.budget
            .spend(operations.saturating_mul(self.operation_cost))
    }

    /// Adds the rule X = YZ. A column of its matrix is what Y and Z make of a column in which one entry is 0, and the
    /// others are too large to matter.
    fn join(&mut self, halves @ [left, right]: [usize; 2]) -> Result<usize, LimitReached> {
        let length = plus(&self.rules[left].length, &self.rules[right].length);
        let mut letters = [&self.rules[left].letters[..], &self.rules[right].letters].concat();
        letters.sort_unstable();
        letters.dedup();
        self.budget.spend(KEEPING_COST)?;
        let mut matrices = [R, L].map(|_| vec![N::zero(); letters.len() * letters.len()]);
        for (side, order) in [(R, halves), (L, [right, left])] {
            for (index, &from) in letters.iter().enumerate() {
                let mut column = vec![N::zero(); self.size];
                letters
                    .iter()
                    .filter(|&&a| a != from)
                    .for_each(|&a| column[a].clone_from(&length));
                order
                    .iter()
                    .try_for_each(|&half| self.read(half, side, &mut column))?;
                for (row, &a) in letters.iter().enumerate() {
                    std::mem::swap(
                        &mut matrices[side][row * letters.len() + index],
                        &mut column[a],
                    );
                }
            }
        }
        self.rules.push(Pair {
            halves: Some(halves),
            length,
            letters,
            matrices,
        });
        Ok(self.rules.len() - 1)
    }

    fn least(&self, rule: usize, column: &[N]) -> N {
        self.rules[rule]
            .letters
            .iter()
            .map(|&a| &column[a])
            .min()
            .cloned()
            .expect("no rule is empty")
    }

    /// Takes a column through a rule's word. A letter that the word lacks is capped at 1 more than the least of its
    /// own.
    fn read(&mut self, rule: usize, side: usize, column: &mut [N]) -> Result<(), LimitReached> {
        self.spend(self.rules[rule].letters.len().pow(2) + self.size)?;
        let Pair {
            letters, matrices, ..
        } = &self.rules[rule];
        let entry = |row: &[N]| {
            row.iter()
                .zip(letters)
                .map(|(gain, &a)| plus(gain, &column[a]))
                .min()
        };
        let entries: Vec<N> = matrices[side]
            .chunks(letters.len())
            .filter_map(entry)
            .collect();
        if letters.len() < self.size {
            let cap = self.least(rule, column) + N::one();
            column
                .iter_mut()
                .filter(|entry| **entry > cap)
                .for_each(|entry| entry.clone_from(&cap));
        }
        letters
            .iter()
            .zip(entries)
            .for_each(|(&a, entry)| column[a] = entry);
        Ok(())
    }

    /// The two halves of a rule, each with the columns that enter it.
    fn split(
        &mut self,
        [left, right]: [usize; 2],
        [r, l]: Columns<N>,
    ) -> Result<[Context<N>; 2], LimitReached> {
        let (mut middle_r, mut middle_l) = (r.clone(), l.clone());
        self.read(left, R, &mut middle_r)?;
        self.read(right, L, &mut middle_l)?;
        Ok([(left, [r, middle_l]), (right, [middle_r, l])])
    }

    /// The context by which a rule's sums are remembered, and what must be added to those.
    fn lowered(&self, (rule, mut columns): Context<N>) -> (Context<N>, N) {
        let least = [R, L].map(|side| self.least(rule, &columns[side]));
        let caps = least.clone().map(|least| least + N::one());
        let [r, l] = &mut columns;
        for (a, (r, l)) in r.iter_mut().zip(l).enumerate() {
            let is_own = self.rules[rule].letters.binary_search(&a).is_ok();
            let matters = is_own || (*r > caps[R] && *l > caps[L]);
            for (entry, least) in [r, l].into_iter().zip(&least) {
                // With both entries at the least, a letter never has a larger sum than the word's own letters.
                if matters {
                    *entry -= least
                } else {
                    entry.set_zero()
                }
            }
        }
        ((rule, columns), plus(&least[R], &least[L]))
    }

    /// The sums of a lowered context, if they need no further work.
    fn lookup(&self, context: &Context<N>) -> Option<Sums<N>> {
        match self.rules[context.0].halves {
            None => Some([N::one(), N::zero()]),
            Some(_) => self.known.get(context).cloned(),
        }
    }

    /// The largest sums inside a rule's word. For h, these need not include those at its two ends.
    fn inside(&mut self, context: Context<N>) -> Result<Sums<N>, LimitReached> {
        let (wanted, offset) = self.lowered(context);
        // Each context waits here, with its halves and the sum between them, until theirs are known.
        let mut stack: Vec<(Context<N>, Option<_>)> = vec![(wanted.clone(), None)];
        while let Some((context, parts)) = stack.pop() {
            match (parts, self.rules[context.0].halves) {
                (None, Some(halves)) if !self.known.contains_key(&context) => {
                    self.budget.spend(KEEPING_COST)?;
                    self.spend(16 * self.size)?;
                    let halves = self.split(halves, context.1.clone())?;
                    let between = largest_sum(&halves[1].1[R], &halves[0].1[L]);
                    let halves = halves.map(|half| self.lowered(half));
                    let is_unknown = |half: &&(Context<N>, N)| {
                        half.0.0 >= self.size && !self.known.contains_key(&half.0)
                    };
                    let unknown: Vec<_> = halves
                        .iter()
                        .filter(is_unknown)
                        .map(|half| (half.0.clone(), None))
                        .collect();
                    stack.push((context, Some((halves, between))));
                    stack.extend(unknown);
                }
                (None, _) => {}
                (Some((halves, between)), _) => {
                    let mut best = [between, N::zero()];
                    for (half, offset) in &halves {
                        let sums = self.lookup(half).expect("the halves come first");
                        best.iter_mut()
                            .zip(sums)
                            .for_each(|(best, sum)| *best = plus(&sum, offset).max(best.clone()));
                    }
                    self.known.insert(context, best);
                }
            }
        }
        Ok(self
            .lookup(&wanted)
            .expect("it has just been found")
            .map(|sum| plus(&sum, &offset)))
    }

    /// Both columns at the start of a rule's word, and at its end.
    fn ends(&mut self, (rule, [r, l]): &Context<N>) -> Result<[Columns<N>; 2], LimitReached> {
        let (mut last_r, mut first_l) = (r.clone(), l.clone());
        self.read(*rule, R, &mut last_r)?;
        self.read(*rule, L, &mut first_l)?;
        Ok([[r.clone(), first_l], [last_r, l.clone()]])
    }

    /// The largest sums anywhere in a rule's word.
    fn largest(&mut self, context: &Context<N>) -> Result<Sums<N>, LimitReached> {
        let [inserted, removed] = self.inside(context.clone())?;
        let at_ends = self.ends(context)?.map(|[r, l]| largest_sum(&r, &l));
        Ok([at_ends.into_iter().fold(inserted, N::max), removed])
    }

    fn whole(&self) -> Context<N> {
        (self.root, [R, L].map(|_| vec![N::zero(); self.size]))
    }

    /// Goes down to one letter, into each left half that `is_in` accepts with the cut at its end. It gives the cut
    /// before that letter, and the letter's context.
    fn descend(
        &mut self,
        is_in: impl Fn(&mut Self, &Context<N>, &N) -> Result<bool, LimitReached>,
    ) -> Result<(N, Context<N>), LimitReached> {
        let (mut start, mut context) = (N::zero(), self.whole());
        while let Some(halves) = self.rules[context.0].halves {
            let [left, right] = self.split(halves, context.1)?;
            let middle = plus(&start, &self.rules[left.0].length);
            (start, context) = if is_in(self, &left, &middle)? {
                (start, left)
            } else {
                (middle, right)
            };
        }
        Ok((start, context))
    }

    pub fn measures(&mut self) -> Result<Measures, LimitReached> {
        let [h, rho] = self.largest(&self.whole())?;
        let (cut, letter) = self.descend(|pairs, left, _| Ok(pairs.largest(left)?[0] == h))?;
        let ends = (0u8..).zip(self.ends(&letter)?);
        let mut places = ends.flat_map(|(end, [r, l])| {
            let reaching = r.iter().zip(&l).position(|(r, l)| plus(r, l) == h);
            reaching.map(|a| (cut.clone().into() + end, a as Letter))
        });
        let h_place: FarPlace = places
            .next()
            .expect("the descent keeps to a word that has the sum");
        let (cut, letter) =
            self.descend(|pairs, left, _| Ok(pairs.inside(left.clone())?[1] == rho))?;
        Ok(Measures {
            h: h.into() + 1u8,
            rho: rho.into() + 1u8,
            h_place,
            rho_place: Some((cut.into(), letter.0 as Letter)),
        })
    }

    /// The columns at a cut, and the letter after it.
    pub fn at(&mut self, cut: N) -> Result<(Boundary, Option<Letter>), LimitReached> {
        let (start, letter) = self.descend(|_, _, middle| Ok(cut < *middle))?;
        let [before, after] = self.ends(&letter)?;
        let is_last = start < cut;
        let columns = if is_last { after } else { before };
        let [r, l] = columns.map(|column| column.into_iter().map(N::into).collect());
        Ok((
            Boundary {
                cut: cut.into(),
                r,
                l,
            },
            (!is_last).then_some(letter.0 as Letter),
        ))
    }
}

fn largest_sum<N: Count>(r: &[N], l: &[N]) -> N {
    r.iter()
        .zip(l)
        .map(|(r, l)| plus(r, l))
        .max()
        .unwrap_or_else(N::zero)
}
