//! The public library, checked against the definitions.

mod blocks;
mod classes;
mod expressions;
mod languages;
mod lemmas;
mod longest;
mod measures;
mod notation;
mod oracle;
mod pairs;
mod powers;
mod words;
