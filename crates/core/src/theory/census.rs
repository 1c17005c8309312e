//! The subwords of two words by length: exact counts, and any page of their lists.
//!
//! Subwords that end at the same pair of states of the two subsequence automata have the same
//! continuations, so they are counted together and never listed unless asked for.
//!
//! Make a [`Census`] once, and ask it for counts and pages. See `docs/algorithms.md`, "Classes".

use std::collections::HashMap;
use std::ops::Range;

use num_bigint::BigUint;

use super::alphabet_size;
use super::automaton::{DEAD, SubsequenceAutomaton};
use super::limit::{Budget, LimitReached};
use crate::Letter;

/// Which of two words a subword belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    /// Both.
    Both,
    /// The first alone.
    First,
    /// The second alone.
    Second,
}

impl Owner {
    fn of(states: [u32; 2]) -> Self {
        match states {
            [_, DEAD] => Self::First,
            [DEAD, _] => Self::Second,
            _ => Self::Both,
        }
    }
}

/// The subwords of one length.
#[derive(Clone, Debug, Default)]
struct SubwordLevel {
    /// The pairs of states that they lead to.
    pairs: Vec<[u32; 2]>,
    /// For each pair, its letters in order, and where they lead in the next level.
    edges: Vec<Vec<(Letter, u32)>>,
    /// How many each [`Owner`] has, in the order of its variants.
    counts: [BigUint; 3],
}

/// The subwords of two words up to some length, counted by their length and by which word has them.
///
/// ```
/// use piecewise::theory::{Census, Owner};
///
/// let census = Census::new(&[0, 1, 0, 1], &[0, 0, 1, 1], 2, 10_000);
/// assert_eq!(census.count(2, Owner::Both), Some(3u32.into()));
/// assert_eq!(census.words(2, Owner::First, 0..10), [[1, 0]]);
/// ```
#[derive(Clone, Debug)]
pub struct Census {
    levels: Vec<SubwordLevel>,
}

impl Census {
    /// Counts up to length `longest`, or as far as `limit` steps go.
    pub fn new(u: &[Letter], v: &[Letter], longest: usize, limit: usize) -> Self {
        let size = alphabet_size(u).max(alphabet_size(v));
        let mut automata = [
            SubsequenceAutomaton::new(u, size),
            SubsequenceAutomaton::new(v, size),
        ];
        let mut budget = Budget::new(limit);
        let mut ways = vec![BigUint::from(1u8)];
        let mut levels = vec![SubwordLevel::new(vec![[0, 0]], &ways)];
        for length in 0..longest {
            let level = &mut levels[length];
            if level.pairs.is_empty() {
                break;
            }
            let Ok(next) = level.extend(&mut automata, &mut ways, &mut budget) else {
                break;
            };
            levels.push(next);
        }
        Self { levels }
    }

    /// How many subwords of this length `owner` has, unless the census stopped before it.
    pub fn count(&self, length: usize, owner: Owner) -> Option<BigUint> {
        let level = self
            .levels
            .get(length)
            .or(self.levels.last().filter(|level| level.pairs.is_empty()))?;
        Some(level.counts[owner as usize].clone())
    }

    /// Those of these subwords whose ranks in alphabetical order are in `ranks`.
    pub fn words(&self, length: usize, owner: Owner, ranks: Range<u64>) -> Vec<Vec<Letter>> {
        let Some(last) = self.levels.get(length) else {
            return Vec::new();
        };
        // For each pair of each level, from the last, how many of the wanted words go through it.
        let mut endings: Vec<Vec<u64>> = vec![
            last.pairs
                .iter()
                .map(|&pair| u64::from(Owner::of(pair) == owner))
                .collect(),
        ];
        for level in self.levels[..length].iter().rev() {
            let next = &endings[endings.len() - 1];
            let total = |edges: &Vec<(Letter, u32)>| {
                edges
                    .iter()
                    .fold(0u64, |sum, edge| sum.saturating_add(next[edge.1 as usize]))
            };
            endings.push(level.edges.iter().map(total).collect());
        }
        let word = |mut rank: u64| {
            let mut pair = 0;
            let mut letters = Vec::with_capacity(length);
            for (level, next) in self.levels.iter().zip(endings[..length].iter().rev()) {
                for &(letter, target) in &level.edges[pair] {
                    if rank < next[target as usize] {
                        letters.push(letter);
                        pair = target as usize;
                        break;
                    }
                    rank -= next[target as usize];
                }
            }
            letters
        };
        (ranks.start..ranks.end.min(endings[length][0]))
            .map(word)
            .collect()
    }
}

impl SubwordLevel {
    fn new(pairs: Vec<[u32; 2]>, ways: &[BigUint]) -> Self {
        let mut level = Self {
            pairs,
            ..Self::default()
        };
        for (&pair, ways) in level.pairs.iter().zip(ways) {
            level.counts[Owner::of(pair) as usize] += ways;
        }
        level
    }

    /// The next level. `ways` counts the subwords that reach each pair, here and then there.
    fn extend(
        &mut self,
        automata: &mut [SubsequenceAutomaton; 2],
        ways: &mut Vec<BigUint>,
        budget: &mut Budget,
    ) -> Result<Self, LimitReached> {
        let mut numbers: HashMap<[u32; 2], u32> = HashMap::new();
        let (mut pairs, mut next_ways) = (Vec::new(), Vec::new());
        for (states, count) in self.pairs.iter().zip(&*ways) {
            let [left, right] = automata;
            let rows = [(left, states[0]), (right, states[1])]
                .map(|(side, state)| (state != DEAD).then(|| side.row(state)));
            let size = rows
                .iter()
                .flatten()
                .map(|row| row.len())
                .max()
                .unwrap_or(0);
            let mut edges = Vec::new();
            for letter in 0..size {
                let target = rows.map(|row| row.map_or(DEAD, |row| row[letter]));
                if target != [DEAD, DEAD] {
                    let number = *numbers.entry(target).or_insert_with(|| {
                        pairs.push(target);
                        next_ways.push(BigUint::ZERO);
                        pairs.len() as u32 - 1
                    });
                    next_ways[number as usize] += count;
                    edges.push((letter as Letter, number));
                }
            }
            budget.spend(size + edges.len() * (8 + count.bits() as usize / 64))?;
            self.edges.push(edges);
        }
        *ways = next_ways;
        Ok(Self::new(pairs, ways))
    }
}
