//! The `compare` view's state.

use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Position, Subject, ViewState};

pub const V: Field = Field::word("v", "ABBACBCCABAABC");
/// A word to try as a subword of u and v.
pub const PROBE: Field = Field::word("t", "");
pub const SHUFFLE: Field = Field::word("w", "");

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CompareState {
    /// The length whose lists of subwords are turned to the position's page.
    pub length: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum CompareAction {
    Turn { length: usize, page: u64 },
}

impl Keyed for CompareState {
    const KEYS: &[Key<Self>] = &[optional!("length", length)];
}

impl ViewState for CompareState {
    type Action = CompareAction;
    const FIELDS: &[Field] = &[V, PROBE, SHUFFLE];

    fn apply(&mut self, action: CompareAction, _: &mut Subject, position: &mut Position) {
        let CompareAction::Turn { length, page } = action;
        self.length = Some(length);
        position.page = Some(page).filter(|&page| page > 0);
    }

    fn forget_position(&mut self) {
        self.length = None;
    }
}
