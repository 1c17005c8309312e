//! The queries of the `compare` view. The first two inputs are always u and v.

pub mod laws;
pub mod subwords;
pub mod superword;
pub mod verdict;
