//! A rectangle of both tables, which [`Survey::window`](super::Survey::window) returns.
//!
//! r is read forwards from the checkpoint before the first cut, and ℓ backwards from the one after the last.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::first_pass::chunk_letters;
use super::index::SurveyIndex;
use crate::Letter;

/// Part of a word's tables and vectors.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Window {
    /// The r-table: a column for each cut asked for, with an entry for each letter asked for.
    pub r: Vec<Vec<u32>>,
    /// The ℓ-table, likewise.
    pub l: Vec<Vec<u32>>,
    /// The r-vector, for the letters between those cuts.
    pub r_vector: Vec<u32>,
    /// The ℓ-vector, likewise.
    pub l_vector: Vec<u32>,
}

impl Window {
    pub(super) fn new(
        index: &SurveyIndex,
        word: &[Letter],
        cuts: Range<usize>,
        letters: Range<usize>,
    ) -> Self {
        let end = cuts.end.min(word.len() + 1);
        if cuts.start >= end {
            return Window::default();
        }
        let (first, last) = (cuts.start, end - 1);
        let rows = |values: &[u32]| {
            values
                .iter()
                .take(letters.end)
                .skip(letters.start)
                .copied()
                .collect()
        };
        let mut window = Window::default();

        let mut r = index.checkpoints[first / index.stride].r.clone();
        r.read_all(&word[first - first % index.stride..first]);
        window.r.push(rows(&r.values));
        for letter in &word[first..last] {
            window.r_vector.push(r.values[usize::from(*letter)]);
            r.read_all([letter]);
            window.r.push(rows(&r.values));
        }

        let mut l = index.checkpoints[last / index.stride].l.clone();
        l.read_all(
            chunk_letters(word, index.stride, last / index.stride)[last % index.stride..]
                .iter()
                .rev(),
        );
        window.l.push(rows(&l.values));
        for letter in word[first..last].iter().rev() {
            window.l_vector.push(l.values[usize::from(*letter)]);
            l.read_all([letter]);
            window.l.push(rows(&l.values));
        }
        window.l.reverse();
        window.l_vector.reverse();
        window
    }
}
