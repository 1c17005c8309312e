//! How h and ρ grow over the prefixes of the word.

use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::plot::{Plot, Series, Stroke};
use crate::app::components::{Part, answered};
use crate::app::prose::{aside, element, group, number};
use crate::app::store::StoreProps;
use piecewise_engine::queries::word::plots::Grow;

#[component]
pub fn Growth(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), Grow);
    let plot = answered(&answer, |samples| {
        let (length, h, rho) = samples.last().copied().unwrap_or((0, 1, 0));
        let is_sampled = samples.len() <= length;
        let point = |at: usize, value: u32| {
            (
                at as f64 / length.max(1) as f64,
                f64::from(value) / f64::from(h),
            )
        };
        let stroke = if is_sampled {
            Stroke::Line
        } else {
            Stroke::Steps
        };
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
        let caption = if is_sampled {
            format!("prefix length, sampled at {} places", samples.len())
        } else {
            "prefix length".into()
        };
        let label = format!("Over the prefixes, h grows to {h} and ρ to {rho}");
        let (x, y) = (
            ["0".into(), number(length).into()],
            ["0".into(), number(h).into()],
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
    let keys = [
        element("span", "key for-h", say!("$h$")),
        element("span", "key for-rho dashed", say!("$ρ$")),
    ];
    let margin = group(
        "",
        [
            aside("Neither measure ever falls as the word goes on.".into()),
            group("buttons", keys),
        ],
    );
    let waiting = (answer.latest.is_none() && answer.status.failure.is_none())
        .then(|| aside("Measuring the prefixes…".into()));
    html! {
        <Part title="Over the prefixes" {margin}>{ plot }{ waiting }</Part>
    }
}
