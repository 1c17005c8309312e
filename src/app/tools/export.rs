//! The dialog that offers a view's results as files.

use piecewise_engine::queries::Failure;
use piecewise_engine::queries::export::{Export, Format, Subject};
use piecewise_engine::state::View;
use yew::prelude::*;

use super::deliver::{outcome, use_delivery};
use crate::app::answer::use_errand;
use crate::app::callback::Setter;
use crate::app::components::inputs::{button, select};
use crate::app::components::trouble;
use crate::app::store::StoreProps;

const GRIDS: [&str; 5] = [
    "Everything",
    "The r-table",
    "The ℓ-table",
    "Their sum",
    "The vectors",
];

#[component]
pub fn Exporter(StoreProps { store }: &StoreProps) -> Html {
    let grid = use_state(|| 0usize);

    let (subject, stem) = match store.view {
        View::Blocks => (Subject::Blocks, "piecewise-blocks"),
        _ => (Subject::Grids(grid.checked_sub(1)), "piecewise-tables"),
    };
    let delivery = use_delivery(store, stem);
    let errand = use_errand::<Export>(store.word(), delivery.deliver);
    let export = errand.ask.reform(move |format| {
        delivery.expect.emit(format);
        Export { subject, format }
    });

    let is_unreadable = errand.status.failure == Some(Failure::Unreadable);
    html! {
        <div>
            if subject == Subject::Blocks {
                <p class="aside">{ "The whole derivation." }</p>
            } else {
                <div class="buttons">
                    { select("What".into(), GRIDS.map(String::from).into(), *grid, grid.callback()) }
                </div>
            }
            { formats(export) }
            if is_unreadable {
                { outcome("Mend the word first.") }
            } else {
                { delivery.report }
            }
            { trouble(&errand.status) }
        </div>
    }
}

fn formats(choose: Callback<Format>) -> Html {
    let offer = |label: &'static str, format: Format| button(label, choose.reform(move |_| format));
    html! {
        <>
            <div class="buttons">
                <span class="purpose">{ "For a paper" }</span>
                { offer("Copy LaTeX", Format::LatexSnippet) }
                { offer("Download LaTeX", Format::Latex) }
            </div>
            <div class="buttons">
                <span class="purpose">{ "For slides" }</span>
                { offer("SVG", Format::Svg) }
                { offer("PNG", Format::Png) }
            </div>
            <div class="buttons">
                <span class="purpose">{ "The numbers" }</span>
                { offer("CSV", Format::Csv) }
                { offer("JSON", Format::Json) }
            </div>
            <p class="aside">
                { "The LaTeX needs no package. Letters beyond Western European ones need \
                   lualatex and a font that has them. For a handout, print the page." }
            </p>
        </>
    }
}
