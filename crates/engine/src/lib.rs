//! Everything between the mathematics and a front end. Nothing here touches a browser, so the page,
//! its workers and a native program can all share it. Its interface is not promised to anyone.

pub mod diagram;
pub mod display;
pub mod export;
pub mod families;
pub mod files;
pub mod import;
pub mod queries;
mod random;
pub mod readings;
pub mod recognition;
pub mod remote;
mod spreadsheet;
pub mod state;
pub mod text;
