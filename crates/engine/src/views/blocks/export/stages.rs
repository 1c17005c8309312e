//! Every stage of a block reduction, apart from any format.

use piecewise_core::BigUint;
use piecewise_core::theory::blocks::{Reduction, Step};

/// The blocks at one stage of a reduction.
pub struct DerivationLine {
    /// The step that led here.
    pub step: Option<Step>,
    pub lengths: Vec<BigUint>,
    pub pairs: usize,
}

pub struct ExportedDerivation {
    /// The letters of the first and second blocks.
    pub letters: Vec<String>,
    pub stages: Vec<DerivationLine>,
    pub terms: Vec<BigUint>,
    pub remainder: BigUint,
    pub rho: BigUint,
}

impl ExportedDerivation {
    pub fn new(letters: Vec<String>, mut reduction: Reduction) -> Self {
        let stage = |reduction: &Reduction, step| DerivationLine {
            step,
            lengths: reduction.blocks().cloned().collect(),
            pairs: reduction.pairs(),
        };
        let mut stages = vec![stage(&reduction, None)];
        while let Some(step) = reduction.next() {
            stages.push(stage(&reduction, Some(step)));
        }
        let outcome = reduction.finish();
        Self {
            letters,
            stages,
            terms: outcome.terms,
            remainder: outcome.remainder,
            rho: outcome.rho,
        }
    }

    /// Each term of the formula, and whether it is the largest.
    pub fn marked_terms(&self) -> impl Iterator<Item = (&BigUint, bool)> {
        let largest = self.terms.iter().max();
        self.terms
            .iter()
            .map(move |term| (term, Some(term) == largest))
    }

    /// A stage's blocks, each with its letter and whether the next step replaces it.
    pub fn blocks(&self, stage: usize) -> impl Iterator<Item = (&str, &BigUint, bool)> {
        let is_replaced = self
            .stages
            .get(stage + 1)
            .and_then(|next| next.step)
            .map_or(0..0, Step::consumed);
        self.stages[stage]
            .lengths
            .iter()
            .enumerate()
            .map(move |(i, length)| {
                (
                    self.letters[i % 2].as_str(),
                    length,
                    is_replaced.contains(&i),
                )
            })
    }
}

impl DerivationLine {
    /// The rule that led here, as CSV and JSON name it.
    pub fn rule_key(&self) -> &'static str {
        match self.step {
            None => "start",
            Some(Step::Pair { .. }) => "pair",
            Some(Step::Single { .. }) => "single",
        }
    }

    /// The rule that led here, as a figure names it.
    pub fn rule_caption(&self) -> &'static str {
        match self.step {
            None => "the word",
            Some(Step::Pair { .. }) => "pair removed",
            Some(Step::Single { .. }) => "single absorbed",
        }
    }
}
