//! The `list` view's state: the field for the list, how its words are read, how the rows are narrowed and sorted, and
//! the axes of the grid.

use crate::state::State;
use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Position, Subject, ViewState};
use crate::views::list::filter::{Filter, QUANTITIES, Quantity};
use crate::views::list::pattern::ParameterRange;
use crate::views::list::{Arrangement, ListSource, SortKey};
use piecewise_input::files::TableChoices;
use piecewise_input::readings::{LIST_RECIPE, Readings};
use piecewise_input::recognition::Wanted;
use piecewise_input::text::Text;

pub const WORDS: Field = Field {
    key: "words",
    default: "ABBA\nABRACADABRA\nCAACBABA\nABBACCBCCABAABC\nA^34 B^23 A^18 B",
    wanted: Wanted::List,
};

/// What the tab opens on. Eight letters are the fewest on which h − ρ can be 2.
const EXAMPLE: &str = "all words up to 8 on 3 letters up to renaming and reversal";

#[derive(Clone, Debug, PartialEq)]
pub struct ListState {
    pub choices: TableChoices,
    pub range: Option<ParameterRange>,
    pub filter: Filter,
    pub sort: SortKey,
    pub descending: bool,
    pub across: Quantity,
    pub up: Quantity,
}

impl Default for ListState {
    fn default() -> Self {
        Self {
            choices: TableChoices::default(),
            range: None,
            filter: Filter::default(),
            sort: SortKey::default(),
            descending: false,
            across: Quantity::Rho,
            up: Quantity::H,
        }
    }
}

impl ListState {
    /// Forgets what was chosen for the last list, so that none of the next is hidden or misread.
    pub(crate) fn start_anew(&mut self) {
        (self.choices, self.filter, self.range) = Default::default();
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum ListAction {
    Tabulate(TableChoices),
    Range(ParameterRange),
    Narrow(Filter),
    Sort {
        column: SortKey,
        descending: bool,
    },
    /// Across, and up.
    Axes([Quantity; 2]),
    Turn(u64),
}

pub fn arrangement(state: &State) -> Arrangement {
    let list = &state.views.list;
    Arrangement {
        source: ListSource {
            choices: list.choices,
            range: list.range.unwrap_or_default(),
        },
        filter: list.filter.clone(),
        k: state.subject.k,
        sort: list.sort,
        descending: list.descending,
    }
}

const SORTS: [(&str, SortKey); 8] = [
    ("class", SortKey::Natural),
    ("line", SortKey::Line),
    ("word", SortKey::Word),
    ("length", SortKey::Length),
    ("letters", SortKey::Letters),
    ("h", SortKey::H),
    ("rho", SortKey::Rho),
    ("gap", SortKey::Gap),
];
const HEADERS: [(&str, Option<bool>); 3] =
    [("guess", None), ("yes", Some(true)), ("no", Some(false))];

impl Keyed for ListState {
    const KEYS: &[Key<Self>] = &[
        optional!("column", choices.column),
        choice!("header", choices.header, HEADERS),
        optional!("n", range),
        Key {
            name: "where",
            write: |state| Some(state.filter.to_string()),
            read: |state, value| value.parse().ok().map(|filter| state.filter = filter),
        },
        choice!("across", across, QUANTITIES),
        choice!("up", up, QUANTITIES),
        choice!("sort", sort, SORTS),
        choice!("order", descending, [("up", false), ("down", true)]),
    ];
}

impl ViewState for ListState {
    type Action = ListAction;
    const FIELDS: &[Field] = &[WORDS];

    fn enter(subject: &mut Subject) {
        if **subject.text(WORDS) == *WORDS.default {
            subject.set(
                WORDS,
                Text::from(EXAMPLE).with(Readings::default().and(&LIST_RECIPE)),
            );
        }
    }

    fn leave(subject: &mut Subject) {
        if **subject.text(WORDS) == *EXAMPLE {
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
            ListAction::Range(range) => (self.range, position.page) = (Some(range), None),
            ListAction::Narrow(filter) => (self.filter, position.page) = (filter, None),
            ListAction::Axes(axes) => [self.across, self.up] = axes,
            ListAction::Turn(page) => position.page = Some(page).filter(|&page| page > 0),
        }
    }
}
