//! The query that exports a language. It collects the other queries' answers, and leaves the writing to a file for each
//! format.

pub(crate) mod att;
pub(crate) mod dot;
mod formula;
mod json;

use serde::{Deserialize, Serialize};

use super::formula::{describe, no_formula};
use super::picture::AutomatonPictureQuery;
use super::samples::FirstWordsQuery;
use super::verdict::VerdictQuery;
use crate::export::ExportFormat;
use crate::export::{latex, picture, too_large};
use crate::query::{Failure, Job, Query};

const MOST_TRANSITIONS: usize = 2_000_000;
/// What an exported transition costs, in letters.
const TRANSITION_COST: usize = 20;

/// Asks for a language's automaton or results as the text of a file. The inputs are the expression, the alphabet and
/// the automaton.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct LanguageExportQuery {
    pub decide: VerdictQuery,
    pub format: ExportFormat,
    /// LaTeX is of the formula, and not of the picture.
    pub is_formula: bool,
}

impl Query for LanguageExportQuery {
    type Answer = (ExportFormat, String);

    fn answer(&self, job: &mut Job) -> Result<(ExportFormat, String), Failure> {
        let read = self.decide.source.read(job)?;
        let language = &read.language;
        let transitions = language.states().saturating_mul(language.alphabet().len());
        let draw = AutomatonPictureQuery {
            decide: self.decide,
            tried: String::new(),
        };
        let text = match self.format {
            ExportFormat::LatexSnippet | ExportFormat::Latex if self.is_formula => {
                let description = describe(self.decide.source, job)?;
                let missing = match &*description {
                    Some(_) => no_formula(),
                    None => "Only a language whose h is finite and known has a formula.".into(),
                };
                let found = description
                    .as_ref()
                    .as_ref()
                    .and_then(|found| found.formula.as_ref());
                let snippet =
                    formula::latex(found.ok_or(Failure::Refused(missing))?, language.alphabet());
                if self.format == ExportFormat::Latex {
                    latex::document(&snippet)
                } else {
                    snippet
                }
            }
            ExportFormat::LatexSnippet
            | ExportFormat::Latex
            | ExportFormat::Svg
            | ExportFormat::Png => picture::write(
                &draw.answer(job)?.drawing(Some(self.decide.measure)),
                self.format,
            ),
            _ if transitions > MOST_TRANSITIONS => {
                return Err(too_large(MOST_TRANSITIONS, "transitions"));
            }
            format => {
                job.afford(TRANSITION_COST * transitions)?;
                match format {
                    ExportFormat::Json => {
                        let samples = FirstWordsQuery(self.decide.source).answer(job)?;
                        let description = describe(self.decide.source, job)?;
                        json::json(
                            language,
                            &self.decide.answer(job)?,
                            &samples,
                            description.as_ref().as_ref(),
                        )
                    }
                    ExportFormat::Dot => dot::write(language),
                    ExportFormat::Att => att::write(language).map_err(Failure::Refused)?,
                    ExportFormat::Symbols => att::symbols(language).map_err(Failure::Refused)?,
                    _ => return Err(format.refusal("A language")),
                }
            }
        };
        Ok((self.format, text))
    }
}
