//! The Export dialog's panels for a list: its rows, and the plot of a family.

use piecewise_engine::export::ExportFormat;
use piecewise_engine::views::list::ListExportQuery;
use piecewise_engine::views::list::state::WORDS;
use yew::prelude::*;

use super::{State, Store, StoreProps, use_page};
use crate::app::answer::use_on_demand;
use crate::app::tools::export::{
    ExportProps, FormatGroup, LATEX, NUMBERS, formats, report, use_picture_export,
};
use crate::app::tools::use_delivery;

/// The buttons for some formats, the callback that they send a format to, and how the last export went.
#[hook]
fn use_rows(store: &Store, groups: &[FormatGroup]) -> (Html, Callback<ExportFormat>, Html) {
    let delivery = use_delivery(store, "piecewise-list");
    let request =
        use_on_demand::<ListExportQuery>(store.inputs(&[WORDS]), delivery.deliver.clone());
    let arrangement = store.own.arrangement(store);
    let export = request.ask.reform(move |format| ListExportQuery {
        arrangement: arrangement.clone(),
        format,
    });
    (
        formats(groups, &delivery, export.clone()),
        export,
        report(delivery, &request.status, "Mend the list first."),
    )
}

/// Other programs click these without opening a dialog, so they stay beside Export.
#[piecewise_macros::component]
pub fn Download(StoreProps { store }: &StoreProps) -> Html {
    let (_, export, report) = use_rows(store, &[]);
    html! {
        <>
            <button
                type="button"
                data-testid="list-csv"
                onclick={export.reform(|_| ExportFormat::Csv)}
            >
                { "Export as CSV" }
            </button>
            <button
                type="button"
                data-testid="list-json"
                onclick={export.reform(|_| ExportFormat::Json)}
            >
                { "JSON" }
            </button>
            { report }
        </>
    }
}

#[piecewise_macros::component]
pub fn ListExportPanel(ExportProps { store, chosen }: &ExportProps<State>) -> Html {
    let (buttons, _, report) = use_rows(store, &[NUMBERS, LATEX]);
    let page = use_page(store);
    let plot = page
        .current()
        .and_then(|page| Some(page.families.first()?.drawing(store.own.plot)));
    let picture = use_picture_export(store, plot.as_ref(), &[], None);
    html! {
        if *chosen == 0 {
            <div>{ buttons }{ report }</div>
        } else {
            { picture }
        }
    }
}
