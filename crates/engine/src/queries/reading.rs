//! How a field's text was read.

use num_traits::One;
use serde::{Deserialize, Serialize};

use super::excerpt::brief;
use super::{Failure, Job, Query};
use piecewise_core::Word;
use piecewise_core::internal::fold;
use piecewise_core::notation::{Error, ErrorKind};

const FACTORS_SHOWN: usize = 12;
/// Characters shown on either side of an error.
const CONTEXT: usize = 10;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Read;

#[derive(Serialize, Deserialize)]
pub enum Reading {
    Word(Summary),
    Fault(Fault),
}

#[derive(Serialize, Deserialize)]
pub struct Summary {
    pub length: String,
    pub distinct: usize,
    /// The word as `(base, exponent)`, unless it is just the text.
    pub factors: Option<Vec<(String, Option<String>)>>,
    /// Whether some letter occurs both as a capital and small.
    pub mixes_case: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Fault {
    pub message: String,
    /// The character at fault, from 1.
    pub position: usize,
    /// The text before it, at it and after it.
    pub context: [String; 3],
    /// Whether reading every character as a letter would get past it.
    pub from_notation: bool,
}

impl Query for Read {
    type Answer = Reading;

    fn answer(&self, job: &mut Job) -> Result<Reading, Failure> {
        let text = &job.inputs.texts[0];
        Ok(match &*job.parsed()? {
            Ok(word) => Reading::Word(Summary::new(word, text)),
            Err(error) => Reading::Fault(Fault::new(error, text)),
        })
    }
}

impl Summary {
    fn new(word: &Word, text: &str) -> Self {
        let alphabet = word.alphabet();
        let mut factors: Vec<_> = word.factors().take(FACTORS_SHOWN + 1).collect();
        let length = word.length();
        let written_out = (length <= 40u8.into()).then(|| word.letters()).flatten();
        if let Some(letters) = &written_out {
            factors = vec![(&letters[..], One::one())];
        }
        let as_typed = matches!(&factors[..], [(base, exponent)] if exponent.is_one() && alphabet.join(base) == text);
        let mut factors: Vec<_> = factors
            .into_iter()
            .map(
                |(base, exponent)| match (brief(alphabet, base), exponent.is_one()) {
                    (shown, true) => (shown, None),
                    (shown, false) if base.len() == 1 => (shown, Some(exponent.to_string())),
                    (shown, false) => (format!("({shown})"), Some(exponent.to_string())),
                },
            )
            .collect();
        if let Some(last) = factors.get_mut(FACTORS_SHOWN) {
            *last = ("…".into(), None);
        }
        let has_small_twin = |name: &String| {
            let small = fold(name);
            // A final sigma is folded too, but is no capital.
            name != "ς" && small != *name && alphabet.letter(&small).is_some()
        };
        Self {
            length: length.to_string(),
            distinct: alphabet.len(),
            factors: (!as_typed || text.is_empty()).then_some(factors),
            mixes_case: alphabet.names().iter().any(has_small_twin),
        }
    }
}

impl Fault {
    pub fn new(error: &Error, text: &str) -> Self {
        let (before, culprit, after) = (
            &text[..error.span.start],
            &text[error.span.clone()],
            &text[error.span.end..],
        );
        let lead = before
            .char_indices()
            .nth_back(CONTEXT - 1)
            .map_or(0, |(start, _)| start);
        let head = |part: &str| part.chars().take(CONTEXT).collect();
        Self {
            message: error.to_string(),
            position: before.chars().count() + 1,
            context: [before[lead..].to_owned(), head(culprit), head(after)],
            from_notation: !matches!(
                error.kind,
                ErrorKind::TooLong | ErrorKind::TooManyDistinctLetters
            ),
        }
    }
}
