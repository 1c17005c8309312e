//! How h and ρ grow over the prefixes of a long word.

use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::use_answer;
use crate::app::components::answered;
use crate::app::components::plot::{AxisLabels, Plot, Series, Stroke};
use crate::app::prose::number;
use piecewise_engine::views::word::plots::GrowthQuery;

#[piecewise_macros::component]
pub fn Growth(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), GrowthQuery);
    let plot = answered(&answer, |samples| {
        let (length, h, rho) = samples.last().copied().unwrap_or((0, 1, 0));

        let point = |at: usize, value: u32| {
            (
                at as f64 / length.max(1) as f64,
                f64::from(value) / f64::from(h),
            )
        };
        let stroke = Stroke::Line;
        let series = vec![
            Series {
                class: "for-h",
                stroke,
                points: samples.iter().map(|&(at, h, _)| point(at, h)).collect(),
            },
            Series {
                class: "for-rho dashed",
                stroke,
                points: samples.iter().map(|&(at, _, rho)| point(at, rho)).collect(),
            },
        ];
        let caption = format!("sampled at {} places", samples.len());
        let label = format!("Over the prefixes, h grows to {h} and ρ to {rho}");
        let (x, y) = (
            AxisLabels::new("0", number(length)),
            AxisLabels::new("0", number(h)),
        );
        Plot {
            label,
            series,
            x,
            y,
            caption: caption.into(),
            on_pick: None,
        }
        .view()
    });
    html! {
        <section class="growth">
            <h2>{ "Over the prefixes" }</h2>
            <span class="key for-h">{ say!("$h$") }</span>
            <span class="key for-rho dashed">{ say!("$ρ$") }</span>
            { plot }
            if answer.latest.is_none() && answer.status.failure.is_none() {
                <p class="aside">{ "Measuring the prefixes…" }</p>
            }
        </section>
    }
}
