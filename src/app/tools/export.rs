//! The pieces from which a view makes its panel of the Export dialog.

use std::rc::Rc;

use piecewise_engine::export::ExportFormat;
use piecewise_engine::export::picture;
use piecewise_engine::figures::drawing::Drawing;
use piecewise_engine::query::Failure;
use piecewise_engine::remote::Remote;
use piecewise_engine::screen::{Field, ViewState};
use yew::prelude::*;

use super::deliver::{Delivery, outcome, use_delivery};
use crate::app::answer::{Status, use_on_demand};
use crate::app::components::inputs::button;
use crate::app::components::{Figure, failure_notice};
use crate::app::store::{Store, ViewStore};

/// What some formats are for, and each with its label.
pub type FormatGroup = (&'static str, &'static [(&'static str, ExportFormat)]);

pub const LATEX: FormatGroup = (
    "For a paper",
    &[
        ("Copy LaTeX", ExportFormat::LatexSnippet),
        ("Download LaTeX", ExportFormat::Latex),
    ],
);
pub const TIKZ: FormatGroup = (
    "For a paper",
    &[
        ("Copy TikZ", ExportFormat::LatexSnippet),
        ("Download TikZ", ExportFormat::Latex),
    ],
);
pub const PICTURES: FormatGroup = (
    "For slides",
    &[("SVG", ExportFormat::Svg), ("PNG", ExportFormat::Png)],
);
pub const NUMBERS: FormatGroup = (
    "The numbers",
    &[("CSV", ExportFormat::Csv), ("JSON", ExportFormat::Json)],
);

/// The properties of a view's panel.
#[derive(PartialEq, Properties)]
pub struct ExportProps<V: ViewState> {
    pub store: ViewStore<V>,
    /// An index into the descriptor's exports.
    pub chosen: usize,
}

/// The panel for tables of numbers about u, in files whose names start with `stem`.
#[hook]
pub fn use_table_export<Q, F>(store: &Store, stem: &'static str, query: F) -> Html
where
    Q: Remote<Answer = (ExportFormat, String)>,
    F: Fn(ExportFormat) -> Q + 'static,
{
    let delivery = use_delivery(store, stem);
    let request = use_on_demand::<Q>(store.word(), delivery.deliver.clone());
    html! {
        <div>
            { formats(&[LATEX, PICTURES, NUMBERS], &delivery, request.ask.reform(query)) }
            <p class="aside">
                { "The LaTeX needs no package. Letters beyond Western European ones need \
                    lualatex and a font that has them. For a handout, print the page." }
            </p>
            { report(delivery, &request.status, "Mend the word first.") }
        </div>
    }
}

/// The panel for a picture, which is `None` unless it answers the current input. Its caption has these fields, by
/// their names, and k if it is given.
#[hook]
pub fn use_picture_export(
    store: &Store,
    drawing: Option<&Drawing>,
    fields: &[(char, Field)],
    k: Option<u32>,
) -> Html {
    let delivery = use_delivery(store, "piecewise-picture");
    let Some(drawing) = drawing else {
        return outcome("There is no picture of this input yet.");
    };
    let texts: Vec<(char, &str)> = fields
        .iter()
        .map(|&(name, field)| (name, &**store.text(field)))
        .collect();
    let drawing = Rc::new(picture::captioned(drawing, &texts, k));
    let written = drawing.clone();
    let export = delivery
        .deliver
        .reform(move |format| Rc::new((format, picture::write(&written, format))));
    html! {
        <div>
            <div class="preview">
                <Figure {drawing} label="What will be exported" />
            </div>
            { formats(&[TIKZ, PICTURES], &delivery, export) }
            { delivery.report }
        </div>
    }
}

pub fn formats(
    groups: &[FormatGroup],
    delivery: &Delivery,
    export: Callback<ExportFormat>,
) -> Html {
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

pub fn report(delivery: Delivery, status: &Status, if_unreadable: &'static str) -> Html {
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
