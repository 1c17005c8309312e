//! The `paper` view's state. Its words are those of `compare`.

use crate::state::key::{Key, Keyed};
use crate::state::shared::{Position, Subject, ViewState};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PaperState {
    /// The number of the statement that is being tried.
    pub result: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PaperAction {
    Close,
}

impl Keyed for PaperState {
    const KEYS: &[Key<Self>] = &[optional!("result", result)];
}

impl ViewState for PaperState {
    type Action = PaperAction;

    fn apply(&mut self, PaperAction::Close: PaperAction, _: &mut Subject, _: &mut Position) {
        self.result = None;
    }
}
