//! A word looked for in u and in v.

use piecewise_engine::screen::U;
use piecewise_engine::screen::{T, V};
use piecewise_engine::views::compare::verdict::{EmbeddingAttempt, EmbeddingsQuery};
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::use_answer;
use crate::app::components::{WordField, answered, strip};
use crate::app::prose::{number, word};

/// One attempt to find `sought` in the word called `host`.
pub fn attempt(sought: Html, host: &'static str, attempt: &EmbeddingAttempt) -> Html {
    let host = || {
        html! {
            <var translate="no">{ host }</var>
        }
    };
    let outcome = match &attempt.missing {
        None => say!("${} ≼ {}$", sought, host()),
        Some((letter, 0)) => say!(
            "${} ⋠ {}$: there is no {} at all",
            sought,
            host(),
            word(letter)
        ),
        Some((letter, after)) => say!(
            "${} ⋠ {}$: no {} after position {}",
            sought,
            host(),
            word(letter),
            number(after)
        ),
    };
    html! {
        <div class="attempt">
            <span class="word-name">{ host() }</span>
            { strip(&attempt.drawing) }
            <p>{ outcome }</p>
        </div>
    }
}

pub fn in_both(sought: Html, [in_u, in_v]: &[EmbeddingAttempt; 2]) -> Html {
    html! {
        <>{ attempt(sought.clone(), "u", in_u) }{ attempt(sought, "v", in_v) }</>
    }
}

/// The user's own word, tried as a subword of both.
#[piecewise_macros::component]
pub fn TriedSubword(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V, T]), EmbeddingsQuery);
    html! {
        <section class="trial" data-part="trial" tabindex="-1">
            <h2>{ "Try your own" }</h2>
            <WordField {store} field={T} hint="Any word, to look for in both" />
            if !store.text(T).is_empty() {
                { answered(&answer, outcome) }
            }
        </section>
    }
}

fn outcome(attempts: &[EmbeddingAttempt; 2]) -> Html {
    let moral = match attempts.each_ref().map(|attempt| attempt.missing.is_none()) {
        [true, true] => "Both words have $t$, so it does not tell them apart.",
        [false, false] => "Neither word has $t$, so it does not tell them apart.",
        _ => "Just one word has $t$: it is a distinguisher.",
    };
    html! {
        <>
            { in_both(say!("$t$"), attempts) }
            <p>{ say!(moral) }</p>
        </>
    }
}

/// t looked for in u alone.
#[piecewise_macros::component]
pub fn Embedding(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, U, T]), EmbeddingsQuery);
    answered(&answer, |[in_u, _]| attempt(say!("$t$"), "u", in_u))
}
