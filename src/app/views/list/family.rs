//! The range of the parameter n, and how h and ρ grow along each row that has it.

use piecewise_engine::views::list::draw_growth::PlotAxes;
use piecewise_engine::views::list::growth::{FamilyGrowth, GrowthSeries};
use piecewise_engine::views::list::state::ListAction;
use piecewise_input::patterns::ParameterRange;
use std::rc::Rc;
use yew::prelude::*;

use super::Store;
use crate::app::callback::Filter;
use crate::app::components::inputs::{checkbox, number_input, select};
use crate::app::components::{Figure, set};
use crate::app::tools::CopyButton;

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

pub fn axes(store: &Store, first: &FamilyGrowth) -> Html {
    let (plot, choose) = (store.own.plot, store.own.on(ListAction::Plot));
    let set_against = choose.reform(move |index| PlotAxes {
        is_against_length: index == 1,
        ..plot
    });
    let set_scale = choose.reform(move |is_on| PlotAxes {
        is_logarithmic: Some(is_on),
        ..plot
    });
    html! {
        <div class="buttons">
            { select("Against".into(), vec!["n".into(), "length".into()], plot.is_against_length.into(), set_against) }
            { checkbox("Logarithmic scale", first.is_logarithmic(plot), set_scale) }
        </div>
    }
}

pub fn growth(family: &FamilyGrowth, axes: PlotAxes) -> Html {
    let [h, rho] = &family.series;
    let rule = |class: &'static str, symbol: &'static str, series: &GrowthSeries| {
        html! {
            <div class="buttons">
                <span class={classes!("key", class)}>
                    { series.rule.as_ref().map_or_else(|| say!("{} follows no simple rule here", say!(symbol)), set) }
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
            <Figure drawing={Rc::new(family.drawing(axes))} label="The plot of a family" />
            { rule("for-h", "$h$", h) }
            { rule("for-rho dashed", "$ρ$", rho) }
            if h.rule.is_some() || rho.rule.is_some() {
                <p class="aside">{ "Observed on this range, not proved." }</p>
            }
        </section>
    }
}
