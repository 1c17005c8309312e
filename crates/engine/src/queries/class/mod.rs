//! The queries of the `class` view.

pub mod constraints;
pub mod members;
pub mod moves;
pub mod sorting;
