//! [`State`]: everything that a link holds, as one value.
//!
//! The page gets the first state from [`link::open`], each next one from [`State::after`] and an [`Action`], and its
//! address from [`link::write`]. The command builds one from its arguments. Both take the inputs of their queries
//! from it.

#[macro_use]
pub(crate) mod key;

mod action;
pub mod link;
pub(crate) mod shared;
mod views;

pub use action::Action;
pub use key::Field;
pub use shared::{Change, Display, OWN, U};
pub use views::{View, ViewAction};
use views::{language, list};

use crate::query::Inputs;
use key::AnyKeyed;
use piecewise_input::recognition::Context;
use piecewise_input::text::Text;
use shared::{Position, Subject};
use views::Views;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub view: View,
    pub subject: Subject,
    pub views: Views,
    pub position: Position,
    pub display: Display,
}

impl Default for State {
    fn default() -> Self {
        let texts = Self::fields()
            .map(|field| (field, field.default_text()))
            .collect();
        Self {
            view: View::Word,
            subject: Subject {
                texts,
                ..Subject::default()
            },
            views: Views::default(),
            position: Position::default(),
            display: Display::default(),
        }
    }
}

impl State {
    pub fn text(&self, field: Field) -> &Text {
        self.subject.text(field)
    }

    /// Some fields, to ask about.
    pub fn inputs(&self, fields: &[Field]) -> Inputs {
        Inputs {
            texts: fields
                .iter()
                .map(|&field| self.subject.input(field))
                .collect(),
            options: self.subject.options,
        }
    }

    /// What the recogniser may know about a text for this field, beside the text.
    pub fn context(&self, field: Field) -> Context<'_> {
        Context {
            options: self.subject.options,
            alphabet: self.text(language::ALPHABET),
            ..Context::new(field.wanted)
        }
    }

    pub fn word(&self) -> Inputs {
        self.inputs(&[U])
    }

    /// The order, in the views that always have one.
    pub fn order(&self) -> u32 {
        self.subject.k.unwrap_or(2)
    }

    /// The state without the list or the automaton of another view, which a reader was not meant to get.
    pub fn to_share(&self) -> Self {
        let mut shared = self.clone();
        for (field, view) in [
            (list::WORDS, View::List),
            (language::AUTOMATON, View::Language),
        ] {
            if view != self.view {
                shared.subject.set(field, field.default_text());
            }
        }
        shared
    }

    fn fields() -> impl Iterator<Item = Field> {
        [U, OWN]
            .into_iter()
            .chain(View::ALL.iter().flat_map(|view| view.fields()).copied())
    }

    /// The parts that have keys, in the order in which links have them.
    fn parts(&self) -> impl Iterator<Item = &dyn AnyKeyed> {
        let (first, last): (&dyn AnyKeyed, [&dyn AnyKeyed; 2]) =
            (&self.subject, [&self.position, &self.display]);
        [first].into_iter().chain(self.views.parts()).chain(last)
    }

    fn parts_mut(&mut self) -> impl Iterator<Item = &mut dyn AnyKeyed> {
        let shared: [&mut dyn AnyKeyed; 3] =
            [&mut self.subject, &mut self.position, &mut self.display];
        shared.into_iter().chain(self.views.parts_mut())
    }
}
