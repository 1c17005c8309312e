//! The formats of sequences, lists and automata. `docs/files.md` has the rules.
//!
//! Each has a `detect`, which judges the start of a text, and a parser for the whole. They take and return plain
//! strings, and know nothing of readings.

pub mod att;
pub mod automata;
mod csv;
mod entry;
pub mod list;
pub(crate) mod sequences;
mod table;
#[cfg(test)]
mod tests;

pub use entry::ListEntry;
pub use table::{TableChoices, TableLayout};
