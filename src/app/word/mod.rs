//! The `word` view: what are h(u) and ρ(u), where are they reached, and why?

mod cells;
mod follow;
mod grids;
mod growth;
mod kind;
mod maximum;
mod outline;
mod overview;
mod panels;
mod rules;
mod stack;
mod values;
mod veil;

use yew::prelude::*;

use super::answer::use_answer;
use super::components::{Player, WordField, answered};
use super::prose::{colour, group};
use super::store::{PartProps, Store, StoreProps};
use super::tools::{Example, starters};
use grids::Grids;
use growth::Growth;
use piecewise_engine::queries::learn::course::Exhibit;
use piecewise_engine::queries::word::maximum::Select;
use piecewise_engine::queries::word::values::{Detail, Measure, Size};
use piecewise_engine::state::Action;
use veil::Veil;

const EXAMPLES: &[Example] = &[
    ("the paper’s example", "u=ABBACCBCCABAABC"),
    ("`ABBA`", "u=ABBA"),
    ("a gap between $h$ and $ρ$", "u=CBCBCBCBBCABBABABAAA"),
    ("long but simple", "u=THE FULL WORKS OF WILLIAM SHAKESPEARE"),
    ("short but complex", "u=A^9"),
    ("a trillion copies", "u=c(aabbcc)^1000000000000 ba"),
];

#[component]
pub fn WordView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <>
            <WordField {store} />
            { starters(store, EXAMPLES) }
            <Results {store} />
        </>
    }
}

#[component]
pub fn Results(&PartProps { ref store, only }: &PartProps) -> Html {
    let values = use_answer(store.word(), Measure);
    let selection = use_answer(
        store.word(),
        Select {
            measure: store.views.word.measure,
            at: store.views.word.at,
            letter: store.views.word.letter.clone(),
        },
    );
    let selected = selection.latest.as_deref().and_then(Option::as_ref);
    let current = selected.filter(|maximum| {
        selection.status.same_inputs && maximum.measure == store.views.word.measure
    });
    answered(&values, |latest| {
        let (is_hidden, beside, below) = match &latest.detail {
            Detail::Outline(_) if store.display.veiled => (
                true,
                group("", [store.button("Show the values", Action::Veil(false))]),
                Html::default(),
            ),
            Detail::Outline(outline) => (false, outline::places(outline), outline::tables(outline)),
            &Detail::Grids(size) => {
                let is_hidden = Veil::of(store, size).is_some();
                let (selected_place, next) = current
                    .map(|maximum| (maximum.place, maximum.next.clone()))
                    .unzip();
                let explained = selection
                    .latest
                    .as_ref()
                    .filter(|_| !is_hidden)
                    .map(|_| maximum::maximum(store, selected));
                let below = html! {
                    <>
                        <Grids {store} {size} selected={selected_place} {next} {only} />
                        if only.is_none() && !is_hidden {
                            <Growth {store} />
                        }
                        if store.display.veiled {
                            { revealer(store, size) }
                        }
                    </>
                };
                let class = classes!("maximum", selection.status.class());
                (
                    is_hidden,
                    html! {
                        <section {class} aria-label="The selected maximum">{ explained }</section>
                    },
                    below,
                )
            }
        };
        let cards = values::values(
            store,
            Some(latest).filter(|_| !is_hidden),
            &latest.length,
            &values.status,
        );
        let summary = group(
            if is_hidden {
                "summary veiled"
            } else {
                "summary"
            },
            [cards, beside],
        );
        let parts = match only {
            None => vec![summary, below],
            Some(Exhibit::Maximum) => vec![summary],
            Some(_) => vec![below],
        };
        group(colour(store.views.word.measure), parts)
    })
}

/// The player that reveals hidden values.
fn revealer(store: &Store, size: Size) -> Html {
    let (step, last) = (
        store.position.step.unwrap_or(0),
        Veil { size, step: 0 }.last(),
    );
    let player = html! {
        <Player {step} {last} on_step={store.send.reform(Action::Step)} />
    };
    group(
        "dock low",
        [
            player,
            store.button(
                if step < last {
                    "Show the values"
                } else {
                    "Close the player"
                },
                Action::Veil(false),
            ),
        ],
    )
}
