//! A word's subsequence automaton in O(|A| + |u|) space.
//!
//! State i has used up the first i letters, and a letter leads to just after its next occurrence.
//! Rows of neighbouring states differ in one entry, so only every |A|-th row is stored.
//!
//! It can read exactly the word's subwords. `distance.rs` and `census.rs` follow two of them side by side.

use crate::Letter;

/// Where a letter leads that does not occur again.
pub const DEAD: u32 = u32::MAX;

pub struct SubsequenceAutomaton<'a> {
    word: &'a [Letter],
    /// For each index, where its letter leads from just after it.
    past_next_occurrence: Vec<u32>,
    /// The rows of the states |u|, |u| − |A|, |u| − 2|A|, …
    checkpoints: Vec<u32>,
    /// The state that was last asked for. `row` is its row.
    state: usize,
    row: Vec<u32>,
}

impl<'a> SubsequenceAutomaton<'a> {
    /// `size` must exceed every letter.
    pub fn new(word: &'a [Letter], size: usize) -> Self {
        let mut row = vec![DEAD; size];
        let mut past_next_occurrence = vec![DEAD; word.len()];
        let mut checkpoints = Vec::with_capacity(word.len() + size);
        let mut due = word.len();
        for state in (0..=word.len()).rev() {
            if let Some(&letter) = word.get(state) {
                past_next_occurrence[state] =
                    std::mem::replace(&mut row[usize::from(letter)], state as u32 + 1);
            }
            if state == due {
                checkpoints.extend_from_slice(&row);
                due = due.wrapping_sub(size);
            }
        }
        Self {
            word,
            past_next_occurrence,
            checkpoints,
            state: 0,
            row,
        }
    }

    /// Where the letter at `index` leads from just after it.
    pub fn past_next_occurrence(&self, index: usize) -> u32 {
        self.past_next_occurrence[index]
    }

    /// Where each letter leads from `state`, in O(|A|), and sooner if it is near the last one.
    pub fn row(&mut self, state: u32) -> &[u32] {
        let (to, size) = (state as usize, self.row.len());
        if self.state.abs_diff(to) >= size {
            let checkpoint = (self.word.len() - to) / size;
            self.row
                .copy_from_slice(&self.checkpoints[checkpoint * size..][..size]);
            self.state = self.word.len() - checkpoint * size;
        }
        let from = std::mem::replace(&mut self.state, to);
        for index in from..to {
            self.row[usize::from(self.word[index])] = self.past_next_occurrence[index];
        }
        for index in (to..from).rev() {
            self.row[usize::from(self.word[index])] = index as u32 + 1;
        }
        &self.row
    }
}
