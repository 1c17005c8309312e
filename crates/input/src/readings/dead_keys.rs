//! The readings that undo a dead `^` key, which many keyboards have. It raises the next digit alone, so `a^12` comes
//! out as `a¹2`, and it puts an accent on the next letter, so `[^a]` comes out as `[â]`.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::reading::{Chance, Reading, Scope};
use crate::odd_signs::standing_out;

const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const CIRCUMFLEX: char = '\u{302}';

pub const HALF_RAISED: Reading = Reading {
    key: "half-raised",
    offer: "Read the whole number as the exponent",
    remark: "A number whose first digit is raised is an exponent.",
    chance: |text| {
        // Digits that stand anywhere else are letters, and then these may be too.
        let mut numbers = text.split_inclusive(|c: char| !c.is_ascii_digit());
        let mut is_after_exponent = false;
        let are_exponents = numbers.all(|piece| {
            let is_fine = is_after_exponent || !piece.starts_with(|c: char| c.is_ascii_digit());
            is_after_exponent = piece.ends_with(RAISED_DIGITS) || piece.ends_with('^');
            is_fine
        });
        // Nobody means the exponent 1. After any other, a digit may be a letter, as it is in the words that we print.
        let has_exponent_one = text.match_indices('¹').any(|(at, one)| {
            !text[..at].ends_with(RAISED_DIGITS)
                && text[at + one.len()..].starts_with(|c: char| c.is_ascii_digit())
        });
        match are_exponents && wholly_raised(text).is_some() {
            true if has_exponent_one => Chance::Likely,
            fits => Chance::possible_if(fits),
        }
    },
    rewrite: wholly_raised,
    ..Reading::DEFAULT
};

pub const CARET: Reading = Reading {
    key: "caret",
    offer: "Read the accent as ^",
    remark: "An accent is read as ^ before its letter.",
    scope: Scope::Expression,
    chance: |text| {
        let is_letter =
            |sign: &&str| sign.starts_with(char::is_alphanumeric) && !matches!(*sign, "Σ" | "ε");
        let letters: BTreeSet<&str> = text.graphemes(true).filter(is_letter).collect();
        Chance::possible_if(
            standing_out(letters)
                .into_iter()
                .any(|sign| without_circumflex(sign).is_some()),
        )
    },
    rewrite: |text| {
        let typed = |sign: &str| {
            without_circumflex(sign).map_or(sign.into(), |letter| format!("^{letter}"))
        };
        Some(text.graphemes(true).map(typed).collect::<String>()).filter(|read| read != text)
    },
    ..Reading::DEFAULT
};

fn without_circumflex(sign: &str) -> Option<char> {
    match sign.nfd().take(3).collect::<Vec<char>>()[..] {
        [letter, CIRCUMFLEX] => Some(letter),
        _ => None,
    }
}

/// The text with every digit raised that goes on from a raised one.
fn wholly_raised(text: &str) -> Option<String> {
    if !text.contains(RAISED_DIGITS) {
        return None;
    }
    let mut read = String::with_capacity(text.len());
    for c in text.chars() {
        let digit = c.to_digit(10).filter(|_| read.ends_with(RAISED_DIGITS));
        read.push(digit.map_or(c, |digit| RAISED_DIGITS[digit as usize]));
    }
    (read != text).then_some(read)
}
