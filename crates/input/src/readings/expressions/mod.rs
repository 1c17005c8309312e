//! Expressions that have a value as they stand, but were likely meant otherwise.
//! `docs/languages.md` lists these readings, and [`guess_expression`] finds those that fit a text.

pub(super) mod operators;
mod pieces;
#[cfg(test)]
mod tests;
pub(super) mod wrappings;

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::Guess;
use super::reading::{Chance, Reading, Scope};
use super::signs::{GREEK, LOOK_ALIKES};
use crate::strings::boundary_up_to;
use operators::{ALPHABET, EMPTY_WORD};
use pieces::pieces;
use wrappings::{CODE, HTML, LINES, NAME};

/// The bytes of a long text that are looked at, at its start and at its end.
const HEAD: usize = 4096;
const TAIL: usize = 64;

/// To fill in what a reading of expressions does not do.
const EXPRESSION: Reading = Reading {
    scope: Scope::Expression,
    ..Reading::NONE
};

fn sample(text: &str) -> Cow<'_, str> {
    if text.len() <= HEAD + TAIL {
        return text.into();
    }
    let (head, tail) = (
        &text[..boundary_up_to(text, HEAD)],
        &text[boundary_up_to(text, text.len() - TAIL)..],
    );
    // The cuts fall between lines if they can, and never inside a command.
    match (head.rfind('\n'), tail.trim_end().find('\n')) {
        (Some(end), Some(start)) => [&head[..end], &tail[start..]].concat().into(),
        _ => [head.trim_end_matches('\\'), tail].concat().into(),
    }
}

/// The signs of the alphabet field, in which `a-c` is a range.
struct Declared<'a> {
    signs: BTreeSet<&'a str>,
    ranges: Vec<(&'a str, &'a str)>,
}

impl<'a> Declared<'a> {
    fn new(alphabet: &'a str) -> Self {
        let alphabet = alphabet
            .trim()
            .trim_start_matches('{')
            .trim_end_matches('}');
        let (all, mut at) = (pieces(alphabet), 0);
        let (mut signs, mut ranges) = (BTreeSet::new(), Vec::new());
        while at < all.len() {
            match all[at..] {
                [low, "-", high, ..] if pieces::is_letter(low) && pieces::is_letter(high) => {
                    ranges.push((low, high));
                    at += 2;
                }
                _ => drop(signs.insert(all[at].strip_prefix('\\').unwrap_or(all[at]))),
            }
            at += 1;
        }
        signs.retain(|sign| *sign != "," && !sign.trim().is_empty());
        Self { signs, ranges }
    }

    /// Whether a reading would leave fewer of some declared letter. What is wrapped around an
    /// expression is known by its punctuation, whatever letters it has.
    fn loses_a_letter(&self, reading: &Reading, before: &str, after: &str) -> bool {
        let is_wrapping = [HTML.key, NAME.key, CODE.key].contains(&reading.key);
        let is_declared = |piece: &&str| {
            let is_in_range = self
                .ranges
                .iter()
                .any(|(low, high)| (low..=high).contains(&piece));
            (self.signs.contains(piece) || is_in_range)
                && !(is_wrapping && pieces::is_letter(piece))
        };
        let count = |text: &str| pieces(text).into_iter().filter(is_declared).count();
        count(after) < count(before)
    }
}

/// For a text that is an expression. What `alphabet`, the text of the alphabet field, declares is
/// a letter, and no reading takes it away.
pub fn guess_expression(text: &str, alphabet: &str) -> Guess {
    let (mut text, alphabet) = (sample(text), sample(alphabet));
    let (declared, mut guess) = (Declared::new(&alphabet), Guess::default());
    let mut possible = Vec::new();
    for reading in super::ALL {
        let is_for_words_too = [LOOK_ALIKES.key, GREEK.key].contains(&reading.key);
        let is_settled = (guess.likely.has(&CODE) && text.ends_with('$'))
            || (guess.likely.has(&LINES) && reading.key != EMPTY_WORD.key);
        if is_settled || (reading.scope != Scope::Expression && !is_for_words_too) {
            continue;
        }
        let chance = match reading.key {
            // The expression itself has `\lambda` and `\phi`, unless there are more Greek letters.
            key if key == GREEK.key => {
                (reading.chance)(&text.replace(r"\lambda", "").replace(r"\phi", ""))
            }
            // `A*` alone says something only if there are other letters.
            key if key == ALPHABET.key => (reading.chance)(&format!("{text} {alphabet}")),
            _ => (reading.chance)(&text),
        };
        let rewritten = (chance != Chance::No)
            .then(|| (reading.rewrite)(&text))
            .flatten();
        match rewritten.filter(|new| !declared.loses_a_letter(reading, &text, new)) {
            Some(new) if chance == Chance::Likely => {
                (text, guess.likely) = (new.into(), guess.likely.and(reading));
            }
            Some(_) => possible.push(reading),
            None => {}
        }
    }
    guess.possible = possible
        .into_iter()
        .map(|reading| guess.likely.and(reading))
        .collect();
    guess
}
