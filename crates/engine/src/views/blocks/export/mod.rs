//! Exports the whole block reduction of a word.

mod draw_derivation;
mod latex;
mod stages;

use crate::figures::drawing::Drawing;
use crate::query::excerpt::joined;
use piecewise_core::BigUint;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::recorded::recorded_reduction;
use crate::export::{ExportFormat, Exportable, csv};
use crate::query::{Failure, Job, Query};
use stages::ExportedDerivation;

/// Asks for a word's block reduction as the text of a file. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct DerivationExportQuery {
    pub format: ExportFormat,
}

impl Query for DerivationExportQuery {
    type Answer = (ExportFormat, String);

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let (letters, recorded) = recorded_reduction(job)?.ok_or_else(|| {
            Failure::Refused("Only a word on at most two letters has a block reduction.".into())
        })?;
        let start = &recorded.start;
        let cells_per_stage: u64 = start.blocks().map(|length| 1 + length.bits() / 32).sum();
        self.format
            .afford(job, cells_per_stage * (recorded.steps.len() as u64 + 1))?;
        self.format
            .write(&ExportedDerivation::new(letters, start.clone()))
    }
}

impl Exportable for ExportedDerivation {
    fn latex(&self) -> String {
        latex::write(self)
    }

    fn drawing(&self) -> Drawing {
        draw_derivation::draw(self)
    }

    fn csv(&self) -> String {
        let lines = self.stages.iter().enumerate().map(|(step, stage)| {
            let blocks = joined(&stage.lengths, " ");
            vec![
                step.to_string(),
                stage.rule_key().into(),
                blocks,
                stage.pairs.to_string(),
                (&self.rho - stage.pairs).to_string(),
            ]
        });
        csv::write(csv::header("step,rule,blocks,added,rho_of_blocks").chain(lines))
    }

    /// The numbers that can pass 2⁵³ are strings, so that no reader rounds them.
    fn json(&self) -> String {
        let strings =
            |numbers: &[BigUint]| numbers.iter().map(BigUint::to_string).collect::<Vec<_>>();
        let stages = self
        .stages
        .iter()
        .map(|stage| json!({ "rule": stage.rule_key(), "blocks": strings(&stage.lengths), "added": stage.pairs }));
        let (h, rho) = ((&self.rho + 1u8).to_string(), self.rho.to_string());
        json!({
            "letters": self.letters,
            "steps": stages.collect::<Vec<_>>(),
            "terms": strings(&self.terms),
            "h": h,
            "rho": rho,
        })
        .to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use piecewise_core::theory::blocks::Reduction;

    #[test]
    fn the_columns_and_keys_stay_as_released() {
        let derivation = ExportedDerivation::new(
            vec!["a".into(), "b".into()],
            Reduction::new([1u8, 1, 3].map(Into::into)),
        );
        assert_eq!(
            derivation.csv(),
            "\u{feff}step,rule,blocks,added,rho_of_blocks\r\n0,start,1 1 3,0,4\r\n1,pair,3,1,3\r\n"
        );
        let steps = concat!(
            r#"[{"added":0,"blocks":["1","1","3"],"rule":"start"},"#,
            r#"{"added":1,"blocks":["3"],"rule":"pair"}]"#
        );
        assert_eq!(
            derivation.json(),
            format!(r#"{{"h":"5","letters":["a","b"],"rho":"4","steps":{steps},"terms":[]}}"#)
        );
    }
}
