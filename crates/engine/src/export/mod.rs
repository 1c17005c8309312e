//! Results as files. `docs/export.md` describes each format.

pub mod automaton;
pub mod csv;
pub mod figure;
pub mod json;
pub mod latex;
pub mod svg;
#[cfg(test)]
mod tests;
