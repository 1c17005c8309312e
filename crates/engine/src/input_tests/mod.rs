//! Tests of the readers, as far as the values that queries give for what they have read.

mod att;
mod automata;
mod files;
mod readings;
mod recognition;
