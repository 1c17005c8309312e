//! The queries behind a word's Export menu and the QR code of a link. They check the size, and leave the writing to
//! [`crate::export`].

use serde::{Deserialize, Serialize};

use crate::export::figure::{ExportedDerivation, Tables};
use crate::export::{csv, json, latex, svg};
use crate::query::{Failure, Job, Query};
use crate::views::blocks;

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

/// Asks for a word's tables or block reduction as the text of a file. The input is u.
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
                    Writers {
                        latex: latex::tables,
                        svg: svg::tables,
                        csv: csv::tables,
                        json: json::tables,
                    },
                )
            }
            ExportContent::Blocks => {
                let (letters, recorded) = blocks::recorded_reduction(job)?.ok_or_else(|| {
                    Failure::Refused(
                        "Only a word on at most two letters has a block reduction.".into(),
                    )
                })?;
                check(
                    job,
                    recorded
                        .start
                        .blocks()
                        .map(|length| 1 + length.bits() / 32)
                        .sum::<u64>()
                        * (recorded.steps.len() as u64 + 1),
                )?;
                self.format.write(
                    &ExportedDerivation::new(letters, recorded.start.clone()),
                    Writers {
                        latex: latex::derivation,
                        svg: svg::derivation,
                        csv: csv::derivation,
                        json: json::derivation,
                    },
                )
            }
        };
        Ok((self.format, text?))
    }
}

/// How a figure of type `T` is written in each format.
struct Writers<T> {
    latex: fn(&T) -> String,
    svg: fn(&T) -> String,
    csv: fn(&T) -> String,
    json: fn(&T) -> String,
}

impl ExportFormat {
    pub(crate) fn refusal(self, subject: &str) -> Failure {
        Failure::Refused(format!(
            "{subject} cannot be exported in the format {self:?}."
        ))
    }

    fn write<T>(self, figure: &T, writers: Writers<T>) -> Result<String, Failure> {
        Ok(match self {
            Self::LatexSnippet => (writers.latex)(figure),
            Self::Latex => latex::document(&(writers.latex)(figure)),
            Self::Svg | Self::Png => (writers.svg)(figure),
            Self::Csv => (writers.csv)(figure),
            Self::Json => (writers.json)(figure),
            Self::Dot | Self::Att | Self::Symbols => return Err(self.refusal("A word")),
        })
    }
}

/// Asks for the QR code of this link. It takes no input.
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
