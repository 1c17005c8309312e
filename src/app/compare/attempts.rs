//! A word looked for in u and in v.

use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::{WordField, answered, part, strip};
use crate::app::prose::{aside, element, group, number, word};
use crate::app::store::StoreProps;
use crate::shown::compare::verdict::{Attempt, Probe};
use crate::state::Field;

/// One attempt to find `sought` in the word called `host`.
pub fn attempt(sought: Html, host: &'static str, attempt: &Attempt) -> Html {
    let host = || element("var", "", host.into());
    let outcome = match &attempt.missing {
        None => say!("${} ≼ {}$", sought, host()),
        Some((letter, 0)) => say!("${} ⋠ {}$: there is no {} at all", sought, host(), word(letter)),
        Some((letter, after)) => {
            say!("${} ⋠ {}$: no {} after position {}", sought, host(), word(letter), number(after))
        }
    };
    group("attempt", [element("span", "host", host()), strip(&attempt.drawing), element("p", "", outcome)])
}

pub fn in_both(sought: Html, attempts: &[Attempt; 2]) -> Html {
    group("", [attempt(sought.clone(), "u", &attempts[0]), attempt(sought, "v", &attempts[1])])
}

/// The user's own word, tried as a subword of both.
#[component]
pub fn Trial(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[Field::U, Field::V, Field::Probe]), Probe);
    let outcome = |attempts: &[Attempt; 2]| {
        let moral = match attempts.each_ref().map(|attempt| attempt.missing.is_none()) {
            [true, true] => "Both words have $t$, so it does not tell them apart.",
            [false, false] => "Neither word has $t$, so it does not tell them apart.",
            _ => "Just one word has $t$: it is a distinguisher.",
        };
        group("", [in_both(say!("$t$"), attempts), element("p", "", say!(moral))])
    };
    let field = html! { <WordField store={store.clone()} field={Field::Probe} /> };
    let body = group(
        "",
        [field].into_iter().chain((!store.text(Field::Probe).is_empty()).then(|| answered(&answer, outcome))),
    );
    part("Try your own".into(), aside(say!("Each letter of $t$ is matched as early as it can be.")), body)
}

/// t looked for in u alone.
#[component]
pub fn Embedding(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[Field::U, Field::U, Field::Probe]), Probe);
    answered(&answer, |[in_u, _]| attempt(say!("$t$"), "u", in_u))
}
