//! Everything between the mathematics and a front end. Nothing here touches a browser, so the page,
//! its workers and a native program can all share it. Its interface is not promised to anyone.
//!
//! A front end keeps a [`state::State`], takes [`queries::Inputs`] from it, and has a [`queries::Engine`] answer
//! [`queries::Query`] values about them. [`import`] is the way in for a text, and [`export`] the way out for a
//! result.

#[macro_use]
pub mod query;
#[macro_use]
pub mod sentence;
#[macro_use]
pub mod state;

pub mod export;
pub mod figures;
#[cfg(test)]
mod input_tests;
pub mod remote;
#[cfg(test)]
mod testing;
pub mod views;
