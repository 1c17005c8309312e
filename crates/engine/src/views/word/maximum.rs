//! The selected maximum, its neighbours among the ties, and its witness.

use serde::{Deserialize, Serialize};

use crate::query::excerpt::{Excerpt, Mark, abridged, used};
use crate::query::{Failure, Job, Query};
use piecewise_core::Letter;
use piecewise_core::theory::{Measure, Place, witness};

/// Asks for the first maximum at or after a place, going round to the start if there is none. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct MaximumQuery {
    pub measure: Measure,
    pub at: Option<usize>,
    pub letter: Option<String>,
}

/// A place as links name it: a cut and a letter for h, a position for ρ.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Address {
    pub at: usize,
    pub letter: String,
}

#[derive(Serialize, Deserialize)]
pub struct Maximum {
    pub measure: Measure,
    pub place: Place,
    pub address: Address,
    pub previous: Address,
    pub next: Address,
    /// How many ties come before this one, and how many there are.
    pub rank: u64,
    pub count: u64,
    pub r: u32,
    pub l: u32,
    /// The longer of the word and its neighbour, with the distinguisher drawn in.
    pub drawing: Excerpt,

    pub distinguisher: String,
}

impl Query for MaximumQuery {
    /// `None` for ρ of the empty word, which has no letter to remove.
    type Answer = Option<Maximum>;

    fn answer(&self, job: &mut Job) -> Result<Option<Maximum>, Failure> {
        let (word, survey) = (job.written()?, job.survey()?);
        let (measure, alphabet) = (self.measure, &word.alphabet);
        let removed = usize::from(measure == Measure::Rho);
        let count = survey.count(measure);
        if count == 0 {
            return Ok(None);
        }
        let letter = self
            .letter
            .as_ref()
            .and_then(|name| alphabet.letter(name))
            .filter(|_| measure == Measure::H);
        let from = |at: usize| Place {
            cut: at.saturating_sub(removed),
            letter: letter.unwrap_or(0),
        };
        let rank = self.at.map_or(0, |at| survey.rank(measure, from(at))) % count;
        let tie = |n: u64| {
            survey
                .nth(measure, n % count)
                .expect("there are this many ties")
        };
        let address = |place: Place| Address {
            at: place.cut + removed,
            letter: alphabet.join(&[place.letter]),
        };

        let place = tie(rank);
        let (before, after) = (
            &word.letters[..place.cut],
            &word.letters[place.cut + removed..],
        );
        let found = witness(before, place.letter, after);
        let at = |index: usize| -> (Letter, Mark) {
            match index.checked_sub(place.cut) {
                None => (before[index], used(&found.indices, index)),
                Some(0) => (
                    place.letter,
                    match measure {
                        Measure::H => Mark::Inserted,
                        Measure::Rho => Mark::Removed,
                    },
                ),
                Some(past) => (after[past - 1], used(&found.indices, index)),
            }
        };
        let drawing = Excerpt::new(alphabet, before.len() + 1 + after.len(), place.cut, &at);

        Ok(Some(Maximum {
            measure,
            place,
            address: address(place),
            previous: address(tie(rank + count - 1)),
            next: address(tie(rank + 1)),
            rank,
            count,
            r: found.r,
            l: found.l,

            drawing,
            distinguisher: abridged(alphabet, &found.letters),
        }))
    }
}
