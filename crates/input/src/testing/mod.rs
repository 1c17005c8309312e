//! What the tests of several modules share. The engine's tests get it through the feature `testing`.

pub mod automata;

/// How many rounds a fuzzing test runs: `FUZZ_ROUNDS` if that is set.
pub fn fuzz_rounds(default: u64) -> u64 {
    std::env::var("FUZZ_ROUNDS").map_or(default, |rounds| rounds.parse().unwrap())
}

/// A few of the `pieces`, and a text made of those. It has fewer than `bound` of them, except in every 500th
/// round, whose text is long.
pub fn random_text<'a>(
    rng: &mut fastrand::Rng,
    pieces: &[&'a str],
    bound: usize,
    round: u64,
) -> (Vec<&'a str>, String) {
    let few: Vec<&str> = (0..rng.usize(2..9))
        .map(|_| pieces[rng.usize(..pieces.len())])
        .collect();
    let length = if round.is_multiple_of(500) {
        4000
    } else {
        rng.usize(..bound)
    };
    let text = (0..length).map(|_| few[rng.usize(..few.len())]).collect();
    (few, text)
}
