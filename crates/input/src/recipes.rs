//! A [`Recipe`] is a phrase that stands for a generated word or list, such as "all words up to 9 on 3 letters".
//!
//! A field holds the phrase, with a reading that marks it, so a link stays short. The phrases are in links, so they
//! must always give the same words.

use std::fmt;
use std::ops::Range;

use piecewise_core::internal::families::{self, latin};
use piecewise_core::internal::{Random, size_in_words};
use piecewise_core::{Letter, MAX_LETTERS};

use crate::files::list::MAX_WORDS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Fibonacci,
    ThueMorse,
    Zimin,
    DeBruijn,
    Random,
    AllWords,
    /// All words, up to renaming and reversal.
    AllPatterns,
}

impl Family {
    fn is_list(self) -> bool {
        matches!(self, Self::AllWords | Self::AllPatterns)
    }
}

/// The phrase of each [`Family`], in the same order. N, K and S stand for the numbers of a [`Recipe`].
const PHRASES: [(Family, &str); 7] = [
    (Family::Fibonacci, "Fibonacci word of N letters"),
    (Family::ThueMorse, "Thue-Morse word of N letters"),
    (Family::Zimin, "Zimin word of order N"),
    (Family::DeBruijn, "de Bruijn word of order N on K letters"),
    (Family::Random, "random word of N letters on K with seed S"),
    (Family::AllWords, "all words up to N on K letters"),
    (
        Family::AllPatterns,
        "all words up to N on K letters up to renaming and reversal",
    ),
];
/// In bytes. No phrase is longer.
const LONGEST_PHRASE: usize = 200;
/// The most letters of a generated list.
const MOST_IN_LIST: f64 = 60e6;
/// Generated words are written with the letters a to z.
const LARGEST_ALPHABET: u64 = 26;
/// Sizes are computed up to this exponent. On two letters or more, it already makes them infinite as an `f64`.
const LARGEST_EXPONENT: u64 = 2000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recipe {
    pub family: Family,
    /// A length or an order.
    pub n: u64,
    pub letters: u64,
    pub seed: u64,
}

/// A message that says what is wrong with a phrase, and the bytes that it is about.
pub type Mistake = (String, Range<usize>);

impl Recipe {
    pub fn is_list(&self) -> bool {
        self.family.is_list()
    }

    /// Reads a phrase for a list, or for a word. If none fits, the mistake describes the one that fits furthest.
    pub fn read(text: &str, is_list: bool) -> Result<Self, Mistake> {
        if text.len() > LONGEST_PHRASE {
            return Err(("This is too long for a recipe.".into(), 0..0));
        }
        let phrases = PHRASES
            .iter()
            .filter(|phrase| phrase.0.is_list() == is_list);
        let mut furthest = (String::new(), 0..0);
        for &(family, phrase) in phrases {
            match Self::read_as(text, family, phrase) {
                Ok(recipe) => return Ok(recipe),
                Err(span) if furthest.0.is_empty() || span.start > furthest.1.start => {
                    furthest = (
                        format!("A recipe has the form “{phrase}”, with numbers for the capitals."),
                        span,
                    );
                }
                Err(_) => {}
            }
        }
        Err(furthest)
    }

    fn read_as(text: &str, family: Family, phrase: &str) -> Result<Self, Range<usize>> {
        let mut recipe = Self {
            family,
            n: 0,
            letters: 2,
            seed: 0,
        };
        let mut end = 0;
        for expected in phrase.split(' ').chain([""]) {
            let start = text.len() - text[end..].trim_start().len();
            let word = text[start..].split_whitespace().next().unwrap_or_default();
            end = start + word.len();
            let number = match expected {
                "N" => &mut recipe.n,
                "K" => &mut recipe.letters,
                "S" => &mut recipe.seed,
                _ if word
                    .replace('–', "-")
                    .trim_end_matches(',')
                    .eq_ignore_ascii_case(expected) =>
                {
                    continue;
                }
                _ => return Err(start..end),
            };
            *number = word.parse().map_err(|_| start..end)?;
        }
        Ok(recipe)
    }

