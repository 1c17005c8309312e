//! The query of the `blocks` view: a block reduction at one of its steps, with the result, the chain of words and
//! that step in detail. The reduction is cached, so moving the player does not start it anew.

pub mod export;
mod proof;
mod recorded;
pub mod state;

use std::ops::Range;

use piecewise_core::BigUint;
use piecewise_core::theory::blocks::{Reduction, Step};
use serde::{Deserialize, Serialize};

use crate::query::excerpt::around;
use crate::query::{Failure, Job, Query};
pub use proof::{LONGEST_PROOF, Proof, Vectors};
use recorded::{RecordedReduction, recorded_reduction};

const BLOCKS_SHOWN: usize = 12;
/// The words of the chain that are shown between its first and its last.
const CHAIN_WORDS_SHOWN: usize = 5;

/// Asks for one step of a word's block reduction. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct DerivationQuery {
    pub step: usize,
}

#[derive(Serialize, Deserialize)]
pub enum BlocksAnswer {
    /// The word has this many distinct letters.
    NotBinary(usize),
    Derivation(Box<Derivation>),
}

#[derive(Serialize, Deserialize)]
pub struct Derivation {
    /// The letters of the first and second blocks.
    pub letters: Vec<String>,
    /// The step shown. The reductions are followed by the formula, and then by the total.
    pub step: usize,
    pub reductions: usize,
    pub chain: Vec<ChainWord>,
    /// The word that the step leaves, and the one before it if the step is a reduction.
    pub after: ChainWord,
    pub before: Option<ChainWord>,
    /// All the lengths of `after`, separated by spaces.
    pub lengths: String,
    pub formula: BlockFormula,
    /// `None` if the words are too long to draw.
    pub proof: Option<Proof>,
}

/// One word of the chain, with the number of reductions that lead to it and the last of them.
#[derive(Serialize, Deserialize)]
pub struct ChainWord {
    pub number: usize,
    pub cause: Option<Step>,
    pub blocks: RowExcerpt,
}

/// Some numbers out of a longer row.
#[derive(Serialize, Deserialize)]
pub struct RowExcerpt {
    pub start: usize,
    pub total: usize,
    pub numbers: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub struct BlockFormula {
    /// For each block that is left, its term and the r + ℓ of its letters. Both are empty unless
    /// there are two blocks.
    pub terms: RowExcerpt,
    pub sums: Vec<String>,
    pub largest: String,
    pub remainder: String,
    pub pairs: usize,
    pub rho: String,
    pub h: String,
}

impl Derivation {
    pub fn last(&self) -> usize {
        self.reductions + 2
    }
}

impl RowExcerpt {
    fn new<'a>(numbers: impl Iterator<Item = &'a BigUint>, range: Range<usize>) -> Self {
        let total = numbers.size_hint().0;
        let shown = numbers.skip(range.start).take(range.len());
        Self {
            start: range.start,
            total,
            numbers: shown.map(BigUint::to_string).collect(),
        }
    }

    /// Each number with its index in the whole row.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &str)> {
        (self.start..).zip(self.numbers.iter().map(String::as_str))
    }

    /// How many numbers are left out after these.
    pub fn rest(&self) -> usize {
        self.total - self.start - self.numbers.len()
    }
}

fn blocks_around(centre: usize, word: &Reduction) -> Range<usize> {
    let total = word.blocks().size_hint().0;
    // A long word shows fewer blocks, to leave room for the counts of those that are left out.
    around(
        centre,
        if total > BLOCKS_SHOWN {
            BLOCKS_SHOWN - 5
        } else {
            total
        },
        total,
    )
}

impl RecordedReduction {
    fn cause(&self, number: usize) -> Option<Step> {
        Some(self.steps[number.checked_sub(1)?])
    }

    fn chain_word(&self, number: usize, word: &Reduction, blocks: Range<usize>) -> ChainWord {
        ChainWord {
            number,
            cause: self.cause(number),
            blocks: RowExcerpt::new(word.blocks(), blocks),
        }
    }

    /// The first word, the last, and those around number `current`.
    fn chain(&self, current: usize) -> Vec<ChainWord> {
        let chain_word = |number: usize, word: &Reduction| {
            let centre = self.cause(number).map_or(0, |step| step.consumed().start);
            self.chain_word(number, word, blocks_around(centre, word))
        };
        let last = self.steps.len();
        let inner = around(
            current.saturating_sub(1),
            CHAIN_WORDS_SHOWN,
            last.saturating_sub(1),
        );
        let mut chain = vec![chain_word(0, &self.start)];
        let mut word = self.after(inner.start);
        for number in inner.start + 1..=inner.end {
            word.next();
            chain.push(chain_word(number, &word));
        }
        chain.extend((last > 0).then(|| chain_word(last, &self.end)));
        chain
    }

    fn formula(&self) -> BlockFormula {
        let (terms, remainder, rho) = (
            &self.outcome.terms,
            &self.outcome.remainder,
            &self.outcome.rho,
        );
        let largest = terms.iter().max().unwrap_or(remainder);
        let largest_index = terms.iter().position(|term| term == largest).unwrap_or(0);
        let shown = around(largest_index, BLOCKS_SHOWN, terms.len());
        // These sums are 2 less than in the paper's appendix, which has a slip there.
        let sum = |term: &BigUint| (term + terms.len() - 4u8).to_string();
        BlockFormula {
            sums: terms[shown.clone()].iter().map(sum).collect(),
            terms: RowExcerpt::new(terms.iter(), shown),
            largest: largest.to_string(),
            remainder: remainder.to_string(),
            pairs: self.end.pairs(),
            rho: rho.to_string(),
            h: (rho + 1u8).to_string(),
        }
    }

    fn derivation(&self, letters: Vec<String>, step: usize) -> Derivation {
        let reductions = self.steps.len();
        let step = step.min(reductions + 2);
        let number = step.min(reductions);
        let formula = self.formula();
        let word = self.after(number);
        let taken = self.cause(number).filter(|_| step <= reductions);
        let earlier = taken.map(|taken| (self.after(number - 1), taken));
        let (before, shown) = match &earlier {
            Some((earlier, taken)) => {
                let shown = blocks_around(taken.consumed().start + 1, earlier);
                let lost = taken.consumed().len() - taken.produced().len();
                (
                    Some(self.chain_word(number - 1, earlier, shown.clone())),
                    shown.start..shown.end - lost,
                )
            }
            None if step == 0 => (None, blocks_around(0, &word)),
            None => (
                None,
                formula.terms.start..formula.terms.start + BLOCKS_SHOWN,
            ),
        };
        let lengths: Vec<String> = word.blocks().map(BigUint::to_string).collect();
        Derivation {
            letters,
            step,
            reductions,
            chain: self.chain(number),
            after: self.chain_word(number, &word, shown),
            before,
            lengths: lengths.join(" "),
            formula,
            proof: Proof::new(earlier.as_ref(), &word),
        }
    }
}

impl Query for DerivationQuery {
    type Answer = BlocksAnswer;

    fn answer(&self, job: &mut Job) -> Result<BlocksAnswer, Failure> {
        match recorded_reduction(job)? {
            Some((letters, recorded)) => Ok(BlocksAnswer::Derivation(Box::new(
                recorded.derivation(letters, self.step),
            ))),
            None => job.with_word(|_, word| Ok(BlocksAnswer::NotBinary(word.alphabet().len()))),
        }
    }
}

#[cfg(test)]
mod tests;

serve! {
    export::DerivationExportQuery,
    DerivationQuery,
}
