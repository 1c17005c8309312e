//! A text area with no label and no line under it.

use piecewise_engine::screen::Field;
use piecewise_input::files::automata::has_transition;
use piecewise_input::recognition::Wanted;
use yew::prelude::*;

use super::area::use_area;
use super::printed::use_printed;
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

#[piecewise_macros::component]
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
    let area = use_area(store, field);
    let printed = use_printed(store, field);
    // A line of AT&T text is followed by others, whatever the field was showing.
    let takes_lines = rows > 1 || (field.wanted == Wanted::Language && has_transition(text));
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Enter" && !takes_lines && !event.is_composing() {
            event.prevent_default();
        }
    });
    let placeholder = if area.is_too_long {
        super::too_long_placeholder(text)
    } else {
        hint.into()
    };
    html! {
        <>
            { printed }
            <textarea
                translate="no"
                ref={area.node}
                {id}
                data-testid={id}
                data-key={field.key}
                rows={rows.to_string()}
                wrap="off"
                dir="ltr"
                oninput={area.oninput}
                onpaste={area.onpaste}
                {onkeydown}
                {placeholder}
                autocapitalize="off"
                autocomplete="off"
                autocorrect="off"
                spellcheck="false"
            />
        </>
    }
}
