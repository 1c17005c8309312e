//! The stack and the last occurrences, as the r-vector is built.

use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::prose::{counted, number, word};
use piecewise_engine::query::Inputs;
use piecewise_engine::views::word::stack::{Snapshot, StackEntry, StackQuery};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub inputs: Inputs,
    pub step: usize,
}

#[piecewise_macros::component]
pub fn StackPanel(props: &Props) -> Html {
    let answer = use_answer(
        props.inputs.clone(),
        StackQuery {
            letters: props.step,
        },
    );
    let Some(snapshot) = answer.latest else {
        return Html::default();
    };
    let step = snapshot.step.as_ref().map(|(_, step)| step);
    let slot = |slot: &StackEntry| {
        let class = match step {
            Some(step) if step.position == slot.position => "slot just-written",
            Some(step) if step.source == Some(slot.position) => "slot source",
            _ => "slot",
        };
        let value = say!("$r_{} = {}$", slot.position, number(slot.value));
        html! {
            <span {class}>{ value }</span>
        }
    };
    let last = |(name, position): &(String, Option<u32>)| {
        let class = if position.is_some() && *position == step.map(|step| step.position) {
            "slot just-written"
        } else {
            "slot"
        };
        let place = position.map_or("not yet".into(), |at| format!("at {}", number(at)));
        html! {
            <span {class}>{ word(name) }{ " " }{ place }</span>
        }
    };
    html! {
        <div class={classes!("stack-panel", answer.status.class())} data-testid="stack">
            <dl>
                <dt>{ "The stack, from the bottom up" }</dt>
                <dd>
                    if snapshot.stack.first().is_some_and(|slot| slot.value > 0) {
                        { "… " }
                    }
                    if snapshot.stack.is_empty() {
                        <span class="aside">{ "empty" }</span>
                    }
                    { for snapshot.stack.iter().map(slot) }
                    for dropped in &snapshot.dropped {
                        <del translate="no">{ slot(dropped) }</del>
                    }
                </dd>
                <dt>{ "The latest of each letter" }</dt>
                <dd>{ for snapshot.last.iter().map(last) }</dd>
            </dl>
            <p>{ narration(&snapshot) }</p>
        </div>
    }
}

fn narration(snapshot: &Snapshot) -> Html {
    let Some((name, step)) = &snapshot.step else {
        return say!(
            "The stack keeps each value that is smaller than all later ones, so that \
             a minimum is found without a search."
        );
    };
    let dropped = if step.dropped == 0 {
        String::new()
    } else {
        format!("drop {}, and ", counted(step.dropped, "value"))
    };
    match step.previous.zip(step.source) {
        Some((previous, source)) => say!(
            "The {} before this one is at {}. The lowest entry from there on is \
             $r_{}$: {}push $r_{} = r_{} + 1$.",
            word(name),
            number(previous),
            source,
            dropped,
            step.position,
            source,
        ),
        None => say!(
            "{} is new, and 0 is as small as anything: {}push $r_{} = 0$.",
            word(name),
            dropped,
            step.position
        ),
    }
}
