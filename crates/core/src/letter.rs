//! The type of a letter, which words and grammars share.

/// A letter, as its rank in an [`Alphabet`](crate::Alphabet). The algorithms work on slices of these.
pub type Letter = u16;
