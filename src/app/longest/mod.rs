//! The `longest` view: how long can a word of a given complexity be?

mod binary;
mod bounds;
mod report;
mod reports;
mod runner;
mod search;
mod ternary;

use piecewise_engine::queries::learn::course::ViewPart;
use piecewise_engine::queries::longest::BoundsQuery;
use piecewise_engine::state::longest::LongestAction;
use yew::prelude::*;

use super::answer::use_answer;
use super::browser::worker;
use super::callback::Filter;
use super::components::answered;
use super::components::inputs::number_input;
use super::store::{PartProps, Store, StoreProps};
use search::Searches;
use ternary::ThreeLetters;

#[component]
pub fn LongestView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <>
            { question(store) }
            <Lengths {store} />
        </>
    }
}

#[component]
pub fn Lengths(&PartProps { ref store, only }: &PartProps) -> Html {
    let (letters, h) = store.views.longest.limits();
    let answer = use_answer(store.inputs(&[]), BoundsQuery { letters, h });
    use_effect_with((), |()| worker::end_searches);

    // Only the answer to these very numbers may be searched.
    let bounds = answer.latest.clone().filter(|_| answer.status.current);
    answered(&answer, |latest| {
        html! {
            if only == Some(ViewPart::Binary) {
                { binary::theorem(store, &latest.binary) }
            } else {
                <Searches key={format!("{letters} {h}")} {store} {bounds} waits={only.is_some()}>
                    if only.is_none() {
                        if letters == 3 {
                            <ThreeLetters {store} />
                        }
                        { binary::theorem(store, &latest.binary) }
                    }
                </Searches>
            }
        }
    })
}

pub fn question(store: &Store) -> Html {
    let (letters, h) = store.views.longest.limits();
    let limit = store.on(|(letters, h)| LongestAction::Limit { letters, h });
    let capped = |typed: u64| typed.try_into().unwrap_or(u32::MAX);
    let set_letters = limit.when(move |typed: Option<u64>| Some((capped(typed?), h)));
    let set_h = limit.when(move |typed: Option<u64>| Some((letters, capped(typed?))));
    html! {
        <div class="question">
            { "How long can a word be" }
            { number_input("with an alphabet of size".into(), Some(letters.into()), set_letters) }
            { number_input(say!("and $h ≤$"), Some(h.into()), set_h) }
            { "?" }
        </div>
    }
}
