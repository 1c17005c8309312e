//! The public library, checked against the definitions.
//!
//! `oracle.rs` has the definitions and `words.rs` the inputs. A loop that can pass over a case, or whose claim can
//! hold for a trivial reason, counts the cases that it really checked and asserts that count.

mod blocks;
mod classes;
mod expressions;
mod formulas;
mod languages;
mod lemmas;
mod longest;
mod measures;
mod notation;
mod oracle;
mod pairs;
mod powers;
mod rules;
#[path = "../../crates/engine/src/testing/subwords.rs"]
mod subwords;
mod words;
