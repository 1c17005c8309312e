//! The field in which a word is typed.

use js_sys::{JsString, Reflect};
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

use super::options::reading_options;
use super::reading::ReadingLine;
use crate::app::browser;
use crate::app::callback::Filter;
use crate::app::prose::visible;
use crate::app::store::Store;
use crate::state::{Action, Field};

/// A longer text is held outside the field, which would take seconds to lay it out.
const LONGEST_EDITABLE: usize = 100_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    #[prop_or(Field::U)]
    pub field: Field,
}

/// Takes over an insertion that is too long for the field. It stays a JavaScript string until it
/// is known to be one.
fn intercept(event: &Event, field: Field, inserted: JsString) -> Option<Action> {
    if !inserted.is_string() || inserted.length() as usize <= LONGEST_EDITABLE {
        return None;
    }
    event.prevent_default();
    let area: HtmlTextAreaElement = event.target_dyn_into()?;
    let old = JsString::from(area.value());
    let (before, after) =
        (old.slice(0, area.selection_start().ok()??), old.slice(area.selection_end().ok()??, old.length()));
    Some(Action::Replace(field, browser::long_string(&before.concat(&inserted).concat(&after)).into()))
}

fn on_paste(event: &Event, field: Field) -> Option<Action> {
    let data = wasm_bindgen::JsCast::dyn_ref::<ClipboardEvent>(event)?.clipboard_data()?;
    let read: js_sys::Function = Reflect::get(&data, &"getData".into()).ok()?.into();
    intercept(event, field, read.call1(&data, &"text/plain".into()).ok()?.into())
}

#[component]
pub fn WordField(Props { store, field }: &Props) -> Html {
    let (field, key, text) = (*field, field.key(), store.text(*field));
    let is_held = text.len() > LONGEST_EDITABLE;
    let node = use_node_ref();
    // Writing the value back would move the caret and break dead keys, so the field is written
    // only when the text came from elsewhere.
    use_effect_with((node.clone(), text.clone()), move |(node, text)| {
        let text = if is_held { "" } else { text };
        if let Some(area) = node.cast::<HtmlTextAreaElement>().filter(|area| area.value() != text) {
            area.set_value(text);
        }
    });
    let oninput = store.send.reform(move |event: InputEvent| {
        Action::Type(field, event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
    });
    let onpaste = store.send.when(move |event: Event| on_paste(&event, field));
    let send = store.send.clone();
    use_effect_with(node.clone(), move |node| {
        let take =
            send.when(move |event: Event| intercept(&event, field, Reflect::get(&event, &"data".into()).ok()?.into()));
        let listener = node.get().map(|area| browser::listen(&area, "beforeinput", take));
        move || drop(listener)
    });
    let onkeydown = store.send.when(move |event: KeyboardEvent| {
        // Enter would push the word out of sight; Shift+Enter still starts a line.
        if event.key() == "Enter" && field != Field::List && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
        }
        (is_held && matches!(event.key().as_str(), "Backspace" | "Delete")).then(|| Action::Replace(field, "".into()))
    });

    let id = format!("{}-input", if field == Field::List { "list" } else { key });
    let (caption, hint) = match field {
        Field::U | Field::V => (None, "Type a word, such as abba or a^3(ba)^2"),
        Field::Probe => (None, "Any word"),
        Field::Shuffle => (None, "The letters of u and v, interleaved"),
        Field::List => (Some("Words"), "One word a line, or a table from a spreadsheet"),
        Field::Required => (Some("Must be subwords"), "Words, with commas between"),
        Field::Forbidden => (Some("Must not be"), "Words, with commas between"),
    };
    let placeholder = match is_held {
        true => format!(
            "{}… (too long to edit here; type to replace it)",
            visible(&text.chars().take(16).collect::<String>())
        ),
        false => hint.into(),
    };
    let (rows, wrap) = if caption.is_some() { ("2", "soft") } else { ("1", "off") };
    let symbol = || html! { <><span class="unseen">{ "The word " }</span><var>{ key }</var><span aria-hidden="true">{ " =" }</span></> };
    html! {
        <div class={classes!("field", caption.map(|_| "captioned"), is_held.then_some("held"), (field == Field::List).then_some("listed"))}>
            <label for={id.clone()}>{ caption.map_or_else(symbol, Html::from) }</label>
            <textarea
                ref={node} id={id.clone()} data-testid={id} data-key={key} {rows} {wrap} dir="ltr" {oninput} {onpaste} {onkeydown}
                autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false"
                {placeholder} aria-describedby={caption.is_none().then(|| format!("{key}-reading"))}
            />
            if matches!(field, Field::U | Field::List) { { reading_options(store) } }
            if caption.is_none() { <ReadingLine store={store.clone()} {field} /> }
        </div>
    }
}
