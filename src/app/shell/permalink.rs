//! The link to what is on the screen, and the button that copies it.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use piecewise_engine::screen::keys::MAX_MEGABYTES;
use piecewise_engine::state::{State, link};
use yew::prelude::*;

use crate::app::browser;
use crate::app::callback::Setter;
use crate::app::components::inputs::button;
use crate::app::tools::copying::{CopyMessages, copy};

/// The longest link that mail and chat programs pass on.
pub const SAFE_TO_SEND: usize = 2000;

pub fn too_long() -> String {
    format!(
        "A link holds at most {MAX_MEGABYTES} MB of text for each word, and this is more. Share the file instead."
    )
}

/// Built from the state, as the address bar may lag behind it or leave a long word out.
pub fn address(state: &State) -> Option<String> {
    let (link, page) = (link::write(state, link::MAX_TEXT), browser::address());
    (!link.incomplete).then(|| {
        format!(
            "{}{}",
            page.split('#').next().unwrap_or_default(),
            link.fragment
        )
    })
}

#[derive(PartialEq, Properties)]
pub struct StateProps {
    pub state: Rc<State>,
}

#[piecewise_macros::component]
pub fn CopyLink(StateProps { state }: &StateProps) -> Html {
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
    let (state, tell) = (state.clone(), report.callback());
    let onclick = Callback::from(move |_| {
        let Some(address) = address(&state) else {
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
            { button("Copy link", onclick) }
            <div role="status">
                if !report.is_empty() {
                    <p class="popup">{ &*report }</p>
                }
            </div>
        </div>
    }
}
