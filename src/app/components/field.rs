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
    html! {
        <div class="field">
            <label for={id.clone()}><span class="unseen">{ "The word " }</span><var>{ key }</var><span aria-hidden="true">{ " =" }</span></label>
            <textarea
                ref={node} id={id.clone()} data-testid={id} rows="1" wrap="off" dir="ltr" {oninput} {onkeydown}
                autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false"
                placeholder="Type a word, such as abba or a^3(ba)^2" aria-describedby={format!("{key}-reading")}
            />
            if field == Field::U { { reading_options(store) } }
            <ReadingLine store={store.clone()} {field} />
        </div>
    }
}
