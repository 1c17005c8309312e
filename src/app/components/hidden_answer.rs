//! A question and a Reveal button, which a view shows in the place of its answer while values are hidden.

use piecewise_engine::screen::Action;
use yew::prelude::*;

use crate::app::browser::keys::{Move, use_moves};
use crate::app::browser::scroll;
use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The question to put to the class.
    pub children: Html,
}

#[piecewise_macros::component]
pub fn HiddenAnswer(Props { store, children }: &Props) -> Html {
    html! {
        <div class="callout hidden-answer">
            <p>{ children.clone() }</p>
            { store.button("Reveal", Action::HideValues(false)) }
        </div>
    }
}

/// Going on reveals the answer. For a presenter, going back from the top of the page puts the question again.
#[hook]
pub fn use_revealing(store: &Store) {
    let (send, is_hidden, is_presenting) = (
        store.send.clone(),
        store.hides_values,
        store.display.presenting,
    );
    use_moves(Callback::from(move |wanted: Move| {
        let is_made = match wanted {
            Move::First => false,
            _ if wanted.is_forward() => is_hidden,
            _ => !is_hidden && is_presenting && scroll::is_at_top(),
        };
        is_made
            .then(|| send.emit(Action::HideValues(!is_hidden)))
            .is_some()
    }));
}
