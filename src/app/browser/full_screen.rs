//! Full screen, which an iPhone lacks and an iframe may be denied.

use gloo::utils::{document, document_element};

pub fn is_available() -> bool {
    js_sys::Reflect::get(&document(), &"fullscreenEnabled".into()).is_ok_and(|is| is.is_truthy())
}

pub fn is_on() -> bool {
    document().fullscreen_element().is_some()
}

pub fn set(wanted: bool) {
    match (is_on(), wanted) {
        (true, false) => document().exit_fullscreen(),
        (false, true) if is_available() => drop(document_element().request_fullscreen()),
        _ => {}
    }
}
