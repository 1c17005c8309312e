//! The `compare` view: is u ∼ₖ v, and what tells them apart?

mod attempts;
mod laws;
mod subwords;
mod verdict;

use yew::prelude::*;

use super::answer::use_answer;
use super::components::{Example, WordField, answered, examples, order};
use super::store::{PartProps, StoreProps};
use crate::shown::compare::verdict::Compare;
use crate::shown::learn::course::Exhibit;
use crate::state::Field;
use crate::theory::Distance;
pub use attempts::Embedding;
use attempts::Trial;
use laws::{Laws, Shuffles};
use subwords::Subwords;

const EXAMPLES: &[Example] = &[
    ("`ABAB` and `AABB`", "u=ABAB&v=AABB&k=2"),
    ("one inside the other", "u=SIMON&v=STIMULATION&k=1&t=SIN"),
    ("hard to tell apart", "u=(ab)^6&v=(ba)^6&k=6"),
    ("a surprising shuffle", laws::COUNTEREXAMPLE),
];

#[component]
pub fn CompareView(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[Field::U, Field::V]), Compare);
    let threshold = match answer.latest.as_ref().map(|verdict| verdict.delta) {
        Some(Distance::Finite(delta)) => Some((delta, "δ", "")),
        _ => None,
    };
    let longest = answer.latest.as_ref().map_or(0, |verdict| verdict.longest);
    html! {
        <>
            <div class="pair">
                <WordField store={store.clone()} />
                <WordField store={store.clone()} field={Field::V} />
            </div>
            { examples(store, EXAMPLES) }
            { order(store, threshold.as_slice()) }
            { answered(&answer, |verdict| verdict::verdict(store, verdict, &answer.status)) }
            // The same refusal would only be repeated by each part.
            if answer.latest.is_some() && !answer.status.is_refused() {
                <Subwords store={store.clone()} {longest} />
                <Trial store={store.clone()} />
                { answered(&answer, verdict::relations) }
                <Laws store={store.clone()} />
                <Shuffles store={store.clone()} />
            }
        </>
    }
}

/// The verdict, or else the table of subwords, on its own.
#[component]
pub fn Comparison(&PartProps { ref store, only }: &PartProps) -> Html {
    let answer = use_answer(store.inputs(&[Field::U, Field::V]), Compare);
    answered(&answer, |latest| match only {
        Some(Exhibit::Subwords) => html! { <Subwords store={store.clone()} longest={latest.longest} /> },
        _ => verdict::verdict(store, latest, &answer.status),
    })
}
