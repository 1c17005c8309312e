//! The `longest` view: how long can a word of a given complexity be?
//!
//! The bounds and the known families come from formulas. `search` runs the exhaustive search.

mod binary;
mod bounds;
mod report;
mod reports;
mod search;
mod ternary;
mod worker_search;

use piecewise_engine::views::longest::BoundsQuery;
use piecewise_engine::views::longest::state::LongestAction;
use piecewise_engine::views::parts::ViewPart;
use yew::prelude::*;

use super::Page;
use crate::app::answer::use_answer;
use crate::app::browser::worker;
use crate::app::callback::Filter;
use crate::app::components::answered;
use crate::app::components::inputs::number_input;
use crate::app::store::{self, ViewStore};
use search::SearchPanel;
use ternary::ThreeLetters;

pub type State = piecewise_engine::views::longest::state::LongestState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;
type PartProps = store::PartProps<State>;

impl Page for State {
    type Body = LongestView;
    type Export = super::NoExport<Self>;
}

#[piecewise_macros::component]
pub fn LongestView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <>
            { limit_fields(store) }
            <LongestResults {store} />
        </>
    }
}

#[piecewise_macros::component]
pub fn LongestResults(&PartProps { ref store, only }: &PartProps) -> Html {
    let (letters, h) = store.own.limits();
    let answer = use_answer(store.inputs(&[]), BoundsQuery { letters, h });
    use_effect_with((), |()| worker::end_searches);

    // Only the answer to these very numbers may be searched.
    let bounds = answer.latest.clone().filter(|_| answer.status.current);
    answered(&answer, |latest| {
        html! {
            if only == Some(ViewPart::Binary) {
                { binary::theorem(store, &latest.binary) }
            } else {
                <SearchPanel
                    key={format!("{letters} {h}")}
                    {store}
                    {bounds}
                    waits={only.is_some() && !store.display.on_slide && !store.display.in_handout}
                >
                    if only.is_none() {
                        if letters == 3 {
                            <ThreeLetters {store} />
                        }
                        { binary::theorem(store, &latest.binary) }
                    }
                </SearchPanel>
            }
        }
    })
}

pub fn limit_fields(store: &Store) -> Html {
    let (letters, h) = store.own.limits();
    let limit = store
        .own
        .on(|(letters, h)| LongestAction::Limit { letters, h });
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
