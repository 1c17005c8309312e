//! The readings of Hunspell and CMU dictionaries, which have a word a line with something else beside it. A rewrite
//! keeps every line in its place, so that errors name the file's own line numbers.

use super::reading::{Chance, Reading, Scope};

pub const HUNSPELL: Reading = Reading {
    key: "hunspell",
    offer: "Read it as a Hunspell dictionary",
    remark: "The count and the flags of this Hunspell dictionary are left out.",
    scope: Scope::List,
    chance: |text| is_hunspell(text).into(),
    rewrite: |text| {
        let (_, entries) = text.split_once('\n').filter(|(count, _)| is_count(count))?;
        Some("\n".to_owned() + &by_line(entries, stem))
    },
    set_options: |options| options.literal = true,
};

/// It must come before [`HEADWORDS`] in `ALL`, since no reading is tried after that one is found likely.
pub const PRONUNCIATIONS: Reading = Reading {
    key: "sounds",
    offer: "Take the pronunciations",
    remark: "The words are the pronunciations, and each sound is one letter.",
    scope: Scope::List,
    chance: |text| Chance::possible_if(is_pronouncing(text)),
    rewrite: |text| Some(by_line(text, |line| entry(line).1)),
    set_options: |options| (options.literal, options.separated) = (true, true),
};

pub const HEADWORDS: Reading = Reading {
    key: "headwords",
    offer: "Take the headwords",
    remark: "The pronunciations of this dictionary are left out.",
    scope: Scope::List,
    chance: |text| is_pronouncing(text).into(),
    rewrite: |text| Some(by_line(text, |line| entry(line).0)),
    set_options: |options| options.literal = true,
};

fn by_line(text: &str, part: impl Fn(&str) -> &str) -> String {
    text.lines().flat_map(|line| [part(line), "\n"]).collect()
}

fn is_count(line: &str) -> bool {
    line.trim().parse::<u32>().is_ok()
}

fn is_hunspell(text: &str) -> bool {
    let mut lines = text.lines();
    let has_flags = |line: &str| {
        let parts = line.split_once('/');
        parts.is_some_and(|(stem, flags)| stem.contains(char::is_alphabetic) && !flags.is_empty())
    };
    lines.next().is_some_and(is_count) && lines.any(has_flags)
}

/// An entry without its flags and notes. A line that starts with a tab or `#` is a comment.
fn stem(line: &str) -> &str {
    let word = line.split(['/', '\t']).next().unwrap_or_default();
    let word = word
        .split_once(' ')
        .filter(|(_, rest)| rest.contains(':'))
        .map_or(word, |parts| parts.0);
    if line.starts_with('#') { "" } else { word }
}

/// A line of the CMU dictionary: the word, less the number of its variant, and its sounds.
fn entry(line: &str) -> (&str, &str) {
    let line = if line.starts_with(";;;") { "" } else { line };
    let line = line.split(" #").next().unwrap_or_default();
    let (word, sounds) = line.split_once([' ', '\t']).unwrap_or((line, ""));
    let variant = word
        .strip_suffix(')')
        .and_then(|word| word.rsplit_once('('));
    (variant.map_or(word, |parts| parts.0), sounds.trim())
}

fn is_pronouncing(text: &str) -> bool {
    let is_sound = |sound: &str| {
        let phoneme = sound.strip_suffix(['0', '1', '2']).unwrap_or(sound);
        (1..=2).contains(&phoneme.len()) && phoneme.bytes().all(|byte| byte.is_ascii_uppercase())
    };
    let is_stressed = |sound: &str| sound.len() == 3;
    let entries: Vec<_> = text
        .lines()
        .map(entry)
        .filter(|entry| !entry.0.is_empty())
        .collect();
    let sounds = || entries.iter().flat_map(|entry| entry.1.split(' '));
    // The CMU dictionary starts with a licence, which may fill all of the sample.
    text.starts_with(";;; # CMUdict")
        || (entries.len() >= 2 && sounds().all(is_sound) && sounds().any(is_stressed))
}
