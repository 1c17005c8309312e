//! Where two words part, and what shows it.

use serde::{Deserialize, Serialize};

use crate::queries::excerpt::{Excerpt, Mark, brief, used};
use crate::queries::{Failure, Job, Query};
use piecewise_core::theory::distinguisher;
use piecewise_core::theory::{self, Distance};
use piecewise_core::{Alphabet, Letter};

/// An attempt to find one word in another, letter by letter from the left.
#[derive(Serialize, Deserialize)]
pub struct Attempt {
    pub drawing: Excerpt,
    /// If it fails: the letter that is missing, and the position after which it is.
    pub missing: Option<(String, usize)>,
}

impl Attempt {
    pub fn new(alphabet: &Alphabet, subword: &[Letter], word: &[Letter]) -> Self {
        let indices = theory::embed(subword, word);
        let reached = indices.last().map_or(0, |index| index + 1);
        let missing = subword.get(indices.len()).copied();
        let at = |index: usize| match word.get(index) {
            Some(&letter) => (letter, used(&indices, index)),
            None => (missing.unwrap_or_default(), Mark::Missing),
        };
        Self {
            drawing: Excerpt::new(
                alphabet,
                word.len() + usize::from(missing.is_some()),
                reached,
                &at,
            ),
            missing: missing.map(|letter| (alphabet.join(&[letter]), reached)),
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Compare;

#[derive(Serialize, Deserialize)]
pub struct Verdict {
    pub delta: Distance,
    pub distinguisher: Option<Distinguisher>,
    /// u in v, and v in u.
    pub embeddings: [Attempt; 2],
    pub r: Distance,
    pub l: Distance,
    /// The length of the longer word.
    pub longest: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Distinguisher {
    pub whole: String,
    pub brief: String,
    /// In u, and in v.
    pub attempts: [Attempt; 2],
}

impl Query for Compare {
    type Answer = Verdict;

    fn answer(&self, job: &mut Job) -> Result<Verdict, Failure> {
        let joint = job.joint()?;
        let (alphabet, u, v) = (&joint.alphabet, &joint.words[0][..], &joint.words[1][..]);
        job.afford((u.len() + v.len()).saturating_mul(1 + alphabet.len() / 4))?;
        let found = distinguisher(u, v);
        Ok(Verdict {
            delta: found.as_ref().map_or(Distance::Infinite, |found| {
                Distance::Finite(found.len() as u32 - 1)
            }),
            distinguisher: found.map(|found| Distinguisher {
                whole: alphabet.join(&found),
                brief: brief(alphabet, &found),
                attempts: [u, v].map(|word| Attempt::new(alphabet, &found, word)),
            }),
            embeddings: [Attempt::new(alphabet, u, v), Attempt::new(alphabet, v, u)],
            r: theory::r(u, v),
            l: theory::l(u, v),
            longest: u.len().max(v.len()),
        })
    }
}

/// Tries the third input as a subword of u and of v.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Probe;

impl Query for Probe {
    type Answer = [Attempt; 2];

    fn answer(&self, job: &mut Job) -> Result<[Attempt; 2], Failure> {
        let joint = job.joint()?;
        Ok([0, 1].map(|side| Attempt::new(&joint.alphabet, &joint.words[2], &joint.words[side])))
    }
}
