//! Which words fit a list of required and forbidden subwords.

use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::query::excerpt::{abridged, joined};
use crate::query::{Failure, Job, JointWords, Query};
use piecewise_core::internal::limit_in_words;
use piecewise_core::internal::read_within;
use piecewise_core::notation::{Options, spell};
use piecewise_core::theory::{Constraints, is_subword};
use piecewise_core::{Letter, Word};

const EFFORT: usize = 60_000_000;
const MOST_CONSTRAINTS: usize = 1000;
const LONGEST_CONSTRAINT: usize = 1000;

/// In a list, commas and spaces only separate; such letters are written `\symbol{44}`.
fn list_options(options: Options) -> Options {
    let mut list = options;
    (list.keep_spaces, list.literal) = (false, false);
    list
}

fn read_list(job: &Job, text: &str) -> Result<Vec<Word>, Failure> {
    let options = job.shared_options();
    let entries = text
        .split([',', '\n'])
        .map(str::trim)
        .filter(|entry| !entry.is_empty());
    let read = |(index, entry): (usize, &str)| {
        let refusal = |why: &str| Failure::Refused(format!("Constraint {}: {why}", index + 1));
        if index == MOST_CONSTRAINTS {
            return Err(refusal(&format!(
                "A list may have at most {} words.",
                limit_in_words(MOST_CONSTRAINTS)
            )));
        }
        let too_long = || {
            refusal(&format!(
                "A constraint may have at most {} letters.",
                limit_in_words(LONGEST_CONSTRAINT)
            ))
        };
        if entry.len() > 16 * LONGEST_CONSTRAINT {
            return Err(too_long());
        }
        let word = read_within(entry, list_options(options), 16 * LONGEST_CONSTRAINT)
            .map_err(|error| refusal(&error.to_string()))?;
        word.length()
            .to_usize()
            .filter(|&length| length <= LONGEST_CONSTRAINT)
            .map(|_| word)
            .ok_or_else(too_long)
    };
    entries.enumerate().map(read).collect()
}

/// Asks whether u meets the constraints, and whether another word does. The inputs are u, the required subwords and
/// the forbidden ones.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ConstraintsQuery;

#[derive(Serialize, Deserialize)]
pub enum OtherWord {
    None,
    Found(String),
    Undecided,
}

#[derive(Serialize, Deserialize)]
pub struct ConstraintsAnswer {
    pub alphabet: String,
    pub count: usize,
    pub longest: usize,
    /// The first constraint that u breaks, and whether it is a required word.
    pub broken: Option<(String, bool)>,
    pub other_word: OtherWord,
}

impl Query for ConstraintsQuery {
    type Answer = ConstraintsAnswer;

    fn answer(&self, job: &mut Job) -> Result<ConstraintsAnswer, Failure> {
        let [text, required, forbidden] = job.inputs.all();
        job.afford(64 * (required.len() + forbidden.len()))?;
        let (required, forbidden) = (read_list(job, required)?, read_list(job, forbidden)?);
        let parsed = job.with_texts(vec![text.clone()], |job| {
            job.written()
                .and_then(|_| job.with_word(|_, word| Ok(word.clone())))
        })?;
        job.afford(
            parsed
                .length()
                .to_usize()
                .unwrap_or(usize::MAX)
                .saturating_mul(1 + (required.len() + forbidden.len()) / 8),
        )?;
        let JointWords { alphabet, words } =
            JointWords::new(&[&[parsed], &required[..], &forbidden].concat())?;
        let (u, listed) = (&words[0], words[1..].split_at(required.len()));
        let [required, forbidden] =
            [listed.0, listed.1].map(|list| list.iter().map(|word| word.to_vec()).collect());
        let constraints = Constraints {
            required,
            forbidden,
        };
        let tagged = || {
            constraints
                .required
                .iter()
                .map(|s| (s, true))
                .chain(constraints.forbidden.iter().map(|s| (s, false)))
        };
        let every_letter: Vec<Letter> = (0..=Letter::MAX).take(alphabet.len()).collect();
        Ok(ConstraintsAnswer {
            alphabet: abridged(&alphabet, &every_letter),
            count: tagged().count(),
            longest: tagged().map(|(s, _)| s.len()).max().unwrap_or(0),
            broken: tagged()
                .find(|&(s, wanted)| is_subword(s, u) != wanted)
                .map(|(s, wanted)| (abridged(&alphabet, s), wanted)),
            other_word: match job.bounded(EFFORT, |limit| constraints.word_other_than(u, limit))? {
                Some(Some(word)) => OtherWord::Found(abridged(&alphabet, &word)),
                Some(None) => OtherWord::None,
                None => OtherWord::Undecided,
            },
        })
    }
}

/// Asks for required and forbidden subwords that only u meets, as the texts of the two lists. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct DefiningSetQuery;

impl Query for DefiningSetQuery {
    type Answer = [String; 2];

    fn answer(&self, job: &mut Job) -> Result<[String; 2], Failure> {
        let word = job.written()?;
        let found = job.bounded(4 * EFFORT, |limit| {
            Constraints::defining(&word.letters, limit)
        })?;
        let message = "The search for a defining set reached its bound. It can grow exponentially: \
             try a shorter word.";
        let found = found.ok_or_else(|| Failure::Refused(message.into()))?;
        let entry = |s: &Vec<Letter>| {
            spell(&word.alphabet, s, list_options(job.shared_options()))
                .replace(',', r"\symbol{44}")
        };
        Ok([found.required, found.forbidden].map(|list| joined(list.iter().map(entry), ", ")))
    }
}
