//! Which readings a text is likely to be meant with. `recognise` calls [`guess_word`] or [`guess_list`] with the
//! start of the text, so a guess costs the same for any length.

use std::borrow::Cow;

use piecewise_core::notation::Options;

use super::items::{ITEMS, SEPARATORS};
use super::reading::{Chance, Scope};
use super::rules::{RULES, has_row_by_rules};
use super::{ALL, Readings};
use crate::files::{TableChoices, TableLayout, list};

/// How many rows of a list, from the start, are judged.
const ROWS_JUDGED: usize = 30;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Guess {
    /// What is applied to a text that is pasted or opened.
    pub likely: Readings,
    /// Other sets of readings, which are only offered.
    pub possible: Vec<Readings>,
}

impl Guess {
    /// What to offer in the place of `current`, the likeliest first.
    pub fn offers(self, current: Readings) -> Vec<Readings> {
        let all = [self.likely].into_iter().chain(self.possible);
        let is_new = |offer: &Readings| offer.iter().any(|reading| !current.has(reading));
        all.filter(is_new).collect()
    }
}

fn guess_within(text: &str, scopes: &[Scope]) -> Guess {
    let (mut text, mut guess) = (Cow::Borrowed(text), Guess::default());
    for reading in ALL
        .into_iter()
        .filter(|reading| scopes.contains(&reading.scope))
    {
        match (reading.chance)(&text) {
            Chance::No => {}
            Chance::Possible => guess.possible.push(guess.likely.and(reading)),
            Chance::Likely => {
                guess.likely = guess.likely.and(reading);
                if reading.scope != Scope::Wrapping {
                    break;
                }
                text = (reading.rewrite)(&text).map_or(text, Cow::Owned);
            }
        }
    }
    guess
}

/// The scopes of the readings that are tried on a word. There are none if the user has said what a letter is.
fn scopes(options: Options) -> &'static [Scope] {
    match options.literal || options.separated {
        true => &[],
        false => &[Scope::Sequence, Scope::Wrapping, Scope::Letters],
    }
}

/// Guesses the readings of a word.
pub fn guess_word(text: &str, options: Options) -> Guess {
    guess_within(text, scopes(options))
}

/// Guesses the readings of a list: a dictionary's format, or else those that most of its rows are likely to have.
/// `table` is its layout, if it can be read as a table.
pub fn guess_list(text: &str, table: Option<&TableLayout>, options: Options) -> Guess {
    let mut whole = guess_within(text, &[Scope::List]);
    if !whole.likely.is_empty() {
        return whole;
    }
    // One row with a rule is enough, since the reading leaves the others as they are.
    if !scopes(options).is_empty() && has_row_by_rules(text) {
        return Guess {
            likely: Readings::default().and(&RULES),
            ..whole
        };
    }
    let (entries, layout) = list::entries(text, TableChoices::default(), false).unwrap_or_default();
    let is_table = table.is_some_and(TableLayout::is_clearly_table);
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let cells = entries.iter().map(|entry| entry.text.as_str());
    let rows: Vec<&str> = match is_table {
        true => cells.take(ROWS_JUDGED).collect(),
        false => lines.take(ROWS_JUDGED).collect(),
    };
    let guesses = rows.iter().map(|row| guess_word(row, options).likely);
    let guesses: Vec<Readings> = guesses.filter(|likely| !likely.is_empty()).collect();
    if 2 * guesses.len() <= rows.len() {
        return whole;
    }
    let all = guesses
        .into_iter()
        .flat_map(Readings::iter)
        .fold(Readings::default(), Readings::and);
    // Rows of numbers with commas may as well be a table, and a single row a list of its cells.
    // In a table, a comma inside a cell was quoted on purpose.
    let is_unclear = match is_table {
        true => all.has(&SEPARATORS),
        false => layout.is_some() && (rows.len() == 1 || all.has(&ITEMS)),
    };
    match is_unclear {
        true => whole.possible = vec![all],
        false => whole.likely = all,
    }
    whole
}
