//! Readers of file formats. `docs/files.md` has the rules.
//!
//! [`decode`] turns bytes into text. The recogniser then asks [`automata`], [`sequences`] and [`list`] whether the
//! text is theirs, and `import` or a query has the right one read it.

pub mod att;
pub mod automata;
pub mod decode;
mod entry;
pub mod list;
mod records;
pub mod sequences;
mod table;

pub use entry::ListEntry;
pub use table::{TableChoices, TableLayout};
