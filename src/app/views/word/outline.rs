//! What replaces the sheet for a word too long to write out: where h and ρ are first reached, and the
//! tables at the cuts between its powers.

use piecewise_engine::views::word::values::{MOST_SHOWN, Outline};
use yew::prelude::*;

use crate::app::components::Scroller;
use crate::app::prose::{number, word};
use piecewise_engine::views::word::grid::GridKind;

const LIMIT: &str = "The values are exact. The full sheet and the witness need a word of at most 33 \
     million letters.";
const ABOUT: &str = "These are the cuts where a power starts or ends. If every power is a run of one \
     letter, the maximum for $h$ is at one of them.";

pub fn places(outline: &Outline) -> Html {
    let [(cut, inserted), (position, removed)] = &outline.places;
    html! {
        <div class="outline">
            <h2>{ "Too long to write out, so worked out from its powers" }</h2>
            <p>
                { say!("$h$ is first reached by {} slipped in at cut {}.", word(inserted), number(cut)) }
            </p>
            <p>
                { say!("$ρ$ is first reached by {} struck out at position {}.", word(removed), number(position)) }
            </p>
            <p class="aside">{ LIMIT }</p>
        </div>
    }
}

/// The three tables as one, so that their columns line up.
pub fn tables(outline: &Outline) -> Html {
    if outline.rows.is_empty() {
        return html! {
            <p class="aside">
                { format!("The tables are shown for at most {MOST_SHOWN} powers on {MOST_SHOWN} letters.") }
            </p>
        };
    }
    html! {
        <Scroller label="The tables between the powers">
            <table class="powers for-h">
                <thead>
                    <tr>
                        <th scope="col" colspan="2">{ "cut" }</th>
                        for cut in &outline.cuts {
                            <th scope="col" translate="no">{ number(cut) }</th>
                        }
                    </tr>
                </thead>
                for kind in [GridKind::R, GridKind::L, GridKind::Sum] {
                    { table(outline, kind) }
                }
            </table>
            <p class="aside">{ say!(ABOUT) }</p>
        </Scroller>
    }
}

fn table(outline: &Outline, kind: GridKind) -> Html {
    html! {
        <tbody>
            for (index, (name, sums)) in outline.rows.iter().enumerate() {
                <tr>
                    if index == 0 {
                        <th scope="rowgroup" rowspan={outline.rows.len().to_string()}>
                            { say!(kind.title()) }
                        </th>
                    }
                    <th
                        scope="row"
                    >
                        { word(name) }
                    </th>
                    for sum in sums {
                        <td translate="no" class={sum.is_max.then_some("marked")}>
                            { number(&sum.terms[kind as usize]) }
                        </td>
                    }
                </tr>
            }
        </tbody>
    }
}
