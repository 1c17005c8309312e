//! The `paper` view: every result of the paper, to be tried on one's own words.

use piecewise_engine::queries::paper::{Instance, PaperResult, SECTIONS, StatementQuery, Variable};
use piecewise_engine::state::compare::{PROBE, V};
use piecewise_engine::state::paper::PaperAction;
use piecewise_engine::state::{Action, Field, U};
use yew::prelude::*;

use super::answer::use_answer;
use super::browser::scroll::use_reveal;
use super::components::{WordField, answered, order};
use super::learn::set;
use super::store::{Store, StoreProps};

const FIELDS: [(Variable, Field); 3] = [(Variable::U, U), (Variable::V, V), (Variable::T, PROBE)];

#[component]
pub fn PaperView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <div class="paper">
            <h2>{ "The paper, live" }</h2>
            <p>
                { "Every result of " }
                <cite>{ "On the piecewise complexity of words" }</cite>
                { ", under its number there. Each opens on an example, whose words you \
                     can change." }
            </p>
            for (title, entries) in SECTIONS {
                <h3>{ title }</h3>
                <ol>{ for entries.iter().map(|entry| item(store, entry)) }</ol>
            }
        </div>
    }
}

fn item(store: &Store, entry: &'static PaperResult) -> Html {
    let is_open =
        !entry.variables.is_empty() && store.views.paper.result.as_deref() == Some(entry.number);
    let action = if is_open {
        PaperAction::Close.into()
    } else {
        Action::Try(entry.example)
    };
    html! {
        <li class={is_open.then_some("open")}>
            { store.link(entry.title(), action, is_open) }
            <p>{ say!(entry.gist) }</p>
            if is_open {
                <TriedStatement {store} number={entry.number} variables={entry.variables} />
            }
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    number: &'static str,
    variables: &'static [Variable],
}

#[component]
fn TriedStatement(
    &Props {
        ref store,
        number,
        variables,
    }: &Props,
) -> Html {
    // A word that the statement is not about must not add letters, or errors.
    let mut inputs = store.inputs(&FIELDS.map(|(_, field)| field));
    for (text, _) in inputs
        .texts
        .iter_mut()
        .zip(FIELDS)
        .filter(|(_, (variable, _))| !variables.contains(variable))
    {
        *text = "".into();
    }
    let answer = use_answer(
        inputs,
        StatementQuery {
            number: number.into(),
            k: store.order(),
        },
    );
    use_reveal(".paper .open", 0);
    html! {
        <div class="statement" data-testid="statement">
            for (_, field) in FIELDS.into_iter().filter(|(variable, _)| variables.contains(variable)) {
                <WordField {store} {field} />
            }
            if variables.contains(&Variable::K) {
                { order(store, &[]) }
            }
            { answered(&answer, |lines| html! { <ul>{ for lines.iter().map(line) }</ul> }) }
        </div>
    }
}

fn line(line: &Instance) -> Html {
    html! {
        <li>
            <span>{ set(&line.claim) }</span>
            if let Some((working, holds)) = &line.outcome {
                <span>{ set(working) }</span>
                <span class={classes!("tag", (!holds).then_some("broken"))}>
                    { if *holds { "holds" } else { "fails" } }
                </span>
            }
        </li>
    }
}
