//! Writes results as the text of files, with a module for each format. `docs/export.md` describes the formats.
//!
//! The export queries check the size, collect a word's numbers in a type of `figure`, and pass that to a writer here.
//! Languages have `automaton`, `formula`, `dot` and `att`, and every picture goes through `drawing`.

pub mod csv;
pub(crate) mod figure;
pub mod json;
pub(crate) mod latex;
pub mod picture;
pub mod queries;
pub(crate) mod svg;
#[cfg(test)]
mod tests;
