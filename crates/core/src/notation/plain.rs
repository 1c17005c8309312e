//! A fast path for the commonest texts: ASCII, with no notation in it.
//!
//! `reader.rs` tries it first. Where it gives a word, that is the word that the full reader would give.

use super::Options;
use super::characters::is_notation;
use crate::{Alphabet, Letter, Word};

/// Reads a text that is ASCII and has no notation, and gives `None` for any other. In such a text a byte means the same
/// wherever it stands.
pub fn read(text: &str, options: Options) -> Option<Word> {
    if options.keep_spaces
        || options.separated
        || options.indexed
        || options.rules
        || !text.is_ascii()
    {
        return None;
    }
    let mut seen = [false; 256];
    for byte in text.bytes() {
        seen[usize::from(byte)] = true;
    }
    let name = |byte: u8| {
        if options.ignore_case {
            byte.to_ascii_lowercase()
        } else {
            byte
        }
    };
    let used: Vec<u8> = (0..128)
        .zip(seen)
        .filter_map(|(byte, is_seen)| is_seen.then_some(byte))
        .collect();
    let used = || used.iter().copied();
    if !options.literal && used().any(|byte| is_notation(byte.into())) {
        return None;
    }
    let mut names: Vec<u8> = used()
        .filter(|&byte| !char::from(byte).is_whitespace())
        .map(name)
        .collect();
    names.sort_unstable();
    names.dedup();

    const SKIPPED: Letter = Letter::MAX;
    let mut ranks = [SKIPPED; 256];
    for byte in used() {
        ranks[usize::from(byte)] = names
            .binary_search(&name(byte))
            .map_or(SKIPPED, |rank| rank as Letter);
    }
    let mut letters: Vec<Letter> = text.bytes().map(|byte| ranks[usize::from(byte)]).collect();
    if used().any(|byte| ranks[usize::from(byte)] == SKIPPED) {
        letters.retain(|&letter| letter != SKIPPED);
    }
    let names = names
        .into_iter()
        .map(|byte| char::from(byte).into())
        .collect();
    Some(Word::new(Alphabet::new(names), letters, Vec::new()))
}
