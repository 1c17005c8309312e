//! Writes tables, block reductions and lists as JSON, for the export queries and the command. Numbers that can pass
//! 2⁵³ are strings, so that no reader rounds them.

use serde_json::{Value, json};

use super::figure::{ExportedDerivation, Tables};
use crate::views::word::values::Values;
use piecewise_core::BigUint;

pub(crate) fn tables(tables: &Tables) -> String {
    let row = |row: &super::figure::GridRow, grid: &super::figure::ExportedGrid| {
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
    let rows: Vec<Value> = tables
        .grids
        .iter()
        .flat_map(|grid| grid.rows.iter().map(move |each| row(each, grid)))
        .collect();
    json!({ "word": tables.word, "h": tables.h, "rho": tables.rho, "rows": rows }).to_string()
}

pub(crate) fn derivation(derivation: &ExportedDerivation) -> String {
    let strings = |numbers: &[BigUint]| numbers.iter().map(BigUint::to_string).collect::<Vec<_>>();
    let stages = derivation
        .stages
        .iter()
        .map(|stage| json!({ "rule": stage.rule_key(), "blocks": strings(&stage.lengths), "added": stage.pairs }));
    let (h, rho) = (
        (&derivation.rho + 1u8).to_string(),
        derivation.rho.to_string(),
    );
    json!({
        "letters": derivation.letters,
        "steps": stages.collect::<Vec<_>>(),
        "terms": strings(&derivation.terms),
        "h": h,
        "rho": rho,
    })
    .to_string()
}

/// Rows of strings as objects, with the first row's cells for keys.
pub fn records(mut rows: impl Iterator<Item = Vec<String>>) -> String {
    let keys = rows.next().unwrap_or_default();
    let object = |row: Vec<String>| record(&keys, row);
    format!("[{}]", rows.map(object).collect::<Vec<_>>().join(","))
}

pub fn record(keys: &[String], row: Vec<String>) -> String {
    keys.iter().cloned().zip(row).collect::<Value>().to_string()
}

/// The values of a word whose tables are too large, as numbers where no reader would round them.
pub fn values(values: &Values) -> String {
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
