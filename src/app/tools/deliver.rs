//! Handing an exported text to the user: as a file, or on the clipboard.

use std::rc::Rc;

use piecewise_engine::queries::export::Format;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::browser::{clipboard, download};

/// Hands over each exported text as its format asks, and tells `report` how that went.
pub fn deliver(
    stem: &'static str,
    report: Callback<&'static str>,
) -> Callback<Rc<(Format, String)>> {
    Callback::from(move |answer: Rc<(Format, String)>| {
        let report = report.clone();
        spawn_local(async move {
            let (format, text) = &*answer;
            let (ending, media_type) = match format {
                Format::LatexSnippet if clipboard::copy(text).await => {
                    return report.emit("Copied.");
                }
                Format::LatexSnippet => {
                    return report.emit("The browser would not copy it. Download it instead.");
                }
                Format::Latex => ("tex", "application/x-tex"),
                Format::Svg => ("svg", "image/svg+xml"),
                Format::Png => ("png", "image/svg+xml"),
                Format::Csv => ("csv", "text/csv"),
                Format::Json => ("json", "application/json"),
            };
            let file = match download::blob(text, media_type) {
                Ok(svg) if *format == Format::Png => download::to_png(&svg).await,
                other => other,
            };
            let saved = file.and_then(|file| download::save(&format!("{stem}.{ending}"), &file));
            report.emit(if saved.is_ok() {
                "Downloaded."
            } else {
                "The browser could not make this file."
            });
        });
    })
}

/// A line that announces how something went.
pub fn outcome(text: &'static str) -> Html {
    html! {
        <p role="status" class="outcome">{ text }</p>
    }
}
