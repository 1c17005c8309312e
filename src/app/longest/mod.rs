//! The `longest` view: how long can a word of a given complexity be?

mod bounds;
mod runner;
mod search;

use yew::prelude::*;

use super::answer::use_answer;
use super::callback::Filter;
use super::components::answered;
use super::components::inputs::number_input;
use super::prose::group;
use super::store::{PartProps, Store, StoreProps};
use crate::shown::learn::course::Exhibit;
use crate::shown::longest::Bound;
use crate::state::Action;
use search::Searches;

#[component]
pub fn LongestView(StoreProps { store }: &StoreProps) -> Html {
    group("", [question(store), html! { <Lengths store={store.clone()} /> }])
}

#[component]
pub fn Lengths(&PartProps { ref store, only }: &PartProps) -> Html {
    let (letters, h) = store.limits();
    let answer = use_answer(store.inputs(&[]), Bound { letters, h });
    // Only the answer to these very numbers may be searched.
    let bounds = answer.latest.clone().filter(|_| answer.status.current);
    answered(&answer, |latest| {
        let searches = html! { <Searches key={format!("{letters} {h}")} store={store.clone()} bounds={bounds.map(bounds::Shared)} /> };
        let parts = [(Exhibit::Search, searches), (Exhibit::Binary, bounds::theorem(store, &latest.binary))];
        group("", parts.into_iter().filter(|part| only.is_none_or(|only| only == part.0)).map(|part| part.1))
    })
}

pub fn question(store: &Store) -> Html {
    let (letters, h) = store.limits();
    let field = |label: Html, value: u32, action: fn(u32, (u32, u32)) -> Action| {
        number_input(
            label,
            Some(value.into()),
            store
                .send
                .when(move |typed: Option<u64>| Some(action(typed?.try_into().unwrap_or(u32::MAX), (letters, h)))),
        )
    };
    let fields = [
        Html::from("How long can a word be"),
        field("with an alphabet of size".into(), letters, |letters, (_, h)| Action::Limit { letters, h }),
        field(say!("and $h ≤$"), h, |h, (letters, _)| Action::Limit { letters, h }),
        "?".into(),
    ];
    group("question", fields)
}
