//! The `compare` view: is u ∼ₖ v, and what tells them apart?

mod attempts;
mod laws;
mod shuffles;
mod subwords;
mod superword;
mod verdict;

use yew::prelude::*;

use super::answer::use_answer;
use super::components::{HiddenAnswer, Threshold, WordField, answered, order};
use super::store::{PartProps, StoreProps};
use super::tools::{Example, InputRow};
pub use attempts::Embedding;
use attempts::TriedSubword;
use laws::Laws;
use piecewise_core::theory::Distance;
use piecewise_engine::queries::compare::verdict::ComparisonQuery;
use piecewise_engine::queries::learn::course::ViewPart;
use piecewise_engine::state::U;
use piecewise_engine::state::compare::V;
use shuffles::Shuffles;
use subwords::Subwords;
use superword::CommonSuperword;

const EXAMPLES: &[Example] = &[
    ("`ABAB` and `AABB`", "u=ABAB&v=AABB&k=2"),
    ("one inside the other", "u=SIMON&v=STIMULATION&k=1&t=SIN"),
    ("hard to tell apart", "u=(ab)^6&v=(ba)^6&k=6"),
    ("a surprising shuffle", shuffles::COUNTEREXAMPLE),
];

#[component]
pub fn CompareView(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V]), ComparisonQuery);
    let threshold = match answer.latest.as_ref().map(|verdict| verdict.delta) {
        Some(Distance::Finite(delta)) if !store.display.hides_values => Some(Threshold {
            value: delta,
            symbol: "δ",
            class: "",
        }),
        _ => None,
    };
    let longest = answer.latest.as_ref().map_or(0, |verdict| verdict.longest);
    html! {
        <>
            <InputRow {store} examples={EXAMPLES}>
                <WordField {store} />
                <WordField {store} field={V} />
            </InputRow>
            { order(store, threshold.as_slice()) }
            if store.display.hides_values {
                <HiddenAnswer {store}>
                    { say!("Is $u ∼_{} v$? If not, which subword tells them apart?", store.order()) }
                </HiddenAnswer>
                <TriedSubword {store} />
            } else {
                { answered(&answer, |verdict| verdict::verdict(store, verdict, &answer.status)) }
            }
            if answer.is_usable() && !store.display.hides_values {
                <Subwords {store} {longest} />
                <TriedSubword {store} />
                <CommonSuperword {store} />
                { answered(&answer, verdict::relations) }
                <Laws {store} />
                <Shuffles {store} />
            }
        </>
    }
}

/// The verdict, or else the table of subwords, on its own.
#[component]
pub fn Comparison(&PartProps { ref store, only }: &PartProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V]), ComparisonQuery);
    answered(&answer, |latest| match only {
        Some(ViewPart::Subwords) => html! {
            <Subwords {store} longest={latest.longest} />
        },
        _ => verdict::verdict(store, latest, &answer.status),
    })
}
