//! The `blocks` view's state. It has no keys of its own. The view needs a word on two letters, so its tab shows an
//! example in the place of any other.

use crate::screen::{
    Change, Common, Descriptor, Example, Handover, Key, Keyed, Lapse, Ownership, Position, Subject,
    TypedWord, U, ViewState,
};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Blocks",
    route: "blocks",
    purpose: "measure",
    question: "On two letters, how do $h$ and $ρ$ follow from the lengths of the *blocks*, the runs of one letter?",
    fields: &[U],
    file_field: Some(U),
    open_document: None,
    word: Ownership::Shared,
    order: Ownership::Absent,
    examples: EXAMPLES,
    exports: &["The whole derivation"],
    parts: &[],
    can_hide_values: true,
};

const EXAMPLES: &[Example] = &[
    ("the paper’s example", "u=A B^5 A B A B A B^7 A B^4"),
    ("the formula alone", "u=A^34 B^23 A^18 B"),
    ("nothing but pairs", "u=(01)^4"),
    (
        "a nonillion letters",
        "u=A^1000000000000000000000000000000 B^3 A",
    ),
];

/// The paper's example on two letters.
const EXAMPLE: &str = "AB^5ABABAB^7AB^4";
/// The bytes of a text that are searched for a third letter.
const BYTES_SEARCHED: usize = 2000;

/// Opens a word in this view.
pub fn open(word: TypedWord) -> Handover {
    Handover::of_word(&DESCRIPTOR, word)
}

/// Whether the example stands in for a word that this view cannot use.
pub fn is_standing_in(subject: &Subject) -> bool {
    subject.is_example && **subject.text(U) == *EXAMPLE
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

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(_: &BlocksAction) -> Change {
        Change::Jump
    }

    fn apply(&mut self, _: BlocksAction, common: &mut Common) {
        common.subject.show_example(EXAMPLE);
        common.position = Position::default();
    }

    fn lapse(&mut self, _: Lapse) {}

    fn enter(&mut self, subject: &mut Subject, _: Option<&Subject>) {
        if subject
            .start_of_word(BYTES_SEARCHED)
            .is_some_and(|word| word.alphabet().len() > 2)
        {
            subject.show_example(EXAMPLE);
        }
    }
}
