//! Handing an exported text to the user: as a file, or on the clipboard.

use std::rc::Rc;

use piecewise_engine::queries::export::ExportFormat;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::permalink::{NOT_COPIED, copy};
use crate::app::browser::clipboard::Reservation;
use crate::app::browser::{download, frame};
use crate::app::callback::Setter;
use crate::app::components::inputs::button;
use crate::app::store::Store;

type ExportedText = Rc<(ExportFormat, String)>;

/// A page cannot learn whether a download was saved, so this says no more than it knows.
const SENT: &str = "Sent to the browser’s downloads.";
const SENT_FROM_FRAME: &str = "Sent to the browser’s downloads. If nothing was saved, the page that embeds this one \
     forbids them.";

pub struct Delivery {
    /// To be called inside the click that asks for an export.
    pub expect: Callback<ExportFormat>,
    pub deliver: Callback<ExportedText>,
    /// How the last one went.
    pub report: Html,
}

#[hook]
pub fn use_delivery(store: &Store, stem: &'static str) -> Delivery {
    let said = use_state(|| "");
    let last = use_state(|| None::<ExportedText>);
    let reservation = use_mut_ref(|| None);

    let (reserve, say) = (reservation.clone(), said.callback());
    let expect = say.reform(move |format: ExportFormat| {
        reserve.replace((format == ExportFormat::LatexSnippet).then(Reservation::begin));
        ""
    });
    let remember = last.callback();
    let deliver = Callback::from(move |export: ExportedText| {
        let (say, reservation) = (say.clone(), reservation.take());
        remember.emit(Some(export.clone()));
        spawn_local(async move { say.emit(hand_over(stem, &export, reservation).await) });
    });

    let text = (*last)
        .clone()
        .filter(|export| export.0 != ExportFormat::Png);
    let is_in_doubt = [SENT_FROM_FRAME, NOT_COPIED].contains(&*said);
    let tell = said.callback();
    let report = html! {
        <>
            { outcome(*said) }
            if is_in_doubt && frame::is_framed() {
                <div class="buttons">
                    if let Some(text) = text {
                        { button("Copy it instead", Callback::from(move |_| copy(text.1.clone(), tell.clone(), ["Copied.", NOT_COPIED]))) }
                    }
                    { store.own_tab("Open a tab of its own") }
                </div>
            }
        </>
    };
    Delivery {
        expect,
        deliver,
        report,
    }
}

async fn hand_over(
    stem: &str,
    (format, text): &(ExportFormat, String),
    reservation: Option<Reservation>,
) -> &'static str {
    if *format == ExportFormat::LatexSnippet {
        let is_copied = reservation
            .unwrap_or_else(Reservation::begin)
            .fill(text.clone())
            .await;
        return if is_copied { "Copied." } else { NOT_COPIED };
    }
    match save(stem, *format, text).await {
        Ok(()) if frame::is_framed() => SENT_FROM_FRAME,
        Ok(()) => SENT,
        Err(_) => "The browser could not make this file.",
    }
}

async fn save(stem: &str, format: ExportFormat, text: &str) -> Result<(), JsValue> {
    let (ending, media_type) = match format {
        ExportFormat::Latex | ExportFormat::LatexSnippet => ("tex", "application/x-tex"),
        ExportFormat::Svg => ("svg", "image/svg+xml"),
        ExportFormat::Png => ("png", "image/svg+xml"),
        ExportFormat::Csv => ("csv", "text/csv"),
        ExportFormat::Json => ("json", "application/json"),
        ExportFormat::Dot => ("dot", "text/vnd.graphviz"),
        ExportFormat::Att => ("att", "application/octet-stream"),
        ExportFormat::Symbols => ("syms", "application/octet-stream"),
    };
    let mut file = download::blob(text, media_type)?;
    if format == ExportFormat::Png {
        file = download::to_png(&file).await?;
    }
    download::save(&format!("{stem}.{ending}"), &file)
}

/// A line that announces how something went.
pub fn outcome(text: &'static str) -> Html {
    html! {
        <p role="status" class="outcome">{ text }</p>
    }
}
