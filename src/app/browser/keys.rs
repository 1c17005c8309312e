//! Shortcuts that work anywhere on the page, and never take a key from a field.
//!
//! A component calls [`use_shortcuts`], and gets keys for as long as it is mounted.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// Whether the key is meant for the element that has the focus.
fn is_for_focused_element(event: &KeyboardEvent) -> bool {
    // A presenter's buttons type nothing, so they work with the caret still in the word.
    let owners = match event.key() {
        key if key.starts_with("Page") => "select, dialog",
        key if key.starts_with("Arrow") => "input, textarea, select, dialog, .scroller",
        key if key == " " => "input, textarea, select, dialog, button, summary",
        _ => "input:not([type=radio], [type=checkbox], [type=range]), textarea, select, dialog",
    };
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    let modified = event.ctrl_key() || event.meta_key() || event.alt_key();
    modified
        || event.default_prevented()
        || target.is_some_and(|target| matches!(target.closest(owners), Ok(Some(_))))
}

/// Offers each key's name to `handle`, which says whether it used it.
#[hook]
pub fn use_shortcuts(handle: Callback<String, bool>) {
    use_effect_with(handle, |handle| {
        let handle = handle.clone();
        let on_key = Callback::from(move |event: Event| {
            if event
                .dyn_ref::<KeyboardEvent>()
                .is_some_and(|event| !is_for_focused_element(event) && handle.emit(event.key()))
            {
                event.prevent_default();
            }
        });
        let listener = super::listen(&gloo::utils::window(), "keydown", on_key);
        move || drop(listener)
    });
}
