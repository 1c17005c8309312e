//! What the mouse or the keyboard points at in a figure that also has steps.

use yew::prelude::*;

/// It is forgotten at each new step, or a mouse that rests on the figure would hold the explanation on an old place.
#[hook]
pub fn use_pointed<T: PartialEq + 'static>(step: Option<usize>) -> UseStateHandle<Option<T>> {
    let pointed = use_state_eq(|| None);
    let setter = pointed.setter();
    use_effect_with(step, move |_| setter.set(None));
    pointed
}
