//! The controls for a table's column and header, and the notice about rows that could not be read.

use piecewise_engine::views::list::ListPage;
use piecewise_engine::views::list::state::ListAction;
use piecewise_input::files::{TableChoices, TableLayout};
use yew::prelude::*;

use super::Store;
use crate::app::components::Notice;
use crate::app::components::inputs::{checkbox, select};
use crate::app::prose::{counted, number};

/// How a table was read, with the means to say otherwise.
pub fn columns(store: &Store, layout: &TableLayout) -> Html {
    if layout.samples.is_empty() {
        return Html::default();
    }
    let choices = store.own.choices;
    let choose = store.own.on(ListAction::Tabulate);
    let set_column = choose.reform(move |column: usize| TableChoices {
        column: Some(column).filter(|&column| column > 0),
        ..choices
    });
    let set_header = choose.reform(move |header| TableChoices {
        header: Some(header),
        ..choices
    });
    let names = (1..)
        .zip(&layout.samples)
        .map(|(column, sample)| format!("Column {column}: {sample}"));
    let names = ["Choose…".into()].into_iter().chain(names).collect();
    let (class, question) = match layout.column {
        Some(_) => ("buttons", "The words are in"),
        None => ("buttons callout", "Which column has the words?"),
    };
    html! {
        <div {class}>
            { select(question.into(), names, layout.column.unwrap_or(0), set_column) }
            { checkbox("The first row is a header", layout.header, set_header) }
        </div>
    }
}

pub fn faults(list_page: &ListPage) -> Html {
    let more = list_page.fault_count - list_page.faults.len();
    html! {
        <Notice is_error=true>
            <div>
                <p>
                    { counted(list_page.fault_count, "row") }
                    { " could not be read. The others are kept." }
                </p>
                <ul>
                    for fault in &list_page.faults {
                        <li>{ fault }</li>
                    }
                    if more > 0 {
                        <li>{ say!("… and {} more.", number(more)) }</li>
                    }
                </ul>
            </div>
        </Notice>
    }
}
