//! An element's width, kept up to date without forcing a layout on each render.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// The width of `node`, or `guess` until it is known.
#[hook]
pub fn use_width(node: NodeRef, guess: f64) -> f64 {
    let width = use_state_eq(|| guess);
    let setter = width.setter();
    use_effect_with(node, move |node| {
        let root = node.cast::<Element>();
        let watched = root.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            if let Some(element) = &root {
                setter.set(f64::from(element.client_width()));
            }
        });
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok();
        observer
            .iter()
            .zip(&watched)
            .for_each(|(observer, element)| observer.observe(element));
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(measure);
        }
    });
    *width
}
