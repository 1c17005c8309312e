//! The browser's services, each behind a few functions or a hook, so that the views need few JavaScript
//! calls of their own. Nothing here throws.

pub mod clipboard;
pub mod download;
pub mod file;
pub mod frame;
pub mod full_screen;
pub mod host;
pub mod keys;
pub mod markup;
pub mod preferences;
pub mod print;
pub mod scroll;
pub mod size;
pub mod storage;
pub mod strings;
pub mod worker;

use gloo::events::{EventListener, EventListenerOptions};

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

/// The whole address of the page.
pub fn address() -> String {
    gloo::utils::window().location().href().unwrap_or_default()
}

/// A fresh seed, short enough to read out in class.
pub fn seed() -> u64 {
    (js_sys::Math::random() * 1e6) as u64
}
