//! The results of the paper, in its order and with its numbers, and each side of them evaluated.

mod index;
mod statements;
#[cfg(test)]
mod tests;

use piecewise_core::theory::Distance;
use piecewise_core::{Alphabet, Letter};
use serde::{Deserialize, Serialize};

use super::excerpt::abridged;
use super::learn::sentence::{Sentence, Value};
use super::{Failure, Job, Query};
pub use index::{PaperResult, SECTIONS, Variable};

/// The most letters of a word.
const LONGEST: usize = 2000;
/// The letters for which a statement about every letter is shown.
const MOST_LETTERS: usize = 6;

/// Asks for both sides of the paper's result with this number. The inputs are u, v and t.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct StatementQuery {
    pub number: String,
    pub k: u32,
}

/// One instance of a statement.
#[derive(Debug, Serialize, Deserialize)]
pub struct Instance {
    pub claim: Sentence,
    /// The same with its values, and whether it holds. A plain remark has neither.
    pub outcome: Option<(Sentence, bool)>,
}

pub struct Words<'a> {
    alphabet: &'a Alphabet,
    u: &'a [Letter],
    v: &'a [Letter],
    t: &'a [Letter],
    k: u32,
}

type Statement = fn(&Words) -> Vec<Instance>;

impl Words<'_> {
    fn show(&self, word: &[Letter]) -> Value {
        Value::Word(abridged(self.alphabet, word))
    }

    /// The lines that `instance` gives for each letter.
    fn for_letters<I: IntoIterator<Item = Instance>>(
        &self,
        instance: impl FnMut(Letter) -> I,
    ) -> Vec<Instance> {
        (0..self.alphabet.len().min(MOST_LETTERS) as Letter)
            .flat_map(instance)
            .collect()
    }
}

/// A side of a statement: a sum of distances.
fn total(terms: &[Distance]) -> Distance {
    let finite = |term: &Distance| {
        if let Distance::Finite(value) = term {
            Some(*value)
        } else {
            None
        }
    };
    terms
        .iter()
        .map(finite)
        .sum::<Option<u32>>()
        .map_or(Distance::Infinite, Distance::Finite)
}

impl Instance {
    fn remark(claim: Sentence) -> Self {
        Self {
            claim,
            outcome: None,
        }
    }

    /// `relation` is `=`, `≤` or `≥`, and the right side is the sum of its terms.
    fn new(claim: Sentence, left: Distance, relation: char, terms: &[Distance]) -> Self {
        let holds = match relation {
            '≤' => left <= total(terms),
            '≥' => left >= total(terms),
            _ => left == total(terms),
        };
        let value = |distance: &Distance| match *distance {
            Distance::Finite(value) => Value::from(value),
            Distance::Infinite => Value::plain("∞"),
        };
        let working = Sentence {
            template: format!("${{}} {relation} {}$", vec!["{}"; terms.len()].join(" + ")),
            values: [&left].into_iter().chain(terms).map(value).collect(),
        };
        Self {
            claim,
            outcome: Some((working, holds)),
        }
    }
}

pub fn entry(number: &str) -> Option<&'static PaperResult> {
    SECTIONS
        .iter()
        .flat_map(|section| section.1)
        .find(|entry| entry.number == number)
}

impl Query for StatementQuery {
    type Answer = Vec<Instance>;

    fn answer(&self, job: &mut Job) -> Result<Vec<Instance>, Failure> {
        let joint = job.joint()?;
        let [u, v, t] = joint.all();
        let longest = u.len().max(v.len()).max(t.len());
        if longest > LONGEST {
            return Err(Failure::Refused(
                "Here a word may have 2,000 letters. The other views take longer ones.".into(),
            ));
        }
        job.afford(longest * longest)?;
        let words = Words {
            alphabet: &joint.alphabet,
            u,
            v,
            t,
            k: self.k,
        };
        let statement = entry(&self.number).and_then(|entry| entry.statement);
        Ok(statement.map_or_else(Vec::new, |statement| statement(&words)))
    }
}
