//! The link to what is on the screen, and the button that copies it.

use gloo::timers::callback::Timeout;
use piecewise_engine::screen::keys::MAX_MEGABYTES;
use piecewise_engine::state::Event;
use yew::prelude::*;

use crate::app::callback::Setter;
use crate::app::components::inputs::button;
use crate::app::store::Store;
use crate::app::tools::copying::{CopyMessages, copy};

/// The longest link that mail and chat programs pass on.
pub const SAFE_TO_SEND: usize = 2000;

pub fn too_long() -> String {
    format!(
        "A link holds at most {MAX_MEGABYTES} MB of text for each word, and this is more. Share the file instead."
    )
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,

    pub label: AttrValue,
    /// The link is to the page as these would leave it.
    #[prop_or_default]
    pub after: Vec<Event>,
}

#[piecewise_macros::component]
pub fn CopyLink(
    Props {
        store,
        label,
        after,
    }: &Props,
) -> Html {
    let report = use_state_eq(String::new);
    let clear = report.callback();
    use_effect_with((*report).clone(), move |report| {
        let timer = (!report.is_empty()).then(|| {
            Timeout::new(1500 + 50 * report.len() as u32, move || {
                clear.emit(String::new())
            })
        });
        move || drop(timer)
    });
    let (store, after, tell) = (store.clone(), after.clone(), report.callback());
    let onclick = Callback::from(move |_| {
        let Some(address) = store.address_after(&after) else {
            return tell.emit(too_long());
        };
        let success = if address.len() > SAFE_TO_SEND {
            "Link copied. It is long: mail and chat programs may cut it."
        } else {
            "Link copied"
        };
        let failure = "The browser would not copy. Select the link in Share.";
        copy(
            address,
            tell.reform(String::from),
            CopyMessages { success, failure },
        );
    });
    html! {
        <div class="anchor">
            { button(label.clone(), onclick) }
            <div role="status">
                if !report.is_empty() {
                    <p class="popup">{ &*report }</p>
                }
            </div>
        </div>
    }
}
