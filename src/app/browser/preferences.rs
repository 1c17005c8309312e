//! Switches that are remembered across reloads, where the browser allows storage.

use web_sys::Storage;
use yew::prelude::*;

/// The format's version is in each key. A value is `on` or `off`.
const PREFIX: &str = "piecewise.1.";

pub fn local_storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

/// A switch that is on until the user turns it off.
#[hook]
pub fn use_preference(name: &'static str) -> (bool, Callback<bool>) {
    let key = format!("{PREFIX}{name}");
    let is_on = use_state_eq(|| {
        local_storage()
            .and_then(|storage| storage.get_item(&key).ok()?)
            .as_deref()
            != Some("off")
    });
    let setter = is_on.setter();
    let set = Callback::from(move |is_on: bool| {
        setter.set(is_on);
        drop(
            local_storage().map(|storage| storage.set_item(&key, if is_on { "on" } else { "off" })),
        );
    });
    (*is_on, set)
}
