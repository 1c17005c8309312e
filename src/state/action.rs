//! The ways in which the state changes.

use std::rc::Rc;

use super::{Build, Field, State, View, link};
use crate::files::list::Choices;
use crate::notation::Options;
use crate::shown::learn::exercises::Set;
use crate::shown::list::Column;
use crate::text::Text;
use crate::theory::Measure;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Show(View),
    /// A field was edited.
    Type(Field, Text),
    /// A field was filled in one go, as by a large paste.
    Replace(Field, Text),
    /// A file or a generated text arrived, and says whether it is to be read with notation off.
    Import {
        field: Field,
        text: Text,
        literal: bool,
    },
    /// Opens a word in a view.
    Visit(View, Text),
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
    Tabulate(Choices),
    /// By a column, and whether descending.
    Sort(Column, bool),
    Embed(bool),
    Limit {
        letters: u32,
        h: u32,
    },
    /// Opens a lesson, by its name.
    Study(String),
    /// The lesson's own state is now that of these keys.
    Practise(String),
    /// Leaves a lesson for a full view, with the lesson's state.
    Adopt(Rc<State>),
    Exercise(Set),
    Present(bool),
    Veil(bool),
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
            Self::Show(_)
            | Self::Try(_)
            | Self::Replace(..)
            | Self::Import { .. }
            | Self::Visit(..)
            | Self::Study(_)
            | Self::Adopt(_) => Change::Jump,
            Self::Type(..) | Self::Read(_) | Self::Walk(_) | Self::Exercise(_) => Change::Edit,
            _ => Change::Detail,
        }
    }
}

impl State {
    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Show(view) if view != self.view => self.forget_places(),
            Action::Try(_)
            | Action::Replace(..)
            | Action::Import { .. }
            | Action::Visit(..)
            | Action::Study(_)
            | Action::Type(Field::U | Field::V | Field::List, _)
            | Action::Read(_) => self.forget_places(),
            _ => {}
        }
        match action {
            Action::Show(view) => self.view = view,
            Action::Type(field, text) | Action::Replace(field, text) => self.texts[field as usize] = text,
            Action::Try(keys) => {
                (self.options, self.choices) = Default::default();
                for field in [Field::Probe, Field::Shuffle, Field::Required, Field::Forbidden] {
                    self.texts[field as usize] = "".into();
                }
                link::read_keys(self, keys);
            }
            Action::Import { field, text, literal } => {
                (self.texts[field as usize], self.options.literal, self.choices) = (text, literal, Choices::default());
                self.view = match (field, self.view) {
                    (Field::List, _) => View::List,
                    (_, View::Blocks | View::Compare | View::Class) => self.view,
                    _ => View::Word,
                };
            }
            Action::Visit(view, text) => (self.view, self.texts[Field::U as usize]) = (view, text),
            Action::Tabulate(choices) => self.choices = choices,
            Action::Sort(column, descending) => (self.sort, self.descending, self.page) = (column, descending, None),
            Action::Limit { letters, h } => (self.letters, self.h) = (Some(letters), Some(h)),
            Action::Study(name) => (self.view, self.lesson, self.workings) = (View::Learn, Some(name), None),
            Action::Practise(keys) => self.workings = Some(keys),
            Action::Adopt(other) => self.adopt(&other),
            Action::Exercise(set) => (self.level, self.seed) = (set.level, Some(set.seed)),
            Action::Present(presenting) => self.presenting = presenting,
            Action::Veil(veiled) => (self.veiled, self.build, self.step) = (veiled, Build::default(), None),
            Action::Embed(embedded) => self.embedded = embedded,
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

    /// Takes over what a lesson can set, and keeps the rest.
    fn adopt(&mut self, other: &Self) {
        self.forget_places();
        (self.view, self.options, self.measure) = (other.view, other.options, other.measure);
        (self.k, self.letters, self.h) = (other.k, other.letters, other.h);
        for field in Field::ALL.into_iter().filter(|&field| field != Field::List) {
            self.texts[field as usize] = other.text(field).clone();
        }
    }

    /// A selection or a step means nothing for another word, or in another view.
    fn forget_places(&mut self) {
        (self.at, self.letter, self.step, self.build) = (None, None, None, Build::default());
        (self.from, self.length, self.page) = (None, None, None);
    }
}
