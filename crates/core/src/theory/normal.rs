//! The shortlex normal form of a class, after Fleischer and Kufleitner, *Testing Simon's
//! congruence* (MFCS 2018), in O(|A| + |u|·log |u|) at worst and about linear time in practice.
//!
//! Two words are congruent exactly when their [`normal_form`]s are equal. See `docs/algorithms.md`, "Classes".

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Stack, l_vector, r_vector};
use crate::{Letter, progress};

/// One step towards the normal form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum NormalStep {
    /// First, from right to left, each letter is kept if r + ℓ < k.
    Examine {
        /// The letter's index in the original word.
        index: usize,
        /// Its r in the original word.
        r: u32,
        /// Its ℓ over the letters kept so far.
        l: u32,
        /// Whether it stays.
        kept: bool,
    },
    /// Then these indices of the shortened word, whose letters commute, are sorted.
    Sort(Range<usize>),
}

/// The first word in shortlex order that is ∼ₖ-congruent to `word`.
///
/// ```
/// assert_eq!(piecewise::theory::normal_form(&[1, 0, 1, 0, 1, 0], 2), [0, 1, 0, 1]);
/// ```
pub fn normal_form(word: &[Letter], k: u32) -> Vec<Letter> {
    normal_form_with_steps(word, k, |_| {})
}

/// Like [`normal_form`], and reports each step.
pub fn normal_form_with_steps(
    word: &[Letter],
    k: u32,
    mut report: impl FnMut(NormalStep),
) -> Vec<Letter> {
    let mut kept_so_far = Stack::new();
    let mut letters = Vec::new();
    for (index, (&letter, r)) in word.iter().zip(r_vector(word)).enumerate().rev() {
        progress::tick(word.len() - index, word.len());
        let l = kept_so_far.peek(letter);
        let kept = r + l < k;
        report(NormalStep::Examine { index, r, l, kept });
        if kept {
            kept_so_far.read(letter);
            letters.push(letter);
        }
    }
    letters.reverse();
    for range in commuting_stretches(&letters, k) {
        letters[range.clone()].sort_unstable();
        report(NormalStep::Sort(range));
    }
    letters
}

/// In a k-reduced word, the longest stretches of two or more letters with the same r, the same ℓ,
/// and r + ℓ = k − 1. The other k-reduced words of its class reorder these and nothing else.
pub(super) fn commuting_stretches(
    word: &[Letter],
    k: u32,
) -> impl Iterator<Item = Range<usize>> + use<> {
    let (r, l) = (r_vector(word), l_vector(word));
    let mut end = 0;
    std::iter::from_fn(move || {
        while end < r.len() {
            let start = end;
            end = (start..r.len())
                .find(|&i| (r[i], l[i]) != (r[start], l[start]))
                .unwrap_or(r.len());
            if end - start > 1 && r[start] + l[start] + 1 == k {
                return Some(start..end);
            }
        }
        None
    })
}
