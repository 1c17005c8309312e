//! The full r- and ℓ-tables by the paper's rule (R4), in O(|A|·|u|) time and space.
//!
//! This is the plainest form of the rule, and the tests hold the faster algorithms against it. For long
//! words, [`Survey`](super::Survey) gives any window of the tables without building the rest.

use super::alphabet_size;
use crate::Letter;

/// A side distance for every cut of a word and every letter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    letters: usize,
    cells: Vec<u32>,
}

impl Table {
    fn zeroed(word: &[Letter]) -> Self {
        let letters = alphabet_size(word);
        Self {
            letters,
            cells: vec![0; letters * (word.len() + 1)],
        }
    }

    /// The columns from the first cut to the last, each indexed by letter.
    pub fn columns(&self) -> impl DoubleEndedIterator<Item = &[u32]> + ExactSizeIterator {
        self.cells.chunks_exact(self.letters)
    }

    /// The column at one cut, indexed by letter.
    ///
    /// # Panics
    /// If the word has no such cut.
    pub fn column(&self, cut: usize) -> &[u32] {
        &self.cells[cut * self.letters..][..self.letters]
    }
}

/// (R4): the letter read gains 1, and every other entry is capped at that new value.
#[inline(always)]
fn step(from: &[u32], letter: Letter, to: &mut [u32]) {
    let cap = from[usize::from(letter)] + 1;
    for (new, &old) in to.iter_mut().zip(from) {
        *new = old.min(cap);
    }
    to[usize::from(letter)] = cap;
}

/// r(prefix, a) for every prefix of `word` and every letter a.
///
/// ```
/// let table = piecewise::theory::r_table(&[0, 1, 1, 0]);
/// assert_eq!(table.column(3), [1, 2]);
/// ```
pub fn r_table(word: &[Letter]) -> Table {
    let mut table = Table::zeroed(word);
    let size = table.letters;
    for (index, &letter) in word.iter().enumerate() {
        let (before, after) = table.cells[index * size..][..2 * size].split_at_mut(size);
        step(before, letter, after);
    }
    table
}

/// ℓ(a, suffix) for every suffix of `word` and every letter a.
pub fn l_table(word: &[Letter]) -> Table {
    let mut table = Table::zeroed(word);
    let size = table.letters;
    for (index, &letter) in word.iter().enumerate().rev() {
        let (before, after) = table.cells[index * size..][..2 * size].split_at_mut(size);
        step(after, letter, before);
    }
    table
}

/// h, as 1 + the largest sum of the two tables.
pub fn h_from_tables(u: &[Letter]) -> u32 {
    let (r, l) = (r_table(u), l_table(u));
    (0..=u.len())
        .flat_map(|cut| r.column(cut).iter().zip(l.column(cut)))
        .map(|(r, l)| 1 + r + l)
        .max()
        .unwrap_or(1)
}
