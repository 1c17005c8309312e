//! The `class` view's state: the fields for required and forbidden subwords, and the order that its tab suggests.

use piecewise_core::theory;

use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Change, Position, Subject, U, ViewState};
use crate::text::Text;

/// The lists of subwords that a word must have, and must not.
pub const REQUIRED: Field = Field::word("must", "");
pub const FORBIDDEN: Field = Field::word("never", "");

/// The letters that are looked at to suggest an order.
const LONGEST_FOR_SUGGESTION: usize = 200;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ClassState;

#[derive(Clone, Debug, PartialEq)]
pub enum ClassAction {
    /// The word was changed within its class, which keeps the page of letters that is in sight.
    Move(Text),
}

impl Keyed for ClassState {
    const KEYS: &[Key<Self>] = &[];
}

impl ViewState for ClassState {
    type Action = ClassAction;
    const FIELDS: &[Field] = &[REQUIRED, FORBIDDEN];

    /// Suggests k = ρ − 1, if no k was chosen: there the class is infinite, yet few letters can be inserted or
    /// removed.
    fn enter(subject: &mut Subject) {
        let word = subject
            .start_of_word(LONGEST_FOR_SUGGESTION)
            .filter(|word| word.length() <= LONGEST_FOR_SUGGESTION.into());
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
