//! The r- and ℓ-vectors by the stack algorithm that the paper takes from Barker et al. (2020), in
//! O(|A| + |u|).
//!
//! rᵢ is 1 more than the least value since the letter's last occurrence. Values rise by at most 1
//! a letter, so the stack of suffix minima has one entry for each value 0, 1, 2, …: an entry's
//! value is its depth, and only positions need storing.
//!
//! [`r_vector`] and [`l_vector`] give the results, and [`Stack`] one step at a time. `runner.rs` is a faster
//! form that gives the values alone.

use serde::{Deserialize, Serialize};

use crate::Letter;

/// The state of the algorithm after a prefix. Positions count from 1, as in the paper.
#[derive(Clone, Debug, Default)]
pub struct Stack {
    positions: Vec<u32>,
    /// The last occurrence of each letter, or 0.
    last: Vec<u32>,
}

/// What reading one letter did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StackStep {
    /// The letter's position.
    pub position: u32,
    /// Where the letter last occurred.
    pub previous: Option<u32>,
    /// The position of the least value since then.
    pub source: Option<u32>,
    /// How many entries left the stack for good.
    pub dropped: u32,
    /// The new entry of the vector.
    pub value: u32,
}

impl Stack {
    /// The state before any letter.
    pub fn new() -> Self {
        Self::default()
    }

    /// The stack, bottom first: entry d is the last position whose value is d.
    pub fn positions(&self) -> &[u32] {
        &self.positions
    }

    /// The position where `letter` was last read.
    #[inline(always)]
    pub fn last_occurrence(&self, letter: Letter) -> Option<u32> {
        self.last
            .get(usize::from(letter))
            .copied()
            .filter(|&position| position > 0)
    }

    /// The value that `letter` would get if it came next: r(prefix, letter).
    #[inline(always)]
    pub fn peek(&self, letter: Letter) -> u32 {
        let Some(previous) = self.last_occurrence(letter) else {
            return 0;
        };
        // Gallop down from the top, so that looking costs the logarithm of what reading would pop.
        let (mut high, mut reach) = (self.positions.len() - 1, 1);
        while reach <= high && self.positions[high - reach] >= previous {
            high -= reach;
            reach *= 2;
        }
        let low = (high + 1).saturating_sub(reach);
        (low + self.positions[low..high].partition_point(|&position| position < previous)) as u32
            + 1
    }

    /// Reads the next letter.
    #[inline(always)]
    pub fn read(&mut self, letter: Letter) -> StackStep {
        let value = self.peek(letter);
        let step = StackStep {
            position: self.positions.last().map_or(1, |top| top + 1),
            previous: self.last_occurrence(letter),
            source: value
                .checked_sub(1)
                .map(|depth| self.positions[depth as usize]),
            dropped: self.positions.len() as u32 - value,
            value,
        };
        self.positions.truncate(value as usize);
        self.positions.push(step.position);
        if self.last.len() <= usize::from(letter) {
            self.last.resize(usize::from(letter) + 1, 0);
        }
        self.last[usize::from(letter)] = step.position;
        step
    }
}

impl<'a> FromIterator<&'a Letter> for Stack {
    fn from_iter<I: IntoIterator<Item = &'a Letter>>(letters: I) -> Self {
        let mut stack = Self::new();
        for &letter in letters {
            stack.read(letter);
        }
        stack
    }
}

/// For each letter of `word`, its r-distance from the prefix before it.
///
/// ```
/// assert_eq!(piecewise::theory::r_vector(&[0, 1, 1, 0]), [0, 0, 1, 1]);
/// ```
pub fn r_vector(word: &[Letter]) -> Vec<u32> {
    let mut stack = Stack::new();
    word.iter()
        .map(|&letter| stack.read(letter).value)
        .collect()
}

/// For each letter of `word`, its ℓ-distance from the suffix after it.
pub fn l_vector(word: &[Letter]) -> Vec<u32> {
    let mut stack = Stack::new();
    let mut vector: Vec<u32> = word
        .iter()
        .rev()
        .map(|&letter| stack.read(letter).value)
        .collect();
    vector.reverse();
    vector
}
