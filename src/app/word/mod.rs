//! The `word` view: what are h(u) and ρ(u), where are they reached, and why?

mod cells;
mod grids;
mod maximum;
mod rules;
mod stack;
mod values;

use yew::prelude::*;

use super::answer::use_answer;
use super::components::{Example, WordField, examples, trouble};
use super::store::StoreProps;
use crate::shown::word::maximum::Select;
use crate::shown::word::values::Measure;
use grids::Grids;

const EXAMPLES: &[Example] = &[
    ("the paper’s example", "u=ABBACCBCCABAABC"),
    ("`ABBA`", "u=ABBA"),
    ("a gap between $h$ and $ρ$", "u=CBCBCBCBBCABBABABAAA"),
    ("long but simple", "u=THE FULL WORKS OF WILLIAM SHAKESPEARE"),
    ("short but complex", "u=A^9"),
    ("exponents", "u=(a^2b)^3 c^2"),
];

#[component]
pub fn WordView(StoreProps { store }: &StoreProps) -> Html {
    let values = use_answer(store.word(), Measure);
    let selection =
        use_answer(store.word(), Select { measure: store.measure, at: store.at, letter: store.letter.clone() });
    let selected = selection.latest.as_deref().and_then(Option::as_ref);
    html! {
        <>
            <WordField store={store.clone()} />
            { examples(store, EXAMPLES) }
            { trouble(&values.status) }
            if let Some(latest) = &values.latest {
                <div class={classes!(values.status.class(), store.measure.class())}>
                    <div class="summary">
                        { values::values(store, latest, &values.status) }
                        <section class="maximum" aria-label="The selected maximum">{ maximum::maximum(store, selected) }</section>
                    </div>
                    <Grids store={store.clone()} size={latest.size} selected={selected.map(|maximum| maximum.place)} />
                </div>
            }
        </>
    }
}

impl crate::theory::Measure {
    /// The class that gives an element this measure's colour.
    pub(super) fn class(self) -> &'static str {
        match self {
            Self::H => "for-h",
            Self::Rho => "for-rho",
        }
    }
}
