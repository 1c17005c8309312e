//! Helpers for showing a user's letters on the page, in messages and in figures: they make blanks visible, shorten
//! long texts and estimate widths.

use piecewise_core::{Alphabet, Letter};
use unicode_segmentation::UnicodeSegmentation;

/// What stands between letters of several characters on the page: a space that is no letter.
pub const GAP: char = '\u{2007}';

/// A letter or a word, with a sign for each character that would otherwise show nothing.
pub fn visible(letters: &str) -> String {
    let sign = |c: char| match c {
        '\n' => '↵',
        '\t' => '⇥',
        '\0'..='\x1f' => char::from_u32(0x2400 + c as u32).unwrap_or(c),
        _ if c.is_whitespace() && c != GAP => '␣',
        _ => c,
    };
    letters.chars().map(sign).collect()
}

/// Undoes [`visible`] for one character: ␣ becomes a space.
pub(crate) fn pictured_character(c: char) -> char {
    match c {
        '␣' => ' ',
        '↵' => '\n',
        '⇥' => '\t',
        '␀'..='␟' => char::from((u32::from(c) - u32::from('␀')) as u8),
        _ => c,
    }
}

/// At most `most` characters of a text, and a sign if there were more.
pub fn clip(text: &str, most: usize) -> String {
    text.char_indices()
        .nth(most)
        .map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}

/// About how many characters of a monospaced font a letter takes.
pub fn width(name: &str) -> usize {
    name.graphemes(true).count()
}

/// Whether a text is one character, as a reader sees it. The cost does not grow with the text.
pub(crate) fn is_one_character(text: &str) -> bool {
    text.graphemes(true).take(2).count() == 1
}

pub(crate) fn has_several_characters(text: &str) -> bool {
    text.graphemes(true).nth(1).is_some()
}

/// The letters of a text that spells a word as the page shows it: each by its name, with white space between them if
/// `is_spaced`. It is `None` if anything in it is no letter of the alphabet.
pub fn letters_as_shown(text: &str, alphabet: &Alphabet, is_spaced: bool) -> Option<Vec<Letter>> {
    let letter = |name: &str| {
        let pictured =
            || alphabet.letter(&name.chars().map(pictured_character).collect::<String>());
        alphabet.letter(name).or_else(pictured)
    };
    match is_spaced {
        true => text.split_whitespace().map(letter).collect(),
        false => text.trim().graphemes(true).map(letter).collect(),
    }
}
