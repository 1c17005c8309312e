//! Letters of several characters: items between separators, and letters with an index.
//!
//! They exist under [`Options::separated`] and [`Options::indexed`]. [`first_letter`] finds where one ends, and
//! [`canonical`] gives it its name.

use super::Options;
use super::characters::{first_cluster, is_invisible, is_notation};
use crate::word::SUBSCRIPTS;

pub fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';')
}

/// The bytes of the index that a text starts with: `₁₂`, `_12`, `_i` or `_{ij}`.
fn index_length(text: &str) -> usize {
    let Some(rest) = text.strip_prefix('_') else {
        return text.len() - text.trim_start_matches(SUBSCRIPTS).len();
    };
    let run = |text: &str, test: fn(&u8) -> bool| text.bytes().take_while(test).count();
    match rest.as_bytes() {
        [b'{', ..] => match run(&rest[1..], u8::is_ascii_alphanumeric) {
            length if length > 0 && rest[1 + length..].starts_with('}') => length + 3,
            _ => 0,
        },
        [b'0'..=b'9', ..] => 1 + run(rest, u8::is_ascii_digit),
        [letter, ..] if letter.is_ascii_alphabetic() => 2,
        _ => 0,
    }
}

/// The part of a text that makes its first letter, or that is skipped before it.
pub fn first_letter(text: &str, options: Options) -> &str {
    let first = first_cluster(text);
    let mut end = first.len();
    if options.separated && !first.starts_with(is_separator) {
        let goes_on = |c: &char| !is_separator(*c) && (options.literal || !is_notation(*c));
        while let Some(c) = text[end..].chars().next().filter(goes_on) {
            end += index_length(&text[end..]).max(c.len_utf8());
        }
    } else if options.indexed && first.starts_with(char::is_alphabetic) {
        end += index_length(&text[end..]);
    }
    &text[..end]
}

/// One name for all spellings of a letter: `a_1`, `a_{1}` and `a₁`, or `−1` and `-1`.
pub fn canonical(letter: &str) -> String {
    if first_cluster(letter) == letter && letter != "−" {
        return letter.into();
    }
    let (stem, index) = match letter.rfind('_') {
        Some(at) if at > 0 && index_length(&letter[at..]) == letter.len() - at => {
            (&letter[..at], letter[at + 1..].trim_matches(['{', '}']))
        }
        _ => (letter, ""),
    };
    let stem = stem.replace('−', "-").replace(
        |c| is_invisible(c) && first_cluster(&format!("a{c}")) == "a",
        "",
    );
    let lowered = index
        .chars()
        .map(|c| Some(SUBSCRIPTS[c.to_digit(10)? as usize]));
    match lowered.collect::<Option<String>>() {
        Some(digits) => stem + &digits,
        None if index.len() == 1 => format!("{stem}_{index}"),
        None => format!("{stem}_{{{index}}}"),
    }
}
