//! Well-known families of words, on the letters 0, 1, 2, …, and the spelling of such letters. Each takes
//! time linear in what it returns, except [`all_patterns`], which also goes over the words that it drops.

use crate::Letter;

/// The letters 0, 1, 2, … as a, b, c, …
pub fn latin(letters: &[Letter]) -> String {
    letters
        .iter()
        .map(|&letter| char::from(b'a' + letter as u8))
        .collect()
}

/// The same as A, B, C, …, as the paper writes them.
pub fn capitals(letters: &[Letter]) -> String {
    latin(letters).to_ascii_uppercase()
}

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

/// The first letters of the Thue–Morse word.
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
    extensions(longest, |_| size)
}

/// The first of each set of those words that differ only by a renaming of the letters, or by reversal.
pub fn all_patterns(size: Letter, longest: usize) -> Vec<Vec<Letter>> {
    // In a first word, the letters make their first appearances in order.
    let mut words = extensions(longest, |stem| {
        stem.iter().max().map_or(1, |last| size.min(last + 2))
    });
    words.retain(|word| {
        let mut met = Vec::new();
        let rank = |letter: &Letter| {
            met.extend((!met.contains(letter)).then_some(*letter));
            met.iter().position(|other| other == letter).unwrap_or(0) as Letter
        };
        word.iter().copied().le(word.iter().rev().map(rank))
    });
    words
}

/// In shortlex order, the words in which each letter is below what `size` gives for the letters before it.
fn extensions(longest: usize, size: impl Fn(&[Letter]) -> Letter) -> Vec<Vec<Letter>> {
    let mut words = vec![Vec::new()];
    let mut next = 0;
    while words[next].len() < longest {
        let stem = words[next].clone();
        words.extend((0..size(&stem)).map(|letter| [&stem[..], &[letter]].concat()));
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
    fn the_patterns_are_the_least_words_of_their_orbits() {
        let renamings = [
            [0, 1, 2],
            [0, 2, 1],
            [1, 0, 2],
            [1, 2, 0],
            [2, 0, 1],
            [2, 1, 0],
        ];
        let is_least = |word: &Vec<Letter>| {
            renamings.iter().all(|renaming| {
                let renamed = word.iter().map(|&a| renaming[usize::from(a)]);
                word.iter().copied().le(renamed.clone()) && word.iter().copied().le(renamed.rev())
            })
        };
        assert_eq!(
            all_patterns(3, 7),
            all_words(3, 7)
                .into_iter()
                .filter(is_least)
                .collect::<Vec<_>>()
        );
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
