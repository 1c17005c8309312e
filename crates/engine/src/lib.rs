//! Everything between the mathematics and a front end. Nothing here touches a browser, so the page,
//! its workers and a native program can all share it. Its interface is not promised to anyone.
//!
//! A front end keeps a [`state::State`], which has a [`screen::Screen`] for each of the [`views`]. It takes
//! [`query::Inputs`] from a screen, and has a [`query::Engine`] answer [`query::Query`] values about them.

#[macro_use]
pub mod query;
#[macro_use]
pub mod remote;
#[macro_use]
pub mod screen;
#[macro_use]
pub mod sentence;

pub mod export;
pub mod figures;
#[cfg(test)]
mod input_tests;
pub mod state;
#[cfg(test)]
mod testing;
pub mod views;
