//! Asks for an automaton's start and accepting states, and warns where its text is in doubt.

use std::collections::BTreeSet;

use piecewise_engine::screen::Action;
use piecewise_engine::views::language::ends::{Ends, EndsQuery, with_accepting, with_start};
use piecewise_engine::views::language::state::{AUTOMATON, SOURCES};
use yew::prelude::*;

use super::{Store, StoreProps};
use crate::app::answer::use_answer;
use crate::app::callback::Setter;
use crate::app::components::Notice;
use crate::app::components::inputs::Select;

#[piecewise_macros::component]
pub fn EndsChoice(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), EndsQuery);
    let Some(ends) = answer.current() else {
        return Html::default();
    };
    html! {
        <div class="ends">
            if ends.asks_start || ends.asks_accepting {
                <EndsForm key={ends.states.join(" ")} store={store.clone()} ends={ends.clone()} />
            } else if let Some(warning) = &ends.start_warning {
                <Notice>
                    <p data-testid="warning">{ warning }</p>
                    { start(store, ends) }
                </Notice>
            }
            if let Some(warning) = &ends.weight_warning {
                <Notice>
                    <p data-testid="warning">{ warning }</p>
                </Notice>
            }
        </div>
    }
}

fn start(store: &Store, ends: &Ends) -> Html {
    let mut options = ends.states.clone();
    let selected = options
        .iter()
        .position(|state| *state == ends.start)
        .unwrap_or_else(|| {
            options.insert(0, ends.start.clone());
            0
        });
    let (text, states) = (store.text(AUTOMATON).clone(), options.clone());
    let on_change = store
        .on(move |at: usize| Action::Replace(AUTOMATON, with_start(&text, &states[at]).into()));
    html! {
        <label>
            { "Start " }
            <Select {options} {selected} {on_change} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    ends: Ends,
}

/// The choices take effect together, so that no value is shown for half an answer.
#[piecewise_macros::component]
fn EndsForm(Props { store, ends }: &Props) -> Html {
    let (start, accepting) = (use_state(|| 0), use_state(BTreeSet::<usize>::new));
    let tick = |(at, state): (usize, &String)| {
        let (checked, accepting) = (accepting.contains(&at), accepting.clone());
        let onchange = accepting
            .callback()
            .reform(move |_| &*accepting ^ &BTreeSet::from([at]));
        html! {
            <label translate="no">
                <input type="checkbox" {checked} {onchange} />
                { state }
            </label>
        }
    };
    let confirm = {
        let (text, ends) = (store.text(AUTOMATON).clone(), ends.clone());
        let (start, accepting) = (*start, (*accepting).clone());
        store.on(move |_| {
            let mut text = text.to_string();
            if let Some(start) = ends.states.get(start).filter(|_| ends.asks_start) {
                text = with_start(&text, start);
            }
            if ends.asks_accepting {
                let chosen: Vec<&String> = accepting.iter().map(|&at| &ends.states[at]).collect();
                text = with_accepting(&text, &chosen);
            }
            Action::Replace(AUTOMATON, text.into())
        })
    };
    let on_change = start.callback();
    html! {
        <div class="notice remark" data-testid="question">
            if ends.asks_start {
                <label>
                    { "Start " }
                    <Select options={ends.states.clone()} selected={*start} {on_change} />
                </label>
            }
            if ends.asks_accepting {
                <div role="group" aria-label="Accepting">
                    <span>{ "Accepting" }</span>
                    { for ends.states.iter().enumerate().map(tick) }
                </div>
            }
            <button type="button" onclick={confirm}>{ "Use these states" }</button>
            if ends.has_more {
                <p>
                    { "For a state that is not listed, put its name in the place of ? in the text." }
                </p>
            }
        </div>
    }
}
