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
use super::dead_keys::HALF_RAISED;
use super::reading::{Chance, Reading, Scope};
use super::signs::{GREEK, LOOK_ALIKES};
use crate::strings::boundary_up_to;
use operators::{ALPHABET, EMPTY_WORD};
use pieces::pieces;
use wrappings::{HTML, LEADING_NAME, QUOTED_CODE, WORD_PER_LINE};

/// The bytes of a long text that are looked at, at its start and at its end.
const HEAD_BYTES: usize = 4096;
const TAIL_BYTES: usize = 64;

/// The readings of expressions take from this one the fields that they leave out.
const EXPRESSION_DEFAULT: Reading = Reading {
    scope: Scope::Expression,
    ..Reading::DEFAULT
};

fn sample(text: &str) -> Cow<'_, str> {
    if text.len() <= HEAD_BYTES + TAIL_BYTES {
        return text.into();
    }
    let (head, tail) = (
        &text[..boundary_up_to(text, HEAD_BYTES)],
        &text[boundary_up_to(text, text.len() - TAIL_BYTES)..],
    );
    // The cuts fall between lines if they can, and never inside a command.
    match (head.rfind('\n'), tail.trim_end().find('\n')) {
        (Some(end), Some(start)) => [&head[..end], &tail[start..]].concat().into(),
        _ => [head.trim_end_matches('\\'), tail].concat().into(),
    }
}

/// The signs of the alphabet field, in which `a-c` is a range.
struct DeclaredAlphabet<'a> {
    signs: BTreeSet<&'a str>,
    ranges: Vec<(&'a str, &'a str)>,
}

impl<'a> DeclaredAlphabet<'a> {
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

    /// Whether a reading would remove a declared letter. One that only unwraps an expression may remove letters and
    /// digits, such as the name in `L = …`, but no declared punctuation.
    fn loses_a_letter(&self, reading: &Reading, before: &str, after: &str) -> bool {
        let is_wrapping = [HTML.key, LEADING_NAME.key, QUOTED_CODE.key].contains(&reading.key);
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

/// Guesses the readings of an expression. `alphabet` is the text of the alphabet field. A sign that it declares is a
/// letter, so no reading may remove it.
pub fn guess_expression(text: &str, alphabet: &str) -> Guess {
    let (mut text, alphabet) = (sample(text), sample(alphabet));
    let (declared, mut guess) = (DeclaredAlphabet::new(&alphabet), Guess::default());
    let mut possible = Vec::new();
    for reading in super::ALL {
        let is_for_words_too = [LOOK_ALIKES.key, GREEK.key, HALF_RAISED.key].contains(&reading.key);
        let is_settled = (guess.likely.has(&QUOTED_CODE) && text.ends_with('$'))
            || (guess.likely.has(&WORD_PER_LINE) && reading.key != EMPTY_WORD.key);
        if is_settled || (reading.scope != Scope::Expression && !is_for_words_too) {
            continue;
        }
        let chance = match reading.key {
            // Expressions use `\lambda` and `\phi` for ε and ∅, so those two are no evidence of Greek letters.
            key if key == GREEK.key => {
                (reading.chance)(&text.replace(r"\lambda", "").replace(r"\phi", ""))
            }
            // `A*` means Σ* only if there are other letters, and those may be in the alphabet field.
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
