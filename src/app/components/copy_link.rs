//! The button that copies a link to the current state.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::button;
use crate::app::browser::{clipboard, history};
use crate::app::store::StoreProps;
use crate::state::link;

#[derive(Clone, PartialEq)]
enum Outcome {
    Copied,
    /// The browser would not copy, so the link is shown.
    Manual(String),
    TooLong,
}

#[component]
pub fn CopyLink(props: &StoreProps) -> Html {
    let outcome = use_state(|| None);
    let setter = outcome.setter();
    use_effect_with(props.store.state.clone(), move |_| setter.set(None));
    let setter = outcome.setter();
    use_effect_with(*outcome == Some(Outcome::Copied), move |&copied| {
        let timer = copied.then(|| Timeout::new(2000, move || setter.set(None)));
        move || drop(timer)
    });

    let (state, setter) = (props.store.state.clone(), outcome.setter());
    let onclick = Callback::from(move |_| {
        // The address bar may lag behind the state, or leave a long word out.
        let link = link::write(&state, link::MAX_TEXT);
        let (address, setter) = (history::address(&link.fragment), setter.clone());
        wasm_bindgen_futures::spawn_local(async move {
            setter.set(Some(match link.incomplete {
                true => Outcome::TooLong,
                false if clipboard::copy(&address).await => Outcome::Copied,
                false => Outcome::Manual(address),
            }));
        });
    });
    html! {
        <div class="anchor">
            { button("", "Copy link".into(), onclick) }
            <div role="status">{ match &*outcome {
                Some(Outcome::Copied) => html! { <p class="popup">{ "Link copied" }</p> },
                Some(Outcome::TooLong) => html! { <p class="popup">{ "A link holds at most 4 MB of text, and this is more." }</p> },
                Some(Outcome::Manual(address)) => html! {
                    <label class="popup">{ "Copy it from here: " }<input readonly=true value={address.clone()} /></label>
                },
                None => Html::default(),
            } }</div>
        </div>
    }
}
