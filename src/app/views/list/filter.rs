//! The controls that narrow the table to a range of one measure, and the ranges that apply.

use piecewise_engine::views::list::filter::{QUANTITIES, Quantity};
use piecewise_engine::views::list::state::ListAction;
use yew::prelude::*;

use super::StoreProps;
use super::grid::{NAMES, choose_quantity};
use crate::app::callback::Setter;
use crate::app::components::inputs::number_input;
use crate::app::prose::short_number;

#[piecewise_macros::component]
pub fn FilterControls(StoreProps { store }: &StoreProps) -> Html {
    let chosen = use_state_eq(|| Quantity::Gap);
    let (quantity, filter) = (*chosen, &store.own.filter);
    let end = |side: usize, label: &'static str| {
        let (filter, ends) = (filter.clone(), filter.ends(quantity));
        let value = ends[side].as_ref().and_then(|digits| digits.parse().ok());
        let on_change = store.own.on(move |typed: Option<u64>| {
            let mut ends = ends.clone();
            ends[side] = typed.map(|number| number.to_string());
            ListAction::Narrow(
                filter.with(
                    quantity,
                    ends.each_ref()
                        .map(|end| end.as_deref().unwrap_or_default()),
                ),
            )
        });
        number_input(label.into(), value, on_change)
    };
    let applied = |&(_, quantity): &(&str, Quantity)| {
        let name = NAMES[quantity as usize];
        let range = match filter
            .ends(quantity)
            .map(|end| end.map(|digits| short_number(&digits)))
        {
            [None, None] => return None,
            [Some(least), None] => format!("{name} ≥ {least}"),
            [None, Some(most)] => format!("{name} ≤ {most}"),
            [Some(least), Some(most)] if least == most => format!("{name} = {least}"),
            [Some(least), Some(most)] => format!("{least} ≤ {name} ≤ {most}"),
        };
        let onclick = store
            .own
            .on_click(ListAction::Narrow(filter.with(quantity, [""; 2])));
        Some(html! {
            <button type="button" class="suggestion" title="Remove this condition" {onclick}>
                { range }
                { " ×" }
            </button>
        })
    };
    html! {
        <div class="buttons list-filter">
            { choose_quantity("Only words with", quantity, chosen.callback()) }
            { end(0, "at least") }
            { end(1, "at most") }
            { for QUANTITIES.iter().filter_map(applied) }
        </div>
    }
}
