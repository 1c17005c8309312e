//! The first words in L and outside it, under the field. A click traces one in the automaton.

use piecewise_engine::screen::Action;
use piecewise_engine::views::language::samples::{FirstWordsQuery, Sample};
use piecewise_engine::views::language::state::{SOURCES, TRIED};
use yew::prelude::*;

use super::{Store, StoreProps};
use crate::app::answer::{Status, use_answer};
use crate::app::prose::word;

#[piecewise_macros::component]
pub fn FirstWordsLine(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), FirstWordsQuery(store.own.source));
    html! {
        <div class={classes!("samples", answer.status.class())}>
            if let Some(found) = answer.latest.as_deref() {
                { sample_line(store, "In $L$", "language-member", &found.members, &answer.status) }
                { sample_line(store, "Not in $L$", "language-other", &found.others, &answer.status) }
            }
        </div>
    }
}

fn sample_line(
    store: &Store,
    label: &'static str,
    id: &'static str,
    sample: &Sample,
    status: &Status,
) -> Html {
    html! {
        <p class={id}>
            <span>{ say!(label) }</span>
            for each in &sample.words {
                <button
                    type="button"
                    title="Trace it in the automaton"
                    data-testid={id}
                    data-value={status.value(&each.whole)}
                    aria-pressed={(**store.text(TRIED) == each.spelt).to_string()}
                    onclick={store.on_click(Action::Type(TRIED, each.spelt.as_str().into()))}
                >
                    { word(&each.abridged) }
                </button>
            }
            <span>
                { if sample.has_more { "…" } else if sample.words.is_empty() { "no word" } else { "and no other" } }
            </span>
        </p>
    }
}
