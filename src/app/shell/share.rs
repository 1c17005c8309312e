//! The dialog that offers the link as text, as a QR code and in an iframe.

use piecewise_engine::screen::{Action, PageAction};
use yew::prelude::*;

use crate::app::callback::Setter;
use crate::app::components::Notice;
use crate::app::components::inputs::{button, select};
use crate::app::prose::counted;
use crate::app::store::Store;
use crate::app::tools::copying::{CopyMessages, copy};
use crate::app::tools::outcome;
use crate::app::tools::permalink::{SAFE_TO_SEND, too_long};
use crate::app::tools::qr_code::{MOST_IN_CODE, QrCode};
use crate::app::views::learn::add_slide_button;
use piecewise_engine::state::State;
use std::rc::Rc;

/// Lengths of a link: what a phone scans across a hall, and what Firefox opens.
const EASY_TO_SCAN: usize = 300;

const SAFE_TO_OPEN: usize = 1_000_000;
/// A field with megabytes in it would freeze the page; its button still copies all of it.
const LONGEST_SHOWN: usize = 100_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub state: Rc<State>,
}

#[piecewise_macros::component]
pub fn Share(Props { store, state }: &Props) -> Html {
    let parts = state.screen().parts();
    let chosen = use_state(|| {
        parts
            .iter()
            .position(|part| Some(part.name) == state.screen().common.position.part.as_deref())
            .map_or(0, |index| index + 1)
    });
    let part = chosen
        .checked_sub(1)
        .and_then(|index| Some(parts.get(index)?.name.to_owned()));
    let opens_on = part.clone();
    let addresses = use_memo((state.clone(), part), |(_, part)| {
        let events = [
            Action::OpenOn(part.clone()).into(),
            PageAction::Embed(true).into(),
        ];
        store
            .address_after(&events[..1])
            .zip(store.address_after(&events))
    });
    let report = use_state(|| "");
    // The click that opens the dialog copies the link too.
    let (first, tell) = (addresses.clone(), report.callback());
    use_effect_with((), move |()| {
        if let Some((plain, _)) = &*first {
            let failure = "The browser would not copy the link. Select it here.";
            copy(
                plain.clone(),
                tell,
                CopyMessages {
                    success: "Link copied.",
                    failure,
                },
            );
        }
    });

    let Some((plain, embedded)) = &*addresses else {
        return html! {
            <Notice is_error=true>
                <p>{ too_long() }</p>
            </Notice>
        };
    };
    let titles = ["The top".into()]
        .into_iter()
        .chain(parts.iter().map(|part| part.title.into()));
    html! {
        <div class="share">
            if plain.len() <= MOST_IN_CODE {
                <QrCode text={plain.clone()} />
            }
            <div>
                { outcome(*report) }
                for warning in warnings(plain) {
                    <Notice>
                        <p>{ warning }</p>
                    </Notice>
                }
                if !parts.is_empty() {
                    <div class="buttons">
                        { select("Opens on".into(), titles.collect(), *chosen, chosen.callback()) }
                    </div>
                }
                { copyable("Link", "Copy", plain.clone(), report.callback()) }
                { copyable("For a course page", "Copy the HTML", snippet(embedded), report.callback()) }
                <p
                    class="aside"
                >
                    { "Both hold the word and everything shown now." }
                </p>
                { add_slide_button(store, state.after(Action::OpenOn(opens_on)), plain) }
            </div>
        </div>
    }
}

fn copyable(
    label: &'static str,
    action: &'static str,
    text: String,
    report: Callback<&'static str>,
) -> Html {
    let shown = (text.len() <= LONGEST_SHOWN).then(|| text.clone());
    let onclick = Callback::from(move |_| copy(text.clone(), report.clone(), CopyMessages::USUAL));
    html! {
        <div>
            <h3>{ label }</h3>
            <div class="copyable">
                if let Some(value) = shown {
                    <input readonly=true aria-label={label} {value} />
                }
                { button(action, onclick) }
            </div>
        </div>
    }
}

fn snippet(address: &str) -> String {
    let address = address.replace('&', "&amp;");
    let size = r#"width="100%" height="560" style="border:0""#;
    format!(
        r#"<iframe src="{address}" title="Piecewise" {size} allow="clipboard-write; fullscreen"></iframe>"#
    )
}

fn warnings(link: &str) -> Vec<String> {
    let local = "This page is a local file. The link works only for those who have the file, at \
         the same place.";
    let faults = [
        (
            SAFE_TO_OPEN,
            "too long for some browsers, and for a QR code",
        ),
        (
            MOST_IN_CODE,
            "too long for a QR code, and mail and chat programs may cut it",
        ),
        (
            SAFE_TO_SEND,
            "hard to scan, and mail and chat programs may cut it",
        ),
        (EASY_TO_SCAN, "hard to scan from the back of a room"),
    ];
    let fault = faults.iter().find(|fault| link.len() > fault.0);
    let length = counted(link.len(), "character");
    let long = fault.map(|(_, fault)| format!("At {length}, this link is {fault}."));
    link.starts_with("file:")
        .then(|| local.into())
        .into_iter()
        .chain(long)
        .collect()
}
