//! Cuts words and alphabets down to what fits on the page, which keeps the size of an answer bounded.
//!
//! Queries use [`Excerpt`] for a word that is drawn with marked letters, and [`abridged`] for one in a sentence.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use piecewise_core::{Alphabet, Letter};

use piecewise_input::display::{GAP, clip};

/// The most letters in an excerpt or an abridged word.
const WIDTH: usize = 40;
/// The most characters of a letter's name that are shown.
const LONGEST_NAME: usize = 40;

/// What a letter of an excerpt stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    #[default]
    Plain,
    /// Part of an embedded subword.
    Used,
    Inserted,
    Removed,
    /// A letter that was looked for and is not there.
    Missing,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    /// How many letters are left out at either end.
    pub before: usize,
    pub after: usize,
    pub letters: Vec<(String, Mark)>,
}

/// At most `width` indices below `length`, with `centre` as near their middle as can be.
pub fn around(centre: usize, width: usize, length: usize) -> Range<usize> {
    let start = centre
        .saturating_sub(width / 2)
        .min(length.saturating_sub(width));
    start..length.min(start + width)
}

impl Excerpt {
    /// The letters near `centre` of a word of `length` letters, as `at` gives them.
    pub fn new(
        alphabet: &Alphabet,
        length: usize,
        centre: usize,
        at: &dyn Fn(usize) -> (Letter, Mark),
    ) -> Self {
        // A long word shows fewer letters, to leave room for the counts of those that are left out.
        let range = around(
            centre,
            if length > WIDTH {
                WIDTH * 7 / 10
            } else {
                WIDTH
            },
            length,
        );
        let letters = range
            .clone()
            .map(at)
            .map(|(letter, mark)| (name(alphabet, letter), mark))
            .collect();
        Self {
            before: range.start,
            after: length - range.end,
            letters,
        }
    }
}

/// A word for use in a sentence: whole if it is short, else with its middle left out.
pub fn abridged(alphabet: &Alphabet, letters: &[Letter]) -> String {
    let width = if is_spaced(alphabet) {
        WIDTH / 2
    } else {
        WIDTH
    };
    if letters.len() <= width {
        return shown(alphabet, letters);
    }
    format!(
        "{}…{}",
        shown(alphabet, &letters[..width / 2]),
        shown(alphabet, &letters[letters.len() - width / 4..])
    )
}

/// Whether the alphabet's letters are joined with spaces.
pub fn is_spaced(alphabet: &Alphabet) -> bool {
    !alphabet.is_empty() && alphabet.join(&[0, 0]).len() > 2 * alphabet.names()[0].len()
}

/// Some letters for the page, where a space between letters must not look like a letter.
pub fn shown(alphabet: &Alphabet, letters: &[Letter]) -> String {
    let gap = String::from_iter(is_spaced(alphabet).then_some(GAP));
    joined(letters.iter().map(|&a| name(alphabet, a)), &gap)
}

/// A letter's name, clipped for the page. A user's name for a letter can be of any length.
pub fn name(alphabet: &Alphabet, letter: Letter) -> String {
    clip(&alphabet.names()[usize::from(letter)], LONGEST_NAME)
}

/// The texts of some items, with a separator between them.
pub fn joined(items: impl IntoIterator<Item: ToString>, separator: &str) -> String {
    let texts: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    texts.join(separator)
}

/// As much of an alphabet as fits in a line.
pub fn first_letters<'a>(names: impl IntoIterator<Item = &'a String>) -> Vec<String> {
    names
        .into_iter()
        .take(WIDTH)
        .map(|name| clip(name, LONGEST_NAME))
        .collect()
}

/// [`Mark::Used`] at the sorted `indices`.
pub fn used(indices: &[usize], index: usize) -> Mark {
    if indices.binary_search(&index).is_ok() {
        Mark::Used
    } else {
        Mark::Plain
    }
}
