//! A language's results as a file.

use serde::{Deserialize, Serialize};

use super::picture::Draw;
use super::samples::FirstWords;
use super::verdict::Decide;
use crate::export::{att, automaton, dot};
use crate::queries::export::Format;
use crate::queries::{Failure, Job, Query};

const MOST_TRANSITIONS: usize = 2_000_000;
/// What an exported transition costs, in letters.
const TRANSITION_COST: usize = 20;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub decide: Decide,
    pub format: Format,
}

impl Query for Export {
    type Answer = (Format, String);

    fn answer(&self, job: &mut Job) -> Result<(Format, String), Failure> {
        let read = self.decide.source.read(job)?;
        let language = &read.language;
        let transitions = language.states().saturating_mul(language.alphabet().len());
        let draw = Draw {
            decide: self.decide,
            tried: String::new(),
        };
        let text = match self.format {
            Format::LatexSnippet => automaton::tikz(&draw.answer(job)?),
            Format::Latex => automaton::tikz_document(&draw.answer(job)?),
            Format::Svg | Format::Png => automaton::svg(&draw.answer(job)?),
            _ if transitions > MOST_TRANSITIONS => {
                return Err(Failure::Refused(
                    "This is too large to export. The limit is 2 million transitions.".into(),
                ));
            }
            format => {
                job.afford(TRANSITION_COST * transitions)?;
                match format {
                    Format::Json => {
                        let samples = FirstWords(self.decide.source).answer(job)?;
                        automaton::json(language, &self.decide.answer(job)?, &samples)
                    }
                    Format::Dot => dot::write(language),
                    Format::Att => att::write(language).map_err(Failure::Refused)?,
                    Format::Symbols => att::symbols(language).map_err(Failure::Refused)?,
                    _ => return Err(format.refusal("A language")),
                }
            }
        };
        Ok((self.format, text))
    }
}
