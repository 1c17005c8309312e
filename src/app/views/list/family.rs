//! The range of the parameter n, and how h and ρ grow along each row that has it.

use piecewise_engine::views::list::growth::{FamilyGrowth, GrowthSeries};
use piecewise_engine::views::list::pattern::ParameterRange;
use piecewise_engine::views::list::state::ListAction;
use yew::prelude::*;

use super::Store;
use crate::app::callback::Filter;
use crate::app::components::inputs::number_input;
use crate::app::components::plot::{AxisLabels, Plot, Series, Stroke};
use crate::app::components::set;
use crate::app::prose::{number, short_number};
use crate::app::tools::CopyButton;

/// More dots than these would run together.
const MOST_DOTS: usize = 40;

pub fn range(store: &Store) -> Html {
    let range = store.own.range.unwrap_or_default();
    let choose = store.own.on(ListAction::Range);
    let set_first = choose.when(move |first: Option<u64>| {
        Some(ParameterRange {
            first: first?,
            ..range
        })
    });
    let set_last = choose.when(move |last: Option<u64>| {
        Some(ParameterRange {
            last: last?,
            ..range
        })
    });
    html! {
        <div class="buttons">
            { number_input(say!("$n$ from"), Some(range.first), set_first) }
            { number_input("to".into(), Some(range.last), set_last) }
        </div>
    }
}

pub fn growth(family: &FamilyGrowth) -> Html {
    let [h, rho] = &family.series;
    let lines = [
        ("for-h", h, Stroke::Line),
        ("for-rho dashed", rho, Stroke::Line),
        ("for-h", h, Stroke::Dots),
        ("for-rho", rho, Stroke::Dots),
    ];
    let drawn = lines
        .into_iter()
        .take(if h.points.len() > MOST_DOTS { 2 } else { 4 });
    let plot = Plot {
        label: format!("h and ρ of {} against n", family.pattern),
        series: drawn
            .map(|(class, series, stroke)| Series {
                class,
                stroke,
                points: series.points.clone(),
            })
            .collect(),
        x: AxisLabels::new(number(family.range[0]), number(family.range[1])),
        y: AxisLabels::new("0", short_number(&family.top)),
        caption: say!("$n$"),
        on_pick: None,
    };
    let rule = |class: &'static str, symbol: &'static str, series: &GrowthSeries| {
        html! {
            <div class="buttons">
                <span class={classes!("key", class)}>
                    { series.rule.as_ref().map_or_else(|| say!("{} follows no linear rule here", say!(symbol)), set) }
                </span>
                <CopyButton label="Copy for the OEIS" text={series.terms.clone()} />
            </div>
        }
    };
    html! {
        <section class="family">
            <h2>
                <code translate="no">{ &family.pattern }</code>
            </h2>
            { plot.view() }
            { rule("for-h", "$h$", h) }
            { rule("for-rho dashed", "$ρ$", rho) }
            if h.rule.is_some() || rho.rule.is_some() {
                <p class="aside">{ "Observed on this range, not proved." }</p>
            }
        </section>
    }
}
