//! Reads what users type, paste and open. It takes bytes or text and returns data, and knows no state or query. Its
//! interface is not promised to anyone.
//!
//! A text takes three steps:
//!
//! 1. [`decode`] turns a file's bytes into text. A pasted text skips this step.
//! 2. [`recognition`] decides from the start of the text what it is.
//! 3. [`import`] reads it as that, and gives a word, a list, an expression or an automaton, or a refusal.
//!
//! [`import::opened`] and [`import::pasted`] take steps 2 and 3 together. The other modules serve those two steps,
//! and each imports only from the lines below its own:
//!
//! - [`text`]: a text together with the readings that were chosen for it;
//! - [`readings`]: the ways in which a word, a list or an expression may be meant;
//! - [`recipes`]: phrases that stand for generated words;
//! - [`files`]: how to detect and parse each format of sequences, lists and automata;
//! - [`display`], [`odd_signs`], [`spreadsheet`] and [`strings`]: small functions on strings.

pub mod decode;
pub mod import;
pub mod recognition;

pub mod files;
pub mod patterns;
pub mod readings;
pub mod recipes;
pub mod text;

pub mod display;
pub mod odd_signs;
pub mod spreadsheet;
pub mod strings;

#[cfg(any(test, feature = "testing"))]
pub mod testing;
