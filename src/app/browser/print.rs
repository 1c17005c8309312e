//! A hook that says whether the page is being printed, so that a view can lay itself out for paper.

use yew::prelude::*;

use crate::app::callback::Setter;

#[hook]
pub fn use_printing() -> bool {
    let printing = use_state_eq(|| false);
    let note = printing
        .callback()
        .reform(|event: Event| event.type_() == "beforeprint");
    use_effect_with((), move |()| {
        let listeners = ["beforeprint", "afterprint"]
            .map(|kind| super::listen(&gloo::utils::window(), kind, note.clone()));
        move || drop(listeners)
    });
    *printing
}
