//! The formats of sequences, lists and automata. `docs/files.md` has the rules.
//!
//! Each has a `detect`, which judges the start of a text, and a parser for the whole. They take and return plain
//! strings, and know nothing of readings.

pub mod att;
pub mod automata;
mod csv;
pub mod list;
pub(crate) mod sequences;
mod table;
#[cfg(test)]
mod tests;

pub use table::{TableChoices, TableLayout};

/// One word of a list, before the notation reads it.
#[derive(PartialEq, serde::Serialize, serde::Deserialize)]
pub struct ListEntry {
    /// The line on which it starts, counted from 1.
    pub line: usize,
    pub name: Option<String>,
    pub text: String,
}

impl ListEntry {
    fn unnamed(line: usize, text: &str) -> Self {
        Self {
            line,
            name: None,
            text: text.into(),
        }
    }
}
