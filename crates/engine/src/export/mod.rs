//! Results as files. `docs/export.md` describes each format.

pub(crate) mod att;
pub(crate) mod automaton;
pub mod csv;
pub(crate) mod dot;
pub(crate) mod figure;
pub mod json;
pub(crate) mod latex;
pub(crate) mod svg;
#[cfg(test)]
mod tests;
