//! Pictures as plain data, which the page draws and the exports write.

pub mod diagram;
pub mod drawing;
