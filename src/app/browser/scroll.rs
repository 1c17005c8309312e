//! Scrolling the page, and moving the focus.

use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};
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

/// Whether some of the element is on the screen.
pub fn is_in_sight(element: &Element) -> bool {
    let place = element.get_bounding_client_rect();
    place.bottom() > 0.0 && place.top() < f64::from(document_element().client_height())
}
