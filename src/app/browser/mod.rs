//! The browser's services, each behind a few functions or a hook, so that the views need few JavaScript
//! calls of their own. Nothing here throws.

pub mod clipboard;
pub mod download;
pub mod file;
pub mod frame;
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

/// Enters or leaves full screen, where the page may.
pub fn toggle_full_screen() {
    let document = gloo::utils::document();
    if document.fullscreen_element().is_some() {
        document.exit_fullscreen();
    } else if js_sys::Reflect::get(&document, &"fullscreenEnabled".into())
        .is_ok_and(|is| is.is_truthy())
    {
        drop(gloo::utils::document_element().request_fullscreen());
    }
}

/// A fresh seed, short enough to read out in class.
pub fn seed() -> u64 {
    (js_sys::Math::random() * 1e6) as u64
}
