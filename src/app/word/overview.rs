//! The best sum along the whole word, as a map to move the grids by.

use std::ops::Range;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::maximum::select;
use crate::app::answer::use_answer;
use crate::app::callback::Filter;
use crate::app::components::Part;
use crate::app::components::grid::Viewport;
use crate::app::components::inputs::{button, button_if};
use crate::app::components::plot::{Plot, Series, Stroke};
use crate::app::prose::{group, number, symbol};
use crate::app::store::Store;
use piecewise_core::theory::Measure;
use piecewise_engine::queries::word::maximum::Address;
use piecewise_engine::queries::word::plots::Profile;
use piecewise_engine::state::Action;
use piecewise_engine::state::word::WordAction;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub viewport: Viewport,
    /// The maximum after the selected one.
    pub next: Option<Address>,
}

#[component]
pub fn Overview(
    Props {
        store,
        viewport,
        next,
    }: &Props,
) -> Html {
    let answer = use_answer(
        store.word(),
        Profile {
            measure: store.views.word.measure,
        },
    );
    let Some(profile) = answer.latest.filter(|profile| !profile.is_empty()) else {
        return Html::default();
    };
    let (measure, cuts) = (store.views.word.measure, viewport.x.count);
    let top = profile.iter().map(|part| part.1).max().unwrap_or(0);
    let floor = profile
        .iter()
        .map(|part| part.1)
        .min()
        .unwrap_or(0)
        .saturating_sub(1);
    let along = |cut: usize| cut as f64 / cuts as f64;
    let point = |(cuts, best): &(Range<usize>, u32)| {
        (
            along(cuts.start),
            f64::from(best - floor) / f64::from((top - floor).max(1)),
        )
    };
    let outline = profile.iter().map(point).chain([(1.0, 0.0)]).collect();
    let peaks = profile
        .iter()
        .filter(|part| part.1 == top)
        .map(|(cuts, _)| ((along(cuts.start) + along(cuts.end)) / 2.0, 1.0));
    let in_sight = viewport.in_sight();
    let series = vec![
        Series {
            class: "",
            stroke: Stroke::Area,
            points: outline,
        },
        Series {
            class: "sight",
            stroke: Stroke::Area,
            points: vec![(along(in_sight.start), 1.0), (along(in_sight.end), 1.0)],
        },
        Series {
            class: "",
            stroke: Stroke::Dots,
            points: peaks.collect(),
        },
    ];

    // Going to a place twice is no change of state, so the grids are moved directly as well.
    let mover = viewport.clone();
    let go = store.send.reform(move |cut: usize| {
        mover.reveal(cut.min(cuts - 1), None);
        Action::From(cut.min(cuts - 1))
    });
    let (parts, send, to_cut) = (profile.clone(), store.send.clone(), go.clone());
    let on_pick = Callback::from(move |fraction: f64| {
        let cut = (fraction * cuts as f64) as usize;
        // A dot is wider than its stretch.
        let near = |part: &&(Range<usize>, u32)| {
            part.1 == top && part.0.start.abs_diff(cut) <= part.0.len() + cuts / 200
        };
        match parts
            .iter()
            .filter(near)
            .min_by_key(|part| part.0.start.midpoint(part.0.end).abs_diff(cut))
        {
            Some((peak, _)) => send.emit(
                WordAction::Select {
                    measure,
                    at: peak.start + usize::from(measure == Measure::Rho),
                    letter: None,
                }
                .into(),
            ),
            None => to_cut.emit(cut),
        }
    });
    let plot = Plot {
        label: format!("The best sum along the word, from {floor} up to its maximum {top}"),
        series,
        x: ["0".into(), number(cuts - 1).into()],
        y: [number(floor).into(), number(top).into()],
        caption: format!(
            "the grids show cuts {} to {}",
            number(in_sight.start),
            number(in_sight.end - 1)
        )
        .into(),
        on_pick: Some(on_pick),
    };

    let onchange = go.when(|event: Event| {
        event
            .target_unchecked_into::<HtmlInputElement>()
            .value()
            .parse()
            .ok()
    });
    let pager = |label: &'static str, direction: f64| {
        let viewport = viewport.clone();
        button(label, Callback::from(move |_| viewport.turn(direction)))
    };
    let controls = [
        html! {
            <label>
                { "Go to position " }
                <input type="number" min="0" max={(cuts - 1).to_string()} {onchange} />
            </label>
        },
        pager("Earlier", -1.0),
        pager("Later", 1.0),
        button_if(
            "Next maximum",
            next.as_ref()
                .map(|next| store.on_click(select(measure, next))),
        ),
    ];
    let about = say!(
        "The best $r + ℓ$ at each place. Dots mark the maxima of {}. Click to move \
         the grids there.",
        symbol(measure)
    );
    let class = if answer.status.current { "" } else { "stale" };
    html! {
        <Part title="Along the word" {about}>
            <div {class}>{ plot.view() }{ group("buttons", controls) }</div>
        </Part>
    }
}
