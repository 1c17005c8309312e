//! The first words in a language and outside it, which show at a glance how its text was understood.

use piecewise_core::Letter;
use piecewise_core::internal::first_words;
use piecewise_core::language::Language;
use piecewise_core::notation::spell;
use serde::{Deserialize, Serialize};

use super::picture::tried_options;
use super::source::LanguageOptions;
use crate::query::excerpt::abridged;
use crate::query::{Failure, Job, Query};

/// How many words are shown of each side.
const SHOWN: usize = 6;

/// Asks for the first words in a language and outside it. The inputs are the expression, the alphabet and the
/// automaton.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FirstWordsQuery(pub LanguageOptions);

#[derive(Serialize, Deserialize)]
pub struct Samples {
    pub members: Sample,
    pub others: Sample,
}

/// The start of a set of words, in shortlex order.
#[derive(Serialize, Deserialize)]
pub struct Sample {
    pub words: Vec<SampleWord>,
    pub has_more: bool,
}

#[derive(Serialize, Deserialize)]
pub struct SampleWord {
    pub whole: String,
    /// Short enough for a line.
    pub abridged: String,
    /// A text that the field for a word to try reads as this word.
    pub spelt: String,
}

impl Sample {
    fn new(language: &Language, is_inside: bool) -> Self {
        let alphabet = language.alphabet();
        let word = |letters: &Vec<Letter>| SampleWord {
            whole: alphabet.join(letters),
            abridged: abridged(alphabet, letters),
            spelt: match letters.is_empty() {
                true => "ε".into(),
                false => spell(alphabet, letters, tried_options(alphabet)),
            },
        };
        let words = first_words(language, is_inside, SHOWN + 1);
        Self {
            words: words.iter().take(SHOWN).map(word).collect(),
            has_more: words.len() > SHOWN,
        }
    }

    pub fn whole_words(&self) -> Vec<&str> {
        self.words.iter().map(|word| word.whole.as_str()).collect()
    }
}

impl Query for FirstWordsQuery {
    type Answer = Samples;

    fn answer(&self, job: &mut Job) -> Result<Samples, Failure> {
        let language = &self.0.read(job)?.language;
        job.afford(
            language
                .states()
                .saturating_mul(language.alphabet().len() + 2 * SHOWN),
        )?;
        Ok(Samples {
            members: Sample::new(language, true),
            others: Sample::new(language, false),
        })
    }
}
