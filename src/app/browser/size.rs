//! Hooks for the size of an element and of the window, in pixels. They force no layout on a render.

use gloo::events::EventListener;
use gloo::utils::window;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Below this width `styles/present.css` leaves the page as it is, so that a phone can open a presenter's link.
pub const NARROWEST_PROJECTOR: f64 = 960.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub width: f64,
    pub height: f64,
}

impl Extent {
    /// Whether a window of this size is a phone's, whichever way that is held.
    pub fn is_phone(self) -> bool {
        self.width < 640.0 || (self.width < NARROWEST_PROJECTOR && self.height < 460.0)
    }
}

/// The size of `node`, or `guess` until it is known. The browser tells it only before its next frame, which is too late
/// for a page that is being printed. `is_urgent` measures it at once.
#[hook]
pub fn use_extent(node: NodeRef, guess: Extent, is_urgent: bool) -> Extent {
    let extent = use_state_eq(|| guess);
    let setter = extent.setter();
    use_effect_with(node, move |node| {
        let watch = node.cast::<Element>().map(|element| {
            let measured = element.clone();
            let measure = move || {
                setter.set(Extent {
                    width: measured.client_width().into(),
                    height: measured.client_height().into(),
                });
            };
            is_urgent.then(&measure);
            SizeWatch::new(&[&element], measure)
        });
        move || drop(watch)
    });
    *extent
}

/// Calls a function at first and whenever one of some elements changes its size, until it is dropped.
pub struct SizeWatch {
    observer: Option<ResizeObserver>,
    _listener: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(elements: &[&Element], listener: impl Fn() + 'static) -> Self {
        let listener = Closure::<dyn Fn()>::new(listener);
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok();
        if let Some(observer) = &observer {
            elements
                .iter()
                .for_each(|element| observer.observe(element));
        }
        Self {
            observer,
            _listener: listener,
        }
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.iter().for_each(ResizeObserver::disconnect);
    }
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
