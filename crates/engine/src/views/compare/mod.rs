//! The queries of the `compare` view. The first two inputs are always u and v.

mod draw_tree;
pub mod state;
pub mod subwords;
pub mod superword;
#[cfg(test)]
mod tests;
pub mod tree;
pub mod verdict;

serve! {
    subwords::SubwordListsQuery,
    superword::SuperwordQuery,
    tree::SubwordTreeQuery,
    verdict::ComparisonQuery,
    verdict::EmbeddingsQuery,
}
