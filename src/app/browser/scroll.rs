//! Scrolling the page, and moving the focus.

use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

/// The first element that `selector` matches.
pub fn find(selector: &str) -> Option<HtmlElement> {
    Some(document().query_selector(selector).ok()??.unchecked_into())
}

/// Scrolls just far enough to show an element, whenever the selector or the step changes. An empty
/// selector shows nothing.
#[hook]
pub fn use_reveal(selector: &str, step: usize) {
    use_effect_with((selector.to_owned(), step), |(selector, _)| {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        if let Some(element) = Some(selector)
            .filter(|selector| !selector.is_empty())
            .and_then(|selector| find(selector))
        {
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
}

pub fn focus(selector: &str) {
    drop(find(selector).map(|element| element.focus()));
}

pub fn to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Whether the element ends on the screen or above it.
pub fn is_reached(selector: &str) -> bool {
    let height = f64::from(document_element().client_height());
    find(selector)
        .is_some_and(|element| element.get_bounding_client_rect().bottom() <= height + 1.0)
}

pub fn is_at_top() -> bool {
    document_element().scroll_top() == 0
}

/// Whether some of the element is on the screen.
pub fn is_in_sight(selector: &str) -> bool {
    let height = f64::from(document_element().client_height());
    let place = find(selector).map(|element| element.get_bounding_client_rect());
    place.is_some_and(|place| place.bottom() > 0.0 && place.top() < height)
}
