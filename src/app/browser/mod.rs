//! The browser's services, each behind a few functions that cannot throw.

pub mod clipboard;
pub mod download;
pub mod file;
pub mod frame;
pub mod history;
pub mod host;
pub mod keys;
pub mod markup;
pub mod parts;
pub mod preferences;
pub mod print;
pub mod scroll;

pub mod size;
pub mod worker;

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::{JsString, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget};
use yew::Callback;

/// Listens for an event whose default the listener may prevent, until the result is dropped.
pub fn listen(
    target: &EventTarget,
    kind: &'static str,
    listener: Callback<Event>,
) -> EventListener {
    EventListener::new_with_options(
        target,
        kind,
        EventListenerOptions::enable_prevent_default(),
        move |event| listener.emit(event.clone()),
    )
}

#[wasm_bindgen]
extern "C" {
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsString) -> Uint8Array;
}

/// Like `String::from`, which copies letter by letter and takes several times as long.
pub fn long_string(text: &JsString) -> String {
    String::from_utf8(TextEncoder::new().encode(text).to_vec()).unwrap_or_default()
}

/// A fresh seed, short enough to read out in class.
pub fn seed() -> u64 {
    (js_sys::Math::random() * 1e6) as u64
}
