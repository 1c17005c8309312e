//! The readings of words as programs print them: with a label or quotes, as `u = "abba"`, or as a list, as `[0, 1,
//! 1]`.

use std::borrow::Cow;

use piecewise_core::internal::is_notation;

use super::reading::{Reading, Scope};
use crate::display::is_one_character;
use crate::strings::{between, letter_command};

pub const LABEL: Reading = Reading {
    key: "label",
    offer: "Take only the word",
    remark: "The label or quotes are left out.",
    chance: |text| unwrapped(text).is_some().into(),
    rewrite: |text| unwrapped(text).map(Into::into),
    ..Reading::DEFAULT
};

pub const PRINTED_LIST: Reading = Reading {
    key: "list",
    offer: "Read it as a list of letters",
    remark: "Each item of the list is one letter.",
    scope: Scope::Letters,
    chance: |text| list_items(text).is_some().into(),
    rewrite: list_items,
    set_options: |options| (options.separated, options.literal) = (true, false),
};

const QUOTES: [(&str, &str); 7] = [
    ("\"", "\""),
    ("'", "'"),
    ("“", "”"),
    ("‘", "’"),
    ("„", "“"),
    ("«", "»"),
    ("`", "`"),
];
/// What SageMath, NumPy, R and Mathematica put around a list, and the plain brackets.
const BRACKETS: [(&str, &str); 9] = [
    ("Word([", "])"),
    ("np.array([", "])"),
    ("array([", "])"),
    ("List[", "]"),
    ("c(", ")"),
    ("[", "]"),
    ("(", ")"),
    ("{", "}"),
    ("⟨", "⟩"),
];

/// What follows `word:` or `u =`.
fn after_label(text: &str) -> Option<&str> {
    let assigned = || {
        let (name, rest) = text.split_once(" = ")?;
        (is_one_character(name) && name.starts_with(char::is_alphabetic)).then_some(rest)
    };
    // SageMath cuts a long word short with dots.
    let printed = text
        .strip_prefix("word: ")
        .map(|rest| rest.trim_end_matches("..."));
    printed.or_else(assigned).filter(|rest| !rest.contains('='))
}

/// The word inside a label, quotes or both. A quoted sentence is no word.
fn unwrapped(text: &str) -> Option<&str> {
    let text = text.trim();
    let value = after_label(text).unwrap_or(text).trim();
    let argument = between(value, "Word(", ")")
        .filter(|inner| !inner.starts_with('['))
        .unwrap_or(value);
    let quoted = |pair: &(&str, &str)| {
        between(argument, pair.0, pair.1).filter(|inner| !inner.contains(pair.1))
    };
    let word = QUOTES.iter().find_map(quoted).unwrap_or(value);
    let is_spelt = |piece: &&str| {
        piece.chars().filter(|c| c.is_alphabetic()).count() > 1 && !piece.contains('^')
    };
    let is_prose = word.contains(' ')
        && word.split(' ').any(|piece| is_spelt(&piece))
        && list_items(word).is_none();
    (word.len() < text.len() && !is_prose).then_some(word)
}

/// The first item of a list's inside, and what follows it.
fn first_item(text: &str) -> Option<(Cow<'_, str>, &str)> {
    if text.starts_with('"') {
        let mut strings = serde_json::Deserializer::from_str(text).into_iter::<String>();
        let item = strings.next()?.ok()?;
        return Some((item.into(), &text[strings.byte_offset()..]));
    }
    if let Some((open, close)) = QUOTES.iter().find(|pair| text.starts_with(pair.0)) {
        let (item, rest) = text[open.len()..].split_once(close)?;
        let escapes = [(r"\n", "\n"), (r"\t", "\t"), (r"\\", r"\")];
        let item = escapes
            .iter()
            .find(|escape| escape.0 == item)
            .map_or(item, |escape| escape.1);
        return Some((item.into(), rest));
    }
    let end = text
        .find(|c: char| c.is_whitespace() || ",;".contains(c))
        .unwrap_or(text.len());
    let (item, rest) = text.split_at(end);
    (!item.contains(is_notation) && !item.contains(['[', ']'])).then_some((item.into(), rest))
}

/// An item as the notation reads it between spaces.
fn in_notation(item: &str) -> Option<Cow<'_, str>> {
    if !item.contains(|c: char| c.is_whitespace() || ",;".contains(c) || is_notation(c)) {
        return (!item.is_empty()).then_some(item.into());
    }
    // A brace would end the name of a letter early.
    let can_be_named = item.parse::<char>().is_ok() || !item.contains(['{', '}']);
    can_be_named.then(|| letter_command(item).into())
}

/// Rewrites a vector that R has printed as a list in brackets. R starts each line with the number of its first item.
fn from_r_output(text: &str) -> Option<String> {
    text.strip_prefix("[1] ")?;
    let lines = text
        .lines()
        .map(|line| Some(line.trim().strip_prefix('[')?.split_once("] ")?.1));
    Some(format!(
        "[{}]",
        lines.collect::<Option<Vec<_>>>()?.join(" ")
    ))
}

/// A list's items with spaces between them, if the text is a list.
fn list_items(text: &str) -> Option<String> {
    let printed = from_r_output(text.trim());
    let text = printed.as_deref().unwrap_or(text.trim());
    let (mut rest, is_square) = BRACKETS.iter().find_map(|(open, close)| {
        Some((between(text, open, close)?.trim(), close.starts_with(']')))
    })?;
    let (mut letters, mut count, mut commas, mut are_literals) = (String::new(), 0, 0, true);
    while !rest.is_empty() {
        let (item, after) = first_item(rest)?;
        let is_quoted = item.len() + after.len() < rest.len();
        are_literals &= is_quoted || is_one_character(&item) || item.parse::<f64>().is_ok();
        letters += &in_notation(&item)?;
        letters.push(' ');
        let next = after.trim_start().strip_prefix([',', ';']);
        (count, commas) = (count + 1, commas + usize::from(next.is_some()));
        rest = next.unwrap_or(after).trim_start();
    }
    // Round and curly brackets are notation too, so they need both signs of a list: commas, and items that are
    // literals. Square ones need only one, which sets them apart from those of prose.
    let has_commas = commas > 0 && commas + 1 >= count;
    (if is_square {
        are_literals || has_commas
    } else {
        are_literals && has_commas
    })
    .then_some(letters)
}
