//! The query for a word's h, ρ and size. It chooses between working on the powers and writing the word out, as
//! [`measure`] does for each row of a list.

use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Query};
use piecewise_core::internal::{h_and_rho, written};
use piecewise_core::theory::{self, powers};
use piecewise_core::{BigUint, MAX_LETTERS, Word};
use piecewise_input::display::width;

/// The most steps of work on powers. They take a few seconds, and less than a gigabyte.
const EFFORT: usize = 200_000_000;
/// The most factors, and letters, for which the tables are shown at the boundaries.
pub const MOST_SHOWN: usize = 12;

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
    /// The tables at the boundaries between factors, unless there are too many.
    pub cuts: Vec<String>,
    pub rows: Vec<(String, Vec<Sum>)>,
}

#[derive(Serialize, Deserialize)]
pub struct Sum {
    /// r, ℓ and their sum.
    pub terms: [String; 3],
    pub is_max: bool,
}

/// h and ρ of a word from its powers, if that is quicker than writing it out. Otherwise the word
/// can be written out within the job's budget.
fn by_powers(job: &Job, word: &Word) -> Result<Option<powers::Measures>, Failure> {
    let length = word
        .length()
        .to_usize()
        .filter(|&length| length <= MAX_LETTERS);
    let stored: usize = word.factors().map(|(base, _)| base.len()).sum();
    // Working on powers costs some hundred times more for each stored letter, so it pays only if the word is that much
    // longer than its stored letters.
    if length.is_none_or(|length| length / 200 > stored)
        && let Some(found) = job.bounded(EFFORT, |limit| powers::measures(word, limit))?
    {
        return Ok(Some(found));
    }
    let message = "This word is too long to write out, and its powers have too many letters and \
         digits to work on directly.";
    job.afford(length.ok_or_else(|| Failure::Refused(message.into()))?)?;
    Ok(None)
}

/// h and ρ alone, by the quicker of the two methods.
pub fn measure(job: &Job, word: &Word) -> Result<[BigUint; 2], Failure> {
    Ok(match by_powers(job, word)? {
        Some(found) => [found.h, found.rho],
        None => h_and_rho(&written(word).unwrap_or_default()).map(BigUint::from),
    })
}

impl Query for ValuesQuery {
    type Answer = Values;

    fn answer(&self, job: &mut Job) -> Result<Values, Failure> {
        job.with_word(|job, word| {
            let (found, length) = (by_powers(job, word)?, word.length());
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
                Some(found) => Detail::Outline(Outline::new(job, word, found)?),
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

impl Outline {
    fn new(job: &Job, word: &Word, found: powers::Measures) -> Result<Self, Failure> {
        let alphabet = word.alphabet();
        let place = |(cut, letter): powers::FarPlace, shift: u8| {
            ((cut + shift).to_string(), alphabet.join(&[letter]))
        };
        let places = [
            place(found.h_place, 0),
            place(found.rho_place.unwrap_or_default(), 1),
        ];
        let is_small = alphabet.len() <= MOST_SHOWN && word.factors().nth(MOST_SHOWN).is_none();
        let boundaries = if is_small {
            job.bounded(EFFORT, |limit| powers::boundaries(word, limit))?
        } else {
            None
        };
        let Some(boundaries) = boundaries else {
            return Ok(Self {
                places,
                cuts: Vec::new(),
                rows: Vec::new(),
            });
        };
        let sum = |r: &BigUint, l: &BigUint| Sum {
            terms: [r, l, &(r + l)].map(BigUint::to_string),
            is_max: r + l + 1u8 == found.h,
        };
        let row = |(a, name): (usize, &String)| {
            (
                name.clone(),
                boundaries
                    .iter()
                    .map(|at| sum(&at.r[a], &at.l[a]))
                    .collect(),
            )
        };
        let cuts = boundaries.iter().map(|at| at.cut.to_string()).collect();
        Ok(Self {
            places,
            cuts,
            rows: alphabet.names().iter().enumerate().map(row).collect(),
        })
    }
}
