//! The ways in which the state changes.

use super::{Build, Field, State, View, link};
use crate::notation::Options;
use crate::text::Text;
use crate::theory::Measure;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Show(View),
    /// A field was edited.
    Type(Field, Text),
    /// A field was filled in one go, as by a large paste.
    Replace(Field, Text),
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
    Order(Option<u32>),
    From(usize),
    Turn {
        length: Option<usize>,
        page: u64,
    },
    /// The word was changed within its class, which keeps the place in it.
    Walk(Text),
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
            Self::Show(_) | Self::Try(_) | Self::Replace(..) => Change::Jump,
            Self::Type(..) | Self::Read(_) | Self::Walk(_) => Change::Edit,
            _ => Change::Detail,
        }
    }
}

impl State {
    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Show(view) if view != self.view => self.forget_places(),
            Action::Try(_) | Action::Replace(..) | Action::Type(Field::U | Field::V, _) | Action::Read(_) => {
                self.forget_places()
            }
            _ => {}
        }
        match action {
            Action::Show(view) => self.view = view,
            Action::Type(field, text) | Action::Replace(field, text) => self.texts[field as usize] = text,
            Action::Try(keys) => {
                self.options = Options::default();
                for field in [Field::Probe, Field::Shuffle, Field::Required, Field::Forbidden] {
                    self.texts[field as usize] = "".into();
                }
                link::read_keys(self, keys);
            }
            Action::Read(options) => self.options = options,
            Action::Choose(measure) => (self.measure, self.at, self.letter) = (measure, None, None),
            Action::Select { measure, at, letter } => {
                (self.measure, self.at, self.letter, self.from) = (measure, Some(at), letter, None)
            }
            Action::Play(build) => (self.build, self.step) = (build.unwrap_or_default(), build.map(|_| 0)),
            Action::Step(step) => self.step = Some(step),
            Action::Order(k) => self.k = k,
            Action::From(from) => self.from = Some(from),
            Action::Turn { length, page } => (self.length, self.page) = (length, Some(page).filter(|&page| page > 0)),
            Action::Walk(text) => (self.texts[Field::U as usize], self.step) = (text, None),
        }
    }

    /// A selection or a step means nothing for another word, or in another view.
    fn forget_places(&mut self) {
        (self.at, self.letter, self.step, self.build) = (None, None, None, Build::default());
        (self.from, self.length, self.page) = (None, None, None);
    }
}
