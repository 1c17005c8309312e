//! A link as a QR code, if it fits in one.

use piecewise_engine::export::qr_code::QrCodeQuery;
use piecewise_engine::query::Inputs;
use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::answered;

/// In characters.
pub const MOST_IN_CODE: usize = 2953;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: String,
}

#[piecewise_macros::component]
pub fn QrCode(props: &Props) -> Html {
    let code = use_answer(Inputs::default(), QrCodeQuery(props.text.clone()));
    answered(&code, |code| {
        html! {
            if let Some((side, path)) = code {
                <svg
                    class="qr"
                    viewBox={format!("-4 -4 {0} {0}", side + 8)}
                    style={format!("--modules:{}", side + 8)}
                    role="img"
                    aria-label="The link as a QR code"
                >
                    <path d={path.clone()} />
                </svg>
            }
        }
    })
}
