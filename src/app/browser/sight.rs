//! Putting off work on an element that nobody is looking at.

use gloo::timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

/// Long enough for the browser to finish a frame first.
const DELAY_MS: u32 = 20;

/// `value`, except that while `node` is out of sight and `is_costly` holds, a new value comes a
/// frame late. That keeps what is off the screen out of a keystroke's own frame.
#[hook]
pub fn use_when_in_sight<T: Clone + PartialEq + 'static>(
    node: NodeRef,
    value: T,
    is_costly: bool,
) -> T {
    let in_sight = use_mut_ref(|| true);
    let seen = in_sight.clone();
    use_effect_with(node, move |node| {
        let note = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            *seen.borrow_mut() = entries
                .at(-1)
                .unchecked_into::<IntersectionObserverEntry>()
                .is_intersecting();
        });
        let observer = IntersectionObserver::new(note.as_ref().unchecked_ref()).ok();
        observer
            .iter()
            .zip(node.cast::<Element>())
            .for_each(|(observer, element)| observer.observe(&element));
        move || {
            observer.iter().for_each(IntersectionObserver::disconnect);
            drop(note);
        }
    });

    let (shown, timer, update) = (
        use_mut_ref(|| value.clone()),
        use_mut_ref(|| None),
        use_force_update(),
    );
    if *in_sight.borrow() || !is_costly || *shown.borrow() == value {
        (*shown.borrow_mut(), *timer.borrow_mut()) = (value, None);
    } else {
        let later = shown.clone();
        *timer.borrow_mut() = Some(Timeout::new(DELAY_MS, move || {
            later.replace(value);
            update.force_update();
        }));
    }
    shown.borrow().clone()
}
