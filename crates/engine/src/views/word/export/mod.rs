//! Exports a word's tables and vectors.

mod draw_tables;
mod latex;
mod tables;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::values::Values;
use crate::export::{ExportFormat, Exportable, csv};
use crate::figures::drawing::Drawing;
use crate::query::{Failure, Job, Query};
use tables::{ExportedGrid, GridCell, GridRow, Tables};

/// Asks for a word's tables as the text of a file. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct TablesExportQuery {
    /// The index of the r-table, the ℓ-table, their sum or the vectors, or `None` for all four.
    pub grid: Option<usize>,
    pub format: ExportFormat,
}

impl Query for TablesExportQuery {
    type Answer = (ExportFormat, String);

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let word = job.written()?;
        let cells = (word.letters.len() as u64 + 1) * word.alphabet.len() as u64;
        self.format.afford(job, cells)?;
        let mut tables = Tables::new(&word.alphabet, &word.letters);
        if let Some(index) = self.grid {
            tables.grids = tables.grids.into_iter().skip(index).take(1).collect();
        }
        self.format.write(&tables)
    }
}

impl Exportable for Tables {
    fn latex(&self) -> String {
        latex::write(self)
    }

    fn drawing(&self) -> Drawing {
        draw_tables::draw(self)
    }

    /// A line for each cell, which suits a pivot table and any length of word.
    fn csv(&self) -> String {
        let rows = self
            .grids
            .iter()
            .flat_map(|grid| grid.rows.iter().map(move |row| (grid, row)));
        let lines = rows.flat_map(|(grid, row)| {
            let name = format!(
                "{}-{}",
                row.quantity.key(),
                if row.letter.is_some() {
                    "table"
                } else {
                    "vector"
                }
            );
            row.cells
                .iter()
                .enumerate()
                .map(move |(column, &GridCell { value, is_max })| {
                    let letter = row.letter.as_ref().unwrap_or_else(|| &self.word[column]);
                    vec![
                        name.clone(),
                        grid.index(column).to_string(),
                        letter.clone(),
                        value.to_string(),
                        u8::from(is_max).to_string(),
                    ]
                })
        });
        csv::write(csv::header("table,i,letter,value,maximum").chain(lines))
    }

    fn json(&self) -> String {
        let row = |row: &GridRow, grid: &ExportedGrid| {
            let maxima = row
                .cells
                .iter()
                .enumerate()
                .filter(|(_, cell)| cell.is_max)
                .map(|(column, _)| grid.index(column));
            let values: Vec<u32> = row.cells.iter().map(|cell| cell.value).collect();
            json!({
                "quantity": row.quantity.key(),
                "letter": row.letter,
                "values": values,
                "maxima": maxima.collect::<Vec<_>>(),
            })
        };
        let rows: Vec<Value> = self
            .grids
            .iter()
            .flat_map(|grid| grid.rows.iter().map(move |each| row(each, grid)))
            .collect();
        json!({ "word": self.word, "h": self.h, "rho": self.rho, "rows": rows }).to_string()
    }
}

/// The values of a word whose tables are too large, as numbers where no reader would round them.
pub fn values_as_json(values: &Values) -> String {
    let number = |digits: &str| {
        digits
            .parse::<u64>()
            .ok()
            .filter(|&number| number < 1 << 53)
            .map_or(json!(digits), Value::from)
    };
    json!({ "h": number(&values.h), "rho": number(&values.rho), "length": number(&values.length) })
        .to_string()
}
