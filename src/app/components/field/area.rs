//! The hook behind every text field. [`use_area`] gives a `<textarea>` its node and its handlers, which
//! send edits to the store. A text too long to edit stays in the state, and the text area is left empty.

use piecewise_engine::screen::{ALPHABET, Action, Field};
use piecewise_input::readings::Readings;
use piecewise_input::recognition::Wanted;
use piecewise_input::text::Text;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::paste::{LONGEST_EDITABLE, on_long_input, on_paste, replaces_all, typed};
use crate::app::browser;
use crate::app::callback::{Filter, Setter};
use crate::app::store::Store;

pub struct TextArea {
    pub node: NodeRef,
    /// The text is too long to be in it.
    pub is_too_long: bool,
    /// What the text would be, had its exponents not been taken from pasted markup.
    pub plain: Option<Text>,
    pub oninput: Callback<InputEvent>,
    pub onpaste: Callback<Event>,
    pub onkeydown: Callback<KeyboardEvent>,
}

#[hook]
pub fn use_area(store: &Store, field: Field) -> TextArea {
    let text = store.text(field);
    let is_too_long = text.len() > LONGEST_EDITABLE;
    let node = use_synced_value(text.clone());

    // A text keeps its readings while it is edited, and loses them when it is replaced.
    let is_edit = use_mut_ref(|| false);
    let latest = use_mut_ref(|| store.common.clone());
    latest.replace(store.common.clone());
    let (send, editing) = (store.send.clone(), is_edit.clone());
    use_effect_with((node.clone(), send, field), move |(node, send, _)| {
        let take = send.when(move |event: Event| {
            let state = latest.borrow().clone();
            editing.replace(!replaces_all(&event));
            on_long_input(&event, &state, field)
        });
        let listener = node
            .get()
            .map(|area| browser::listen(&area, "beforeinput", take));
        move || drop(listener)
    });
    let (before, is_literal) = (text.clone(), store.subject.options.literal);
    let oninput = store.on(move |event: InputEvent| {
        let text = Text::from(event.target_unchecked_into::<HtmlTextAreaElement>().value());
        let is_edited = is_edit.replace(false) && !text.is_empty();
        let (before, readings) = if is_edited {
            (&*before, before.readings())
        } else {
            ("", Readings::default())
        };
        let readings = match field.wanted {
            _ if is_literal || field == ALPHABET => readings,
            Wanted::Language => readings,
            wanted => readings.while_typing(before, &text, wanted == Wanted::List),
        };
        typed(field, text.with(readings))
    });

    let plain_paste = use_state(|| None::<(u32, Text)>);
    let (state, remember) = (store.common.clone(), plain_paste.callback());
    let onpaste = store.send.when(move |event: Event| {
        let paste = on_paste(&event, &state, field)?;
        if let Action::Replace(_, text) = &paste.action {
            remember.emit(paste.plain.map(|plain| (text.id(), plain)));
        }
        Some(paste.action)
    });
    let plain = (*plain_paste)
        .clone()
        .filter(|(id, _)| *id == text.id())
        .map(|(_, plain)| plain);

    let onkeydown = store.send.when(move |event: KeyboardEvent| {
        // Enter would push the word out of sight; Shift+Enter still starts a line.
        if event.key() == "Enter" && !field.is_list() && !event.shift_key() && !event.is_composing()
        {
            event.prevent_default();
        }
        (is_too_long && matches!(event.key().as_str(), "Backspace" | "Delete"))
            .then(|| Action::Replace(field, "".into()))
    });

    TextArea {
        node,
        is_too_long,
        plain,
        oninput,
        onpaste,
        onkeydown,
    }
}

/// A node for a text area that shows `text`, unless that is too long for it.
#[hook]
fn use_synced_value(text: Text) -> NodeRef {
    let node = use_node_ref();
    // Writing the value back would move the caret and break dead keys, so the field is written
    // only when the text came from elsewhere.
    use_effect_with((node.clone(), text), |(node, text)| {
        let text = if text.len() > LONGEST_EDITABLE {
            ""
        } else {
            text
        };
        if let Some(area) = node
            .cast::<HtmlTextAreaElement>()
            .filter(|area| area.value() != text)
        {
            area.set_value(text);
        }
    });
    node
}
