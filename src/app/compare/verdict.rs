//! Whether the words are congruent, where they part, and how each stands to the other.

use yew::prelude::*;

use super::attempts::{attempt, in_both};
use crate::app::answer::Status;
use crate::app::components::{Part, card, result, spoken, word_result};
use crate::app::prose::{distance, number, word};
use crate::app::store::Store;
use piecewise_core::theory::Distance;
use piecewise_engine::queries::compare::verdict::ComparisonAnswer;
use piecewise_engine::state::Action;

const RUNGS: u32 = 8;

pub fn verdict(store: &Store, verdict: &ComparisonAnswer, status: &Status) -> Html {
    let k = number(store.order());
    let holds = verdict.delta >= Distance::Finite(store.order());
    let (relation, meaning) = if holds {
        (
            say!("$u ∼_{} v$", &k),
            say!("They have the same subwords up to length {}.", &k),
        )
    } else {
        (
            say!("$u ≁_{} v$", &k),
            say!("Some subword of length at most {} tells them apart.", &k),
        )
    };
    let exact = if let Distance::Finite(delta) = verdict.delta {
        delta.to_string()
    } else {
        "inf".into()
    };
    let delta = result("delta", status, &exact, distance(verdict.delta).into());
    let delta = html! {
        <b translate="no">{ delta }</b>
    };
    let said = format!(
        "{} at order {k}. Delta is {}",
        if holds { "Congruent" } else { "Not congruent" },
        distance(verdict.delta)
    );
    html! {
        <div class="summary">
            <div class="values">
                { card(relation, meaning) }
                { card(say!("$δ$ = {}", delta), say!("The last order at which they are congruent.")) }
                { ladder(store, verdict.delta) }
            </div>
            <div>{ witness(verdict, status) }</div>
            { spoken(status.current.then_some(said)) }
        </div>
    }
}

fn witness(verdict: &ComparisonAnswer, status: &Status) -> Html {
    let Some(found) = &verdict.distinguisher else {
        return html! {
            <>
                <h2>{ "The words are equal" }</h2>
                <p>{ "No subword tells them apart, at any order." }</p>
            </>
        };
    };
    let name = if found.abridged.chars().count() <= 10 {
        word(&found.abridged)
    } else {
        say!("$s$")
    };
    html! {
        <>
            <h2>
                { "A shortest distinguisher: " }
                { word_result("distinguisher", status, &found.whole, &found.abridged) }
            </h2>
            { in_both(name, &found.attempts) }
        </>
    }
}

/// The orders around the one at which the words part.
fn ladder(store: &Store, delta: Distance) -> Html {
    let first = if let Distance::Finite(delta) = delta {
        delta.saturating_sub(RUNGS - 3)
    } else {
        0
    };
    let rung = |k: u32| {
        let holds = delta >= Distance::Finite(k);
        html! {
            <button
                type="button"
                class={if holds { "holds" } else { "fails" }}
                onclick={store.on_click(Action::Order(Some(k)))}
                aria-pressed={(k == store.order()).to_string()}
                aria-label={format!("Order {k}: {}", if holds { "congruent" } else { "not congruent" })}
            >
                { say!(if holds { "$∼_{}$" } else { "$≁_{}$" }, k) }
            </button>
        }
    };
    html! {
        <div class="order-buttons" translate="no">{ for (first..first + RUNGS).map(rung) }</div>
    }
}

/// The subword order between the two words, and their side distances.
pub fn relations(verdict: &ComparisonAnswer) -> Html {
    let [in_v, in_u] = &verdict.embeddings;
    let r = say!(
        "$r(u, v) = {}$: the last order at which $uv$ passes for $u$.",
        distance(verdict.r)
    );
    let l = say!(
        "$ℓ(u, v) = {}$: the last order at which $uv$ passes for $v$.",
        distance(verdict.l)
    );
    html! {
        <>
            <Part
                name="embeddings"
                title="One in the other"
                about={say!("$u ≼ v$ says that $u$ is a subword of $v$.")}
            >
                { attempt(say!("$u$"), "v", in_v) }
                { attempt(say!("$v$"), "u", in_u) }
            </Part>
            <Part
                name="sides"
                title="Side distances"
                about={say!("How well one word hides beside the other.")}
            >
                <p>{ r }</p>
                <p>{ l }</p>
            </Part>
        </>
    }
}
