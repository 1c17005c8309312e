//! Telling a screen reader of a result.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// A result must stand this long to be worth interrupting for, in milliseconds.
const ANNOUNCE_DELAY_MS: u32 = 900;

/// Announces `text` when it has changed and then stood for a moment, so never while a word is being
/// typed. `None` is a result that is not ready.
pub fn spoken(text: Option<String>) -> Html {
    html! {
        <LiveRegion {text} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    text: Option<String>,
}

#[piecewise_macros::component]
fn LiveRegion(props: &Props) -> Html {
    // What a live region starts with is not announced.
    let said = use_state_eq(|| props.text.clone().unwrap_or_default());
    let setter = said.setter();
    use_effect_with(props.text.clone(), move |text| {
        let timer = text
            .clone()
            .map(|text| Timeout::new(ANNOUNCE_DELAY_MS, move || setter.set(text)));
        move || drop(timer)
    });
    // What was said goes at once when it is no longer true, or is to be hidden.
    let standing = props.text.as_ref().filter(|text| **text == *said);
    html! {
        <p class="unseen" role="status" data-testid="spoken">{ standing }</p>
    }
}
