//! The Export dialog's panel for a language.

use std::rc::Rc;

use piecewise_engine::export::ExportFormat;
use piecewise_engine::views::language::export::LanguageExportQuery;
use piecewise_engine::views::language::picture::AutomatonPictureQuery;
use piecewise_engine::views::language::state::{DESCRIPTOR, LanguageState, SOURCES};
use piecewise_input::display::clip;
use yew::prelude::*;

use super::monoid::MonoidExport;
use crate::app::answer::{use_answer, use_on_demand};
use crate::app::components::Figure;
use crate::app::tools::export::{ExportProps, FormatGroup, LATEX, PICTURES, TIKZ, formats, report};
use crate::app::tools::use_delivery;

/// For each export of the descriptor but the J-classes, the format that is previewed, and its buttons.
const OF_LANGUAGES: [(ExportFormat, &[FormatGroup]); DESCRIPTOR.exports.len() - 1] = [
    (ExportFormat::LatexSnippet, &[TIKZ, PICTURES]),
    (ExportFormat::LatexSnippet, &[LATEX]),
    (
        ExportFormat::Dot,
        &[("Download", &[("DOT", ExportFormat::Dot)])],
    ),
    (
        ExportFormat::Att,
        &[("Download", &[("AT&T text", ExportFormat::Att)])],
    ),
    (
        ExportFormat::Symbols,
        &[("Download", &[("Symbols", ExportFormat::Symbols)])],
    ),
    (
        ExportFormat::Json,
        &[("Download", &[("JSON", ExportFormat::Json)])],
    ),
];
/// The characters of a text that are previewed.
const LONGEST_PREVIEW: usize = 2000;

#[piecewise_macros::component]
pub fn LanguageExportPanel(
    &ExportProps { ref store, chosen }: &ExportProps<LanguageState>,
) -> Html {
    html! {
        if chosen < OF_LANGUAGES.len() {
            <OfLanguage {store} {chosen} />
        } else {
            <MonoidExport {store} />
        }
    }
}

#[piecewise_macros::component]
fn OfLanguage(ExportProps { store, chosen }: &ExportProps<LanguageState>) -> Html {
    let (previewed, groups) = OF_LANGUAGES[*chosen];
    let (is_picture, is_formula, decide) = (*chosen == 0, *chosen == 1, store.own.decide(store));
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
    let status = if preview.status.failure.is_some() {
        &preview.status
    } else {
        &request.status
    };
    html! {
        <div>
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
            { report(delivery, status, "Mend the language first.") }
        </div>
    }
}
