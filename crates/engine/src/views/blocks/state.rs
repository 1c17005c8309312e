//! The `blocks` view's state. It has no keys of its own. The view needs a word on two letters, so its tab shows an
//! example in the place of any other, and keeps the user's word in the field `OWN`.

use crate::state::key::{Key, Keyed};
use crate::state::shared::{Change, OWN, Position, Subject, U, ViewState};

/// The paper's example on two letters.
const EXAMPLE: &str = "AB^5ABABAB^7AB^4";
/// The same, for when the notation is off.
const EXAMPLE_WRITTEN_OUT: &str = "ABBBBBABABABBBBBBBABBBB";
/// The bytes of a text that are searched for a third letter.
const BYTES_SEARCHED: usize = 2000;

/// Whether the example stands in for the user's own word.
pub fn is_standing_in(subject: &Subject) -> bool {
    !subject.text(OWN).is_empty() && [EXAMPLE, EXAMPLE_WRITTEN_OUT].contains(&&**subject.text(U))
}

fn show_example(subject: &mut Subject) {
    let example = if subject.options.literal {
        EXAMPLE_WRITTEN_OUT
    } else {
        EXAMPLE
    };
    subject.set(U, example.into());
}

/// Shows the example, and keeps the word for later.
fn show_example_keeping_word(subject: &mut Subject) {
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
            true => show_example_keeping_word(subject),
            false => show_example(subject),
        }
    }

    fn enter(subject: &mut Subject) {
        if subject
            .start_of_word(BYTES_SEARCHED)
            .is_some_and(|word| word.alphabet().len() > 2)
        {
            show_example_keeping_word(subject);
        }
    }

    fn leave(subject: &mut Subject) {
        if is_standing_in(subject) {
            subject.restore();
        }
    }
}
