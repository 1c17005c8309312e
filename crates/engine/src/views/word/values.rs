//! The query for a word's h, ρ and size. It chooses between working on the powers and writing the word out, as
//! [`measure`] does for each row of a list.

use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Query};
use piecewise_core::internal::{Budget, cost, h_and_rho, limit_in_words, measures_within, written};
use piecewise_core::theory::{self, powers};
use piecewise_core::{BigUint, MAX_LETTERS, Word};
use piecewise_input::display::width;

/// The most steps of work on powers and rules. They take a few seconds, and less than a gigabyte.
pub const EFFORT: usize = 200_000_000;
/// The letters of a word written out that cost as much as a step.
const LETTERS_PER_STEP: usize = 2;

/// Asks for a word's h, ρ and size. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ValuesQuery;

#[derive(Serialize, Deserialize)]
pub struct Values {
    pub h: String,
    pub rho: String,
    pub length: String,
    pub detail: Detail,
}

#[derive(Serialize, Deserialize)]
pub enum Detail {
    Grids(Size),
    /// The word is too long to write out.
    Outline(Outline),
}

/// What the grids need to know before they ask for a window.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Size {
    pub length: usize,
    pub letters: usize,
    /// The digits of the widest cell.
    pub digits: usize,
    /// The characters of the widest letter.
    pub widest: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Outline {
    /// For h the first cut and letter that reach it, and for ρ the first position and letter.
    pub places: [(String, String); 2],
}

/// h and ρ of a word from its powers or rules, if that is quicker than writing it out. Otherwise the word can be
/// written out within the job's budget. Either way the work comes out of the steps in `effort`.
fn unwritten(
    job: &Job,
    word: &Word,
    effort: &mut usize,
) -> Result<Option<powers::Measures>, Failure> {
    let length = word
        .length()
        .to_usize()
        .filter(|&length| length <= MAX_LETTERS);
    let in_steps = length.map(|length| length / LETTERS_PER_STEP);
    if length.is_none_or(|length| length > cost(word)) {
        // It gives up once writing out would have been quicker.
        let mut spent = in_steps.unwrap_or(usize::MAX).min(*effort);
        let found = job.bounded(spent, |limit| {
            let mut budget = Budget::new(limit);
            measures_within(word, &mut budget).inspect(|_| spent = budget.spent())
        })?;
        *effort -= spent;
        if found.is_some() {
            return Ok(found);
        }
    }
    *effort = in_steps
        .and_then(|steps| effort.checked_sub(steps))
        .ok_or_else(too_much_work)?;
    job.afford(length.unwrap_or(0))?;
    Ok(None)
}

pub fn too_much_work() -> Failure {
    Failure::Refused(format!(
        "This word is too long to write out, and working on its powers and rules passes the limit of {} steps.",
        limit_in_words(EFFORT)
    ))
}

/// h and ρ alone, by the quicker of the two methods.
pub fn measure(job: &Job, word: &Word, effort: &mut usize) -> Result<[BigUint; 2], Failure> {
    Ok(match unwritten(job, word, effort)? {
        Some(found) => [found.h, found.rho],
        None => h_and_rho(&written(word).unwrap_or_default()).map(BigUint::from),
    })
}

impl Query for ValuesQuery {
    type Answer = Values;

    fn answer(&self, job: &mut Job) -> Result<Values, Failure> {
        job.with_word(|job, word| {
            let (found, length) = (unwritten(job, word, &mut { EFFORT })?, word.length());
            let [h, rho] = match &found {
                Some(found) => [&found.h, &found.rho].map(BigUint::to_string),
                // The grids need the survey next, and it has the values too.
                None => {
                    let survey = job.survey()?;
                    [theory::Measure::H, theory::Measure::Rho]
                        .map(|measure| survey.value(measure).to_string())
                }
            };
            let detail = match found.filter(|_| length > MAX_LETTERS.into()) {
                Some(found) => {
                    let places = [
                        (found.h_place, 0u8),
                        (found.rho_place.unwrap_or_default(), 1),
                    ];
                    let named = |((cut, letter), shift): (powers::FarPlace, u8)| {
                        ((cut + shift).to_string(), word.alphabet().join(&[letter]))
                    };
                    Detail::Outline(Outline {
                        places: places.map(named),
                    })
                }
                None => Detail::Grids(Size {
                    length: length.to_usize().unwrap_or(0),
                    letters: word.alphabet().len().max(1),
                    digits: h.len(),
                    widest: word
                        .alphabet()
                        .names()
                        .iter()
                        .map(|name| width(name))
                        .max()
                        .unwrap_or(1),
                }),
            };
            Ok(Values {
                h,
                rho,
                length: length.to_string(),
                detail,
            })
        })
    }
}
