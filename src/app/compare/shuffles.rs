//! Whether a word is a shuffle of u and v, and the bounds on its complexity.

use std::rc::Rc;

use piecewise_engine::queries::compare::laws::{RandomShuffleQuery, Shuffle, ShuffleQuery};
use piecewise_engine::state::compare::{SHUFFLE, V};
use piecewise_engine::state::{Action, U};
use yew::prelude::*;

use super::laws::law;
use crate::app::answer::{use_answer, use_on_demand};
use crate::app::browser::seed;
use crate::app::components::inputs::button;
use crate::app::components::{WordField, answered, failure_notice, strip};
use crate::app::prose::number;
use crate::app::store::StoreProps;

pub const COUNTEREXAMPLE: &str = "u=AAABBB&v=AAAABAAAA&w=AAAAAAABABABAAB";
pub const ABOUT: &str = "A *shuffle* interleaves $u$ and $v$, and keeps the order of each.";

#[component]
pub fn Shuffles(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V, SHUFFLE]), ShuffleQuery);
    let fill = store.on(|text: Rc<String>| Action::Type(SHUFFLE, text.into()));
    let draw = use_on_demand::<RandomShuffleQuery>(store.inputs(&[U, V]), fill);

    html! {
        <div data-testid="shuffle">
            <WordField {store} field={SHUFFLE} hint="The letters of u and v, interleaved" />
            <div class="buttons">
                { button("Draw one at random", draw.ask.reform(|_| RandomShuffleQuery { seed: seed() })) }
                { store.button("The paper’s counterexample", Action::Try(COUNTEREXAMPLE)) }
            </div>
            { failure_notice(&draw.status) }
            if !store.text(SHUFFLE).is_empty() {
                { answered(&answer, outcome) }
            }
        </div>
    }
}

fn outcome(shuffle: &Shuffle) -> Html {
    let why_not = match shuffle {
        Shuffle::Yes(drawing, bounds) => {
            return html! {
                <>
                    { strip(drawing) }
                    <p class="aside">
                        { say!("The underlined letters spell $u$, and the others $v$.") }
                    </p>
                    <ul class="laws">
                        for bound in bounds {
                            { law(bound, "") }
                        }
                    </ul>
                </>
            };
        }
        Shuffle::WrongLength(has, needs) => say!(
            "$w$ is no shuffle of $u$ and $v$: its length is {}, not {}.",
            number(has),
            number(needs)
        ),
        Shuffle::No => say!(
            "$w$ is no shuffle of $u$ and $v$: its letters cannot be split into the two, \
             each in order."
        ),
        Shuffle::Undecided => {
            say!("The search reached its bound before it could tell whether $w$ is a shuffle.")
        }
    };
    html! {
        <p>{ why_not }</p>
    }
}
