//! Reads what a student typed into a blank, for the tasks' `mark`. An error is the sentence to show the student.

use super::{Sentence, Value, capitals};
use piecewise_core::Letter;
use piecewise_core::internal::read_within;
use piecewise_core::notation::{ErrorKind, Options};

const LONGEST: usize = 1000;

/// A word over the first `size` letters, in the usual notation and in either case.
pub fn word(text: &str, size: usize) -> Result<Vec<Letter>, Sentence> {
    let too_long = || {
        sentence!(
            "That is more than {} letters. A much shorter word will do.",
            Value::count(LONGEST)
        )
    };
    if text.trim().is_empty() {
        return Err(sentence!("Type a word first."));
    }
    if text.len() > 2 * LONGEST {
        return Err(too_long());
    }
    let mut options = Options::default();
    options.ignore_case = true;
    let word = read_within(text, options, 2 * LONGEST).map_err(|error| match error.kind {
        ErrorKind::NestedPowersTooLong => too_long(),
        _ => sentence!(
            "That is not a word yet. {}",
            Value::Plain(error.to_string())
        ),
    })?;
    let allowed = capitals(&(0..size as Letter).collect::<Vec<_>>());
    let rank = |name: &String| {
        let found = allowed
            .chars()
            .position(|letter| name.eq_ignore_ascii_case(&letter.to_string()));
        found.ok_or_else(|| {
            sentence!(
                "{} is not among the letters {}.",
                Value::Word(name.to_uppercase()),
                Value::Word(allowed.clone())
            )
        })
    };
    let ranks: Vec<usize> = word
        .alphabet()
        .names()
        .iter()
        .map(rank)
        .collect::<Result<_, _>>()?;
    let letters = (word.length() <= LONGEST.into())
        .then(|| word.letters())
        .flatten()
        .ok_or_else(too_long)?;
    Ok(letters
        .iter()
        .map(|&letter| ranks[usize::from(letter)] as Letter)
        .collect())
}

/// The index of the thing that `text` numbers, from 1 to `count`.
pub fn index(text: &str, count: usize) -> Result<usize, Sentence> {
    let number = text
        .trim()
        .parse::<usize>()
        .ok()
        .filter(|number| (1..=count).contains(number));
    number
        .map(|number| number - 1)
        .ok_or_else(|| sentence!("Give a number from 1 to {}.", Value::count(count)))
}
