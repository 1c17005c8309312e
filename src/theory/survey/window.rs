//! A rectangle of both tables, recomputed from the nearest checkpoints.

use std::ops::Range;

use super::Survey;
use crate::Letter;

/// Part of a word's tables and vectors.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "worker", derive(serde::Serialize, serde::Deserialize))]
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

impl<W: AsRef<[Letter]>> Survey<W> {
    /// The tables at these cuts and letters. Those that do not exist are left out.
    pub fn window(&self, cuts: Range<usize>, letters: Range<usize>) -> Window {
        let word = self.word();
        let end = cuts.end.min(word.len() + 1);
        if cuts.start >= end {
            return Window::default();
        }
        let (first, last) = (cuts.start, end - 1);
        let rows = |values: &[u32]| values.iter().take(letters.end).skip(letters.start).copied().collect();
        let mut window = Window::default();

        let mut r = self.checkpoints[first / self.stride].0.clone();
        r.read_all(&word[first - first % self.stride..first]);
        window.r.push(rows(&r.values));
        for letter in &word[first..last] {
            window.r_vector.push(r.values[usize::from(*letter)]);
            r.read_all([letter]);
            window.r.push(rows(&r.values));
        }

        let mut l = self.checkpoints[last / self.stride].1.clone();
        l.read_all(self.chunk_letters(last / self.stride)[last % self.stride..].iter().rev());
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
