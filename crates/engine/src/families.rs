//! Well-known families of words, on the letters 0, 1, 2, … The query that generates words spells them; tests use
//! [`all_words`] to be exhaustive.

use piecewise_core::Letter;

/// A prefix of the fixed point of 0 → 01, 1 → 0.
pub fn fibonacci(length: usize) -> Vec<Letter> {
    let (mut word, mut previous) = (vec![0, 1], 1);
    while word.len() < length {
        let now = word.len();
        word.extend_from_within(..previous);
        previous = now;
    }
    word.truncate(length);
    word
}

pub fn thue_morse(length: usize) -> Vec<Letter> {
    (0..length)
        .map(|index| index.count_ones() as Letter % 2)
        .collect()
}

/// Z₁ = 0, and Zₙ₊₁ = Zₙ n Zₙ.
pub fn zimin(order: u32) -> Vec<Letter> {
    (1..1usize << order)
        .map(|position| position.trailing_zeros() as Letter)
        .collect()
}

/// The first word that has each word of length `order` as a factor exactly once: the Lyndon words
/// whose lengths divide the order, and then its own beginning again.
pub fn de_bruijn(size: Letter, order: usize) -> Vec<Letter> {
    let (mut word, mut lyndon): (Vec<Letter>, Vec<Letter>) = (Vec::new(), vec![0]);
    while !lyndon.is_empty() {
        if order.is_multiple_of(lyndon.len()) {
            word.extend(&lyndon);
        }
        let period = lyndon.len();
        (period..order).for_each(|index| lyndon.push(lyndon[index - period]));
        lyndon.truncate(
            lyndon
                .iter()
                .rposition(|&letter| letter + 1 < size)
                .map_or(0, |last| last + 1),
        );
        lyndon.last_mut().into_iter().for_each(|last| *last += 1);
    }
    word.resize(word.len() + order.saturating_sub(1), 0);
    word
}

/// Every word up to a length, in shortlex order.
pub fn all_words(size: Letter, longest: usize) -> Vec<Vec<Letter>> {
    let mut words = vec![Vec::new()];
    let mut next = 0;
    while words[next].len() < longest {
        let stem = words[next].clone();
        words.extend((0..size).map(|letter| [&stem[..], &[letter]].concat()));
        next += 1;
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_words_begin_as_in_the_textbooks() {
        assert_eq!(fibonacci(8), [0, 1, 0, 0, 1, 0, 1, 0]);
        assert_eq!(thue_morse(8), [0, 1, 1, 0, 1, 0, 0, 1]);
        assert_eq!(zimin(3), [0, 1, 0, 2, 0, 1, 0]);
    }

    #[test]
    fn a_de_bruijn_word_has_every_factor_once() {
        for (size, order) in [(1, 3), (2, 1), (2, 6), (3, 4)] {
            let word = de_bruijn(size, order);
            let mut factors: Vec<&[Letter]> = word.windows(order).collect();
            factors.sort();
            assert_eq!(
                factors,
                all_words(size, order)
                    .iter()
                    .filter(|word| word.len() == order)
                    .collect::<Vec<_>>()
            );
        }
    }
}
