//! The public library, checked against the definitions.

mod blocks;
mod measures;
mod notation;
mod oracle;
mod words;
