//! The `paper` view: every result of the paper, to be tried on one's own words.

use piecewise_engine::queries::paper::{Entry, Evaluate, Line, SECTIONS};
use piecewise_engine::state::compare::{PROBE, V};
use piecewise_engine::state::paper::PaperAction;
use piecewise_engine::state::{Action, U};
use yew::prelude::*;

use super::answer::use_answer;
use super::browser::scroll::use_reveal;
use super::components::{WordField, answered, order};
use super::learn::set;
use super::store::{Store, StoreProps};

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

fn item(store: &Store, entry: &'static Entry) -> Html {
    let is_open =
        !entry.fields.is_empty() && store.views.paper.result.as_deref() == Some(entry.number);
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
                <Trial {store} number={entry.number} fields={entry.fields} />
            }
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    number: &'static str,
    fields: &'static str,
}

#[component]
fn Trial(
    &Props {
        ref store,
        number,
        fields,
    }: &Props,
) -> Html {
    // A word that the statement is not about must not add letters, or errors.
    let mut inputs = store.inputs(&[U, V, PROBE]);
    for (text, _) in inputs
        .texts
        .iter_mut()
        .zip("uvt".chars())
        .filter(|(_, key)| !fields.contains(*key))
    {
        *text = "".into();
    }
    let answer = use_answer(
        inputs,
        Evaluate {
            number: number.into(),
            k: store.order(),
        },
    );
    use_reveal(".paper .open", 0);
    html! {
        <div class="statement" data-testid="statement">
            for field in [U, V, PROBE].into_iter().filter(|field| fields.contains(field.key)) {
                <WordField {store} {field} />
            }
            if fields.contains('k') {
                { order(store, &[]) }
            }
            { answered(&answer, |lines| html! { <ul>{ for lines.iter().map(line) }</ul> }) }
        </div>
    }
}

fn line(line: &Line) -> Html {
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
