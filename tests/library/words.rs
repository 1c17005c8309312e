//! Words to test on.

use fastrand::Rng;
use piecewise::{Letter, Word};
pub use piecewise_core::internal::families::all_words as all;

pub fn parse(text: &str) -> Word {
    text.parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn letters(text: &str) -> Vec<Letter> {
    parse(text).letters().unwrap().to_vec()
}

/// A word with runs, repeats and rare letters, which uniform letters would seldom give.
pub fn random(rng: &mut Rng, size: Letter, longest: usize) -> Vec<Letter> {
    let length = rng.usize(..=longest);
    let style = rng.u8(..4);
    let mut word = Vec::new();
    while word.len() < length {
        let common = rng.u16(1..=size);
        match rng.u8(..=style) {
            0 => word.push(rng.u16(..size)),
            1 => word.push(rng.u16(..common)),
            2 => word.extend(vec![rng.u16(..size); rng.usize(..6)]),
            _ => word.extend_from_within(rng.usize(word.len().saturating_sub(40)..=word.len())..),
        }
    }
    word.truncate(length);
    word
}

/// Runs a property on `cases` fixed seeds.
pub fn for_seeds(cases: u64, mut property: impl FnMut(&mut Rng)) {
    (0..cases).for_each(|seed| property(&mut Rng::with_seed(seed)));
}

pub fn inserted(word: &[Letter], cut: usize, letter: Letter) -> Vec<Letter> {
    [&word[..cut], &[letter], &word[cut..]].concat()
}

pub fn removed(word: &[Letter], index: usize) -> Vec<Letter> {
    [&word[..index], &word[index + 1..]].concat()
}
