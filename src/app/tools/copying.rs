//! Copying a text, and saying how that went.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::browser::clipboard;
use crate::app::callback::Setter;

pub const NOT_COPIED: &str = "The browser would not copy it.";

/// What to tell the user after copying.
pub struct CopyMessages {
    pub success: &'static str,
    pub failure: &'static str,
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

#[derive(PartialEq, Properties)]
pub struct CopyProps {
    pub label: &'static str,
    pub text: String,
}

/// A button that copies a text, and says how that went.
#[piecewise_macros::component]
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
