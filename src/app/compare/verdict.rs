//! Whether the words are congruent, where they part, and how each stands to the other.

use yew::prelude::*;

use super::attempts::{attempt, in_both};
use crate::app::answer::Status;
use crate::app::components::{part, result, spoken};
use crate::app::prose::{aside, distance, element, group, number, paragraph, word};
use crate::app::store::Store;
use crate::shown::compare::verdict::Verdict;
use crate::state::Action;
use crate::theory::Distance;

const RUNGS: u32 = 8;

pub fn verdict(store: &Store, verdict: &Verdict, status: &Status) -> Html {
    let k = number(store.order());
    let holds = verdict.delta >= Distance::Finite(store.order());
    let (relation, meaning) = if holds {
        (say!("$u ∼_{} v$", &k), say!("They have the same subwords up to length {}.", &k))
    } else {
        (say!("$u ≁_{} v$", &k), say!("Some subword of length at most {} tells them apart.", &k))
    };
    let exact = if let Distance::Finite(delta) = verdict.delta { delta.to_string() } else { "inf".into() };
    let delta = result("delta", status, &exact, distance(verdict.delta).into());
    let card = |equation: Html, meaning: Html| {
        group("value", [element("span", "equation", equation), element("span", "meaning", meaning)])
    };
    let cards = [
        card(relation, meaning),
        card(say!("$δ$ = {}", element("b", "", delta)), say!("The last order at which they are congruent.")),
    ];

    let witness = match &verdict.distinguisher {
        Some(found) => {
            let title =
                say!("A shortest distinguisher: {}", result("distinguisher", status, &found.whole, word(&found.brief)));
            let name = if found.brief.chars().count() <= 10 { word(&found.brief) } else { say!("$s$") };
            group("", [element("h2", "", title), in_both(name, &found.attempts)])
        }
        None => group(
            "",
            [
                element("h2", "", "The words are equal".into()),
                paragraph("No subword tells them apart, at any order.".into()),
            ],
        ),
    };
    let said = format!(
        "{} at order {k}. Delta is {}",
        if holds { "Congruent" } else { "Not congruent" },
        distance(verdict.delta)
    );
    group(
        "summary",
        [
            group("values", cards.into_iter().chain([ladder(store, verdict.delta)])),
            witness,
            spoken(status.current.then_some(said)),
        ],
    )
}

/// The orders around the one at which the words part.
fn ladder(store: &Store, delta: Distance) -> Html {
    let first = if let Distance::Finite(delta) = delta { delta.saturating_sub(RUNGS - 3) } else { 0 };
    let rung = |k: u32| {
        let holds = delta >= Distance::Finite(k);
        html! {
            <button
                type="button" class={if holds { "holds" } else { "fails" }} onclick={store.on_click(Action::Order(Some(k)))}
                aria-pressed={(k == store.order()).to_string()} aria-label={format!("Order {k}: {}", if holds { "congruent" } else { "not congruent" })}
            >{ say!(if holds { "$∼_{}$" } else { "$≁_{}$" }, k) }</button>
        }
    };
    group("ladder", (first..first + RUNGS).map(rung))
}

/// The subword order between the two words, and their side distances.
pub fn relations(verdict: &Verdict) -> Html {
    let [in_v, in_u] = &verdict.embeddings;
    let embeddings = group("", [attempt(say!("$u$"), "v", in_v), attempt(say!("$v$"), "u", in_u)]);
    let sides = [
        say!("$r(u, v) = {}$: the last order at which $uv$ passes for $u$.", distance(verdict.r)),
        say!("$ℓ(u, v) = {}$: the last order at which $uv$ passes for $v$.", distance(verdict.l)),
    ];
    let parts = [
        part("One in the other".into(), aside(say!("$u ≼ v$ says that $u$ is a subword of $v$.")), embeddings),
        part(
            "Side distances".into(),
            aside("How well one word hides beside the other.".into()),
            group("", sides.map(paragraph)),
        ),
    ];
    group("", parts)
}
