//! The query behind the line under a word's field, which shows the word that the text was read as, or the error in
//! it.

use num_traits::One;
use serde::{Deserialize, Serialize};

use super::excerpt::{abridged, first_letters, is_spaced};
use super::fault::Fault;
use super::{Failure, Job, Query};
use piecewise_core::internal::{fold, inner_powers};
use piecewise_core::{BigUint, Letter, Word};

const FACTORS_SHOWN: usize = 12;
/// A longer text may not be visible in its field, so its word is shown even if it is just the text.
const LONGEST_SEEN: usize = 25_000;

/// Asks which word a text was read as, or where its error is. The input is a field's text.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct WordSummaryQuery;

#[derive(Serialize, Deserialize)]
pub enum ParseOutcome {
    Word(WordSummary),
    Fault(Fault),
}

#[derive(Serialize, Deserialize)]
pub struct WordSummary {
    pub length: String,
    pub distinct: usize,
    /// The first letters of the alphabet.
    pub alphabet: Vec<String>,
    /// The word's first factors, or `None` if they would only repeat the text.
    pub factors: Option<Vec<Factor>>,
    /// Its letters need spaces between them.
    pub is_spaced: bool,
    /// Whether some letter occurs both as a capital and small.
    pub mixes_case: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Factor {
    pub base: String,
    /// The base has several letters.
    pub is_group: bool,
    pub exponent: Option<String>,
}

impl Query for WordSummaryQuery {
    type Answer = ParseOutcome;

    fn answer(&self, job: &mut Job) -> Result<ParseOutcome, Failure> {
        let text = job.inputs.text();
        Ok(match &*job.parsed()? {
            Ok(word) => ParseOutcome::Word(WordSummary::new(word, text)),
            Err(fault) => ParseOutcome::Fault(fault.clone()),
        })
    }
}

impl WordSummary {
    fn new(word: &Word, text: &str) -> Self {
        let alphabet = word.alphabet();
        let mut factors: Vec<_> = inner_powers(word).take(FACTORS_SHOWN + 1).collect();
        let length = word.length();
        let written_out = (length <= 40u8.into()).then(|| word.letters()).flatten();
        if let Some(letters) = &written_out {
            factors = vec![(&letters[..], One::one())];
        }
        let spells_the_text = |base: &[Letter]| {
            base.len() <= LONGEST_SEEN && !is_spaced(alphabet) && alphabet.join(base) == text
        };
        let as_typed = matches!(&factors[..], [(base, exponent)] if exponent.is_one() && spells_the_text(base));
        let factor = |(base, exponent): (&[Letter], BigUint)| Factor {
            base: abridged(alphabet, base),
            is_group: base.len() > 1,
            exponent: (!exponent.is_one()).then(|| exponent.to_string()),
        };
        let mut factors: Vec<Factor> = factors.into_iter().map(factor).collect();
        if let Some(last) = factors.get_mut(FACTORS_SHOWN) {
            *last = Factor {
                base: "…".into(),
                is_group: false,
                exponent: None,
            };
        }
        let also_occurs_small = |name: &String| {
            let small = fold(name);
            // A final sigma is folded too, but is no capital.
            name != "ς" && small != *name && alphabet.letter(&small).is_some()
        };
        Self {
            length: length.to_string(),
            distinct: alphabet.len(),
            alphabet: first_letters(alphabet.names()),
            is_spaced: is_spaced(alphabet),
            factors: (!as_typed || text.is_empty()).then_some(factors),
            mixes_case: alphabet.names().iter().any(also_occurs_small),
        }
    }
}
