//! What replaces the sheet for a word too long to write out: where h and ρ are first reached, and a few columns of the
//! grids from anywhere in it.

use piecewise_core::MAX_LETTERS;
use piecewise_core::internal::{evaluate, limit_in_words};
use piecewise_core::theory::Measure;
use piecewise_engine::views::word::far_sheet::{
    FarColumn, FarSheet, FarSheetQuery, MOST_LETTERS, Sum,
};
use piecewise_engine::views::word::grid::GridKind;
use piecewise_engine::views::word::state::WordAction;
use piecewise_engine::views::word::values::Outline;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Store;
use super::cells::VECTORS;
use crate::app::answer::use_answer;
use crate::app::callback::{Filter, Setter};
use crate::app::components::{Scroller, answered};
use crate::app::prose::{colour, number, word};

const ROW_LABELS: [(GridKind, &str); 3] = [
    (GridKind::R, "$r(i, {})$"),
    (GridKind::L, "$ℓ(i, {})$"),
    (GridKind::Sum, "$r + ℓ$, {}"),
];

const LIMIT: &str =
    "The values are exact. The full sheet and the witness need a word of at most {} letters.";
/// The digits that a cell shows of a long number, and the most that it shows whole.
const LAST_DIGITS: usize = 4;
const MOST_DIGITS: usize = 6;

pub fn places(store: &Store, outline: &Outline, has_sheet: bool) -> Html {
    let sentences = [
        "$h$ is first reached by the letter {} slipped in at cut {}. ",
        "$ρ$ is first reached by the letter {} struck out at position {}. ",
    ];
    html! {
        <div class="outline">
            <h2>{ "Too long to write out, so worked out from its powers and rules" }</h2>
            for (sentence, (at, letter)) in sentences.into_iter().zip(&outline.places) {
                <p>
                    { say!(sentence, word(letter), number(at)) }
                    { has_sheet.then(|| store.own.button("Go there", WordAction::GoFar(at.clone()))) }
                </p>
            }
            <p class="aside">{ say!(LIMIT, limit_in_words(MAX_LETTERS)) }</p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The cut that is shown unless the user has gone to another.
    pub cut: String,
    pub measures: [String; 2],
}

#[piecewise_macros::component]
pub fn FarGrids(
    Props {
        store,
        cut,
        measures,
    }: &Props,
) -> Html {
    let cut = store.position.start_in_digits().unwrap_or(cut.clone());
    let answer = use_answer(
        store.word(),
        FarSheetQuery {
            cut,
            measures: measures.clone(),
        },
    );
    let is_wrong = use_state_eq(|| false);
    let set_wrong = is_wrong.callback();
    let onchange = store.own.send.when(move |event: Event| {
        let typed = event
            .target_unchecked_into::<HtmlInputElement>()
            .value()
            .replace(',', "")
            .replace(['e', 'E'], "*10^");
        let cut = evaluate(&typed, None).ok().and_then(|cut| cut.to_biguint());
        set_wrong.emit(cut.is_none() && !typed.is_empty());
        Some(WordAction::GoFar(cut?.to_string()))
    });
    answered(&answer, |sheet| match sheet {
        None => html! {
            <p class="aside">
                { format!("The grids are shown for at most {MOST_LETTERS} distinct letters.") }
            </p>
        },
        Some(sheet) => html! {
            <>
                <div class="buttons">
                    <label class="number-input">
                        { "Go to " }
                        <input
                            class="entry word"
                            placeholder="10^20"
                            aria-label="Go to position"
                            size="8"
                            autocomplete="off"
                            {onchange}
                        />
                        if *is_wrong {
                            <span class="notice" role="status" data-testid="error">
                                { "This needs a whole number from 0 on, such as 1000 or 10^20 + 1." }
                            </span>
                        }
                    </label>
                    { store.own.button("Earlier", WordAction::GoFar(sheet.neighbours[0].clone())) }
                    { store.own.button("Later", WordAction::GoFar(sheet.neighbours[1].clone())) }
                </div>
                <Scroller label="A window on the grids">{ grids(sheet) }</Scroller>
            </>
        },
    })
}

/// The first number of a row is shown as fully as there is room for, and the others by their last digits.
fn digits(value: &str, is_first: bool) -> String {
    match value.len() {
        length if length > 26 && is_first => format!(
            "{}…{}",
            &value[..MOST_DIGITS],
            &value[length - LAST_DIGITS..]
        ),
        length if length > MOST_DIGITS && !is_first => {
            format!("…{}", &value[length - LAST_DIGITS..])
        }
        _ => number(value),
    }
}

fn grids(sheet: &FarSheet) -> Html {
    type Entry<'a> = &'a dyn Fn(&FarColumn) -> Option<&Sum>;
    let row = |label: Html,
               id: Option<&'static str>,
               letter: Option<&String>,
               term: usize,
               entry: Entry| {
        let first = usize::from(letter.is_none());
        let cell = |(index, column): (usize, &FarColumn)| match entry(column) {
            None => html! {
                <td />
            },
            Some(Sum { terms, is_max }) => html! {
                <td
                    class={is_max.then_some("marked")}
                    title={terms[term].clone()}
                    data-i={column.cut.clone()}
                    data-letter={letter.cloned()}
                    data-value={terms[term].clone()}
                    data-max={(*is_max && term == 2).then_some("")}
                >
                    { digits(&terms[term], index == first) }
                </td>
            },
        };
        html! {
            <tr data-testid={id}>
                <th scope="row">{ label }</th>
                { for sheet.columns.iter().enumerate().map(cell) }
            </tr>
        }
    };
    html! {
        <table class="powers" translate="no">
            <thead>
                <tr>
                    <th scope="row">{ "cut" }</th>
                    for (index, column) in sheet.columns.iter().enumerate() {
                        <th scope="col" title={column.cut.clone()}>
                            { digits(&column.cut, index == 0) }
                        </th>
                    }
                </tr>
                <tr>
                    <th scope="row">{ "just read" }</th>
                    for column in &sheet.columns {
                        <td>{ column.read.as_ref().map(|read| word(&sheet.letters[read.0])) }</td>
                    }
                </tr>
            </thead>
            for (kind, label) in ROW_LABELS {
                <tbody class={colour(Measure::H)} data-testid={kind.id()}>
                    for (a, name) in sheet.letters.iter().enumerate() {
                        { row(say!(label, word(name)), None, Some(name), kind as usize, &|column| column.cells.get(a)) }
                    }
                </tbody>
            }
            <tbody class={colour(Measure::Rho)}>
                for (term, (id, label)) in VECTORS.into_iter().enumerate() {
                    { row(say!(label), Some(id), None, term, &|column| Some(&column.read.as_ref()?.1)) }
                }
            </tbody>
        </table>
    }
}
