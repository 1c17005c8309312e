//! The readings that say where one letter ends and the next begins: `a, b, c`, `10 11 12` and `x_1 x_2`.

use piecewise_core::internal::read_within;
use piecewise_core::notation::Options;

use super::reading::{Chance, Reading, Scope};
use crate::display::{GAP, is_one_character};
use crate::strings::is_digits;

pub const SEPARATORS: Reading = Reading {
    key: "separators",
    offer: "Skip the separators",
    remark: "Separators are skipped.",
    scope: Scope::Letters,
    chance: |text| {
        let items = items(text);
        let separators = text.matches(SEPARATOR_SIGNS).count();
        let are_single = items.iter().all(|item| is_one_character(item));
        (separators > 0
            && items.len() >= 2
            && (items.len() - 1..=items.len() + 1).contains(&separators)
            && are_single)
            .into()
    },
    rewrite: |text| Some(without_ellipsis(text).replace(SEPARATOR_SIGNS, " ")),
    set_options: |options| options.keep_spaces = false,
};

pub const ITEMS: Reading = Reading {
    key: "items",
    offer: "Read each item as one letter",
    remark: "Each item is one letter.",
    scope: Scope::Letters,
    chance: are_letters,
    rewrite: |text| {
        Some(without_ellipsis(text))
            .filter(|rest| rest.len() < text.trim_end().len())
            .map(Into::into)
    },
    set_options: |options| options.separated = true,
};

pub const INDICES: Reading = Reading {
    key: "indices",
    offer: "Read an index as part of its letter",
    remark: "An index is part of its letter.",
    scope: Scope::Letters,
    chance: have_indices,
    rewrite: |text| {
        text.contains(SEPARATOR_SIGNS)
            .then(|| text.replace(SEPARATOR_SIGNS, " "))
    },
    set_options: |options| options.indexed = true,
};

const SEPARATOR_SIGNS: [char; 6] = [',', ';', '|', '，', '、', '；'];

/// A text without the final dots that say that a sequence goes on.
fn without_ellipsis(text: &str) -> &str {
    let text = text.trim_end();
    let rest = text.strip_suffix("...").or(text.strip_suffix('…'));
    rest.filter(|rest| rest.ends_with([',', ';', ' ']))
        .unwrap_or(text)
}

/// What stands between separators, less its exponent and the parentheses around it.
fn items(text: &str) -> Vec<&str> {
    let pieces =
        without_ellipsis(text).split(|c: char| c.is_whitespace() || SEPARATOR_SIGNS.contains(&c));
    let is_exponent = |c: char| c.is_ascii_digit() || "{}".contains(c);
    let bare = pieces.map(|piece| {
        let base = piece
            .trim_end_matches(is_exponent)
            .strip_suffix('^')
            .unwrap_or(piece);
        base.trim_end_matches(|c| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c))
            .trim_matches(['(', ')'])
    });
    bare.filter(|item| !item.is_empty()).collect()
}

fn is_number(item: &str) -> bool {
    let digits = item.strip_prefix(['-', '−', '+']).unwrap_or(item);
    let is_padded = digits.len() > 1 && digits.starts_with('0');
    !digits.is_empty() && !is_padded && is_digits(digits)
}

/// A letter with a number, primes or the marks of phonetics after it: `x1`, `a'`, `tʰ`, `t͡ʃ`.
fn is_marked(item: &str) -> bool {
    let is_mark = |c: char| matches!(c, '\'' | '′' | '\u{2b0}'..='\u{2c5}' | '\u{2c7}'..='\u{36f}' | 'ᵃ'..='ᵡ' | 'ⁿ');
    let stem = item.trim_start_matches(['ˈ', 'ˌ']);
    let numbered = stem.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_tied = stem.contains(['\u{35c}', '\u{361}']);
    let stems = [numbered, stem.trim_end_matches(is_mark)];
    stem.starts_with(char::is_alphabetic) && (is_tied || stems.into_iter().any(is_one_character))
}

fn are_letters(text: &str) -> Chance {
    let items = items(text);
    if items.len() < 2 || items.iter().all(|item| is_one_character(item)) {
        return Chance::No;
    }
    // The page itself writes such letters with this space.
    if text.contains(GAP) {
        return Chance::Likely;
    }
    if !items.iter().all(|item| is_number(item)) {
        return items
            .iter()
            .all(|item| is_one_character(item) || is_marked(item))
            .into();
    }
    if text.contains(SEPARATOR_SIGNS) || text.contains(['-', '−']) {
        return Chance::Likely;
    }
    // Digits are also written in groups, or wrapped into lines, to be easier on the eye.
    let longest = items.iter().map(|item| item.len()).max().unwrap_or(0);
    let is_binary = items
        .iter()
        .all(|item| item.bytes().all(|byte| byte <= b'1'));
    let is_grouped = items[..items.len() - 1]
        .iter()
        .all(|item| item.len() == longest);
    match longest {
        _ if is_binary => Chance::No,
        ..=2 => Chance::Likely,
        3 if is_grouped => Chance::Possible,
        _ if is_grouped || longest > 18 => Chance::No,
        _ if items.len() > 3 => Chance::Likely,
        _ => Chance::Possible,
    }
}

/// It is likely if most of the letters have an index, which is not so in `snake_case`, or in prose about H₂O.
fn have_indices(text: &str) -> Chance {
    if !text.contains(|c| matches!(c, '_' | '₀'..='₉')) {
        return Chance::No;
    }
    let mut options = Options::default();
    options.indexed = true;
    // Exponents repeat letters, which makes no difference here and could be costly.
    let read = |text: &str| read_within(text, options, text.len());
    let Ok(word) = read(&text.replace(SEPARATOR_SIGNS, " ")) else {
        return Chance::No;
    };
    let names = word.alphabet().names();
    let letters: Vec<&String> = word
        .factors()
        .flat_map(|(base, _)| base)
        .map(|&a| &names[usize::from(a)])
        .collect();
    let indexed = || letters.iter().filter(|name| !is_one_character(name));
    let is_numbered = indexed().any(|name| !name.contains('_'));
    let least = if is_numbered {
        letters.len().div_ceil(2)
    } else {
        letters.len().max(2)
    };
    (indexed().count() >= least).into()
}
