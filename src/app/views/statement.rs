//! A result of the paper checked on a store's words, as Paper shows it, and as Compare does for a link that asks.

use std::rc::Rc;

use piecewise_engine::screen::{Action, U, V, W};
use piecewise_engine::views::paper::examples::RandomShuffleQuery;
use piecewise_engine::views::paper::state::{inputs, open};
use piecewise_engine::views::paper::{Checked, Instance, PaperResult, StatementQuery, entry};
use yew::prelude::*;

use crate::app::answer::{Answer, use_answer, use_on_demand};
use crate::app::browser::seed;
use crate::app::components::inputs::button;
use crate::app::components::{WordField, answered, failure_notice, set};
use crate::app::store::{Store, StoreProps};

const BY_ALGORITHMS: &str = "These words are too long for the definitions, so the algorithms give $h$ and $ρ$ \
    on both sides.";

pub fn result(number: &str) -> &'static PaperResult {
    entry(number).expect("the page names only results that are listed")
}

/// Checks a result on the user's words.
#[hook]
pub fn use_check(store: &Store, entry: &'static PaperResult) -> Answer<Checked> {
    let query = StatementQuery {
        number: entry.number.into(),
        k: store.order(),
    };
    use_answer(inputs(store, entry), query)
}

#[derive(PartialEq, Properties)]
struct Props {
    pub store: Store,
    pub number: &'static str,
}

pub fn lines(checked: &Checked) -> Html {
    html! {
        <>
            <ul class="instances">{ for checked.lines.iter().map(line) }</ul>
            if checked.is_by_algorithms {
                <p class="aside">{ say!(BY_ALGORITHMS) }</p>
            }
        </>
    }
}

fn line(line: &Instance) -> Html {
    html! {
        <li>
            <span>{ set(&line.claim) }</span>
            if let Some((working, holds)) = &line.outcome {
                <span>{ set(working) }</span>
                <span class={classes!("tag", (!holds).then_some("broken"))}>
                    { if line.is_tight { "tight" } else if *holds { "holds" } else { "fails" } }
                </span>
            }
        </li>
    }
}

#[piecewise_macros::component]
pub fn ShuffleField(StoreProps { store }: &StoreProps) -> Html {
    let fill = store.on(|text: Rc<String>| Action::Type(W, text.into()));
    let draw = use_on_demand::<RandomShuffleQuery>(store.inputs(&[U, V]), fill);
    html! {
        <>
            <WordField {store} field={W} hint="The letters of u and v, interleaved" />
            <div class="buttons">
                { button("Draw a shuffle at random", draw.ask.reform(|_| RandomShuffleQuery { seed: seed() })) }
            </div>
            { failure_notice(&draw.status) }
        </>
    }
}

/// A result's lines alone, under a link to it.
#[piecewise_macros::component]
fn Lines(&Props { ref store, number }: &Props) -> Html {
    let entry = result(number);
    let answer = use_check(store, entry);
    html! {
        <>{ store.link(entry.title(), open(number, store), false) }{ answered(&answer, lines) }</>
    }
}

/// The inequalities on u, v and t, for a link to Compare that asks for them.
#[piecewise_macros::component]
pub fn Laws(StoreProps { store }: &StoreProps) -> Html {
    html! {
        for number in ["3.9", "3.11", "3.12", "3.14", "3.15", "21"] {
            <Lines {store} {number} />
        }
    }
}

/// The same for the bounds on a shuffle.
#[piecewise_macros::component]
pub fn Shuffles(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <div data-testid="shuffle">
            <ShuffleField {store} />
            for number in ["20", "3.16", "3.17"] {
                <Lines {store} {number} />
            }
        </div>
    }
}
