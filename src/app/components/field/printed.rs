//! A field's text as plain text, since a text area prints only what is in sight.

use piecewise_engine::screen::Field;
use piecewise_input::display::clip;
use yew::prelude::*;

use super::paste::LONGEST_EDITABLE;
use crate::app::browser::print::use_printing;
use crate::app::prose::{element, word};
use crate::app::store::Store;

/// A text as it was typed. Its spaces are no letters, and so get no sign. Past the length of a field it is cut short.
pub fn as_typed(text: &str) -> Html {
    match text {
        "" => word(""),
        _ => element("code", "as-typed", clip(text, LONGEST_EDITABLE).into()),
    }
}

/// What goes just before the field's text area, to take its place on paper.
#[hook]
pub fn use_printed(store: &Store, field: Field) -> Html {
    let is_printed = use_printing() || store.display.in_handout;
    html! {
        if is_printed {
            <p class="printed-text">
                { Some(store.text(field)).filter(|text| !text.is_empty()).map(|text| as_typed(text)) }
            </p>
        }
    }
}
