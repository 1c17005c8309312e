//! The `class` view's state.

use piecewise_core::theory;

use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Change, Position, Subject, U, ViewState};
use crate::text::Text;

/// The lists of subwords that a word must have, and must not.
pub const REQUIRED: Field = Field::word("must", "");
pub const FORBIDDEN: Field = Field::word("never", "");

/// The letters that are looked at to suggest an order.
const SHORT: usize = 200;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ClassState;

#[derive(Clone, Debug, PartialEq)]
pub enum ClassAction {
    /// The word was changed within its class, which keeps the place in it.
    Move(Text),
}

impl Keyed for ClassState {
    const KEYS: &[Key<Self>] = &[];
}

impl ViewState for ClassState {
    type Action = ClassAction;
    const FIELDS: &[Field] = &[REQUIRED, FORBIDDEN];

    /// Just below ρ, a class is infinite, yet only the letters that hide best can come or go.
    fn enter(subject: &mut Subject) {
        let word = subject
            .start_of_word(SHORT)
            .filter(|word| word.length() <= SHORT.into());
        if let (None, Some(letters)) = (subject.k, word.and_then(|word| word.letters())) {
            subject.k = Some(theory::rho(&letters).max(2) - 1).filter(|&k| k != 2);
        }
    }

    fn change(_: &ClassAction) -> Change {
        Change::Edit
    }

    fn apply(&mut self, action: ClassAction, subject: &mut Subject, position: &mut Position) {
        let ClassAction::Move(text) = action;
        subject.set(U, text);
        position.step = None;
    }
}
