//! The plot under the grids of a short word, column by column: h and ρ of the prefix up to each
//! cut, and how well the best letter there hides.

use piecewise_core::theory::Measure;
use piecewise_engine::views::word::plots::{GrowthQuery, ProfileQuery};
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::use_answer;
use crate::app::components::plot::{Series, Stroke};
use crate::app::prose::number;

#[piecewise_macros::component]
pub fn PrefixPlot(StoreProps { store }: &StoreProps) -> Html {
    let measure = store.own.measure;
    let growth = use_answer(store.word(), GrowthQuery);
    let profile = use_answer(store.word(), ProfileQuery { measure });
    let (Some(prefixes), Some(profile)) = (growth.latest, profile.latest) else {
        return Html::default();
    };

    let (length, h, rho) = prefixes.last().copied().unwrap_or((0, 1, 0));
    let point = |column: f64, value: u32| {
        (
            column / (length + 1) as f64,
            f64::from(value) / f64::from(h),
        )
    };
    // The letters stand between the cuts.
    let shift = if measure == Measure::Rho { 0.5 } else { 0.0 };
    let bars = profile.iter().flat_map(|(cuts, best)| {
        let left = cuts.start as f64 + shift;
        [point(left + 0.15, best + 1), point(left + 0.85, 0)]
    });
    let line = |class: &'static str, value: fn(&(usize, u32, u32)) -> u32| Series {
        class,
        stroke: Stroke::Line,
        points: prefixes
            .iter()
            .map(|prefix| point(prefix.0 as f64 + 0.5, value(prefix)))
            .collect(),
    };
    let series = [
        Series {
            class: "bars",
            stroke: Stroke::Area,
            points: bars.collect(),
        },
        line("for-h", |prefix| prefix.1),
        line("for-rho dashed", |prefix| prefix.2),
    ];
    let label = format!("Over the prefixes, h grows to {h} and ρ to {rho}");
    html! {
        <svg
            class="curves"
            viewBox="0 0 1000 1000"
            preserveAspectRatio="none"
            role="img"
            aria-label={label}
        >
            { for series.iter().map(Series::view) }
        </svg>
    }
}

/// `h` is the top of the plot.
pub fn legend(h: u32) -> Html {
    html! {
        <>
            <header class="keys">
                <h2>{ "Along the word" }</h2>
                <p>
                    <span class="key for-h">{ say!("$h$") }</span>
                    <span class="key for-rho dashed">{ say!("$ρ$") }</span>
                    { "so far" }
                </p>
                <p>
                    <span class="key bar">{ say!("best $r + ℓ + 1$ here") }</span>
                </p>
            </header>
            <div class="scale" translate="no">
                <span>{ number(h) }</span>
                <span>{ "0" }</span>
            </div>
        </>
    }
}
