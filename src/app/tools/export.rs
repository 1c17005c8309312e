//! The dialog that offers a view's results as files.

use std::rc::Rc;

use piecewise_engine::export::picture;
use piecewise_engine::export::queries::{ExportContent, ExportFormat, WordExportQuery};
use piecewise_engine::figures::drawing::Drawing;
use piecewise_engine::query::Failure;
use piecewise_engine::state::View;
use piecewise_engine::views::language::export::LanguageExportQuery;
use piecewise_engine::views::language::picture::AutomatonPictureQuery;
use piecewise_engine::views::language::state::{SOURCES, decide};
use piecewise_input::display::clip;
use yew::prelude::*;

use super::deliver::{Delivery, outcome, use_delivery};
use crate::app::answer::{Status, use_answer, use_on_demand};
use crate::app::callback::Setter;
use crate::app::components::inputs::{button, select};
use crate::app::components::{Figure, failure_notice};
use crate::app::store::{Store, StoreProps};

const GRIDS: [&str; 5] = [
    "Everything",
    "The r-table",
    "The ℓ-table",
    "Their sum",
    "The vectors",
];

/// What some formats are for, and each with its label.
type FormatGroup = (&'static str, &'static [(&'static str, ExportFormat)]);

const PICTURES: FormatGroup = (
    "For slides",
    &[("SVG", ExportFormat::Svg), ("PNG", ExportFormat::Png)],
);
const OF_WORDS: [FormatGroup; 3] = [
    (
        "For a paper",
        &[
            ("Copy LaTeX", ExportFormat::LatexSnippet),
            ("Download LaTeX", ExportFormat::Latex),
        ],
    ),
    PICTURES,
    (
        "The numbers",
        &[("CSV", ExportFormat::Csv), ("JSON", ExportFormat::Json)],
    ),
];
const TIKZ: FormatGroup = (
    "For a paper",
    &[
        ("Copy TikZ", ExportFormat::LatexSnippet),
        ("Download TikZ", ExportFormat::Latex),
    ],
);
/// What a language can be exported as. Each has the format that is previewed, and its buttons.
const OF_LANGUAGES: [(&str, ExportFormat, &[FormatGroup]); 6] = [
    ("The picture", ExportFormat::LatexSnippet, &[TIKZ, PICTURES]),
    ("The formula", ExportFormat::LatexSnippet, &[OF_WORDS[0]]),
    (
        "The automaton, for Graphviz",
        ExportFormat::Dot,
        &[("Download", &[("DOT", ExportFormat::Dot)])],
    ),
    (
        "The automaton, for OpenFst",
        ExportFormat::Att,
        &[("Download", &[("AT&T text", ExportFormat::Att)])],
    ),
    (
        "Its symbol table, for OpenFst",
        ExportFormat::Symbols,
        &[("Download", &[("Symbols", ExportFormat::Symbols)])],
    ),
    (
        "All results, for a program",
        ExportFormat::Json,
        &[("Download", &[("JSON", ExportFormat::Json)])],
    ),
];
/// The characters of a text that are previewed.
const LONGEST_PREVIEW: usize = 2000;

#[component]
pub fn WordExportPanel(StoreProps { store }: &StoreProps) -> Html {
    let grid = use_state(|| 0usize);
    let (subject, stem) = match store.view {
        View::Blocks => (ExportContent::Blocks, "piecewise-blocks"),
        _ => (
            ExportContent::Grids(grid.checked_sub(1)),
            "piecewise-tables",
        ),
    };
    let delivery = use_delivery(store, stem);
    let request = use_on_demand::<WordExportQuery>(store.word(), delivery.deliver.clone());
    let export = request
        .ask
        .reform(move |format| WordExportQuery { subject, format });
    html! {
        <div>
            if subject == ExportContent::Blocks {
                <p class="aside">{ "The whole derivation." }</p>
            } else {
                <div class="buttons">
                    { select("What".into(), GRIDS.map(String::from).into(), *grid, grid.callback()) }
                </div>
            }
            { formats(&OF_WORDS, &delivery, export) }
            <p class="aside">
                { "The LaTeX needs no package. Letters beyond Western European ones need \
                   lualatex and a font that has them. For a handout, print the page." }
            </p>
            { report(delivery, &request.status, "Mend the word first.") }
        </div>
    }
}

#[component]
pub fn LanguageExportPanel(StoreProps { store }: &StoreProps) -> Html {
    let chosen = use_state(|| 0usize);
    let (_, previewed, groups) = OF_LANGUAGES[*chosen];
    let (is_picture, is_formula, decide) = (*chosen == 0, *chosen == 1, decide(store));
    let query = move |format: ExportFormat| LanguageExportQuery {
        decide,
        format,
        is_formula,
    };
    let preview = use_answer(store.inputs(&SOURCES), query(previewed));
    let picture = use_answer(
        store.inputs(&SOURCES),
        AutomatonPictureQuery {
            decide,
            tried: String::new(),
        },
    );
    let delivery = use_delivery(store, "piecewise-language");
    let request = use_on_demand(store.inputs(&SOURCES), delivery.deliver.clone());
    let names = OF_LANGUAGES.map(|offer| offer.0.into()).into();
    html! {
        <div>
            <div class="buttons">{ select("What".into(), names, *chosen, chosen.callback()) }</div>
            <div class="preview">
                if let Some(picture) = picture.current().filter(|_| is_picture) {
                    <Figure
                        drawing={Rc::new(picture.drawing(Some(decide.measure)))}
                        label="What will be exported"
                    />
                } else if let Some((_, text)) = preview.current() {
                    <pre tabindex="0" translate="no">{ clip(text, LONGEST_PREVIEW) }</pre>
                }
            </div>
            if preview.status.failure.is_none() {
                { formats(groups, &delivery, request.ask.reform(query)) }
            }
            { report(delivery, if preview.status.failure.is_some() { &preview.status } else { &request.status }, "Mend the language first.") }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct DrawingProps {
    pub store: Store,
    /// Each picture's name, and the picture while it answers the current input.
    pub drawings: Vec<(&'static str, Option<Rc<Drawing>>)>,
}

/// Shows one of a view's pictures, and offers it in the formats for pictures.
#[component]
pub fn DrawingExportPanel(DrawingProps { store, drawings }: &DrawingProps) -> Html {
    let chosen = use_state(|| 0usize);
    let delivery = use_delivery(store, "piecewise-picture");
    let names = drawings
        .iter()
        .map(|(name, _)| (*name).to_owned())
        .collect();
    html! {
        <div>
            if drawings.len() > 1 {
                <div class="buttons">
                    { select("What".into(), names, *chosen, chosen.callback()) }
                </div>
            }
            if let Some(drawing) = drawings[*chosen].1.clone() {
                <div class="preview">
                    <Figure drawing={drawing.clone()} label="What will be exported" />
                </div>
                { formats(&[TIKZ, PICTURES], &delivery, delivery.deliver.reform(move |format| Rc::new((format, picture::write(&drawing, format))))) }
                { delivery.report }
            } else {
                { outcome("There is no picture of this input yet.") }
            }
        </div>
    }
}

fn formats(groups: &[FormatGroup], delivery: &Delivery, export: Callback<ExportFormat>) -> Html {
    let offer = |&(label, format): &(&'static str, ExportFormat)| {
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
        for &(purpose, offers) in groups {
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
            { failure_notice(status) }
        </>
    }
}
