//! A hook that says whether the page is being printed, so that a view can lay itself out for paper.

use yew::prelude::*;

#[hook]
pub fn use_printing() -> bool {
    let printing = use_state_eq(|| false);
    let setter = printing.setter();
    let note = Callback::from(move |event: Event| {
        setter.set(event.type_() == "beforeprint");
        super::drawing::finish_drawing();
    });
    use_effect_with((), move |()| {
        let listeners = ["beforeprint", "afterprint"]
            .map(|kind| super::listen(&gloo::utils::window(), kind, note.clone()));
        move || drop(listeners)
    });
    *printing
}
