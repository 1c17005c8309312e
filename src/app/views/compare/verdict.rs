//! Whether the words are congruent, and the distinguisher at which they part.

use yew::prelude::*;

use super::Store;
use super::attempts::in_both;
use crate::app::answer::Status;
use crate::app::components::{card, result, spoken, word_result};
use crate::app::prose::{distance, number, word};
use piecewise_core::theory::Distance;
use piecewise_engine::views::compare::verdict::ComparisonAnswer;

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
        <div class="values">
            { card(relation, meaning) }
            { card(say!("$δ$ = {}", delta), say!("Their subwords agree up to this length.")) }
            { spoken(status.current.then_some(said)) }
        </div>
    }
}

pub fn witness(verdict: &ComparisonAnswer, status: &Status) -> Html {
    let Some(found) = &verdict.distinguisher else {
        return html! {
            <>
                <h2 class="finding">{ "The words are equal" }</h2>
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
            <h2 class="finding">
                { "A shortest distinguisher: " }
                { word_result("distinguisher", status, &found.whole, &found.abridged) }
            </h2>
            { in_both(name, &found.attempts) }
        </>
    }
}
