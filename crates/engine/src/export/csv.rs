//! Writes CSV that a spreadsheet opens safely: a whole file with [`write()`], or a stream with [`line()`].

use crate::query::excerpt::joined;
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
    joined(row.into_iter().map(cell), ",")
}

/// With a byte-order mark, without which Excel garbles accents.
pub fn write(rows: impl Iterator<Item = Vec<String>>) -> String {
    let lines = rows.map(|row| line(row) + "\r\n");
    ["\u{feff}".to_owned()].into_iter().chain(lines).collect()
}

pub fn header(columns: &str) -> impl Iterator<Item = Vec<String>> + use<> {
    [columns.split(',').map(String::from).collect()].into_iter()
}
