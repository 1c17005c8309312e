//! The paper's inequalities on the user's words.

use serde::{Deserialize, Serialize};

use crate::queries::excerpt::{Excerpt, used};
use crate::queries::{Failure, Job, Query};
use crate::random::Random;
use piecewise_core::notation::spell;
use piecewise_core::progress;
use piecewise_core::theory::laws::{self, Bound};
use piecewise_core::theory::unshuffle;

const EFFORT: usize = 100_000_000;

/// Asks for both sides of the paper's inequalities. The inputs are u, v and the word t of the side distances.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct LawsQuery;

#[derive(Serialize, Deserialize)]
pub struct Laws {
    /// Of u, and of v.
    pub single: [Vec<Bound>; 2],
    pub joined: Vec<Bound>,
}

impl Query for LawsQuery {
    type Answer = Laws;

    fn answer(&self, job: &mut Job) -> Result<Laws, Failure> {
        let joint = job.joint()?;
        let [u, v, t] = joint.all();
        job.afford(6 * (u.len() + v.len() + joint.alphabet.len()))?;
        let mut joined = progress::part(0..2, 5, || laws::of_concatenation(u, v));
        joined.extend(progress::part(2..3, 5, || laws::of_side_distance(u, v, t)));
        let single = [(3, u), (4, v)]
            .map(|(step, word)| progress::part(step..step + 1, 5, || laws::of_word(word)));
        Ok(Laws { single, joined })
    }
}

/// Asks whether w is a shuffle of u and v. The inputs are u, v and w.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ShuffleQuery;

#[derive(Serialize, Deserialize)]
pub enum Shuffle {
    /// The word with u's letters marked, and the bounds on it.
    Yes(Excerpt, Vec<Bound>),
    /// It has this many letters, and a shuffle would have that many.
    WrongLength(usize, usize),
    No,
    Undecided,
}

impl Query for ShuffleQuery {
    type Answer = Shuffle;

    fn answer(&self, job: &mut Job) -> Result<Shuffle, Failure> {
        let joint = job.joint()?;
        let [u, v, w] = joint.all();
        if w.len() != u.len() + v.len() {
            return Ok(Shuffle::WrongLength(w.len(), u.len() + v.len()));
        }
        Ok(
            match job.bounded(EFFORT, |limit| unshuffle(w, u, v, limit))? {
                Some(Some(indices)) => {
                    let drawing = Excerpt::new(&joint.alphabet, w.len(), 0, &|index| {
                        (w[index], used(&indices, index))
                    });
                    Shuffle::Yes(drawing, laws::of_shuffle(w, u, v))
                }
                Some(None) => Shuffle::No,
                None => Shuffle::Undecided,
            },
        )
    }
}

/// Asks for the text of a random shuffle, every interleaving being as likely as any other. The inputs are u and v.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct RandomShuffleQuery {
    pub seed: u64,
}

impl Query for RandomShuffleQuery {
    type Answer = String;

    fn answer(&self, job: &mut Job) -> Result<String, Failure> {
        let joint = job.joint()?;
        let [mut u, mut v] = joint.all().map(<[_]>::iter);
        let mut random = Random(self.seed);
        let mut next = || {
            if random.below((u.len() + v.len()).max(1)) < u.len() {
                u.next()
            } else {
                v.next()
            }
        };
        let letters: Vec<_> = std::iter::from_fn(|| next().copied()).collect();
        Ok(spell(&joint.alphabet, &letters, job.shared_options()))
    }
}
