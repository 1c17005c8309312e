//! Hooks for the size of an element and of the window, in pixels. They force no layout on a render.

use gloo::events::EventListener;
use gloo::utils::window;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub width: f64,
    pub height: f64,
}

/// The size of `node`, or `guess` until it is known.
#[hook]
pub fn use_extent(node: NodeRef, guess: Extent) -> Extent {
    let extent = use_state_eq(|| guess);
    let setter = extent.setter();
    use_effect_with(node, move |node| {
        let root = node.cast::<Element>();
        let watched = root.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            if let Some(element) = &root {
                setter.set(Extent {
                    width: element.client_width().into(),
                    height: element.client_height().into(),
                });
            }
        });
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok();
        if let (Some(observer), Some(element)) = (&observer, &watched) {
            observer.observe(element);
        }
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(measure);
        }
    });
    *extent
}

fn window_extent() -> Extent {
    let pixels =
        |size: Result<JsValue, JsValue>| size.ok().and_then(|size| size.as_f64()).unwrap_or(0.0);
    Extent {
        width: pixels(window().inner_width()),
        height: pixels(window().inner_height()),
    }
}

#[hook]
pub fn use_window_extent() -> Extent {
    let extent = use_state_eq(window_extent);
    let setter = extent.setter();
    use_effect_with((), move |()| {
        let listener =
            EventListener::new(&window(), "resize", move |_| setter.set(window_extent()));
        move || drop(listener)
    });
    *extent
}
