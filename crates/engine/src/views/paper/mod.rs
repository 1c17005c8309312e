//! The results of the paper, in its order and with its numbers, each with a check on the user's words.
//!
//! A section's file has its [`PaperResult`]s, with each statement beside its check. A check takes one side from
//! `words.rs`, which follows the definitions, and the other from the algorithms of `theory`, so either can expose the
//! other. It gives its verdict as the lines of `instance.rs`.

mod binary;
mod complexity;
mod computing;
mod congruence;
pub mod examples;
mod instance;
mod products;
mod sides;
pub mod state;
#[cfg(test)]
mod tests;
mod words;

use serde::{Deserialize, Serialize};

use super::parts::ViewPart;
use crate::query::{Failure, Job, Query};
pub use instance::{Instance, Outcome};
use piecewise_core::internal::limit_in_words;
use words::Words;

serve! {
    StatementQuery,
    examples::RandomShuffleQuery,
    examples::TightCaseQuery,
}

/// The most letters, and the most steps, for the definitions.
const LONGEST: usize = 2000;
const EFFORT: usize = 40_000_000;
/// The steps of a check's bounded searches.
const SEARCH_EFFORT: usize = 30_000_000;

pub const SECTIONS: [(&str, &[&[PaperResult]]); 5] = [
    (
        "2. Words, subwords and Simon’s congruence",
        &[congruence::RESULTS],
    ),
    (
        "3. The piecewise complexity of words",
        &[complexity::RESULTS, sides::RESULTS, products::RESULTS],
    ),
    ("4. Computing the two measures", &[computing::RESULTS]),
    ("5. Binary words", &[binary::RESULTS]),
    ("6. What the paper leaves open", &[binary::QUESTIONS]),
];

/// A word or a number that the user can change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variable {
    U,
    V,
    T,
    /// A shuffle of u and v.
    W,
    K,
}

type Check = fn(&Words) -> Vec<Instance>;

/// Its texts are prose templates.
pub struct PaperResult {
    kind: &'static str,
    /// As the paper has it. Links name it.
    pub number: &'static str,
    /// With its hypotheses and quantifiers, in our words.
    pub statement: &'static str,
    /// What it means in plain words, or where the paper's text needs care. It may be empty.
    pub remark: &'static str,
    /// How each side of its check is computed.
    pub method: &'static str,
    pub example: &'static str,
    /// What the user can change. A result without variables has no check, and its example opens another view.
    pub variables: &'static [Variable],
    pub figure: Option<ViewPart>,
    /// Its check compares two sides by ≤ or ≥. So it can be tight, and it says something even if the algorithms give
    /// both sides, as they do for long words.
    pub is_inequality: bool,
    /// Its check tries a claim that is known to be false, and fails on the example.
    pub is_false: bool,
    /// Its check takes h, ρ or a table from the definitions, which needs a distance for each place in the word.
    is_quadratic: bool,
    check: Check,
}

impl PaperResult {
    /// The values that most results have, to fill in the fields that a result leaves out.
    const USUAL: Self = Self {
        kind: "Lemma",
        number: "",
        statement: "",
        remark: "",
        method: "The left side comes from the definitions, and the right from the algorithms.",
        example: "",
        variables: &[Variable::U],
        figure: None,
        is_inequality: false,
        is_false: false,
        is_quadratic: false,
        check: |_| Vec::new(),
    };

    pub fn title(&self) -> String {
        match self.number.split_once('-') {
            Some((number, rule)) => format!("{} {number} ({rule})", self.kind),
            None => format!("{} {}", self.kind, self.number),
        }
    }
}

fn entries() -> impl Iterator<Item = &'static PaperResult> {
    SECTIONS
        .iter()
        .flat_map(|section| section.1)
        .copied()
        .flatten()
}

pub fn entry(number: &str) -> Option<&'static PaperResult> {
    entries().find(|entry| entry.number == number)
}

/// Asks for the check of the result with this number. The inputs are u, v, t and w.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct StatementQuery {
    pub number: String,
    pub k: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Checked {
    pub lines: Vec<Instance>,
    /// The words are too long for the definitions, so the algorithms gave both sides.
    pub is_by_algorithms: bool,
}

impl Checked {
    pub fn outcome(&self) -> Outcome {
        Outcome::of(&self.lines)
    }
}

impl Query for StatementQuery {
    type Answer = Checked;

    fn answer(&self, job: &mut Job) -> Result<Checked, Failure> {
        let entry =
            entry(&self.number).ok_or(Failure::Refused("The paper has no such result.".into()))?;
        let joint = job.joint()?;
        let all @ [u, v, t, w] = joint.all();
        let cells =
            (w.len().max(u.len() + v.len() + t.len()) + 1).saturating_mul(joint.alphabet.len());
        let cost = cells.saturating_mul(if entry.is_quadratic { cells } else { 24 });
        let is_by_algorithms = cost > EFFORT || all.iter().any(|word| word.len() > LONGEST);
        if is_by_algorithms && !entry.is_inequality {
            return Err(Failure::Refused(format!(
                "These words are too long to check from the definitions, which take at most {} letters, and \
                 fewer on a large alphabet. The other views take longer ones.",
                limit_in_words(LONGEST)
            )));
        }
        let linear = cells.saturating_mul(
            words::letters_tried(cells)
                .min(joint.alphabet.len())
                .max(24),
        );
        job.afford(if is_by_algorithms {
            linear
        } else {
            cost.max(linear)
        })?;
        let words = Words {
            is_by_algorithms,
            ..Words::new(&joint.alphabet, all, self.k, job.effort(SEARCH_EFFORT))
        };
        let lines = (entry.check)(&words);
        match words.has_reached_limit.get() {
            true if job.effort(SEARCH_EFFORT) < SEARCH_EFFORT => Err(Failure::Heavy),
            true if lines.is_empty() => Err(Failure::Refused(format!(
                "On these words the check passes its limit of {} steps.",
                limit_in_words(SEARCH_EFFORT)
            ))),
            _ => Ok(Checked {
                lines,
                is_by_algorithms,
            }),
        }
    }
}
