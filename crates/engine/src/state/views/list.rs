//! The `list` view's state: the field for the list, which column of a table has the words, and how the rows are
//! sorted.

use crate::families::all_words;
use crate::files::TableChoices;
use crate::queries::generate::capitals;
use crate::queries::list::SortKey;
use crate::recognition::Wanted;
use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Position, Subject, ViewState};

pub const WORDS: Field = Field {
    key: "words",
    default: "ABBA\nABRACADABRA\nCAACBABA\nABBACCBCCABAABC\nA^34 B^23 A^18 B",
    wanted: Wanted::List,
};

/// The words of five letters on A and B that start with A: enough for h to have a spread.
fn tab_example() -> String {
    let words = all_words(2, 5);
    let chosen = words.iter().filter(|word| word.len() == 5 && word[0] == 0);
    chosen
        .map(|word| capitals(word))
        .collect::<Vec<_>>()
        .join("\n")
}

/// How the list is read and sorted.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ListState {
    pub choices: TableChoices,
    pub sort: SortKey,
    pub descending: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ListAction {
    Tabulate(TableChoices),
    Sort { column: SortKey, descending: bool },
    Turn(u64),
}

const SORTS: [(&str, SortKey); 7] = [
    ("class", SortKey::Natural),
    ("line", SortKey::Line),
    ("word", SortKey::Word),
    ("length", SortKey::Length),
    ("letters", SortKey::Letters),
    ("h", SortKey::H),
    ("rho", SortKey::Rho),
];
const HEADERS: [(&str, Option<bool>); 3] =
    [("guess", None), ("yes", Some(true)), ("no", Some(false))];

impl Keyed for ListState {
    const KEYS: &[Key<Self>] = &[
        optional!("column", choices.column),
        choice!("header", choices.header, HEADERS),
        choice!("sort", sort, SORTS),
        choice!("order", descending, [("up", false), ("down", true)]),
    ];
}

impl ViewState for ListState {
    type Action = ListAction;
    const FIELDS: &[Field] = &[WORDS];

    fn enter(subject: &mut Subject) {
        if **subject.text(WORDS) == *WORDS.default {
            subject.set(WORDS, tab_example().into());
        }
    }

    fn leave(subject: &mut Subject) {
        if **subject.text(WORDS) == tab_example() {
            subject.set(WORDS, WORDS.default_text());
        }
    }

    fn apply(&mut self, action: ListAction, _: &mut Subject, position: &mut Position) {
        match action {
            ListAction::Tabulate(choices) => self.choices = choices,
            ListAction::Sort { column, descending } => {
                (self.sort, self.descending) = (column, descending);
                position.page = None;
            }
            ListAction::Turn(page) => position.page = Some(page).filter(|&page| page > 0),
        }
    }
}
