//! Pictures as plain data, which the page draws and the exports write.

pub(crate) mod cells;
pub mod diagram;
pub mod drawing;
