//! A text area for what is not a word, and so has no readings.

use piecewise_engine::state::{Action, Field};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::area::use_mirror;
use super::paste::{LONGEST_EDITABLE, long_text, typed};
use crate::app::browser;
use crate::app::callback::Filter;
use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub field: Field,
    pub id: &'static str,
    #[prop_or_default]
    pub hint: &'static str,
    #[prop_or(1)]
    pub rows: usize,
}

#[component]
pub fn PlainArea(
    &Props {
        ref store,
        field,
        id,
        hint,
        rows,
    }: &Props,
) -> Html {
    let text = store.text(field);
    let node = use_mirror(text.clone());
    use_effect_with((node.clone(), store.send.clone()), move |(node, send)| {
        let take = send.when(move |event: Event| Some(Action::Replace(field, long_text(&event)?)));
        let listener = node
            .get()
            .map(|area| browser::listen(&area, "beforeinput", take));
        move || drop(listener)
    });
    let oninput = store.on(move |event: InputEvent| {
        typed(
            field,
            event
                .target_unchecked_into::<HtmlTextAreaElement>()
                .value()
                .into(),
        )
    });
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Enter" && rows == 1 && !event.is_composing() {
            event.prevent_default();
        }
    });
    let placeholder = if text.len() > LONGEST_EDITABLE {
        super::held(text)
    } else {
        hint.into()
    };
    html! {
        <textarea
            translate="no"
            ref={node}
            {id}
            data-testid={id}
            data-key={field.key}
            rows={rows.to_string()}
            wrap="off"
            dir="ltr"
            {oninput}
            {onkeydown}
            {placeholder}
            autocapitalize="off"
            autocomplete="off"
            autocorrect="off"
            spellcheck="false"
        />
    }
}
