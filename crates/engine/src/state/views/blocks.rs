//! The `blocks` view's state. The word and the player's step are all that it needs.

use crate::state::key::{Key, Keyed};
use crate::state::shared::{Change, OWN, Position, Subject, U, ViewState};

/// The paper's example on two letters, with exponents and for a reading without them.
const EXAMPLE: [&str; 2] = ["AB^5ABABAB^7AB^4", "ABBBBBABABABBBBBBBABBBB"];
/// The bytes of a text that are searched for a third letter.
const GLIMPSE: usize = 2000;

/// Whether the example stands in for the user's own word.
pub fn is_standing_in(subject: &Subject) -> bool {
    !subject.text(OWN).is_empty() && EXAMPLE.contains(&&**subject.text(U))
}

fn show_example(subject: &mut Subject) {
    subject.set(U, EXAMPLE[usize::from(subject.options.literal)].into());
}

/// Shows the example, and keeps the word for later.
fn stand_in(subject: &mut Subject) {
    subject.set(OWN, subject.text(U).clone());
    show_example(subject);
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct BlocksState;

#[derive(Clone, Debug, PartialEq)]
pub enum BlocksAction {
    ShowExample,
}

impl Keyed for BlocksState {
    const KEYS: &[Key<Self>] = &[];
}

impl ViewState for BlocksState {
    type Action = BlocksAction;

    fn change(_: &BlocksAction) -> Change {
        Change::Jump
    }

    fn apply(&mut self, _: BlocksAction, subject: &mut Subject, _: &mut Position) {
        match subject.text(OWN).is_empty() {
            true => stand_in(subject),
            false => show_example(subject),
        }
    }

    fn enter(subject: &mut Subject) {
        if subject
            .start_of_word(GLIMPSE)
            .is_some_and(|word| word.alphabet().len() > 2)
        {
            stand_in(subject);
        }
    }

    fn leave(subject: &mut Subject) {
        if is_standing_in(subject) {
            subject.restore();
        }
    }
}
