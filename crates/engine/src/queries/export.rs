//! The text of a file to download or copy.

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Query, blocks};
use crate::export::figure::{ExportedDerivation, Tables};
use crate::export::{csv, json, latex, svg};

/// What an exported cell, and a character in a QR code, cost in letters.
const CELL_COST: usize = 50;
const CHARACTER_COST: usize = 100;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum ExportContent {
    /// One of the `word` view's four grids, or all of them.
    Grids(Option<usize>),
    Blocks,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ExportFormat {
    LatexSnippet,
    Latex,
    Svg,
    /// Answered with SVG, which the browser draws.
    Png,
    Csv,
    Json,
    /// For automata alone, as are the rest.
    Dot,
    Att,
    /// The symbol table that goes with AT&T text.
    Symbols,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct WordExportQuery {
    pub subject: ExportContent,
    pub format: ExportFormat,
}

impl Query for WordExportQuery {
    type Answer = (ExportFormat, String);

    fn answer(&self, job: &mut Job) -> Result<(ExportFormat, String), Failure> {
        let (most, name) = match self.format {
            ExportFormat::Csv | ExportFormat::Json => (500_000, "500,000 cells for CSV and JSON"),
            _ => (5000, "5,000 cells for a figure; CSV and JSON take more"),
        };
        let check = |job: &Job, cells: u64| {
            if cells > most {
                return Err(Failure::Refused(format!(
                    "This is too large to export. The limit is {name}."
                )));
            }
            job.afford(CELL_COST * cells as usize)
        };
        let text = match self.subject {
            ExportContent::Grids(which) => {
                let word = job.written()?;
                check(
                    job,
                    (word.letters.len() as u64 + 1) * word.alphabet.len() as u64,
                )?;
                let mut tables = Tables::new(&word.alphabet, &word.letters);
                tables.grids = tables
                    .grids
                    .into_iter()
                    .enumerate()
                    .filter(|(index, _)| which.is_none_or(|which| which == *index))
                    .map(|(_, grid)| grid)
                    .collect();
                self.format.write(
                    &tables,
                    [latex::tables, svg::tables, csv::tables, json::tables],
                )
            }
            ExportContent::Blocks => {
                let (letters, plan) = blocks::plan(job)?.ok_or_else(|| {
                    Failure::Refused(
                        "Only a word on at most two letters has a block reduction.".into(),
                    )
                })?;
                check(
                    job,
                    plan.start
                        .blocks()
                        .map(|length| 1 + length.bits() / 32)
                        .sum::<u64>()
                        * (plan.steps.len() as u64 + 1),
                )?;
                self.format.write(
                    &ExportedDerivation::new(letters, plan.start.clone()),
                    [
                        latex::derivation,
                        svg::derivation,
                        csv::derivation,
                        json::derivation,
                    ],
                )
            }
        };
        Ok((self.format, text?))
    }
}

impl ExportFormat {
    pub(super) fn refusal(self, subject: &str) -> Failure {
        Failure::Refused(format!(
            "{subject} cannot be exported in the format {self:?}."
        ))
    }

    fn write<T>(
        self,
        figure: &T,
        [to_latex, to_svg, to_csv, to_json]: [fn(&T) -> String; 4],
    ) -> Result<String, Failure> {
        Ok(match self {
            Self::LatexSnippet => to_latex(figure),
            Self::Latex => latex::document(&to_latex(figure)),
            Self::Svg | Self::Png => to_svg(figure),
            Self::Csv => to_csv(figure),
            Self::Json => to_json(figure),
            Self::Dot | Self::Att | Self::Symbols => return Err(self.refusal("A word")),
        })
    }
}

/// A link as a QR code.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct QrCodeQuery(pub String);

impl Query for QrCodeQuery {
    /// The code's side and an SVG path of its dark squares, unless the link is too long for one.
    type Answer = Option<(i32, String)>;

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        job.afford(CHARACTER_COST * self.0.len())?;
        Ok(
            qrcodegen::QrCode::encode_text(&self.0, qrcodegen::QrCodeEcc::Low)
                .ok()
                .map(|code| {
                    let squares =
                        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
                    (
                        code.size(),
                        squares
                            .filter(|&(x, y)| code.get_module(x, y))
                            .map(|(x, y)| format!("M{x} {y}h1v1h-1z"))
                            .collect(),
                    )
                }),
        )
    }
}
