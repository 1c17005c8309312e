//! The readings of a field's text: those that apply, with a way to undo them, and those on offer.

use piecewise_engine::arrival::pasted;
use piecewise_engine::readings::{Chance, Readings, guess, guess_list, looks_like_list};
use piecewise_engine::state::list::WORDS;
use piecewise_engine::state::{Action, Field, U};
use piecewise_engine::text::Text;
use yew::prelude::*;

use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub field: Field,
    /// The text as it would be without the exponents of pasted markup.
    pub plain: Option<Text>,
}

#[component]
pub fn Offers(
    &Props {
        ref store,
        field,
        ref plain,
    }: &Props,
) -> Html {
    let options = store.subject.options;
    let text = store.subject.input(field);
    let found = use_memo((text.clone(), options), |(text, _)| {
        let guess = if field.is_list {
            guess_list(text, options)
        } else {
            guess(text, options)
        };
        let is_list = field == U && guess.likely.is_empty() && looks_like_list(text) != Chance::No;
        (guess.offers(text.readings()), is_list)
    });

    let (offers, may_be_list) = &*found;
    let own = store.text(field).readings();
    let as_list =
        store.on(move |_| Action::Import(WORDS, pasted(text.clone(), true, options).text));
    html! {
        <>
            for &readings in offers {
                { suggestion(readings.offer(), store.on_click(Action::Reread(field, readings))) }
            }
            if *may_be_list {
                { suggestion("Open its lines as a list", as_list) }
            }
            if let Some(plain) = plain {
                { applied("Raised and lowered digits were kept.".into(), store.on_click(Action::Replace(field, plain.clone()))) }
            } else if !own.is_empty() {
                { applied(own.remark(), store.on_click(Action::Reread(field, Readings::default()))) }
            }
        </>
    }
}

fn suggestion(label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <>
            <button type="button" class="suggestion" data-testid="suggestion" {onclick}>
                { label }
            </button>
            { " " }
        </>
    }
}

fn applied(remark: String, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <>
            <span class="applied">{ remark }</span>
            { " " }
            <button type="button" {onclick}>{ "Undo" }</button>
            { " " }
        </>
    }
}
