//! From files and pasted lists to the texts of words. `docs/files.md` has the rules.

pub mod att;
pub mod automata;
pub mod decode;
mod entry;
pub mod list;
mod records;
pub mod sequences;
mod table;
#[cfg(test)]
mod tests;

pub use entry::ListEntry;
pub use table::{TableChoices, TableLayout};
