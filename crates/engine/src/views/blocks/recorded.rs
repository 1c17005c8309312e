//! A word's whole block reduction, computed once and cached. `DerivationQuery` and the export get it from
//! [`recorded_reduction`]. Only the steps are kept, so a word in between is found by replaying them.

use piecewise_core::internal::inner_powers;
use std::rc::Rc;

use piecewise_core::internal::limit_in_words;
use piecewise_core::theory::blocks::{self, NoBlocks, Outcome, Reduction, Step};

use crate::query::{Failure, Job};

const MAX_BLOCKS: usize = 1_000_000;
/// The blocks that the page can reduce without a worker.
const BLOCKS_IN_A_FRAME: usize = 2000;
/// The most digits in all block lengths together.
const MAX_DIGITS: usize = 10_000_000;

pub struct RecordedReduction {
    pub start: Reduction,
    pub steps: Vec<Step>,
    pub end: Reduction,
    pub outcome: Outcome,
}

impl RecordedReduction {
    fn new(job: &mut Job) -> Result<Self, Failure> {
        let refusal = |limit: usize, unit: &str| {
            let limit = limit_in_words(limit);
            Failure::Refused(format!(
                "This word is too large to reduce step by step: the limit is {limit} {unit}."
            ))
        };
        let lengths = job.with_word(|job, word| {
            // The page tries with a small limit, and leaves a word with more blocks to a worker.
            let limit = if job.afford(MAX_BLOCKS).is_ok() {
                MAX_BLOCKS
            } else {
                BLOCKS_IN_A_FRAME
            };
            blocks::lengths(word, limit).map_err(|error| match error {
                NoBlocks::TooMany if limit < MAX_BLOCKS => Failure::Heavy,
                _ => refusal(MAX_BLOCKS, "blocks"),
            })
        })?;
        if lengths
            .iter()
            .map(|length| length.bits() * 3 / 10)
            .sum::<u64>()
            > MAX_DIGITS as u64
        {
            return Err(refusal(MAX_DIGITS, "digits"));
        }
        let start = Reduction::new(lengths);
        let mut reduction = start.clone();
        Ok(Self {
            start,
            steps: reduction.by_ref().collect(),
            end: reduction.clone(),
            outcome: reduction.finish(),
        })
    }

    /// The word after some steps.
    pub fn after(&self, steps: usize) -> Reduction {
        let mut reduction = self.start.clone();
        reduction.by_ref().take(steps).for_each(drop);
        reduction
    }
}

/// The letters of the first and second blocks.
type BlockLetters = Vec<String>;

cache_key!(ReductionKey => RecordedReduction);

/// The word's reduction, unless it has more than two letters.
pub fn recorded_reduction(
    job: &mut Job,
) -> Result<Option<(BlockLetters, Rc<RecordedReduction>)>, Failure> {
    let (mut letters, first) = job.with_word(|_, word| {
        Ok((
            word.alphabet().names().to_vec(),
            inner_powers(word).next().map(|(base, _)| base[0]),
        ))
    })?;
    if letters.len() > 2 {
        return Ok(None);
    }
    letters.rotate_left(first.map_or(0, usize::from));
    Ok(Some((
        letters,
        job.cached(ReductionKey, RecordedReduction::new)?,
    )))
}
