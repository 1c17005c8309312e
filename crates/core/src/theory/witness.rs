//! A shortest distinguisher of two words that differ by one letter, in O(|A| + |u|). It shows why their
//! distance is r + ℓ.
//!
//! If r(u₁, a) = n, the letters at the n lowest positions of u₁'s stack spell a word s₁ such that
//! s₁a is not a subword of u₁. With s₂ found likewise in u₂, the word s₁·a·s₂ is a subword of
//! u₁·a·u₂ and not of u₁u₂, and has r + ℓ + 1 letters. See `docs/algorithms.md`, "The witness".

use super::alphabet_size;
use super::runner::StackRunner;
use crate::Letter;

/// A shortest distinguisher of u₁u₂ and u₁·a·u₂, drawn into the longer word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// r(u₁, a).
    pub r: u32,
    /// ℓ(a, u₂).
    pub l: u32,
    /// The distinguisher's letters.
    pub letters: Vec<Letter>,
    /// Their indices in u₁·a·u₂.
    pub indices: Vec<usize>,
}

/// The witness for `letter` standing between `before` and `after`.
///
/// ```
/// // A·BA and A·B·BA: BB is a subword of the second only.
/// assert_eq!(piecewise::theory::witness(&[0], 1, &[1, 0]).letters, [1, 1]);
/// ```
pub fn witness(before: &[Letter], letter: Letter, after: &[Letter]) -> Witness {
    let size = [before, &[letter], after]
        .map(alphabet_size)
        .into_iter()
        .fold(0, usize::max);
    let (left, right) = (
        StackRunner::after(size, before.iter()),
        StackRunner::after(size, after.iter().rev()),
    );
    let (left, right) = (
        left.lowest_positions(letter),
        right.lowest_positions(letter),
    );
    let (r, l) = (left.len() as u32, right.len() as u32);
    let head = left.iter().map(|&p| p as usize - 1).map(|i| (i, before[i]));
    let tail = right.iter().rev().map(|&p| after.len() - p as usize);
    let tail = tail.map(|i| (before.len() + 1 + i, after[i]));
    let (indices, letters) = head.chain([(before.len(), letter)]).chain(tail).unzip();
    Witness {
        r,
        l,
        letters,
        indices,
    }
}
