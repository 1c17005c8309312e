//! The five kinds of exercise, on the words of a teacher's slide.

use piecewise_core::internal::read_within;
use piecewise_core::{Letter, Word};
use serde::{Deserialize, Serialize};

use super::column::ColumnTask;
use super::construction::ConstructionTask;
use super::distinguisher::DistinguisherTask;
use super::reduction::ReductionTask;
use super::removal::RemovalTask;
use super::{EXERCISES_IN_A_SET, Names, Task, TaskName};
use crate::query::JointWords;
use crate::screen::{Field, Subject, U, V};

/// What `@exercise` calls them, in the order of a set.
pub const KIND_NAMES: [&str; EXERCISES_IN_A_SET] = [
    "distinguisher",
    "column",
    "removal",
    "reduction",
    "construction",
];
/// In letters. An exercise shows its word whole, and is done by hand.
const LONGEST: usize = 40;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OwnWords {
    /// u, and v if the exercise is about it.
    words: Vec<Vec<Letter>>,
    names: Names,
    k: u32,
}

impl OwnWords {
    /// Fails if the exercise has no answer on these words.
    pub(super) fn task(&self, kind: usize) -> Result<Box<dyn Task>, String> {
        let (u, names) = (self.words[0].clone(), self.names.clone());
        Ok(match kind {
            0 => Box::new(DistinguisherTask::on([u, self.words[1].clone()], names)?),
            1 => Box::new(ColumnTask::on(u, names)?),
            2 => Box::new(RemovalTask::on(u, self.k, names)?),
            3 => Box::new(ReductionTask::on(&u, &names)?),
            _ => Box::new(ConstructionTask::on(u, names)?),
        })
    }
}

impl TaskName {
    /// The exercise of this kind on a subject, or why there is none.
    pub fn on_words(kind: usize, subject: &Subject) -> Result<Self, String> {
        let read = |&field: &Field| {
            let text = subject.input(field);
            let readings = text.readings();
            let word = read_within(
                &readings.prepare(&text),
                readings.options(subject.options),
                LONGEST * LONGEST,
            )
            .ok();
            let word = word.filter(|word| word.length() <= LONGEST.into());
            word.ok_or_else(|| {
                format!(
                    "an exercise needs {} to be a word of at most {LONGEST} letters.",
                    field.key
                )
            })
        };
        let fields: &[Field] = if kind == 0 { &[U, V] } else { &[U] };
        let words: Vec<Word> = fields.iter().map(read).collect::<Result<_, _>>()?;
        let joint = JointWords::new(&words).map_err(|_| "these words have too many letters.")?;
        let own = OwnWords {
            words: joint.words.iter().map(|word| word.to_vec()).collect(),
            names: Names(joint.alphabet.names().to_vec()),
            k: subject.order(),
        };
        own.task(kind).map(|_| Self::OnWords(kind, own))
    }
}
