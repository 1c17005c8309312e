//! Reads what users type, paste and open. It takes bytes or text and returns data, and knows no state or query. Its
//! interface is not promised to anyone.

pub mod display;
pub mod files;
pub mod import;
pub mod readings;
pub mod recipes;
pub mod recognition;
pub mod spreadsheet;
#[cfg(test)]
mod testing;
pub mod text;
