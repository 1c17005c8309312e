//! A question and a Reveal button, which a view shows in the place of its answer while values are hidden.

use piecewise_engine::screen::Action;
use yew::prelude::*;

use crate::app::browser::keys::use_shortcuts;
use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The question to put to the class.
    pub children: Html,
}

#[piecewise_macros::component]
pub fn HiddenAnswer(Props { store, children }: &Props) -> Html {
    let send = store.send.clone();
    use_shortcuts(Callback::from(move |key: String| {
        (key == "PageDown")
            .then(|| send.emit(Action::HideValues(false)))
            .is_some()
    }));
    html! {
        <div class="callout hidden-answer">
            <p>{ children.clone() }</p>
            { store.button("Reveal", Action::HideValues(false)) }
        </div>
    }
}
