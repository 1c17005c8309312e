//! Whether a language is piecewise testable, its h and ρ, and two words that show it.

use piecewise_core::Letter;
use piecewise_core::internal::{Analysis, Obstacle, Pattern, State};
use piecewise_core::internal::{EFFORT, MOST_ACTING_LETTERS, limit_in_words};
use piecewise_core::language::{Complexity, Insertion, Language};
use piecewise_core::notation::{Options, spell};
use piecewise_core::theory::{self, Measure};
use serde::{Deserialize, Serialize};

use super::source::LanguageOptions;
use crate::query::excerpt::{Excerpt, Mark, abridged};
use crate::query::{Failure, Job, Query};

/// The most letters that repeating a cycle or a fork may give.
pub const LONGEST_WITNESS: usize = 1_000_000;

/// Asks for a language's h and ρ, and two words that show one of them. The inputs are the expression, the alphabet
/// and the automaton.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct VerdictQuery {
    pub source: LanguageOptions,
    /// The measure whose witness is wanted.
    pub measure: Measure,
    /// The order at which a witness is wanted, if there is one at every order.
    pub k: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Verdict {
    pub values: LanguageValues,
    /// `None` if the measure is 0, or if nothing was found within a limit.
    pub pair: Option<WitnessPair>,
}

#[derive(Serialize, Deserialize)]
pub enum LanguageValues {
    Exact {
        h: u32,
        rho: u32,
    },
    /// Each is at least this, and h is at most `most`. `limit` names what stopped the work.
    Bounded {
        h: u32,
        rho: u32,
        most: u32,
        limit: String,
    },
    Infinite(Reason),
}

#[derive(Serialize, Deserialize)]
pub enum Reason {
    Cycle {
        state: State,
        word: String,
    },
    Fork {
        state: State,
        letters: [String; 2],
        ends: [State; 2],
    },
}

/// Two words that are congruent at some order.
#[derive(Serialize, Deserialize)]
pub struct WitnessPair {
    pub order: u32,
    /// The word in the language, and the one outside.
    pub words: [Witness; 2],
    /// A shortest subword that tells them apart.
    pub distinguisher: String,
}

#[derive(Serialize, Deserialize)]
pub struct Witness {
    pub whole: String,
    /// A text that a word's field reads as this word.
    pub spelt: String,
    pub drawing: Excerpt,
}

impl VerdictQuery {
    /// The witness, and the order at which its words are congruent.
    pub(super) fn insertion(
        &self,
        job: &Job,
        analysis: &Analysis,
    ) -> Result<Option<(Insertion, u32)>, Failure> {
        let of = |found: &Complexity| match self.measure {
            Measure::H => found.h_witness.clone().zip(found.h.checked_sub(1)),
            Measure::Rho => found.rho_witness.clone().zip(found.rho.checked_sub(1)),
        };
        Ok(match analysis {
            Analysis::Exact(found) => of(found),
            Analysis::Bounded(bounds) => of(&bounds.lower),
            Analysis::Infinite(obstacle) => {
                let length = obstacle.period().saturating_mul(self.k as usize);
                job.afford(length.min(LONGEST_WITNESS))?;
                (length <= LONGEST_WITNESS).then(|| (obstacle.witness(self.k as usize), self.k))
            }
        })
    }
}

impl Query for VerdictQuery {
    type Answer = Verdict;

    fn answer(&self, job: &mut Job) -> Result<Verdict, Failure> {
        let (read, analysis) = (self.source.read(job)?, self.source.analysis(job)?);
        let values = match &*analysis {
            Analysis::Exact(found) => LanguageValues::Exact {
                h: found.h,
                rho: found.rho,
            },
            Analysis::Bounded(bounds) => LanguageValues::Bounded {
                h: bounds.lower.h,
                rho: bounds.lower.rho,
                most: bounds.upper,
                limit: match bounds.has_too_many_letters {
                    true => format!("{MOST_ACTING_LETTERS} letters that act differently"),
                    false => format!("{} steps", limit_in_words(EFFORT)),
                },
            },
            Analysis::Infinite(obstacle) => {
                LanguageValues::Infinite(reason(&read.language, obstacle))
            }
        };
        let found = self.insertion(job, &analysis)?;
        let pair = found.map(|(insertion, order)| pair(&read.language, &insertion, order));
        Ok(Verdict { values, pair })
    }
}

fn reason(
    language: &Language,
    &Obstacle {
        state, ref pattern, ..
    }: &Obstacle,
) -> Reason {
    let shown = |word: &[Letter]| abridged(language.alphabet(), word);
    match *pattern {
        Pattern::Cycle(ref word) => Reason::Cycle {
            state,
            word: shown(word),
        },
        Pattern::Fork(letters, ends) => Reason::Fork {
            state,
            letters: letters.map(|a| shown(&[a])),
            ends,
        },
    }
}

fn pair(language: &Language, insertion: &Insertion, order: u32) -> WitnessPair {
    let (alphabet, longer, index) = (language.alphabet(), &insertion.longer, insertion.index);
    let witness = |word: &[Letter]| {
        let is_inserted = |place: usize| place == index && word.len() == longer.len();
        let at = |place: usize| {
            (
                word[place],
                if is_inserted(place) {
                    Mark::Inserted
                } else {
                    Mark::Plain
                },
            )
        };
        Witness {
            whole: alphabet.join(word),
            spelt: spell(alphabet, word, Options::default()),
            drawing: Excerpt::new(alphabet, word.len(), index, &at),
        }
    };
    let mut words = [witness(longer), witness(&insertion.shorter())];
    if !language.contains(longer) {
        words.reverse();
    }
    let found = theory::witness(&longer[..index], longer[index], &longer[index + 1..]);
    WitnessPair {
        order,
        words,
        distinguisher: abridged(alphabet, &found.letters),
    }
}
