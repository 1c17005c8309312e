//! A common superword inside a class, in O(|A| + |u| + |v|) after the test of congruence.
//!
//! Where x·a·u′ and x·b·v′ part, one of them can take the other's letter and stay in the class
//! (Lemma 2.1.3 of the paper). The first can exactly if r(x, b) + ℓ(b, a·u′) ≥ k (Lemma 2.2).

use super::column::Column;
use super::{alphabet_size, congruent};
use crate::{Letter, progress};

/// The ℓ-column of what is left of a word, as its letters are taken from the front.
struct SuffixColumn {
    column: Vec<u32>,
    /// The entries that each letter changed, with their old values. The first letter's are last.
    changes: Vec<(Letter, u32)>,
}

impl SuffixColumn {
    fn new(word: &[Letter], size: usize) -> Self {
        let (mut column, mut changes) = (Column::<u32>::new(size), Vec::new());
        for &letter in word.iter().rev() {
            changes.push((letter, column.values[usize::from(letter)]));
            column.read(letter, |other, old, _| changes.push((other, old)));
        }
        Self {
            column: column.values,
            changes,
        }
    }

    /// Undoes the reading of the first letter. Its own change was logged before the falls that it caused.
    fn remove_first(&mut self, first: Letter) {
        while let Some((letter, old)) = self.changes.pop() {
            self.column[usize::from(letter)] = old;
            if letter == first {
                return;
            }
        }
    }
}

/// A word that has `u` and `v` as subwords and is congruent to both at order `k`, or `None` if
/// they are not congruent to each other.
///
/// ```
/// assert_eq!(piecewise::theory::superword(&[0, 1], &[1, 0], 1), Some(vec![1, 0, 1]));
/// ```
pub fn superword(u: &[Letter], v: &[Letter], k: u32) -> Option<Vec<Letter>> {
    if !congruent(u, v, k) {
        return None;
    }
    // The longer word's letters are preferred, so that the result is that word if the other is its subword.
    let (mut short, mut long) = if u.len() <= v.len() { (u, v) } else { (v, u) };
    let size = alphabet_size(u).max(alphabet_size(v));
    let (mut before, mut rest) = (Column::<u32>::new(size), SuffixColumn::new(short, size));
    let length = long.len();
    let mut word = Vec::with_capacity(length);
    while let (Some(&a), Some(&b)) = (short.first(), long.first()) {
        progress::tick_at(word.len(), length - long.len(), length);
        let distance = before.values[usize::from(b)] + rest.column[usize::from(b)];
        let letter = if distance >= k { b } else { a };
        if letter == a {
            rest.remove_first(a);
            short = &short[1..];
        }
        if letter == b {
            long = &long[1..];
        }
        before.read_all([&letter]);
        word.push(letter);
    }
    word.extend(short.iter().chain(long));
    Some(word)
}
