//! [`Fitted`] makes its content as large as fits its box, whose size comes from the style sheet. With `--enlarged`,
//! that can keep the type of sentences as it is.

use std::cell::Cell;

use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::scroll::is_too_wide;
use crate::app::browser::size::SizeWatch;

/// Far apart, so that a small change of the content seldom changes its size. Below the last it would not be legible,
/// and the box scrolls instead.
const ZOOMS: [f64; 13] = [
    3.0, 2.6, 2.2, 1.9, 1.6, 1.4, 1.25, 1.1, 1.0, 0.9, 0.8, 0.7, 0.6,
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub largest: f64,
    pub children: Html,
}

#[piecewise_macros::component]
pub fn Fitted(
    &Props {
        largest,
        ref children,
    }: &Props,
) -> Html {
    let node = use_node_ref();
    let boxes = {
        let node = node.clone();
        move || {
            node.cast::<Element>()
                .and_then(|outer| Some([outer.first_element_child()?, outer]))
        }
    };
    let now = boxes.clone();
    use_effect(move || now().iter().for_each(|boxes| fit(boxes, largest)));
    // The content may change without this component, as when a worker answers.
    use_effect_with((), move |()| {
        let watch = boxes().map(|boxes| {
            let (timer, [inner, outer]) = (Cell::new(None), boxes.clone());
            // Resizing within the observer's own call is an error.
            SizeWatch::new(&[&inner, &outer], move || {
                let boxes = boxes.clone();
                timer.set(Some(Timeout::new(0, move || fit(&boxes, largest))));
            })
        });
        move || drop(watch)
    });
    html! {
        <div ref={node} class="fitted">
            <div>{ children.clone() }</div>
        </div>
    }
}

fn fit([inner, outer]: &[Element; 2], largest: f64) {
    let set = |zoom: f64| {
        drop(inner.set_attribute(
            "style",
            &format!("zoom:{zoom};--enlarged:{}", zoom.max(1.0)),
        ))
    };

    let has_scrolling_part = || {
        inner
            .query_selector_all(".scroller, .sheet")
            .is_ok_and(|all| {
                (0..all.length())
                    .filter_map(|index| all.get(index))
                    .any(|part| is_too_wide(part.unchecked_ref()))
            })
    };
    let too_large = ZOOMS.partition_point(|&zoom| {
        zoom > largest || {
            set(zoom);
            outer.scroll_height() > outer.client_height()
                || is_too_wide(outer)
                || has_scrolling_part()
        }
    });
    set(ZOOMS[too_large.min(ZOOMS.len() - 1)]);
}
