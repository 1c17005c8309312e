//! The `list` view's state: the field for the list, how its words are read, how the rows are narrowed and sorted, and
//! the axes of the grid.

use crate::screen::{
    Change, Common, Descriptor, Example, Field, Key, Keyed, Lapse, Ownership, Subject, ViewState,
};
use crate::views::list::draw_growth::PlotAxes;
use crate::views::list::filter::{Filter, QUANTITIES, Quantity};
use crate::views::list::{Arrangement, ListSource, SortKey};
use piecewise_input::files::TableChoices;
use piecewise_input::patterns::ParameterRange;
use piecewise_input::readings::{LIST_RECIPE, Readings};
use piecewise_input::recognition::Wanted;
use piecewise_input::text::Text;

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "List",
    route: "list",
    purpose: "research",
    question: "What are $h$ and $ρ$ for many words at once, or along a family of words?",
    fields: &[WORDS],
    file_field: Some(WORDS),
    open_document: None,
    word: Ownership::Own,
    order: Ownership::Own,
    examples: EXAMPLES,
    exports: &["The rows that are listed", "The plot of the first family"],
    parts: &[],
    can_hide_values: false,
};

const EXAMPLES: &[Example] = &[
    (
        "where $h − ρ$ is 2",
        "words=all words up to 9 on 3 letters&words-as=all-words&where=gap%3D2",
    ),
    ("a family: `(abc)^n (cba)^n`", "words=(abc)^n (cba)^n"),
    ("the Fibonacci words", "words=Fibonacci(n)&n=0..20"),
    (
        "a morphism: `a->ab, b->ac, c->a`",
        "words=a->ab, b->ac, c->a&words-as=rules&n=1..20",
    ),
    (
        "classes of order 2",
        "words=aabb%0Aabab%0Aabba%0Abaab%0Ababa%0Abbaa%0Aababab&k=2",
    ),
    (
        "growing powers",
        "words=(abc)^1%0A(abc)^10%0A(abc)^100%0A(abc)^1000000000000",
    ),
];

pub const WORDS: Field = Field::new(
    "words",
    "ABBA\nABRACADABRA\nCAACBABA\nABBACCBCCABAABC\nA^34 B^23 A^18 B",
    Wanted::List,
);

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
    pub plot: PlotAxes,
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
            plot: PlotAxes::default(),
        }
    }
}

impl ListState {
    pub fn arrangement(&self, subject: &Subject) -> Arrangement {
        Arrangement {
            source: ListSource {
                choices: self.choices,
                range: self.range.unwrap_or_default(),
            },
            filter: self.filter.clone(),
            k: subject.k,
            sort: self.sort,
            descending: self.descending,
        }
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
    Plot(PlotAxes),
    Turn(u64),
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
        choice!(
            "against",
            plot.is_against_length,
            [("n", false), ("length", true)]
        ),
        choice!(
            "scale",
            plot.is_logarithmic,
            [("auto", None), ("linear", Some(false)), ("log", Some(true))]
        ),
        choice!("sort", sort, SORTS),
        choice!("order", descending, [("up", false), ("down", true)]),
    ];
}

impl ViewState for ListState {
    type Action = ListAction;
    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(_: &ListAction) -> Change {
        Change::Detail
    }

    /// A filter is chosen for the words that there were. A column or a range stays while its list is edited.
    fn lapse(&mut self, lapse: Lapse) {
        match lapse {
            Lapse::Order | Lapse::Moved | Lapse::Hiding => {}
            Lapse::Edited => self.filter = Filter::default(),
            Lapse::Replaced => (self.choices, self.filter, self.range) = Default::default(),
        }
    }

    fn enter(&mut self, subject: &mut Subject, as_left: Option<&Subject>) {
        if as_left.is_none() && subject.is_untouched(WORDS) {
            subject.set(
                WORDS,
                Text::from(EXAMPLE).with(Readings::default().and(&LIST_RECIPE)),
            );
        }
    }

    fn apply(&mut self, action: ListAction, Common { position, .. }: &mut Common) {
        match action {
            ListAction::Tabulate(choices) => self.choices = choices,
            ListAction::Sort { column, descending } => {
                (self.sort, self.descending) = (column, descending);
                position.page = None;
            }
            ListAction::Range(range) => (self.range, position.page) = (Some(range), None),
            ListAction::Narrow(filter) => (self.filter, position.page) = (filter, None),
            ListAction::Axes(axes) => [self.across, self.up] = axes,
            ListAction::Plot(plot) => self.plot = plot,
            ListAction::Turn(page) => position.page = Some(page).filter(|&page| page > 0),
        }
    }
}
