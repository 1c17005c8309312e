//! Everything between the mathematics and a front end. Nothing here touches a browser, so the page,
//! its workers and a native program can all share it. Its interface is not promised to anyone.
//!
//! A front end keeps a [`state::State`], takes [`queries::Inputs`] from it, and has a [`queries::Engine`] answer
//! [`queries::Query`] values about them. [`import`] is the way in for a text, and [`export`] the way out for a
//! result.

pub mod diagram;
pub mod display;
pub mod drawing;
pub mod export;
pub mod families;
pub mod files;
pub mod import;
pub mod queries;
mod random;
pub mod readings;
pub mod recipes;
pub mod recognition;
pub mod remote;
mod spreadsheet;
pub mod state;
#[cfg(test)]
mod testing;
pub mod text;
