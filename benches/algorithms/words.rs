//! Words to measure on.

use piecewise::Letter;

use piecewise_core::internal::families::fibonacci;

pub fn random(size: usize, length: usize, seed: u64) -> Vec<Letter> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..length)
        .map(|_| rng.u32(..size as u32) as Letter)
        .collect()
}

/// A name, and a word of that kind for each length.
type Kind = (&'static str, fn(usize) -> Vec<Letter>);

pub const KINDS: [Kind; 5] = [
    ("random, 26 letters", |length| random(26, length, 1)),
    ("one letter", |length| vec![0; length]),
    ("periodic, 26 letters", |length| {
        (0..26).cycle().take(length).collect()
    }),
    ("Fibonacci", fibonacci),
    ("prose", prose),
];

/// The words of the project's manual, in random order.
fn prose(length: usize) -> Vec<Letter> {
    let vocabulary: Vec<&str> = include_str!("../../docs/architecture.md")
        .split_whitespace()
        .collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let words = std::iter::repeat_with(|| vocabulary[rng.usize(..vocabulary.len())]);
    words
        .flat_map(str::bytes)
        .map(Letter::from)
        .take(length)
        .collect()
}
