//! The queries of the `compare` view. The first two inputs are always u and v.

pub mod state;
pub mod subwords;
pub mod superword;
#[cfg(test)]
mod tests;
pub mod tree;
mod tree_drawing;
pub mod verdict;

serve! {
    subwords::SubwordListsQuery,
    superword::SuperwordQuery,
    tree::SubwordTreeQuery,
    verdict::ComparisonQuery,
    verdict::EmbeddingsQuery,
}
