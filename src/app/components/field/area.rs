//! The text area's side of a field: keeping it in step with the state, and long texts out of it.

use js_sys::{JsString, Reflect};
use piecewise_engine::state::{Action, Field};
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

use crate::app::browser;
use crate::app::callback::Filter;
use crate::app::store::Store;

/// A longer text is held outside the field, which would take seconds to lay it out.
const LONGEST_EDITABLE: usize = 100_000;

pub struct Area {
    pub node: NodeRef,
    /// The text is too long to be in it.
    pub is_held: bool,
    pub oninput: Callback<InputEvent>,
    pub onpaste: Callback<Event>,
    pub onkeydown: Callback<KeyboardEvent>,
}

#[hook]
pub fn use_area(store: &Store, field: Field, has_lines: bool) -> Area {
    let text = store.text(field);
    let is_held = text.len() > LONGEST_EDITABLE;
    let node = use_node_ref();
    // Writing the value back would move the caret and break dead keys, so the field is written
    // only when the text came from elsewhere.
    use_effect_with((node.clone(), text.clone()), move |(node, text)| {
        let text = if is_held { "" } else { text };
        if let Some(area) = node
            .cast::<HtmlTextAreaElement>()
            .filter(|area| area.value() != text)
        {
            area.set_value(text);
        }
    });
    let oninput = store.send.reform(move |event: InputEvent| {
        Action::Type(
            field,
            event
                .target_unchecked_into::<HtmlTextAreaElement>()
                .value()
                .into(),
        )
    });
    let onpaste = store.send.when(move |event: Event| on_paste(&event, field));
    let send = store.send.clone();
    use_effect_with(node.clone(), move |node| {
        let take = send.when(move |event: Event| {
            intercept(
                &event,
                field,
                Reflect::get(&event, &"data".into()).ok()?.into(),
            )
        });
        let listener = node
            .get()
            .map(|area| browser::listen(&area, "beforeinput", take));
        move || drop(listener)
    });
    let onkeydown = store.send.when(move |event: KeyboardEvent| {
        // Enter would push the word out of sight; Shift+Enter still starts a line.
        if event.key() == "Enter" && !has_lines && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
        }
        (is_held && matches!(event.key().as_str(), "Backspace" | "Delete"))
            .then(|| Action::Replace(field, "".into()))
    });

    Area {
        node,
        is_held,
        oninput,
        onpaste,
        onkeydown,
    }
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
    let (before, after) = (
        old.slice(0, area.selection_start().ok()??),
        old.slice(area.selection_end().ok()??, old.length()),
    );
    Some(Action::Replace(
        field,
        browser::long_string(&before.concat(&inserted).concat(&after)).into(),
    ))
}

fn on_paste(event: &Event, field: Field) -> Option<Action> {
    let data = wasm_bindgen::JsCast::dyn_ref::<ClipboardEvent>(event)?.clipboard_data()?;
    let read: js_sys::Function = Reflect::get(&data, &"getData".into()).ok()?.into();
    intercept(
        event,
        field,
        read.call1(&data, &"text/plain".into()).ok()?.into(),
    )
}
