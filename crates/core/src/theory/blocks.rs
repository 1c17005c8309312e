//! ρ of a word on two letters from its block lengths (section 5 of the paper), in linear time.
//!
//! Pairs of isolated letters go first, then single ones; a closed formula finishes. On two
//! letters, h = ρ + 1.
//!
//! ```
//! use piecewise::theory::blocks::{Reduction, Step};
//!
//! let mut reduction = Reduction::new([1u32, 5, 1, 1, 1, 1, 1, 7, 1, 4].map(Into::into));
//! assert_eq!(reduction.next(), Some(Step::Pair { index: 2 }));
//! assert_eq!(reduction.finish().rho, 12u32.into());
//! ```

use std::collections::VecDeque;
use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use serde::{Deserialize, Serialize};

use crate::{Letter, Word};

/// Why a word has no list of blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoBlocks {
    /// It uses more than two letters.
    NotBinary,
    /// It has more blocks than the caller allowed.
    TooMany,
}

/// The lengths of a word's blocks, if there are at most `limit`. No run is written out.
pub fn lengths(word: &Word, limit: usize) -> Result<Vec<BigUint>, NoBlocks> {
    if word.alphabet().len() > 2 {
        return Err(NoBlocks::NotBinary);
    }
    let mut lengths: Vec<BigUint> = Vec::new();
    let mut last = None;
    let mut append = |letter: Letter, length: BigUint| {
        match lengths.last_mut() {
            Some(block) if last == Some(letter) => *block += length,
            _ => lengths.push(length),
        }
        last = Some(letter);
        if lengths.len() > limit {
            Err(NoBlocks::TooMany)
        } else {
            Ok(())
        }
    };
    for (base, exponent) in crate::word::inner_powers(word) {
        if base.iter().all(|&letter| letter == base[0]) {
            append(base[0], exponent * base.len())?;
            continue;
        }
        let copies = exponent
            .to_usize()
            .filter(|&copies| copies <= limit)
            .ok_or(NoBlocks::TooMany)?;
        let runs = base.chunk_by(|a, b| a == b).take(limit.saturating_add(1));
        let runs: Vec<&[Letter]> = runs.collect();
        for run in std::iter::repeat_n(&runs, copies).flatten() {
            append(run[0], run.len().into())?;
        }
    }
    Ok(lengths)
}

/// One reduction. `index` counts the blocks before it, as they stood at the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    /// Two neighbouring blocks of length 1 are removed, and ρ drops by 1.
    Pair {
        /// The first of the two.
        index: usize,
    },
    /// Blocks (n, 1, m) become (n + 1, m + 1), later letters are swapped, and ρ is unchanged.
    Single {
        /// The block of length n.
        index: usize,
    },
}

impl Step {
    /// The blocks that it replaces.
    pub fn consumed(self) -> Range<usize> {
        match self {
            Self::Pair { index } => index..index + 2,
            Self::Single { index } => index..index + 3,
        }
    }

    /// The blocks that it leaves in their place.
    pub fn produced(self) -> Range<usize> {
        self.consumed().start
            ..self.consumed().end - if let Self::Pair { .. } = self { 2 } else { 1 }
    }
}

/// The end of a reduction.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The formula's terms: the block lengths, with 1 more at either end. Empty unless at least
    /// two blocks are left.
    pub terms: Vec<BigUint>,
    /// ρ of the blocks that are left.
    pub remainder: BigUint,
    /// ρ of the original word.
    pub rho: BigUint,
}

/// A word in the course of reduction: an iterator over its [`Step`]s.
#[derive(Clone, Debug)]
pub struct Reduction {
    /// The blocks that the current pass has gone by, and those it has not.
    behind: Vec<BigUint>,
    ahead: VecDeque<BigUint>,
    pairs: usize,
    in_second_pass: bool,
}

impl Reduction {
    /// Starts from the lengths of alternating blocks.
    ///
    /// # Panics
    /// If a length is zero.
    pub fn new(lengths: impl IntoIterator<Item = BigUint>) -> Self {
        let ahead: VecDeque<BigUint> = lengths.into_iter().collect();
        assert!(
            !ahead.iter().any(BigUint::is_zero),
            "a block has at least one letter"
        );
        Self {
            behind: Vec::new(),
            ahead,
            pairs: 0,
            in_second_pass: false,
        }
    }

    /// The block lengths now. The first block keeps its letter throughout.
    pub fn blocks(&self) -> impl Iterator<Item = &BigUint> + Clone {
        self.behind.iter().chain(&self.ahead)
    }

    /// How many pairs were removed so far, each of which adds 1 to ρ.
    pub fn pairs(&self) -> usize {
        self.pairs
    }

    /// Takes the remaining steps and applies the formula.
    pub fn finish(mut self) -> Outcome {
        self.by_ref().for_each(drop);
        let mut terms: Vec<BigUint> = self.blocks().cloned().collect();
        let remainder = if let [first, .., last] = &mut terms[..] {
            *first += 1u8;
            *last += 1u8;
            terms.iter().max().cloned().unwrap_or_default() + terms.len() - 3u8
        } else {
            terms.pop().unwrap_or_default()
        };
        Outcome {
            rho: &remainder + self.pairs,
            terms,
            remainder,
        }
    }

    fn next_pair(&mut self) -> Option<Step> {
        while let Some(block) = self.ahead.pop_front() {
            if block.is_one() && self.ahead.front().is_some_and(BigUint::is_one) {
                self.ahead.pop_front();
                self.pairs += 1;
                return Some(Step::Pair {
                    index: self.behind.len(),
                });
            }
            self.behind.push(block);
        }
        None
    }

    fn next_single(&mut self) -> Option<Step> {
        while let Some(block) = self.ahead.pop_front() {
            if let (true, Some(left), Some(right)) = (
                block.is_one(),
                self.behind.last_mut(),
                self.ahead.front_mut(),
            ) {
                *left += 1u8;
                *right += 1u8;
                return Some(Step::Single {
                    index: self.behind.len() - 1,
                });
            }
            self.behind.push(block);
        }
        None
    }
}

impl Iterator for Reduction {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        if !self.in_second_pass {
            if let Some(step) = self.next_pair() {
                return Some(step);
            }
            self.ahead = std::mem::take(&mut self.behind).into();
            self.in_second_pass = true;
        }
        self.next_single()
    }
}