    /// About how many letters it gives, or the limit that it passes. This is quick, since nothing is generated.
    pub fn size(&self) -> Result<usize, String> {
        if !(1..=LARGEST_ALPHABET).contains(&self.letters) {
            return Err(format!("Choose from 1 to {LARGEST_ALPHABET} letters."));
        }
        let (n, k) = (self.n as f64, self.letters as f64);
        let power = |base: f64| base.powi(self.n.min(LARGEST_EXPONENT) as i32);
        let refusal = |size: f64, what: &str, limit: f64| {
            format!(
                "That would be {} {what}, and the limit is {}.",
                size_in_words(size),
                size_in_words(limit)
            )
        };
        let (letters, limit) = match self.family {
            Family::Zimin => (power(2.0) - 1.0, MAX_LETTERS as f64),
            Family::DeBruijn => (power(k) + n - 1.0, MAX_LETTERS as f64),
            Family::AllWords | Family::AllPatterns => {
                let (words, what) = match self.family {
                    _ if self.letters == 1 => (n + 1.0, "words"),
                    Family::AllWords => ((k * power(k) - 1.0) / (k - 1.0), "words"),
                    _ => (self.words_up_to_renaming() / 2.0, "words or a few more"),
                };
                if words > MAX_WORDS as f64 {
                    return Err(refusal(words, what, MAX_WORDS as f64));
                }
                (
                    words * if self.letters == 1 { n / 2.0 } else { n + 1.0 },
                    MOST_IN_LIST,
                )
            }
            _ => (n, MAX_LETTERS as f64),
        };
        if letters > limit {
            Err(refusal(letters, "letters", limit))
        } else {
            Ok(letters as usize)
        }
    }

    /// How many words of up to `n` letters differ by more than a renaming: a sum of Stirling numbers of the second
    /// kind.
    fn words_up_to_renaming(&self) -> f64 {
        let mut by_letters = vec![0.0; self.letters as usize + 1];
        by_letters[0] = 1.0;
        let mut total = 1.0;
        for _ in 0..self.n.min(LARGEST_EXPONENT) {
            for used in (1..by_letters.len()).rev() {
                by_letters[used] = used as f64 * by_letters[used] + by_letters[used - 1];
            }
            by_letters[0] = 0.0;
            total += by_letters.iter().sum::<f64>();
        }
        total
    }

    /// The word, or the list with a word a line. [`Self::size`] must have allowed it.
    pub fn text(&self) -> String {
        let (size, n, mut random) = (self.letters as Letter, self.n as usize, Random(self.seed));
        let lines = |words: Vec<Vec<Letter>>| {
            words
                .iter()
                .fold("ε".to_owned(), |text, word| text + &latin(word) + "\n")
        };
        match self.family {
            Family::Fibonacci => latin(&families::fibonacci(n)),
            Family::ThueMorse => latin(&families::thue_morse(n)),
            Family::Zimin => latin(&families::zimin(n as u32)),
            Family::DeBruijn if n == 0 => String::new(),
            Family::DeBruijn => latin(&families::de_bruijn(size, n)),
            Family::Random => {
                let letter = |_| random.below(usize::from(size)) as Letter;
                latin(&Vec::from_iter((0..n).map(letter)))
            }
            Family::AllWords => lines(families::all_words(size, n)),
            Family::AllPatterns => lines(families::all_patterns(size, n)),
        }
    }
}

impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let numbers = [("N", self.n), ("K", self.letters), ("S", self.seed)];
        let fill =
            |text: String, (name, number): (&str, u64)| text.replace(name, &number.to_string());
        let phrase = PHRASES[self.family as usize].1.to_owned();
        f.write_str(&numbers.into_iter().fold(phrase, fill))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_phrase_reads_back_and_keeps_its_words() {
        let texts = [
            "aba",
            "abb",
            "abacaba",
            "aaababbbaa",
            "",
            "ε\na\nb\naa\nab\nba\nbb\naaa\n",
            "ε\na\naa\nab\naaa\naab\naba\n",
        ];
        for ((family, _), start) in PHRASES.into_iter().zip(texts) {
            let recipe = Recipe {
                family,
                n: 3,
                letters: 2,
                seed: 0,
            };
            assert_eq!(
                Recipe::read(&recipe.to_string(), recipe.is_list()),
                Ok(recipe)
            );
            assert!(
                recipe.size().is_ok() && recipe.text().starts_with(start),
                "{recipe}"
            );
        }
    }

    #[test]
    fn a_mistake_is_located_and_a_refusal_has_the_size() {
        let span = |text, is_list| Recipe::read(text, is_list).unwrap_err().1;
        assert_eq!(span("all words up to x on 3 letters", true), 16..17);
        assert_eq!(span("Zimin word of order 3 é", false), 22..24);
        for (phrase, size) in [
            ("all words up to 14 on 3 letters", "7,174,453 words"),
            ("all words up to 100 on 10 letters", "about 10^100 words"),
            (
                "all words up to 18446744073709551615 on 2 letters up to renaming and reversal",
                "more than 10^300",
            ),
            (
                "all words up to 1000000 on 1 letters",
                "500,000,500,000 letters",
            ),
        ] {
            let refusal = Recipe::read(phrase, true).unwrap().size().unwrap_err();
            assert!(refusal.contains(size), "{refusal}");
        }
    }
}
