//! The query behind the player that builds the r-vector: the stack algorithm's state after some letters.

use serde::{Deserialize, Serialize};

use crate::query::excerpt::around;
use crate::query::{Failure, Job, Query};
use piecewise_core::Letter;
use piecewise_core::theory::{Stack, StackStep};

/// The most entries shown of the stack, of those dropped from it, and of the last occurrences.
const SHOWN: usize = 12;

/// Asks for the stack algorithm's state once it has read this many letters. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct StackQuery {
    pub letters: usize,
}

/// An entry of the stack.
#[derive(Serialize, Deserialize)]
pub struct StackEntry {
    pub position: u32,
    pub value: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Snapshot {
    /// The letter just read, and what that did.
    pub step: Option<(String, StackStep)>,
    /// The top of the stack, lowest first.
    pub stack: Vec<StackEntry>,
    pub dropped: Vec<StackEntry>,
    /// Letters, with their last occurrences.
    pub last: Vec<(String, Option<u32>)>,
}

fn stack_entries(stack: &Stack, from: usize) -> Vec<StackEntry> {
    let entries = stack.positions().iter().enumerate().skip(from).take(SHOWN);
    entries
        .map(|(value, &position)| StackEntry { position, value })
        .collect()
}

impl Query for StackQuery {
    type Answer = Snapshot;

    fn answer(&self, job: &mut Job) -> Result<Snapshot, Failure> {
        let word = job.written()?;
        let prefix = &word.letters[..self.letters.min(word.letters.len())];
        let (letter, earlier) = prefix.split_last().unzip();
        let mut stack: Stack = earlier.unwrap_or_default().iter().collect();
        let dropped = letter.map_or(Vec::new(), |&letter| {
            stack_entries(&stack, stack.peek(letter) as usize)
        });
        let step = letter.map(|&letter| (word.alphabet.join(&[letter]), stack.read(letter)));
        let rows = around(
            usize::from(*letter.unwrap_or(&0)),
            SHOWN,
            word.alphabet.len(),
        );
        Ok(Snapshot {
            step,
            stack: stack_entries(&stack, stack.positions().len().saturating_sub(SHOWN)),
            dropped,
            last: rows
                .map(|a| {
                    (
                        word.alphabet.names()[a].clone(),
                        stack.last_occurrence(a as Letter),
                    )
                })
                .collect(),
        })
    }
}
