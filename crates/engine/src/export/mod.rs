//! Writes results as the text of files, with a module for each format. `docs/export.md` describes the formats.
//!
//! The export queries check the size, collect a word's numbers in a type of `figure`, and pass that to a writer here.
//! Languages have `automaton`, `formula`, `dot` and `att`, and every picture goes through `drawing`.

pub(crate) mod att;
pub(crate) mod automaton;
pub mod csv;
pub(crate) mod dot;
pub mod drawing;
pub(crate) mod figure;
pub(crate) mod formula;
pub mod json;
pub(crate) mod latex;
pub(crate) mod svg;
#[cfg(test)]
mod tests;
