//! Scrolling the page, and moving the focus.

use std::cell::Cell;
use std::rc::Rc;

use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::keys::Move;
use super::listen;
use super::size::SizeWatch;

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

/// Scrolls the page as a presenter's move would, if nothing else has made it.
pub fn follow(wanted: Move) {
    let page = document_element();
    let distance = match wanted {
        Move::First | Move::Last => f64::from(page.scroll_height()),
        _ => 0.85 * f64::from(page.client_height()),
    };
    window().scroll_by_with_x_and_y(
        0.0,
        if wanted.is_forward() {
            distance
        } else {
            -distance
        },
    );
}

pub fn is_at_top() -> bool {
    document_element().scroll_top() == 0
}

pub fn is_too_wide(element: &Element) -> bool {
    element.scroll_width() > element.client_width() + 1
}

/// Whether some of the element is on the screen.
pub fn is_in_sight(element: &Element) -> bool {
    let place = element.get_bounding_client_rect();
    place.bottom() > 0.0 && place.top() < f64::from(document_element().client_height())
}

/// Keeps an element at the top of the screen while the page fills in above it, until the user does anything.
#[hook]
pub fn use_opening_on(selector: Option<String>) {
    use_effect_with(selector, |selector| {
        let watch = selector.clone().zip(find("main")).map(|(selector, main)| {
            let is_over = Rc::new(Cell::new(false));
            let ending = is_over.clone();
            let end = Callback::from(move |_| ending.set(true));
            let listeners = ["pointerdown", "keydown", "wheel"]
                .map(|kind| listen(&window(), kind, end.clone()));
            let show = move || {
                if let Some(element) = find(&selector).filter(|_| !is_over.get()) {
                    drop(element.focus());
                    element.scroll_into_view();
                }
            };
            (SizeWatch::new(&[&main], show), listeners)
        });
        move || drop(watch)
    });
}
