//! A word's h, ρ and size.

use serde::{Deserialize, Serialize};

use crate::shown::{Failure, Job, Query};
use crate::theory;

#[derive(Serialize, Deserialize)]
pub struct Measure;

#[derive(Serialize, Deserialize)]
pub struct Values {
    pub h: String,
    pub rho: String,
    pub length: String,
    pub size: Size,
}

/// What the grids need to know before they ask for a window.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Size {
    pub length: usize,
    pub letters: usize,
    /// The digits of the widest cell.
    pub digits: usize,
}

impl Query for Measure {
    type Answer = Values;

    fn answer(self, job: &mut Job) -> Result<Values, Failure> {
        let (word, survey) = (job.written()?, job.survey()?);
        let [h, rho] = [theory::Measure::H, theory::Measure::Rho].map(|measure| survey.value(measure).to_string());
        let size = Size { length: word.letters.len(), letters: word.alphabet.len(), digits: h.len() };
        Ok(Values { h, rho, length: size.length.to_string(), size })
    }
}
