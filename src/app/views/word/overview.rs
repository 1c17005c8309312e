//! A plot of the largest r + ℓ along the whole of a long word. A click on it scrolls the sheet there.

use std::ops::Range;
use std::rc::Rc;

use piecewise_core::theory::Measure;
use piecewise_engine::screen::Action;
use piecewise_engine::views::word::maximum::Address;
use piecewise_engine::views::word::plots::ProfileQuery;
use piecewise_engine::views::word::state::WordAction;

use yew::prelude::*;

use super::Store;
use super::maximum::select;
use super::sheet::Viewport;
use crate::app::answer::use_answer;
use crate::app::callback::Filter;
use crate::app::components::inputs::{NumberInput, button, button_if};
use crate::app::components::plot::{AxisLabels, Plot, Series, Stroke};
use crate::app::prose::{number, symbol};

/// Some cuts, and the best sum among them.
type Stretch = (Range<usize>, u32);

const ABOUT: &str = "The best $r + ℓ$, with dots where {} is reached. Click to go there.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub viewport: Viewport,
    /// The maximum after the selected one.
    pub next: Option<Address>,
}

#[piecewise_macros::component]
pub fn Overview(
    Props {
        store,
        viewport,
        next,
    }: &Props,
) -> Html {
    let measure = store.own.measure;
    let answer = use_answer(store.word(), ProfileQuery { measure });

    let profile = answer.latest.unwrap_or_default();
    let cuts = viewport.geometry.x.count;
    let go = store.on(move |cut: usize| Action::ScrollTo(cut.min(cuts - 1)));
    let on_pick = go_to_click(store, profile.clone(), cuts, go.clone());

    let turn = |direction: f64| {
        let viewport = viewport.clone();
        Callback::from(move |_| viewport.turn(direction))
    };
    html! {
        <section class="overview">
            <header>
                <h2>{ "The whole word" }</h2>
                <p>{ say!(ABOUT, symbol(measure)) }</p>
            </header>
            <div class={answer.status.class()}>
                { overview_plot(&profile, cuts, viewport.in_sight(), on_pick) }
            </div>
            <div class="buttons">
                <NumberInput
                    label={Html::from("Go to position")}
                    value={store.position.from.map(|from| from as u64)}
                    on_change={go.when(|cut: Option<u64>| Some(cut?.try_into().unwrap_or(usize::MAX)))}
                    waits=true
                />
                { button("Earlier", turn(-1.0)) }
                { button("Later", turn(1.0)) }
                { button_if("Next maximum", next.as_ref().map(|next| store.own.on_click(select(measure, next)))) }
            </div>
        </section>
    }
}

fn peaks(profile: &[Stretch]) -> impl Iterator<Item = &Range<usize>> {
    let top = profile.iter().map(|stretch| stretch.1).max();
    profile
        .iter()
        .filter(move |stretch| Some(stretch.1) == top)
        .map(|stretch| &stretch.0)
}

/// Takes a click at some fraction of the width to the maximum that it is near, or else to its cut.
fn go_to_click(
    store: &Store,
    profile: Rc<Vec<Stretch>>,
    cuts: usize,
    go: Callback<usize>,
) -> Callback<f64> {
    let measure = store.own.measure;
    let choose = store.own.on(move |cut: usize| WordAction::Select {
        measure,
        at: cut + usize::from(measure == Measure::Rho),
        letter: None,
    });
    Callback::from(move |fraction: f64| {
        let cut = (fraction * cuts as f64) as usize;
        // A dot is wider than its stretch.
        let near =
            peaks(&profile).filter(|peak| peak.start.abs_diff(cut) <= peak.len() + cuts / 200);
        match near.min_by_key(|peak| peak.start.midpoint(peak.end).abs_diff(cut)) {
            Some(peak) => choose.emit(peak.start),
            None => go.emit(cut),
        }
    })
}

fn overview_plot(
    profile: &[Stretch],
    cuts: usize,
    in_sight: Range<usize>,
    on_pick: Callback<f64>,
) -> Html {
    let sums = || profile.iter().map(|stretch| stretch.1);
    let (floor, top) = (
        sums().min().unwrap_or(0).saturating_sub(1),
        sums().max().unwrap_or(0),
    );
    let along = |cut: usize| cut as f64 / cuts as f64;
    let point = |(cuts, best): &Stretch| {
        (
            along(cuts.start),
            f64::from(best - floor) / f64::from((top - floor).max(1)),
        )
    };
    let dot = |peak: &Range<usize>| (along(peak.start).midpoint(along(peak.end)), 1.0);
    let series = vec![
        Series {
            class: "",
            stroke: Stroke::Area,
            points: profile.iter().map(point).chain([(1.0, 0.0)]).collect(),
        },
        Series {
            class: "in-sight",
            stroke: Stroke::Area,
            points: vec![(along(in_sight.start), 1.0), (along(in_sight.end), 1.0)],
        },
        Series {
            class: "",
            stroke: Stroke::Dots,
            points: peaks(profile).map(dot).collect(),
        },
    ];
    let (first, last) = (number(in_sight.start), number(in_sight.end - 1));
    let plot = Plot {
        label: format!("The best sum along the word, from {floor} up to its maximum {top}"),
        series,
        x: AxisLabels::new("0", number(cuts - 1)),
        y: AxisLabels::new(number(floor), number(top)),
        caption: format!("best r + ℓ; cuts {first} to {last} are in sight").into(),
        on_pick: Some(on_pick),
    };
    plot.view()
}
