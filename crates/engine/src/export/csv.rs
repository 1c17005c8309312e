//! Writes tables, block reductions and lists as CSV that a spreadsheet opens safely. The export queries write whole
//! files; the command streams a list with [`line()`].

use super::figure::{ExportedDerivation, GridCell, Tables};
use piecewise_input::spreadsheet::guard;

/// A row, without its line's end.
pub fn line(row: Vec<String>) -> String {
    let cell = |text: String| {
        let text = guard(text);
        if text.contains(['"', ',', ';', '\t', '\n', '\r']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text
        }
    };
    row.into_iter().map(cell).collect::<Vec<_>>().join(",")
}

/// With a byte-order mark, without which Excel garbles accents.
pub fn write(rows: impl Iterator<Item = Vec<String>>) -> String {
    let lines = rows.map(|row| line(row) + "\r\n");
    ["\u{feff}".to_owned()].into_iter().chain(lines).collect()
}

pub fn header(columns: &str) -> impl Iterator<Item = Vec<String>> + use<> {
    [columns.split(',').map(String::from).collect()].into_iter()
}

/// A line for each cell, which suits a pivot table and any length of word.
pub(crate) fn tables(tables: &Tables) -> String {
    let rows = tables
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
                let letter = row.letter.as_ref().unwrap_or_else(|| &tables.word[column]);
                vec![
                    name.clone(),
                    grid.index(column).to_string(),
                    letter.clone(),
                    value.to_string(),
                    u8::from(is_max).to_string(),
                ]
            })
    });
    write(header("table,i,letter,value,maximum").chain(lines))
}

pub(crate) fn derivation(derivation: &ExportedDerivation) -> String {
    let lines = derivation.stages.iter().enumerate().map(|(step, stage)| {
        let blocks = stage
            .lengths
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
            .join(" ");
        vec![
            step.to_string(),
            stage.rule_key().into(),
            blocks,
            stage.pairs.to_string(),
            (&derivation.rho - stage.pairs).to_string(),
        ]
    });
    write(header("step,rule,blocks,added,rho_of_blocks").chain(lines))
}
