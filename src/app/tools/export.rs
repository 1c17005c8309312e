//! Results as files, or as LaTeX on the clipboard.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::answer::use_errand;
use crate::app::browser::{clipboard, download};
use crate::app::callback::Setter;
use crate::app::components::inputs::select;
use crate::app::components::{button, trouble};
use crate::app::prose::{aside, element, group};
use crate::app::store::StoreProps;
use crate::shown::export::{Export, Format, Subject};
use crate::state::View;

const GRIDS: [&str; 5] = ["Everything", "The r-table", "The ℓ-table", "Their sum", "The vectors"];

/// Hands over each exported text as its format asks, and tells `report` how that went.
pub fn deliver(stem: &'static str, report: Callback<&'static str>) -> Callback<Rc<(Format, String)>> {
    Callback::from(move |answer: Rc<(Format, String)>| {
        let report = report.clone();
        spawn_local(async move {
            let (format, text) = &*answer;
            let (ending, media_type) = match format {
                Format::LatexSnippet if clipboard::copy(text).await => return report.emit("Copied."),
                Format::LatexSnippet => return report.emit("The browser would not copy it. Download it instead."),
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
            report.emit(if saved.is_ok() { "Downloaded." } else { "The browser could not make this file." });
        });
    })
}

/// A line that announces how something went.
pub fn outcome(text: &'static str) -> Html {
    html! { <p role="status" class="outcome">{ text }</p> }
}

#[component]
pub fn Exporter(StoreProps { store }: &StoreProps) -> Html {
    let (grid, report) = (use_state(|| 0usize), use_state(|| ""));
    let is_blocks = store.view == View::Blocks;
    let errand = use_errand::<Export>(
        store.word(),
        deliver(if is_blocks { "piecewise-blocks" } else { "piecewise-tables" }, report.callback()),
    );
    let subject = if is_blocks { Subject::Blocks } else { Subject::Grids(grid.checked_sub(1)) };
    let offer = |label: &'static str, format: Format| {
        button("", label.into(), errand.ask.reform(move |_| Export { subject, format }))
    };
    let line = |purpose: &'static str, buttons: [Html; 2]| {
        group("buttons", [element("span", "purpose", purpose.into())].into_iter().chain(buttons))
    };
    let what = match is_blocks {
        true => aside("The whole derivation.".into()),
        false => group("buttons", [select("What".into(), GRIDS.map(String::from).into(), *grid, grid.callback())]),
    };
    let unreadable = (errand.status.failure.is_some() && !errand.status.is_refused()).then_some("Mend the word first.");
    let parts = [
        what,
        line("For a paper", [offer("Copy LaTeX", Format::LatexSnippet), offer("Download LaTeX", Format::Latex)]),
        line("For slides", [offer("SVG", Format::Svg), offer("PNG", Format::Png)]),
        line("The numbers", [offer("CSV", Format::Csv), offer("JSON", Format::Json)]),
        aside("The LaTeX needs no package. Letters beyond Western European ones need lualatex and a font that has them. For a handout, print the page.".into()),
        outcome(unreadable.unwrap_or(*report)),
        trouble(&errand.status),
    ];
    group("", parts)
}
