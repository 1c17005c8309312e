//! What can be shown of a word that is too long to write out.

use yew::prelude::*;

use crate::app::components::{Part, Scroller};
use crate::app::prose::{aside, element, group, number, paragraph, word};
use piecewise_engine::queries::word::values::{Outline, Sum};

pub fn places(outline: &Outline) -> Html {
    let [(cut, inserted), (position, removed)] = &outline.places;
    let lines = [
        element(
            "h2",
            "",
            "Too long to write out, so worked out from its powers".into(),
        ),
        paragraph(say!(
            "$h$ is first reached by {} slipped in at cut {}.",
            word(inserted),
            number(cut)
        )),
        paragraph(say!(
            "$ρ$ is first reached by {} struck out at position {}.",
            word(removed),
            number(position)
        )),
        aside(
            "The values are exact. The grids and the witness need a word of at most 33 \
             million letters."
                .into(),
        ),
    ];
    group("outline", lines)
}

pub fn tables(outline: &Outline) -> Html {
    if outline.rows.is_empty() {
        return Html::default();
    }
    let table = |(term, (title, about)): (usize, (&'static str, &'static str))| {
        let cell = |sum: &Sum| {
            element(
                "td",
                if sum.is_max { "marked" } else { "" },
                number(&sum.terms[term]).into(),
            )
        };
        let row = |(name, sums): &(String, Vec<Sum>)| {
            html! {
                <tr>
                    <th scope="row">{ word(name) }</th>
                    { for sums.iter().map(cell) }
                </tr>
            }
        };
        let body = html! {
            <table class="for-h">
                <thead>
                    <tr>
                        <th scope="col">{ "cut" }</th>
                        { for outline.cuts.iter().map(|cut| html! { <th scope="col">{ number(cut) }</th> }) }
                    </tr>
                </thead>
                <tbody>{ for outline.rows.iter().map(row) }</tbody>
            </table>
        };
        html! {
            <Part title={say!(title)} about={say!(about)}>
                <Scroller label={title.replace('$', "")}>{ body }</Scroller>
            </Part>
        }
    };
    let titles = [
        ("The $r$-table", "At the cuts where a power starts or ends."),
        ("The $ℓ$-table", "At the same cuts."),
        (
            "Their sum",
            "If every power is a run of one letter, the maximum for $h$ is at one of \
             these cuts.",
        ),
    ];
    titles.into_iter().enumerate().map(table).collect()
}
