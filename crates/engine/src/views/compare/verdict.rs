//! The queries that compare two words: up to which order they are congruent, and how a word embeds in each.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::query::excerpt::{Excerpt, Mark, abridged, used};
use crate::query::{Failure, Job, Query};
use piecewise_core::theory::distinguisher;
use piecewise_core::theory::{self, Distance};
use piecewise_core::{Alphabet, Letter};

/// An attempt to find one word in another, letter by letter from the left.
#[derive(Serialize, Deserialize)]
pub struct EmbeddingAttempt {
    pub drawing: Excerpt,
    /// If it fails: the letter that is missing, and the position after which it is.
    pub missing: Option<(String, usize)>,
}

impl EmbeddingAttempt {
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

/// Asks for δ(u, v), a shortest distinguisher and the side distances. The inputs are u and v.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ComparisonQuery;

#[derive(Serialize, Deserialize)]
pub struct ComparisonAnswer {
    pub delta: Distance,
    pub distinguisher: Option<Distinguisher>,
    /// u in v, and v in u.
    pub embeddings: [EmbeddingAttempt; 2],
    pub r: Distance,
    pub l: Distance,
    /// The length of the longer word.
    pub longest: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Distinguisher {
    pub whole: String,
    pub abridged: String,
    /// In u, and in v.
    pub attempts: [EmbeddingAttempt; 2],
}

cache_key!(DistinguisherKey => Option<Vec<Letter>>);

/// The distinguisher of the inputs u and v that the verdict names and the tree highlights, unless they are equal.
pub(super) fn shortest_distinguisher(job: &mut Job) -> Result<Rc<Option<Vec<Letter>>>, Failure> {
    job.cached(DistinguisherKey, |job| {
        let joint = job.joint()?;
        let [u, v] = joint.all();
        job.afford((u.len() + v.len()).saturating_mul(1 + joint.alphabet.len() / 4))?;
        Ok(distinguisher(u, v))
    })
}

impl Query for ComparisonQuery {
    type Answer = ComparisonAnswer;

    fn answer(&self, job: &mut Job) -> Result<ComparisonAnswer, Failure> {
        let joint = job.joint()?;
        let (alphabet, [u, v]) = (&joint.alphabet, joint.all());
        let found = shortest_distinguisher(job)?;
        let found = found.as_deref();
        Ok(ComparisonAnswer {
            delta: found.map_or(Distance::Infinite, |found| {
                Distance::Finite(found.len() as u32 - 1)
            }),
            distinguisher: found.map(|found| Distinguisher {
                whole: alphabet.join(found),
                abridged: abridged(alphabet, found),
                attempts: [u, v].map(|word| EmbeddingAttempt::new(alphabet, found, word)),
            }),
            embeddings: [
                EmbeddingAttempt::new(alphabet, u, v),
                EmbeddingAttempt::new(alphabet, v, u),
            ],
            r: theory::r(u, v),
            l: theory::l(u, v),
            longest: u.len().max(v.len()),
        })
    }
}

/// Asks whether t is a subword of u, and of v. The inputs are u, v and t.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct EmbeddingsQuery;

impl Query for EmbeddingsQuery {
    type Answer = [EmbeddingAttempt; 2];

    fn answer(&self, job: &mut Job) -> Result<[EmbeddingAttempt; 2], Failure> {
        let joint = job.joint()?;
        let [u, v, t] = joint.all();
        Ok([u, v].map(|word| EmbeddingAttempt::new(&joint.alphabet, t, word)))
    }
}
