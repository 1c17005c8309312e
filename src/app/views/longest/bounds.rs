//! The plot and the table of the two published bounds on the length, with the exact values between them.

use piecewise_engine::screen::TypedWord;
use piecewise_engine::views;
use piecewise_engine::views::longest::{Bounds, BoundsRow, SearchStatus};
use yew::prelude::*;

use super::Store;
use super::reports::SearchReports;
use crate::app::components::Scroller;
use crate::app::components::plot::{AxisLabels, Plot, Series, Stroke};
use crate::app::prose::number;

const COLUMNS: [&str; 4] = ["$h ≤$", "Lower bound", "Maximum", "Upper bound"];

pub fn bounds_panel(store: &Store, bounds: &Bounds, reports: &SearchReports) -> Html {
    html! {
        <section class="bounds-panel">
            <h2>{ "Between two bounds" }</h2>
            { plot(&bounds.rows, reports) }
            <Scroller label="Bounds on the length">
                <table class="bounds">
                    <thead>
                        <tr>
                            for title in COLUMNS {
                                <th scope="col">{ say!(title) }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>
                        for each in &bounds.rows {
                            { row(each, reports) }
                        }
                    </tbody>
                </table>
            </Scroller>
            <div class="legend">{ legend(store, bounds) }</div>
        </section>
    }
}

fn legend(store: &Store, bounds: &Bounds) -> Html {
    let (letters, _) = store.own.limits();
    let (lambda, text) = &bounds.family;
    let label = say!("Open $U({}, {})$", letters, number(lambda));
    html! {
        <>
            <p class="key dashed">{ "upper bound" }</p>
            <p class="aside">{ say!("$((h − 1)/m + 2)^m − 1$ on $m$ letters.") }</p>
            if letters == 3 {
                <p class="key for-rho">{ "our family" }</p>
                <p class="aside">
                    { say!("$(j + 1)^[3 − s] (j + 2)^s + j + s − 3$, where $h = 3j + s$ and \
                         $s ≤ 2$.") }
                </p>
            }
            <p
                class="key dotted"
            >
                { "lower bound" }
            </p>
            <p class="aside">
                { say!("The word $U(m, λ)$ has $(λ + 1)^m − 1$ letters, and $h = mλ + 1$.") }
            </p>
            if let Some(text) = text {
                { store.button(label, views::word::state::open(TypedWord::spelt(text))) }
            }
        </>
    }
}

/// The greatest length found for a row.
struct KnownLength {
    length: u64,
    /// No word is longer, by the theorem or by a finished search.
    is_proved: bool,
}

fn found(row: &BoundsRow, reports: &SearchReports) -> Option<KnownLength> {
    let searched = reports.on(row.h).map(|report| KnownLength {
        length: report.longest.len() as u64,
        is_proved: matches!(report.stage, SearchStatus::Finished(..)),
    });
    row.theorem
        .map(|length| KnownLength {
            length,
            is_proved: true,
        })
        .or(searched)
}

fn row(row: &BoundsRow, reports: &SearchReports) -> Html {
    let known = match found(row, reports) {
        Some(KnownLength {
            length,
            is_proved: true,
        }) => html! {
            <b class="for-h accent">{ number(length) }</b>
        },
        Some(KnownLength { length, .. }) => {
            say!("at least {}", number(row.at_least(length as usize)))
        }
        None if row.ternary.is_some() => {
            html! {
                <span class="aside">{ say!("at least {}", number(row.at_least(0))) }</span>
            }
        }
        None => html! {
            <span class="aside">{ "not searched" }</span>
        },
    };
    let [lower, upper] = row.bounds.each_ref().map(|bound| number(&bound.0));
    html! {
        <tr>
            <td translate="no">{ number(row.h) }</td>
            <td translate="no">{ lower }</td>
            <td>{ known }</td>
            <td translate="no">{ upper }</td>
        </tr>
    }
}

fn plot(rows: &[BoundsRow], reports: &SearchReports) -> Html {
    let Some((first, last)) = rows.first().zip(rows.last()) else {
        return Html::default();
    };
    let (low, high) = (&first.bounds[0], &last.bounds[1]);
    let point = |row: &BoundsRow, logarithm: f64| {
        (
            f64::from(row.h - first.h) / f64::from(last.h - first.h).max(1.0),
            (logarithm - low.1) / (high.1 - low.1),
        )
    };
    let line = |side: usize, class| Series {
        class,
        stroke: Stroke::Line,
        points: rows
            .iter()
            .map(|row| point(row, row.bounds[side].1))
            .collect(),
    };
    let exact = rows.iter().filter_map(|row| {
        found(row, reports)
            .filter(|found| found.is_proved)
            .map(|found| point(row, (found.length as f64).ln_1p()))
    });
    let plot = Plot {
        label: "The two bounds and the exact values of the table below, on a logarithmic scale"
            .into(),
        series: vec![
            line(0, "dotted"),
            line(1, "dashed"),
            Series {
                class: "for-rho",
                stroke: Stroke::Line,
                points: rows
                    .iter()
                    .filter_map(|row| Some(point(row, row.ternary.as_ref()?.1)))
                    .collect(),
            },
            Series {
                class: "for-h",
                stroke: Stroke::Dots,
                points: exact.collect(),
            },
        ],
        x: AxisLabels::new(number(first.h), number(last.h)),
        y: AxisLabels::new(number(&low.0), number(&high.0)),
        caption: say!("the bound on $h$; lengths on a logarithmic scale"),
        on_pick: None,
    };
    plot.view()
}
