//! The dialog that offers a view's results as files.

use piecewise_engine::queries::export::{Export, Format, Subject};
use piecewise_engine::queries::{Failure, language};
use piecewise_engine::state::View;
use piecewise_engine::state::language::{SOURCES, decide};
use yew::prelude::*;

use super::deliver::{Delivery, outcome, use_delivery};
use crate::app::answer::{Status, use_errand};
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

/// What some formats are for, and each with its label.
type Offers = (&'static str, &'static [(&'static str, Format)]);

const PICTURES: Offers = ("For slides", &[("SVG", Format::Svg), ("PNG", Format::Png)]);
const OF_WORDS: [Offers; 3] = [
    (
        "For a paper",
        &[
            ("Copy LaTeX", Format::LatexSnippet),
            ("Download LaTeX", Format::Latex),
        ],
    ),
    PICTURES,
    (
        "The numbers",
        &[("CSV", Format::Csv), ("JSON", Format::Json)],
    ),
];
const OF_LANGUAGES: [Offers; 3] = [
    (
        "For a paper",
        &[
            ("Copy TikZ", Format::LatexSnippet),
            ("Download TikZ", Format::Latex),
        ],
    ),
    PICTURES,
    (
        "For programs",
        &[
            ("DOT", Format::Dot),
            ("AT&T text", Format::Att),
            ("Symbols", Format::Symbols),
            ("JSON", Format::Json),
        ],
    ),
];

#[component]
pub fn Exporter(StoreProps { store }: &StoreProps) -> Html {
    let grid = use_state(|| 0usize);
    let (subject, stem) = match store.view {
        View::Blocks => (Subject::Blocks, "piecewise-blocks"),
        _ => (Subject::Grids(grid.checked_sub(1)), "piecewise-tables"),
    };
    let delivery = use_delivery(store, stem);
    let errand = use_errand::<Export>(store.word(), delivery.deliver.clone());
    let export = errand.ask.reform(move |format| Export { subject, format });
    html! {
        <div>
            if subject == Subject::Blocks {
                <p class="aside">{ "The whole derivation." }</p>
            } else {
                <div class="buttons">
                    { select("What".into(), GRIDS.map(String::from).into(), *grid, grid.callback()) }
                </div>
            }
            { formats(OF_WORDS, &delivery, export) }
            <p class="aside">
                { "The LaTeX needs no package. Letters beyond Western European ones need \
                   lualatex and a font that has them. For a handout, print the page." }
            </p>
            { report(delivery, &errand.status, "Mend the word first.") }
        </div>
    }
}

#[component]
pub fn LanguageExporter(StoreProps { store }: &StoreProps) -> Html {
    let delivery = use_delivery(store, "piecewise-language");
    let errand =
        use_errand::<language::export::Export>(store.inputs(&SOURCES), delivery.deliver.clone());
    let decide = decide(store);
    let export = errand
        .ask
        .reform(move |format| language::export::Export { decide, format });
    html! {
        <div>
            { formats(OF_LANGUAGES, &delivery, export) }
            <p class="aside">
                { "Pictures have the states that are drawn. The formats for programs have \
                 them all. OpenFst needs the symbols to compile the AT&T text." }
            </p>
            { report(delivery, &errand.status, "Mend the language first.") }
        </div>
    }
}

fn formats(groups: [Offers; 3], delivery: &Delivery, export: Callback<Format>) -> Html {
    let offer = |&(label, format): &(&'static str, Format)| {
        let expect = delivery.expect.clone();
        button(
            label,
            export.reform(move |_| {
                expect.emit(format);
                format
            }),
        )
    };
    html! {
        for (purpose, offers) in groups {
            <div class="buttons">
                <span class="purpose">{ purpose }</span>
                { for offers.iter().map(offer) }
            </div>
        }
    }
}

fn report(delivery: Delivery, status: &Status, if_unreadable: &'static str) -> Html {
    html! {
        <>
            if status.failure == Some(Failure::Unreadable) {
                { outcome(if_unreadable) }
            } else {
                { delivery.report }
            }
            { trouble(status) }
        </>
    }
}
