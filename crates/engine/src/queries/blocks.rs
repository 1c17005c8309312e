//! A block reduction up to some step, as lines on a blackboard.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::excerpt::around;
use super::{Failure, Job, Query};
use piecewise_core::BigUint;
use piecewise_core::theory::blocks::{self, NoBlocks, Outcome, Reduction, Step};

const MAX_BLOCKS: usize = 1_000_000;
/// The most digits in all block lengths together.
const MAX_DIGITS: u64 = 10_000_000;
const BLOCKS_SHOWN: usize = 16;
const STEPS_SHOWN: usize = 30;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Derive {
    pub step: usize,
}

#[derive(Serialize, Deserialize)]
pub enum Blackboard {
    /// The word has this many distinct letters.
    NotBinary(usize),
    Derivation(Box<Derivation>),
}

#[derive(Serialize, Deserialize)]
pub struct Derivation {
    /// The letters of the first and second blocks.
    pub letters: Vec<String>,
    /// The step shown, and the last: the reductions, then the formula, then h.
    pub step: usize,
    pub last: usize,
    /// Reductions that no longer fit on the board.
    pub wiped: usize,
    pub lines: Vec<Line>,
    /// All the current lengths, separated by spaces.
    pub lengths: String,
    pub formula: Option<Formula>,
}

/// Some numbers out of a longer row.
#[derive(Serialize, Deserialize)]
pub struct Stretch {
    pub start: usize,
    pub total: usize,
    pub numbers: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub struct Line {
    /// The reduction that led here, and its number.
    pub cause: Option<(usize, Step)>,
    pub blocks: Stretch,
    /// The reduction that comes next, if it is in sight.
    pub coming: Option<Step>,
    pub pairs: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Formula {
    pub terms: Stretch,
    pub largest: String,
    pub remainder: String,
    pub pairs: usize,
    pub rho: String,
    pub h: String,
}

impl Stretch {
    fn new<'a>(numbers: impl Iterator<Item = &'a BigUint>, centre: usize) -> Self {
        let total = numbers.size_hint().0;
        let range = around(centre, BLOCKS_SHOWN, total);
        Self {
            start: range.start,
            total,
            numbers: numbers
                .skip(range.start)
                .take(range.len())
                .map(BigUint::to_string)
                .collect(),
        }
    }

    fn covers(&self, range: Range<usize>) -> bool {
        self.start <= range.start && range.end <= self.start + self.numbers.len()
    }
}

/// A whole reduction, worked out once for all its steps.
pub struct Plan {
    pub start: Reduction,
    pub steps: Vec<Step>,
    outcome: Outcome,
}

impl Plan {
    fn new(job: &mut Job) -> Result<Self, Failure> {
        let refusal = |limit: &str| {
            Failure::Refused(format!(
                "This word is too large to reduce step by step: the limit is {limit}."
            ))
        };
        let lengths = job.with_word(|job, word| {
            // Try the size that costs nothing first.
            let limit = if job.afford(MAX_BLOCKS).is_ok() {
                MAX_BLOCKS
            } else {
                2000
            };
            blocks::lengths(word, limit).map_err(|error| match error {
                NoBlocks::TooMany if limit < MAX_BLOCKS => Failure::Heavy,
                _ => refusal("a million blocks"),
            })
        })?;
        if lengths
            .iter()
            .map(|length| length.bits() * 3 / 10)
            .sum::<u64>()
            > MAX_DIGITS
        {
            return Err(refusal("ten million digits"));
        }
        let start = Reduction::new(lengths);
        let mut reduction = start.clone();
        Ok(Self {
            start,
            steps: reduction.by_ref().collect(),
            outcome: reduction.finish(),
        })
    }

    /// The last lines up to reduction number `done`, and the word as it then stands.
    fn lines(&self, done: usize) -> (Vec<Line>, Reduction) {
        let mut reduction = self.start.clone();
        let first = done.saturating_sub(STEPS_SHOWN);
        reduction.by_ref().take(first).for_each(drop);
        let line = |reduction: &Reduction,
                    cause: Option<(usize, Step)>,
                    focus: Option<Step>,
                    coming: Option<Step>| {
            let blocks = Stretch::new(
                reduction.blocks(),
                focus.map_or(0, |step| step.consumed().start),
            );
            Line {
                cause,
                coming: coming.filter(|&step| blocks.covers(step.consumed())),
                blocks,
                pairs: reduction.pairs(),
            }
        };
        let step = |number: usize| self.steps.get(number).copied();
        let mut lines = vec![line(&reduction, None, step(first), step(first))];
        for number in first..done {
            if lines.last().is_some_and(|line| line.coming.is_none()) {
                lines.push(line(&reduction, None, step(number), step(number)));
            }
            let taken = reduction.next();
            lines.push(line(
                &reduction,
                taken.map(|step| (number + 1, step)),
                taken,
                step(number + 1),
            ));
        }
        (lines, reduction)
    }

    fn formula(&self, pairs: usize) -> Formula {
        let Outcome {
            terms,
            remainder,
            rho,
            ..
        } = &self.outcome;
        let largest = terms.iter().max().unwrap_or(remainder);
        Formula {
            terms: Stretch::new(
                terms.iter(),
                terms.iter().position(|term| term == largest).unwrap_or(0),
            ),
            largest: largest.to_string(),
            remainder: remainder.to_string(),
            pairs,
            rho: rho.to_string(),
            h: (rho + 1u8).to_string(),
        }
    }
}

/// The letters of the first and second blocks.
type Letters = Vec<String>;

/// The word's reduction, unless it has more than two letters.
pub fn plan(job: &mut Job) -> Result<Option<(Letters, Rc<Plan>)>, Failure> {
    let (mut letters, first) = job.with_word(|_, word| {
        Ok((
            word.alphabet().names().to_vec(),
            word.factors().next().map(|(base, _)| base[0]),
        ))
    })?;
    if letters.len() > 2 {
        return Ok(None);
    }
    letters.rotate_left(first.map_or(0, usize::from));
    Ok(Some((letters, job.memo(0, Plan::new)?)))
}

impl Query for Derive {
    type Answer = Blackboard;

    fn answer(&self, job: &mut Job) -> Result<Blackboard, Failure> {
        let Some((letters, plan)) = plan(job)? else {
            return job.with_word(|_, word| Ok(Blackboard::NotBinary(word.alphabet().len())));
        };
        let last = plan.steps.len() + 2;
        let step = self.step.min(last);
        let done = step.min(plan.steps.len());
        let (lines, reduction) = plan.lines(done);
        Ok(Blackboard::Derivation(Box::new(Derivation {
            letters,
            step,
            last,
            wiped: done.saturating_sub(STEPS_SHOWN),
            lines,
            lengths: reduction
                .blocks()
                .map(BigUint::to_string)
                .collect::<Vec<_>>()
                .join(" "),
            formula: (step > done).then(|| plan.formula(reduction.pairs())),
        })))
    }
}
