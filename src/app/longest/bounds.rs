//! What is known without a search: the two bounds, and the theorem on two letters.

use std::rc::Rc;

use yew::prelude::*;

use super::search::Findings;
use crate::app::components::plot::{Plot, Series, Stroke};
use crate::app::components::{block, part, scroller};
use crate::app::prose::{aside, counted, element, group, number, paragraph, word};
use crate::app::store::Store;
use crate::shown::longest::{Binary, Bounds, Row, Stage};
use crate::state::{Action, View};

/// Bounds as a property, compared by identity.
pub struct Shared(pub Rc<Bounds>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// The greatest length found for a row, and whether it is proved.
fn found(row: &Row, findings: &Findings) -> Option<(u64, bool)> {
    let searched =
        findings.on(row.h).map(|report| (report.longest.len() as u64, matches!(report.stage, Stage::Finished(..))));
    row.theorem.map(|length| (length, true)).or(searched)
}

pub fn table(store: &Store, bounds: &Bounds, findings: &Findings) -> Html {
    let (rows, (letters, _)) = (&bounds.rows, store.limits());
    let Some((first, last)) = rows.first().zip(rows.last()) else { return Html::default() };
    let (low, high) = (&first.bounds[0], &last.bounds[1]);
    let point = |row: &Row, logarithm: f64| {
        (f64::from(row.h - first.h) / f64::from(last.h - first.h).max(1.0), (logarithm - low.1) / (high.1 - low.1))
    };
    let line = |side: usize, class| Series {
        class,
        stroke: Stroke::Line,
        points: rows.iter().map(|row| point(row, row.bounds[side].1)).collect(),
    };
    let exact = rows.iter().filter_map(|row| {
        found(row, findings).filter(|found| found.1).map(|found| point(row, (found.0 as f64).ln_1p()))
    });
    let plot = Plot {
        label: "The two bounds and the exact values of the table below, on a logarithmic scale".into(),
        series: vec![
            line(0, "dotted"),
            line(1, "dashed"),
            Series { class: "for-h", stroke: Stroke::Dots, points: exact.collect() },
        ],
        x: [first.h, last.h].map(|h| number(h).into()),
        y: [low, high].map(|bound| number(&bound.0).into()),
        caption: say!("the bound on $h$; lengths on a logarithmic scale"),
        on_pick: None,
    };
    let row = |row: &Row| {
        let known = match found(row, findings) {
            Some((length, true)) => element("b", "for-h accent", number(length).into()),
            Some((length, false)) => format!("at least {}", number(length)).into(),
            None => element("span", "aside", "not searched".into()),
        };
        let cells = [number(row.h).into(), number(&row.bounds[0].0).into(), known, number(&row.bounds[1].0).into()];
        element("tr", "", cells.map(|cell| element("td", "", cell)).into_iter().collect())
    };
    let headings =
        ["$h ≤$", "Lower bound", "Maximum", "Upper bound"].map(|title| html! { <th scope="col">{ say!(title) }</th> });
    let table = html! { <table class="bounds"><thead><tr>{ for headings }</tr></thead><tbody>{ for rows.iter().map(row) }</tbody></table> };
    let (lambda, text) = &bounds.family;
    let margin = [
        element("p", "key dashed", "upper bound".into()),
        aside(say!("$((h − 1)/k + 2)^k − 1$ on $k$ letters.")),
        element("p", "key dotted", "lower bound".into()),
        aside(say!("The word $U(k, λ)$ has $(λ + 1)^k − 1$ letters, and $h = kλ + 1$.")),
        text.as_ref().map_or(Html::default(), |text| {
            store.button(
                say!("Open $U({}, {})$", letters, number(lambda)),
                Action::Visit(View::Word, text.as_str().into()),
            )
        }),
    ];
    part(
        "Between two bounds".into(),
        margin.into_iter().collect(),
        group("tall", [plot.view(), scroller("Bounds on the length", table)]),
    )
}

pub fn theorem(store: &Store, binary: &Binary) -> Html {
    let blocks = binary
        .blocks
        .iter()
        .enumerate()
        .map(|(index, length)| block(index, ["A", "B"][index % 2], &length.to_string(), Classes::new()));
    let rest = (binary.count > binary.blocks.len())
        .then(|| element("small", "", format!("… {} in all", counted(binary.count, "block")).into()));
    let h = number(binary.h);
    let body = [
        element(
            "p",
            "display",
            say!("$⌊{}^2/4⌋ + {} − 1$ = {}", &h, &h, element("b", "", number(binary.length).into())),
        ),
        paragraph("This word reaches it:".into()),
        group("blocks", blocks.chain(rest).chain((binary.count == 0).then(|| word("")))),
        group("buttons", [store.button("Reduce its blocks", Action::Visit(View::Blocks, binary.text.as_str().into()))]),
    ];
    part(
        "On two letters".into(),
        aside(say!("The paper proves the maximum: $⌊h^2/4⌋ + h − 1$. It leaves three or more letters open.")),
        group("", body),
    )
}
