//! The `class` view's state: the fields for required and forbidden subwords, and the order that its tab suggests.

use piecewise_core::theory;

use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Change, OWN, Position, Subject, U, ViewState};
use piecewise_input::text::Text;

/// The lists of subwords that a word must have, and must not.
pub const REQUIRED: Field = Field::word("must", "");
pub const FORBIDDEN: Field = Field::word("never", "");

/// The letters that are looked at to suggest an order.
const LONGEST_FOR_SUGGESTION: usize = 200;

/// What the tab opens on if no word was typed. At k = 2 its walk ends with two loops.
const EXAMPLE: &str = "ABBABA";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ClassState {
    /// How many letters the walk has read, unless that is all of them.
    pub read: Option<usize>,
    /// The class whose members are shown, by its place in the picture, unless it is the one that the walk is in.
    pub picked: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ClassAction {
    /// The word was changed within its class, which keeps the page of letters that is in sight.
    Move(Text),
    ReadUpTo(usize),
    Pick(usize),
}

impl Keyed for ClassState {
    const KEYS: &[Key<Self>] = &[optional!("read", read), optional!("pick", picked)];
}

impl ViewState for ClassState {
    type Action = ClassAction;
    const FIELDS: &[Field] = &[REQUIRED, FORBIDDEN];

    /// Suggests k = ρ − 1, if no k was chosen: there the class is infinite, yet few letters can be inserted or
    /// removed.
    fn enter(subject: &mut Subject) {
        subject.stand_in(EXAMPLE);
        let word = subject
            .start_of_word(LONGEST_FOR_SUGGESTION)
            .filter(|word| word.length() <= LONGEST_FOR_SUGGESTION.into());
        if let (None, Some(letters)) = (subject.k, word.and_then(|word| word.letters())) {
            subject.k = Some(theory::rho(&letters).max(2) - 1).filter(|&k| k != 2);
        }
    }

    fn leave(subject: &mut Subject) {
        subject.take_back(EXAMPLE);
    }

    fn change(action: &ClassAction) -> Change {
        match action {
            ClassAction::Move(_) => Change::Edit,
            ClassAction::ReadUpTo(_) | ClassAction::Pick(_) => Change::Detail,
        }
    }

    fn apply(&mut self, action: ClassAction, subject: &mut Subject, position: &mut Position) {
        match action {
            ClassAction::Move(text) => {
                subject.set(U, text);
                subject.set(OWN, OWN.default_text());
                position.step = None;
                self.forget_position();
            }
            ClassAction::ReadUpTo(read) => (self.read, self.picked) = (Some(read), None),
            ClassAction::Pick(class) => self.picked = Some(class),
        }
    }

    fn forget_position(&mut self) {
        *self = Self::default();
    }
}
