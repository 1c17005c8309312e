//! The numbers behind the two plots of a whole word.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Lane, Query};
use piecewise_core::internal::h_and_rho;
use piecewise_core::progress;
use piecewise_core::theory::Measure;

/// Asks for the largest r + ℓ in each of some consecutive stretches of cuts. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ProfileQuery {
    pub measure: Measure,
}

impl Query for ProfileQuery {
    type Answer = Vec<(Range<usize>, u32)>;

    fn lane(&self) -> Lane {
        Lane::Background
    }

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let survey = job.survey()?;
        let report = |(cuts, _): &(Range<usize>, u32)| {
            progress::report(cuts.start as f64 / (survey.word().len() + 1) as f64)
        };
        Ok(survey.profile(self.measure).inspect(report).collect())
    }
}

/// Up to this length every prefix is measured.
pub const EVERY_PREFIX: usize = 128;

/// How many prefixes can be measured for the cost of reading and surveying the word.
const PREFIXES_PER_PASS: usize = 8;

/// Asks for the length, h and ρ of evenly spaced prefixes. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct GrowthQuery;

impl Query for GrowthQuery {
    type Answer = Vec<(usize, u32, u32)>;

    fn lane(&self) -> Lane {
        Lane::Background
    }

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let word = job.written()?;
        let length = word.letters.len();
        let samples = match length {
            0..=EVERY_PREFIX => length.max(1),
            129..=2000 => 32,
            2001..=200_000 => 16,
            _ => 8,
        };
        job.afford(samples * length / PREFIXES_PER_PASS)?;
        let measure = |sample: usize| {
            let end = (length as u64 * sample as u64 / samples as u64) as usize;
            // The work on all prefixes so far grows as the square of their number, and so does the progress.
            let share = sample.saturating_sub(1).pow(2)..sample.pow(2);
            let [h, rho] =
                progress::part(share, samples.pow(2), || h_and_rho(&word.letters[..end]));
            (end, h, rho)
        };
        Ok((0..=samples).map(measure).collect())
    }
}
