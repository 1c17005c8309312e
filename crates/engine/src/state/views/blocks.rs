//! The `blocks` view's state. The word and the player's step are all that it needs.

use crate::state::key::{Key, Keyed};
use crate::state::shared::{Position, Subject, ViewState};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct BlocksState;

#[derive(Clone, Debug, PartialEq)]
pub enum BlocksAction {}

impl Keyed for BlocksState {
    const KEYS: &[Key<Self>] = &[];
}

impl ViewState for BlocksState {
    type Action = BlocksAction;

    fn apply(&mut self, action: BlocksAction, _: &mut Subject, _: &mut Position) {
        match action {}
    }
}
