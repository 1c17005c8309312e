//! The link to the current state, and the button that copies it.

use gloo::timers::callback::Timeout;
use piecewise_engine::state::{State, link};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::browser::{clipboard, history};
use crate::app::callback::Setter;
use crate::app::components::inputs::button;
use crate::app::store::StoreProps;

pub const TOO_LONG: &str = "A link holds at most 4 MB of text for each word, and this is more. Share the file \
     instead.";
pub const NOT_COPIED: &str = "The browser would not copy it.";
/// The longest link that mail and chat programs pass on.
pub const SAFE_TO_SEND: usize = 2000;

/// Built from the state, as the address bar may lag behind it or leave a long word out.
pub fn address(state: &State) -> Option<String> {
    Some(link::write(&state.to_share(), link::MAX_TEXT))
        .filter(|link| !link.incomplete)
        .map(|link| history::address(&link.fragment))
}

/// What to tell the user after copying.
pub struct CopyMessages {
    success: &'static str,
    failure: &'static str,
}

impl CopyMessages {
    pub const USUAL: Self = Self {
        success: "Copied.",
        failure: NOT_COPIED,
    };
}

/// Copies a text, and reports how that went.
pub fn copy(
    text: String,
    report: Callback<&'static str>,
    CopyMessages { success, failure }: CopyMessages,
) {
    let copied = clipboard::copy(text);
    spawn_local(async move { report.emit(if copied.await { success } else { failure }) });
}

#[component]
pub fn CopyLink(StoreProps { store }: &StoreProps) -> Html {
    let report = use_state_eq(|| "");
    let clear = report.callback();
    use_effect_with(*report, move |report| {
        let timer = (!report.is_empty())
            .then(|| Timeout::new(1500 + 50 * report.len() as u32, move || clear.emit("")));
        move || drop(timer)
    });
    let (state, tell) = (store.state.clone(), report.callback());
    let onclick = Callback::from(move |_| {
        let Some(address) = address(&state) else {
            return tell.emit(TOO_LONG);
        };
        let success = if address.len() > SAFE_TO_SEND {
            "Link copied. It is long: mail and chat programs may cut it."
        } else {
            "Link copied"
        };
        let failure = "The browser would not copy. Select the link in Share.";
        copy(address, tell.clone(), CopyMessages { success, failure });
    });
    html! {
        <div class="anchor">
            { button("Copy link", onclick) }
            <div role="status">
                if !report.is_empty() {
                    <p class="popup">{ *report }</p>
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct CopyProps {
    pub label: &'static str,
    pub text: String,
}

/// A button that copies a text, and says how that went.
#[component]
pub fn CopyButton(CopyProps { label, text }: &CopyProps) -> Html {
    let message = use_state(|| "");
    let (text, show) = (text.clone(), message.callback());
    html! {
        <>
            <button
                type="button"
                onclick={move |_| copy(text.clone(), show.clone(), CopyMessages::USUAL)}
            >
                { label }
            </button>
            <span role="status" class="aside">{ *message }</span>
        </>
    }
}
