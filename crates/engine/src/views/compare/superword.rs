//! A common superword in the class of two congruent words.

use piecewise_core::{Letter, theory};
use serde::{Deserialize, Serialize};

use crate::query::excerpt::{Excerpt, abridged, used};
use crate::query::{Failure, Job, Query};

/// Asks for a common superword in the class of two words at order k. The inputs are u and v.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct SuperwordQuery {
    pub k: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Superword {
    pub whole: String,
    pub abridged: String,
    /// With the letters of u marked, and with those of v.
    pub drawings: [Excerpt; 2],
}

impl Query for SuperwordQuery {
    /// `None` if the words are not congruent.
    type Answer = Option<Superword>;

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let joint = job.joint()?;
        let (alphabet, [u, v]) = (&joint.alphabet, joint.all());
        job.afford((u.len() + v.len()).saturating_mul(2 + alphabet.len() / 4))?;
        let first_difference = u.iter().zip(v).take_while(|(a, b)| a == b).count();
        Ok(theory::superword(u, v, self.k).map(|word| {
            let drawing = |part: &[Letter]| {
                let indices = theory::embed(part, &word);
                Excerpt::new(alphabet, word.len(), first_difference, &|index| {
                    (word[index], used(&indices, index))
                })
            };
            Superword {
                whole: alphabet.join(&word),
                abridged: abridged(alphabet, &word),
                drawings: [u, v].map(drawing),
            }
        }))
    }
}
