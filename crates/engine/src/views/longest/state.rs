//! The `longest` view's state: the size of the alphabet and the bound on h.

use crate::state::key::{Key, Keyed};
use crate::state::shared::{Position, Subject, ViewState};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LongestState {
    letters: Option<u32>,
    h: Option<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LongestAction {
    Limit { letters: u32, h: u32 },
}

impl LongestState {
    /// The size of the alphabet, and the bound on h.
    pub fn limits(&self) -> (u32, u32) {
        (self.letters.unwrap_or(3), self.h.unwrap_or(6))
    }
}

impl Keyed for LongestState {
    const KEYS: &[Key<Self>] = &[optional!("letters", letters), optional!("h", h)];
}

impl ViewState for LongestState {
    type Action = LongestAction;

    fn apply(&mut self, action: LongestAction, _: &mut Subject, _: &mut Position) {
        let LongestAction::Limit { letters, h } = action;
        (self.letters, self.h) = (Some(letters), Some(h));
    }

    fn adopt(&mut self, lesson: &Self) {
        self.clone_from(lesson);
    }
}
