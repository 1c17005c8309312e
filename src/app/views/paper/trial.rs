//! A result tried on the user's words: its fields, both sides of each instance, and the outcome.

use std::rc::Rc;

use piecewise_engine::query::Inputs;
use piecewise_engine::state::{Action, U};
use piecewise_engine::views::compare::state::{SHUFFLE, V};
use piecewise_engine::views::paper::examples::{RandomShuffleQuery, TightCaseQuery};
use piecewise_engine::views::paper::state::{PaperAction, WORD_FIELDS, inputs};
use piecewise_engine::views::paper::{
    Checked, Instance, Outcome, PaperResult, StatementQuery, Variable, entry,
};
use yew::prelude::*;

use crate::app::answer::{Answer, Status, use_answer, use_on_demand};
use crate::app::browser::scroll::use_reveal;
use crate::app::browser::seed;
use crate::app::components::inputs::button;
use crate::app::components::{WordField, answered, failure_notice, order};
use crate::app::store::{Store, StoreProps};
use crate::app::views::learn::{set, view_part};

const BY_ALGORITHMS: &str = "These words are too long for the definitions, so the algorithms give $h$ and $ρ$ on both sides.";

pub fn result(number: &str) -> &'static PaperResult {
    entry(number).expect("the page names only results that are listed")
}

/// Checks a result on the user's words.
#[hook]
fn use_check(store: &Store, entry: &'static PaperResult) -> Answer<Checked> {
    let query = StatementQuery {
        number: entry.number.into(),
        k: store.order(),
    };
    use_answer(inputs(store, entry), query)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub number: &'static str,
}

#[component]
pub fn Trial(&Props { ref store, number }: &Props) -> Html {
    let entry = result(number);
    let answer = use_check(store, entry);
    let fill = store.on(|words: Rc<[String; 4]>| {
        PaperAction::Fill(entry.variables, Rc::unwrap_or_clone(words))
    });
    let search = use_on_demand(Inputs::default(), fill);
    let find = search.ask.reform(move |_| TightCaseQuery {
        number: number.into(),
        seed: seed(),
    });
    use_reveal(".paper .open", usize::from(answer.latest.is_some()));
    let has = |variable: Variable| entry.variables.contains(&variable);
    html! {
        <div class="statement" data-testid="statement">
            <div class="statement-fields">
                for (_, field) in WORD_FIELDS[..3].iter().filter(|(variable, _)| has(*variable)) {
                    <WordField {store} field={*field} />
                }
            </div>
            if has(Variable::W) {
                <ShuffleField {store} />
            }
            if has(Variable::K) {
                { order(store, &[]) }
            }
            { answered(&answer, |checked| html! { <>{ outcome(entry, checked, &answer.status) }{ lines(checked) }</> }) }
            if entry.is_inequality {
                <div class="buttons">{ button("Search short words for a tight case", find) }</div>
                { failure_notice(&search.status) }
            }
            if let Some(part) = entry.figure.filter(|_| answer.is_usable()) {
                <div class="lesson-figure">{ view_part(store, part) }</div>
            }
        </div>
    }
}

fn outcome(entry: &PaperResult, checked: &Checked, status: &Status) -> Html {
    let (value, said) = match (checked.outcome(), entry.is_false) {
        (Outcome::Holds, false) => ("holds", "It holds here."),
        (Outcome::Holds, true) => ("holds", "The false claim happens to hold here."),
        (Outcome::Fails, false) => ("fails", "It fails here."),
        (Outcome::Fails, true) => ("fails", "The false claim fails here."),
        (Outcome::Inapplicable, _) => ("inapplicable", "It does not apply here."),
    };
    html! {
        <p role="status">
            <b
                class={(value == "fails").then_some("wrong")}
                data-testid="paper-outcome"
                data-value={status.value(value)}
            >
                { said }
            </b>
            if value != "inapplicable" && !checked.is_by_algorithms {
                { " " }
                <span class="aside">{ say!(entry.roads) }</span>
            }
        </p>
    }
}

fn lines(checked: &Checked) -> Html {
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

#[component]
fn ShuffleField(StoreProps { store }: &StoreProps) -> Html {
    let fill = store.on(|text: Rc<String>| Action::Type(SHUFFLE, text.into()));
    let draw = use_on_demand::<RandomShuffleQuery>(store.inputs(&[U, V]), fill);
    html! {
        <>
            <WordField {store} field={SHUFFLE} hint="The letters of u and v, interleaved" />
            <div class="buttons">
                { button("Draw a shuffle at random", draw.ask.reform(|_| RandomShuffleQuery { seed: seed() })) }
            </div>
            { failure_notice(&draw.status) }
        </>
    }
}

/// A result's lines alone, under a link to it.
#[component]
fn Lines(&Props { ref store, number }: &Props) -> Html {
    let entry = result(number);
    let answer = use_check(store, entry);
    html! {
        <>
            { store.link(entry.title(), PaperAction::Open(number), false) }
            { answered(&answer, lines) }
        </>
    }
}

/// The inequalities on u, v and t, for a link to Compare that asks for them.
#[component]
pub fn Laws(StoreProps { store }: &StoreProps) -> Html {
    html! {
        for number in ["3.9", "3.11", "3.12", "3.14", "3.15", "21"] {
            <Lines {store} {number} />
        }
    }
}

/// The same for the bounds on a shuffle.
#[component]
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
