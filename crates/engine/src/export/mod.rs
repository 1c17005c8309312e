//! What the exports of all views share: the formats, and the basics of writing each. A view's own exports are in
//! its folder. `docs/export.md` describes the files.

pub mod csv;
pub mod json;
pub(crate) mod latex;
pub mod picture;
pub mod qr_code;
pub mod version;

use serde::{Deserialize, Serialize};

use crate::figures::drawing::Drawing;
use crate::query::{Failure, Job};
use piecewise_core::internal::limit_in_words;

const MOST_CELLS_OF_DATA: usize = 500_000;
const MOST_CELLS_OF_FIGURE: usize = 5000;
/// What an exported cell costs, in letters.
const CELL_COST: usize = 50;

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

/// Numbers about a word, which can be written as a figure or as data.
pub(crate) trait Exportable {
    fn latex(&self) -> String;
    fn drawing(&self) -> Drawing;
    fn csv(&self) -> String;
    fn json(&self) -> String;
}

pub(crate) fn too_large(limit: usize, unit: &str) -> Failure {
    let limit = limit_in_words(limit);
    Failure::Refused(format!(
        "This is too large to export. The limit is {limit} {unit}."
    ))
}

impl ExportFormat {
    pub(crate) fn refusal(self, subject: &str) -> Failure {
        Failure::Refused(format!(
            "{subject} cannot be exported in the format {self:?}."
        ))
    }

    /// Fails if this many cells are too many for the format, or for the job's budget.
    pub(crate) fn afford(self, job: &Job, cells: u64) -> Result<(), Failure> {
        let (most, unit) = match self {
            Self::Csv | Self::Json => (MOST_CELLS_OF_DATA, "cells for CSV and JSON"),
            _ => (
                MOST_CELLS_OF_FIGURE,
                "cells for a figure; CSV and JSON take more",
            ),
        };
        if cells > most as u64 {
            return Err(too_large(most, unit));
        }
        job.afford(CELL_COST * cells as usize)
    }

    /// The answer of an export query: the format, and the text of the file.
    pub(crate) fn write(self, numbers: &impl Exportable) -> Result<(Self, String), Failure> {
        let text = match self {
            Self::LatexSnippet => numbers.latex(),
            Self::Latex => latex::document(&numbers.latex()),
            Self::Svg | Self::Png => picture::write(&numbers.drawing(), self),
            Self::Csv => numbers.csv(),
            Self::Json => numbers.json(),
            Self::Dot | Self::Att | Self::Symbols => return Err(self.refusal("A word")),
        };
        Ok((self, text))
    }
}
