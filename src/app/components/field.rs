//! The field in which a word is typed.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::options::reading_options;
use super::reading::ReadingLine;
use crate::app::store::Store;
use crate::state::{Action, Field};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    #[prop_or(Field::U)]
    pub field: Field,
}

#[component]
pub fn WordField(Props { store, field }: &Props) -> Html {
    let (field, key) = (*field, field.key());
    let node = use_node_ref();
    // Writing the value back would move the caret and break dead keys, so the field is written
    // only when the text came from elsewhere. Fields hold line ends as \n.
    use_effect_with((node.clone(), store.text(field).clone()), |(node, text)| {
        if let Some(area) = node.cast::<HtmlTextAreaElement>().filter(|area| area.value() != **text) {
            area.set_value(text);
        }
    });
    let oninput = store.send.reform(move |event: InputEvent| {
        Action::Type(field, event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
    });
    // Enter would push the word out of sight; Shift+Enter still starts a line.
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
        }
    };
    let id = format!("{key}-input");
    let (caption, placeholder) = match field {
        Field::U | Field::V => (None, "Type a word, such as abba or a^3(ba)^2"),
        Field::Probe => (None, "Any word"),
        Field::Shuffle => (None, "The letters of u and v, interleaved"),
        Field::Required => (Some("Must be subwords"), "Words, with commas between"),
        Field::Forbidden => (Some("Must not be"), "Words, with commas between"),
    };
    let (rows, wrap) = if caption.is_some() { ("2", "soft") } else { ("1", "off") };
    let symbol = || html! { <><span class="unseen">{ "The word " }</span><var>{ key }</var><span aria-hidden="true">{ " =" }</span></> };
    html! {
        <div class={if caption.is_some() { "field captioned" } else { "field" }}>
            <label for={id.clone()}>{ caption.map_or_else(symbol, Html::from) }</label>
            <textarea
                ref={node} id={id.clone()} data-testid={id} rows={rows} wrap={wrap} dir="ltr" {oninput} {onkeydown}
                autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false"
                {placeholder} aria-describedby={caption.is_none().then(|| format!("{key}-reading"))}
            />
            if field == Field::U { { reading_options(store) } }
            if caption.is_none() { <ReadingLine store={store.clone()} {field} /> }
        </div>
    }
}
