//! Generated exercises, and the marking of answers to them.
//!
//! A level and a seed are in links, so they must always give the same set: never change what a
//! task draws, or in which order. A test pins it.

mod column;
mod construction;
mod distinguisher;
mod own;
mod reduction;
mod removal;
#[cfg(test)]
mod tests;
pub(super) mod typed;

use serde::{Deserialize, Serialize};

use crate::query::excerpt::joined;
use crate::query::{Failure, Job, Query};
use crate::sentence::{Sentence, Value};
pub use own::{KIND_NAMES, OwnWords};
use piecewise_core::Letter;
use piecewise_core::internal::Random;
use piecewise_core::internal::families::capitals;
use piecewise_input::display::{GAP, width};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Level {
    #[default]
    Easy,
    Medium,
    Hard,
}

/// Names a set of exercises. As a query it asks for them, and takes no input.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExerciseSet {
    pub level: Level,
    pub seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub title: String,
    pub question: Sentence,
    /// A table, as its rows' headings and cells.
    pub figure: Vec<(Sentence, Vec<Value>)>,
    pub blanks: Vec<Blank>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Blank {
    pub label: Sentence,
    pub entry: BlankKind,
}

/// What goes into a blank.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum BlankKind {
    Word,
    Number,
    /// One of these.
    Choice(Vec<String>),
}

impl BlankKind {
    fn labelled(self, label: Sentence) -> Blank {
        Blank { label, entry: self }
    }
}

/// Why an answer is right, or why it is wrong.
pub type Marking = Result<Sentence, Sentence>;

trait Task {
    fn pose(&self) -> Exercise;
    /// One right answer, as it would be typed into the blanks.
    fn solve(&self) -> Vec<String>;
    /// `answers` has a text for each blank. The reason for a right answer repeats that answer, so
    /// that it can stand in the key.
    fn mark(&self, answers: &[String]) -> Marking;
}

type RandomTask = fn(Level, &mut Random) -> Box<dyn Task>;

pub const EXERCISES_IN_A_SET: usize = 5;

const KINDS: [RandomTask; EXERCISES_IN_A_SET] = [
    |level, random| Box::new(distinguisher::DistinguisherTask::draw(level, random)),
    |level, random| Box::new(column::ColumnTask::draw(level, random)),
    |level, random| Box::new(removal::RemovalTask::draw(level, random)),
    |level, random| Box::new(reduction::ReductionTask::draw(level, random)),
    |level, random| Box::new(construction::ConstructionTask::draw(level, random)),
];

impl ExerciseSet {
    /// Each task has random numbers of its own, so that a new kind would leave the others alone.
    fn task(self, index: usize) -> Box<dyn Task> {
        let stream = (index as u64) << 56 | (self.level as u64) << 52;
        KINDS[index](self.level, &mut Random(self.seed ^ stream))
    }
}

impl Query for ExerciseSet {
    /// The set again, and each exercise with its line of the answer key.
    type Answer = (Self, Vec<(Exercise, Sentence)>);

    fn answer(&self, _: &mut Job) -> Result<Self::Answer, Failure> {
        let posed = |index: usize| (self.task(index).pose(), TaskName::InSet(*self, index).key());
        Ok((*self, (0..KINDS.len()).map(posed).collect()))
    }
}

/// What it takes to make an exercise anew.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TaskName {
    /// With its index there.
    InSet(ExerciseSet, usize),
    /// With the index of its kind.
    OnWords(usize, OwnWords),
}

impl TaskName {
    fn task(&self) -> Box<dyn Task> {
        match self {
            Self::InSet(set, index) => set.task(*index),
            Self::OnWords(kind, words) => words
                .task(*kind)
                .expect("the words were checked when the name was made"),
        }
    }

    pub fn pose(&self) -> Exercise {
        self.task().pose()
    }

    /// One right answer, with its reason.
    pub fn key(&self) -> Sentence {
        let task = self.task();
        task.mark(&task.solve()).unwrap_or_else(|reason| reason)
    }

    /// The name of the site's lesson that teaches what it asks.
    pub fn lesson(&self) -> &'static str {
        let (Self::InSet(_, kind) | Self::OnWords(kind, _)) = *self;
        ["congruence", "table", "reduced", "blocks", "complexity"][kind]
    }
}

/// As a query it asks for the exercise's line of the answer key, and takes no input.
impl Query for TaskName {
    type Answer = Sentence;

    fn answer(&self, _: &mut Job) -> Result<Sentence, Failure> {
        Ok(self.key())
    }
}

/// Asks whether a student's answers to an exercise are right, and why. It takes no input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct MarkingQuery {
    pub task: TaskName,
    pub answers: Vec<String>,
}

impl Query for MarkingQuery {
    type Answer = Marking;

    fn answer(&self, _: &mut Job) -> Result<Marking, Failure> {
        Ok(self.task.task().mark(&self.answers))
    }
}

/// A random word in which each of the first `size` letters occurs.
fn draw_word(random: &mut Random, size: usize, length: usize) -> Vec<Letter> {
    loop {
        let word: Vec<Letter> = (0..length).map(|_| random.below(size) as Letter).collect();
        if (0..size).all(|letter| word.contains(&(letter as Letter))) {
            return word;
        }
    }
}

/// The names of an exercise's letters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Names(Vec<String>);

impl Names {
    fn capitals(size: usize) -> Self {
        Self(
            (0..size)
                .map(|letter| capitals(&[letter as Letter]))
                .collect(),
        )
    }

    fn text(&self, letters: &[Letter]) -> String {
        let gap = if self.0.iter().any(|name| width(name) > 1) {
            GAP.to_string()
        } else {
            String::new()
        };
        joined(
            letters.iter().map(|&letter| &self.0[usize::from(letter)]),
            &gap,
        )
    }

    fn spell(&self, letters: &[Letter]) -> Value {
        Value::Word(self.text(letters))
    }
}

/// A figure that numbers some things from 1.
fn numbered(headings: [&str; 2], things: Vec<Value>) -> Vec<(Sentence, Vec<Value>)> {
    vec![
        (
            sentence!(headings[0]),
            (1..=things.len()).map(Value::count).collect(),
        ),
        (sentence!(headings[1]), things),
    ]
}
