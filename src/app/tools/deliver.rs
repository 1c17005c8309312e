//! Handing an exported text to the user: as a file, or on the clipboard.
//!
//! [`use_delivery`] gives the callback to pass to `use_on_demand`, and the message on how it went.

use std::rc::Rc;

use piecewise_engine::export::ExportFormat;
use piecewise_engine::export::version::with_version;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::copying::{CopyMessages, NOT_COPIED, copy};
use crate::app::browser::clipboard::PendingCopy;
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
    let message = use_state(|| "");
    let last = use_state(|| None::<ExportedText>);
    let pending_copy = use_mut_ref(|| None);

    let (reserve, set_message) = (pending_copy.clone(), message.callback());
    let expect = set_message.reform(move |format: ExportFormat| {
        reserve.replace((format == ExportFormat::LatexSnippet).then(PendingCopy::begin));
        ""
    });
    let remember = last.callback();
    let deliver = Callback::from(move |export: ExportedText| {
        let (set_message, pending_copy) = (set_message.clone(), pending_copy.take());
        let export = ExportedText::new((export.0, with_version(export.0, &export.1)));
        remember.emit(Some(export.clone()));
        spawn_local(
            async move { set_message.emit(copy_or_save(stem, &export, pending_copy).await) },
        );
    });

    let text = (*last)
        .clone()
        .filter(|export| export.0 != ExportFormat::Png);
    let is_in_doubt = [SENT_FROM_FRAME, NOT_COPIED].contains(&*message);
    let show_message = message.callback();
    let copy_instead = |export: ExportedText| {
        Callback::from(move |_| {
            let (_, text) = &*export;
            copy(text.clone(), show_message.clone(), CopyMessages::USUAL)
        })
    };
    let report = html! {
        <>
            { outcome(*message) }
            if is_in_doubt && frame::is_framed() {
                <div class="buttons">
                    if let Some(text) = text {
                        { button("Copy it instead", copy_instead(text)) }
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

async fn copy_or_save(
    stem: &str,
    (format, text): &(ExportFormat, String),
    pending_copy: Option<PendingCopy>,
) -> &'static str {
    if *format == ExportFormat::LatexSnippet {
        let is_copied = pending_copy
            .unwrap_or_else(PendingCopy::begin)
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
