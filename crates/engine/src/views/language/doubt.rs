//! How a language's text was read where it can be read in two ways, in the words of both the page and the command.

use piecewise_core::internal::Plus;
use piecewise_input::files::att::Labels;

use super::source::{LanguageDescription, LanguageOptions};

pub struct Doubt {
    /// How it was read, as a sentence.
    pub remark: &'static str,
    /// The other way, as the label of a button.
    pub offer: &'static str,
    pub other: LanguageOptions,
}

impl LanguageDescription {
    /// `chosen` are the options that gave this description.
    pub fn doubt(&self, chosen: LanguageOptions) -> Option<Doubt> {
        let plus = |plus: Plus| LanguageOptions { plus, ..chosen };
        let labels = |labels: Labels| LanguageOptions { labels, ..chosen };
        let (remark, offer, other) = match (self.plus_taken_for, self.other_labels, chosen.labels) {
            (Some(Plus::Union), ..) => (
                "+ was read as union.",
                "Read it as repetition",
                plus(Plus::Repetition),
            ),
            (Some(_), ..) => (
                "+ was read as repetition.",
                "Read it as union",
                plus(Plus::Union),
            ),
            _ if self.reading.is_some() => return None,
            (_, _, Labels::Choices) => (
                "Commas in a label part choices.",
                "Read them as letters",
                labels(Labels::Words),
            ),
            (_, Some(Labels::Choices), _) => (
                "A comma in a label is no choice, as in JFLAP.",
                "Read a,b as a or b",
                labels(Labels::Choices),
            ),
            (_, _, Labels::Signs) => (
                "The label that is unlike the others is the empty word.",
                "Read it as a letter",
                labels(Labels::Letters),
            ),
            (_, Some(Labels::Signs), Labels::Letters) => (
                "A label that is unlike the others is a letter too.",
                "Read it as the empty word",
                labels(Labels::Signs),
            ),
            (_, _, Labels::Words) => (
                "A long label is a word, as in JFLAP.",
                "Read it as one letter",
                labels(Labels::Letters),
            ),
            (_, _, Labels::Numbers) => (
                "The label 0 is the empty word.",
                "Read it as a letter",
                labels(Labels::Letters),
            ),
            (_, Some(Labels::Numbers), _) => (
                "The label 0 is a letter.",
                "Read it as the empty word",
                labels(Labels::Numbers),
            ),
            (_, Some(other), _) => (
                "A long label is one letter.",
                "Read it as a word",
                labels(other),
            ),
            (None, None, Labels::Letters) => return None,
        };
        Some(Doubt {
            remark,
            offer,
            other,
        })
    }
}
