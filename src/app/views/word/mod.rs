//! The `word` view: what are h(u) and ρ(u), where are they reached, and why?
//!
//! [`WordResults`] asks for the values and the selected maximum. A word that can be written out gets the
//! sheet (`explained_sheet`), and a longer one gets its `outline`.

mod cells;
mod controls;
mod explained_sheet;
mod follow;
mod growth;
mod hidden;
mod maximum;
mod outline;
mod overview;
mod prefix_plot;
mod rules;
mod sheet;
mod stack;
mod values;

use piecewise_core::theory::Measure;
use piecewise_engine::screen::Action;
use piecewise_engine::views::parts::ViewPart;
use piecewise_engine::views::word::maximum::{Maximum, MaximumQuery};
use piecewise_engine::views::word::state::WordAction;
use piecewise_engine::views::word::values as query;
use piecewise_engine::views::word::values::{Detail, Outline, Size, Values};
use yew::prelude::*;

use super::Page;
use crate::app::answer::{Answer, use_answer};
use crate::app::components::{WordField, failure_notice};
use crate::app::prose::colour;
use crate::app::store::{self, ViewStore};
use crate::app::tools::InputRow;
use crate::app::tools::export::{ExportProps, use_table_export};
use explained_sheet::{ExplainedSheet, Selection};
use hidden::HiddenValues;
use piecewise_engine::views::word::export::TablesExportQuery;

pub type State = piecewise_engine::views::word::state::WordState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;
type PartProps = store::PartProps<State>;

impl Page for State {
    type Body = WordView;
    type Export = WordExportPanel;
}

#[piecewise_macros::component]
pub fn WordView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <>
            <InputRow {store}>
                <WordField {store} />
            </InputRow>
            <WordResults {store} />
        </>
    }
}

#[piecewise_macros::component]
pub fn WordExportPanel(&ExportProps { ref store, chosen }: &ExportProps<State>) -> Html {
    let grid = chosen.checked_sub(1);
    use_table_export(store, "piecewise-tables", move |format| TablesExportQuery {
        grid,
        format,
    })
}

#[piecewise_macros::component]
pub fn WordResults(&PartProps { ref store, only }: &PartProps) -> Html {
    let word = &store.own;
    let values = use_answer(store.word(), query::ValuesQuery);
    let selection = use_answer(
        store.word(),
        MaximumQuery {
            measure: word.measure,
            at: word.at,
            letter: word.letter.clone(),
        },
    );

    let Some(latest) = &values.latest else {
        return failure_notice(&values.status);
    };
    let (shown, body) = match &latest.detail {
        Detail::Outline(outline) => {
            let shows = !store.hides_values;
            (
                values::ShownValues {
                    h: shows,
                    rho: shows,
                },
                outline_and_places(store, latest, outline, only),
            )
        }
        &Detail::Grids(size) => {
            let hidden = HiddenValues::of(store, size, only);
            let shows = |measure| hidden.is_none_or(|hidden| hidden.shows(measure));
            let shown = values::ShownValues {
                h: shows(Measure::H),
                rho: shows(Measure::Rho),
            };
            (
                shown,
                sheet_and_witness(store, size, only, &selection, hidden),
            )
        }
    };
    let has_values = matches!(only, None | Some(ViewPart::Maximum));
    let layout = match only {
        None => "full-view",
        Some(ViewPart::Maximum) => "maximum-only",
        Some(_) => "grid-only",
    };
    html! {
        <div class={classes!("word-layout", layout, colour(word.measure), values.status.class())}>
            if has_values {
                { values::values(store, latest, shown, &values.status) }
            }
            { body }
            <div
                class="messages"
            >
                { failure_notice(&values.status) }
            </div>
        </div>
    }
}

fn sheet_and_witness(
    store: &Store,
    size: Size,
    only: Option<ViewPart>,
    answer: &Answer<Option<Maximum>>,
    hidden: Option<HiddenValues>,
) -> Html {
    let measure = store.own.measure;
    let selected = answer.latest.as_deref().map(Option::as_ref);
    let witness = html! {
        if let Some(HiddenValues { step, .. }) = hidden.filter(HiddenValues::awaits_h) {
            <p class="maximum">
                { store.own.button(say!("Reveal $h$"), WordAction::RevealUpTo { step, has_early_h: true }) }
            </p>
        } else if hidden.is_none_or(|hidden| hidden.shows(measure)) {
            <section
                class={classes!("maximum", answer.status.class())}
                role="group"
                aria-label="The selected maximum"
            >
                { selected.map(|selected| maximum::maximum(store, selected, only.is_some())) }
            </section>
        }
    };
    if only == Some(ViewPart::Maximum) {
        return witness;
    }
    let current = selected
        .flatten()
        .filter(|maximum| answer.status.same_inputs && maximum.measure == measure);
    let selection = current.map(|maximum| Selection {
        place: maximum.place,
        name: maximum.address.letter.clone(),
        next: maximum.next.clone(),
    });
    html! {
        <ExplainedSheet {store} {size} {only} {selection} {hidden}>
            if only.is_none() {
                { witness }
            }
        </ExplainedSheet>
    }
}

fn outline_and_places(
    store: &Store,
    values: &Values,
    outline: &Outline,
    only: Option<ViewPart>,
) -> Html {
    html! {
        if store.hides_values {
            <div class="notes">{ store.button("Show the values", Action::HideValues(false)) }</div>
        } else if only == Some(ViewPart::Maximum) {
            { outline::places(store, outline, false) }
        } else {
            <div class="sheet-area">
                <outline::FarGrids
                    {store}
                    cut={outline.places[store.own.measure as usize].0.clone()}
                    measures={[values.h.clone(), values.rho.clone()]}
                />
            </div>
            <div class="notes" tabindex="0" role="group" aria-label="Explanations">
                { outline::places(store, outline, true) }
            </div>
        }
    }
}
