//! The browser's services, each behind a few functions that cannot throw.

pub mod clipboard;
pub mod history;
pub mod keys;
pub mod scroll;
pub mod width;
