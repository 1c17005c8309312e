//! The ways in which the state changes.

use super::{Build, Field, State, Text, View, link};
use crate::notation::Options;
use crate::theory::Measure;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Show(View),
    /// A field was edited.
    Type(Field, Text),
    /// Opens an example, given as a link's keys.
    Try(&'static str),
    Read(Options),
    Choose(Measure),
    Select {
        measure: Measure,
        at: usize,
        letter: Option<String>,
    },
    /// Opens the `word` view's player, or closes it.
    Play(Option<Build>),
    Step(usize),
}

/// How much an action means to the Back button.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    /// A new place, to which Back returns.
    Jump,
    /// Typing: a run of these is one place.
    Edit,
    /// A closer look at the same place.
    Detail,
}

impl Action {
    pub fn change(&self) -> Change {
        match self {
            Self::Show(_) | Self::Try(_) => Change::Jump,
            Self::Type(..) | Self::Read(_) => Change::Edit,
            _ => Change::Detail,
        }
    }
}

impl State {
    pub(super) fn apply(&mut self, action: Action) {
        if action.change() != Change::Detail {
            self.forget_places(&action);
        }
        match action {
            Action::Show(view) => self.view = view,
            Action::Type(field, text) => self.texts[field as usize] = text,
            Action::Try(keys) => {
                self.options = Options::default();
                link::read_keys(self, keys);
            }
            Action::Read(options) => self.options = options,
            Action::Choose(measure) => (self.measure, self.at, self.letter) = (measure, None, None),
            Action::Select { measure, at, letter } => {
                (self.measure, self.at, self.letter) = (measure, Some(at), letter)
            }
            Action::Play(build) => (self.build, self.step) = (build.unwrap_or_default(), build.map(|_| 0)),
            Action::Step(step) => self.step = Some(step),
        }
    }

    /// A selection or a step means nothing for another word, or in another view.
    fn forget_places(&mut self, action: &Action) {
        if *action != Action::Show(self.view) {
            (self.at, self.letter, self.step, self.build) = (None, None, None, Build::default());
        }
    }
}
