//! The link to the current state: copied, as a QR code, or in an iframe.

use gloo::timers::callback::Timeout;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::export::outcome;
use crate::app::answer::use_answer;
use crate::app::browser::{clipboard, history};
use crate::app::callback::Setter;
use crate::app::components::{answered, button, notice};
use crate::app::prose::{aside, counted, element, group, paragraph};
use crate::app::store::StoreProps;
use crate::shown::export::Encode;
use crate::state::{Action, State, link};

const TOO_LONG: &str = "A link holds at most 4 MB of text for each word, and this is more. Share the file instead.";
/// Lengths of a link: what a phone scans across a hall, what any QR code holds, what mail and chat
/// programs pass on, and what Firefox opens.
const EASY_TO_SCAN: usize = 300;
const MOST_IN_CODE: usize = 2953;
const SAFE_TO_SEND: usize = 2000;
const SAFE_TO_OPEN: usize = 1_000_000;

/// Built from the state, as the address bar may lag behind it or leave a long word out.
fn address(state: &State) -> Option<String> {
    Some(link::write(state, link::MAX_TEXT))
        .filter(|link| !link.incomplete)
        .map(|link| history::address(&link.fragment))
}

fn copy(text: String, report: Callback<&'static str>, success: &'static str) {
    spawn_local(async move {
        report.emit(if clipboard::copy(&text).await {
            success
        } else {
            "The browser would not copy. Select the link in Share."
        })
    });
}

#[component]
pub fn CopyLink(StoreProps { store }: &StoreProps) -> Html {
    let report = use_state_eq(|| "");
    let clear = report.callback();
    use_effect_with(*report, move |report| {
        let timer = (!report.is_empty()).then(|| Timeout::new(1500 + 50 * report.len() as u32, move || clear.emit("")));
        move || drop(timer)
    });
    let (state, tell) = (store.state.clone(), report.callback());
    let onclick = Callback::from(move |_| match address(&state) {
        Some(address) if address.len() > SAFE_TO_SEND => {
            copy(address, tell.clone(), "Link copied. It is long: mail and chat programs may cut it.")
        }
        Some(address) => copy(address, tell.clone(), "Link copied"),
        None => tell.emit(TOO_LONG),
    });
    let popup = (!report.is_empty()).then(|| element("p", "popup", (*report).into()));
    html! { <div class="anchor">{ button("", "Copy link".into(), onclick) }<div role="status">{ popup }</div></div> }
}

#[component]
pub fn Share(StoreProps { store }: &StoreProps) -> Html {
    let addresses =
        use_memo(store.state.clone(), |state| address(state).zip(address(&state.after(Action::Embed(true)))));
    let report = use_state(|| "");
    let scannable =
        addresses.as_ref().as_ref().map(|(plain, _)| plain.clone()).filter(|plain| plain.len() <= MOST_IN_CODE);
    let code = use_answer(store.inputs(&[]), Encode(scannable.clone().unwrap_or_default()));
    let Some((plain, embedded)) = &*addresses else { return notice(paragraph(TOO_LONG.into()), true, None) };

    let copyable = |label: &'static str, action: &'static str, text: String| {
        let (whole, tell) = (text.clone(), report.callback());
        let onclick = Callback::from(move |_| copy(whole.clone(), tell.clone(), "Copied."));
        // A field with megabytes in it would freeze the page; the button still copies all of it.
        let field = (text.len() <= 100_000).then(|| html! { <input readonly=true aria-label={label} value={text} /> });
        group(
            "",
            [
                element("h3", "", label.into()),
                group("copyable", field.into_iter().chain([button("", action.into(), onclick)])),
            ],
        )
    };
    let snippet = format!(
        r#"<iframe src="{}" title="Piecewise" width="100%" height="560" style="border:0"></iframe>"#,
        embedded.replace('&', "&amp;")
    );
    let length = counted(plain.len(), "character");
    let warnings = [
        plain.starts_with("file:").then(|| {
            "This page is a local file. The link works only for those who have the file, at the same place.".into()
        }),
        match plain.len() {
            size if size > SAFE_TO_OPEN => {
                Some(format!("At {length}, this link is too long for some browsers, and for a QR code."))
            }
            size if size > MOST_IN_CODE => Some(format!(
                "At {length}, this link is too long for a QR code, and mail and chat programs may cut it."
            )),
            size if size > SAFE_TO_SEND => {
                Some(format!("At {length}, this link is hard to scan, and mail and chat programs may cut it."))
            }
            size if size > EASY_TO_SCAN => {
                Some(format!("At {length}, this link is hard to scan from the back of a room."))
            }
            _ => None,
        },
    ];
    let picture = answered(&code, |code| match code.as_ref().filter(|_| scannable.is_some()) {
        Some((side, path)) => html! {
            <svg class="qr" viewBox={format!("-4 -4 {0} {0}", side + 8)} role="img" aria-label="The link as a QR code"><path d={path.clone()} /></svg>
        },
        None => Html::default(),
    });
    let texts =
        warnings.into_iter().flatten().map(|warning: String| notice(paragraph(warning.into()), false, None)).chain([
            copyable("Link", "Copy", plain.clone()),
            copyable("For a course page", "Copy the HTML", snippet),
            aside("Both hold the word and everything shown now.".into()),
            outcome(*report),
        ]);
    group("share", [picture, group("", texts)])
}
