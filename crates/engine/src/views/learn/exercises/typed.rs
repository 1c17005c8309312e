//! Reads what a student typed into a blank, for the tasks' `mark`. An error is the sentence to show the student.

use super::{Sentence, Value};
use piecewise_core::Letter;
use piecewise_core::internal::read_within;
use piecewise_core::notation::{ErrorKind, Options};
use piecewise_input::display::width;

const LONGEST: usize = 1000;

/// A word over the letters with these names, in the usual notation. Case counts only if it tells two of them apart.
pub fn word(text: &str, names: &[String]) -> Result<Vec<Letter>, Sentence> {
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
    options.separated = names.iter().any(|name| width(name) > 1);
    let word = read_within(text, options, 2 * LONGEST).map_err(|error| match error.kind {
        ErrorKind::NestedPowersTooLong => too_long(),
        _ => sentence!(
            "That is not a word yet. {}",
            Value::Plain(error.to_string())
        ),
    })?;
    let rank = |name: &String| {
        let in_any_case = || {
            names
                .iter()
                .position(|other| other.to_lowercase() == name.to_lowercase())
        };
        let found = names
            .iter()
            .position(|other| other == name)
            .or_else(in_any_case);
        found.ok_or_else(|| {
            sentence!(
                "{} is not among the letters {}.",
                Value::Word(name.clone()),
                Value::Word(names.concat())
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
