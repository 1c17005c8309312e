//! The `compare` view's state: the fields for v and the words to try, and the page of the lists of subwords.

use piecewise_core::notation::Options;

use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Change, OWN, Position, Subject, U, ViewState};
use piecewise_input::text::Text;

pub const V: Field = Field::word("v", "ABBACBCCABAABC");
/// A word to try as a subword of u and v.
pub const PROBE: Field = Field::word("t", "");
/// A word to try as a shuffle of u and v.
pub const SHUFFLE: Field = Field::word("w", "");

/// What the tab opens on if no word was typed. They are congruent at the default order and part at the next, where
/// the tree has all four marks.
const EXAMPLE_U: &str = "ABAB";
const EXAMPLE_V: &str = "ABBA";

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

    fn enter(subject: &mut Subject) {
        if **subject.text(V) == *V.default && subject.stand_in(EXAMPLE_U) {
            subject.set(V, EXAMPLE_V.into());
        }
    }

    /// A pair of which either word was edited is the user's own, and stays.
    fn leave(subject: &mut Subject) {
        let is_standing_in = **subject.text(OWN) == *U.default && **subject.text(U) == *EXAMPLE_U;
        if is_standing_in && **subject.text(V) == *EXAMPLE_V {
            subject.take_back(EXAMPLE_U);
            subject.set(V, V.default_text());
        }
    }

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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::{Action, State, View, link};

    #[test]
    fn the_tab_shows_a_small_pair_only_in_place_of_the_default_one() {
        let (enter, leave) = (Action::Show(View::Compare), Action::Show(View::Word));
        let typed = Action::Type(V, "B".into());
        for (start, actions, end) in [
            (
                "#/word",
                vec![&enter],
                "#/compare?u=ABAB&own=ABBACCBCCABAABC&v=ABBA",
            ),
            ("#/word", vec![&enter, &leave], "#/word"),
            (
                "#/word",
                vec![&enter, &typed, &leave, &enter],
                "#/compare?u=ABAB&own=ABBACCBCCABAABC&v=B",
            ),
            ("#/word?u=ab", vec![&enter], "#/compare?u=ab"),
            ("#/word?v=ab", vec![&enter], "#/compare?v=ab"),
            ("#/compare", vec![&enter], "#/compare"),
            (
                "#/compare?u=ABAB&v=ABBA",
                vec![&leave],
                "#/word?u=ABAB&v=ABBA",
            ),
        ] {
            let step = |state: State, action: &Action| state.after(action.clone());
            let state = actions.into_iter().fold(link::read(start).0, step);
            assert_eq!(link::write(&state, link::MAX_TEXT).fragment, end);
        }
    }
}
