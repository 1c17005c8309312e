//! The `word` view: what are h(u) and ρ(u), where are they reached, and why?

mod cells;
mod grids;
mod growth;
mod maximum;
mod outline;
mod overview;
mod rules;
mod stack;
mod values;

use yew::prelude::*;

use super::answer::use_answer;
use super::components::{Example, WordField, answered, examples};
use super::prose::group;
use super::store::StoreProps;
use crate::shown::word::maximum::Select;
use crate::shown::word::values::{Detail, Measure};
use grids::Grids;
use growth::Growth;

const EXAMPLES: &[Example] = &[
    ("the paper’s example", "u=ABBACCBCCABAABC"),
    ("`ABBA`", "u=ABBA"),
    ("a gap between $h$ and $ρ$", "u=CBCBCBCBBCABBABABAAA"),
    ("long but simple", "u=THE FULL WORKS OF WILLIAM SHAKESPEARE"),
    ("short but complex", "u=A^9"),
    ("a trillion copies", "u=c(aabbcc)^1000000000000 ba"),
];

#[component]
pub fn WordView(StoreProps { store }: &StoreProps) -> Html {
    let values = use_answer(store.word(), Measure);
    let selection =
        use_answer(store.word(), Select { measure: store.measure, at: store.at, letter: store.letter.clone() });
    let selected = selection.latest.as_deref().and_then(Option::as_ref);
    let current = selected.filter(|maximum| selection.status.same_inputs && maximum.measure == store.measure);
    let results = answered(&values, |latest| {
        let (beside, below) = match &latest.detail {
            Detail::Outline(outline) => (outline::places(outline), outline::tables(outline)),
            &Detail::Grids(size) => {
                let (selected_place, next) = current.map(|maximum| (maximum.place, maximum.next.clone())).unzip();
                let explained = selection.latest.as_ref().map(|_| maximum::maximum(store, selected));
                let below = html! { <><Grids store={store.clone()} {size} selected={selected_place} {next} /><Growth store={store.clone()} /></> };
                (
                    html! { <section class={classes!("maximum", selection.status.class())} aria-label="The selected maximum">{ explained }</section> },
                    below,
                )
            }
        };
        group(store.measure.class(), [group("summary", [values::values(store, latest, &values.status), beside]), below])
    });
    html! { <><WordField store={store.clone()} />{ examples(store, EXAMPLES) }{ results }</> }
}

impl crate::theory::Measure {
    /// The class that gives an element this measure's colour.
    fn class(self) -> &'static str {
        match self {
            Self::H => "for-h",
            Self::Rho => "for-rho",
        }
    }

    fn symbol(self) -> Html {
        say!(if self == Self::H { "$h$" } else { "$ρ$" })
    }
}
