//! Writes rows of strings as JSON objects.

use crate::query::excerpt::joined;
use serde_json::Value;

/// Rows of strings as objects, with the first row's cells for keys.
pub fn records(mut rows: impl Iterator<Item = Vec<String>>) -> String {
    let keys = rows.next().unwrap_or_default();
    let object = |row: Vec<String>| record(&keys, row);
    format!("[{}]", joined(rows.map(object), ","))
}

pub fn record(keys: &[String], row: Vec<String>) -> String {
    keys.iter().cloned().zip(row).collect::<Value>().to_string()
}
