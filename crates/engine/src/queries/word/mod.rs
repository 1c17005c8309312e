//! The queries of the `word` view.

pub mod maximum;
pub mod plots;
pub mod sheet;
pub mod stack;
pub mod values;
