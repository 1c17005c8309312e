//! The `compare` view's state: the fields for v and the words to try, and the page of the lists of subwords.

use piecewise_core::notation::Options;

use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Change, Position, Subject, U, ViewState};
use crate::text::Text;

pub const V: Field = Field::word("v", "ABBACBCCABAABC");
/// A word to try as a subword of u and v.
pub const PROBE: Field = Field::word("t", "");
/// A word to try as a shuffle of u and v.
pub const SHUFFLE: Field = Field::word("w", "");

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CompareState {
    /// The length whose lists of subwords are turned to the position's page.
    pub length: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum CompareAction {
    Turn {
        length: usize,
        page: u64,
    },
    /// Opens two words, spelt for the default options, at an order.
    Open {
        words: [Text; 2],
        k: u32,
    },
}

impl Keyed for CompareState {
    const KEYS: &[Key<Self>] = &[optional!("length", length)];
}

impl ViewState for CompareState {
    type Action = CompareAction;
    const FIELDS: &[Field] = &[V, PROBE, SHUFFLE];

    fn change(action: &CompareAction) -> Change {
        match action {
            CompareAction::Turn { .. } => Change::Detail,
            CompareAction::Open { .. } => Change::Jump,
        }
    }

    fn apply(&mut self, action: CompareAction, subject: &mut Subject, position: &mut Position) {
        match action {
            CompareAction::Turn { length, page } => {
                self.length = Some(length);
                position.page = Some(page).filter(|&page| page > 0);
            }
            CompareAction::Open { words: [u, v], k } => {
                subject.set(U, u);
                subject.set(V, v);
                (subject.options, subject.k) = (Options::default(), Some(k));
            }
        }
    }

    fn forget_position(&mut self) {
        self.length = None;
    }
}
