//! The `learn` view's state. The position's step counts the questions that have been answered.

use crate::queries::learn::exercises::{ExerciseSet, Level};
use crate::state::key::{Key, Keyed};
use crate::state::shared::{Change, Position, Subject, ViewState};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LearnState {
    pub lesson: Option<String>,
    /// The keys of the lesson's own state, once the student has changed that.
    pub lesson_keys: Option<String>,
    level: Level,
    seed: Option<u64>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LearnAction {
    /// Opens a lesson, by its name.
    Study(String),
    /// The lesson's own state is now that of these keys.
    Practise(String),
    Exercise(ExerciseSet),
}

impl LearnState {
    pub fn exercises(&self) -> ExerciseSet {
        ExerciseSet {
            level: self.level,
            seed: self.seed.unwrap_or(1),
        }
    }
}

const LEVELS: [(&str, Level); 3] = [("1", Level::Easy), ("2", Level::Medium), ("3", Level::Hard)];

impl Keyed for LearnState {
    const KEYS: &[Key<Self>] = &[
        optional!("lesson", lesson),
        optional!("with", lesson_keys),
        choice!("level", level, LEVELS),
        optional!("seed", seed),
    ];
}

impl ViewState for LearnState {
    type Action = LearnAction;

    fn change(action: &LearnAction) -> Change {
        match action {
            LearnAction::Study(_) => Change::Jump,
            LearnAction::Practise(_) => Change::Detail,
            LearnAction::Exercise(_) => Change::Edit,
        }
    }

    fn apply(&mut self, action: LearnAction, _: &mut Subject, _: &mut Position) {
        match action {
            LearnAction::Study(name) => (self.lesson, self.lesson_keys) = (Some(name), None),
            LearnAction::Practise(keys) => self.lesson_keys = Some(keys),
            LearnAction::Exercise(set) => (self.level, self.seed) = (set.level, Some(set.seed)),
        }
    }
}
