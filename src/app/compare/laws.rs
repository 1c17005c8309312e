//! The paper's inequalities with this pair's numbers filled in.

use std::cmp::Ordering;

use piecewise_engine::queries::compare::laws::{self, LawsQuery};
use piecewise_engine::state::U;
use piecewise_engine::state::compare::{PROBE, V};
use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::answered;
use crate::app::prose::{number, render};
use crate::app::store::StoreProps;
use piecewise_core::theory::laws::{Bound, Law};

pub const ABOUT: &str = "These hold for all words. A bound is *tight* when its sides are equal. \
    $|u|_a$ counts the letter $a$ in $u$.";

/// A law's number in the paper, its statement (in which `{}` is the word), and its two sides with gaps for terms.
fn wording(law: Law) -> [&'static str; 3] {
    match law {
        Law::Gap => ["Theorem 3.11", "$ρ({}) + 1 ≤ h({})$", "{} + 1 ≤ {}"],
        Law::LetterCount => ["Equation (21)", "$h({}) ≤ 1 + max |{}|_a$", "{} ≤ 1 + {}"],
        Law::MonotoneH => [
            "Theorem 3.15",
            "$max(h(u), h(v)) ≤ h(uv)$",
            "max({}, {}) ≤ {}",
        ],
        Law::MonotoneRho => [
            "Theorem 3.15",
            "$max(ρ(u), ρ(v)) ≤ ρ(uv)$",
            "max({}, {}) ≤ {}",
        ],
        Law::ConvexRho => ["Theorem 3.12", "$ρ(uv) ≤ ρ(u) + ρ(v)$", "{} ≤ {} + {}"],
        Law::ConvexH => [
            "Theorem 3.12",
            "$h(uv) ≤$ $max(h(u) + ρ(v), ρ(u) + h(v))$",
            "{} ≤ max({} + {}, {} + {})",
        ],
        Law::ConvexSum => [
            "Equation (15)",
            "$h(uv) ≤ h(u) + h(v) − 1$",
            "{} ≤ {} + {} − 1",
        ],
        Law::MonotoneSide => ["Lemma 3.9", "$r(v, t) ≤ r(uv, t)$", "{} ≤ {}"],
        Law::ConvexSide => ["Lemma 3.14", "$r(uv, t) ≤ ρ(u) + r(v, t)$", "{} ≤ {} + {}"],
        Law::ShuffleLength => [
            "Proposition 3.16",
            "$h(w) ≤$ $min(h(u) + |v|, |u| + h(v))$",
            "{} ≤ min({} + {}, {} + {})",
        ],
        Law::ShuffleCount => [
            "Equation (20)",
            "$h(w) ≤ 1 + max(|u|_a + |v|_a)$",
            "{} ≤ 1 + {}",
        ],
        Law::ShuffleGuess => [
            "The false guess of Remark 3.17",
            "$h(w) ≤ h(u) + h(v) − 1$",
            "{} ≤ {} + {} − 1",
        ],
        // The library may gain laws before the page has words for them.
        _ => ["Another law", "", ""],
    }
}

pub fn law(bound: &Bound, subject: &'static str) -> Html {
    let [name, statement, working] = wording(bound.law);
    let subject = || {
        html! {
            <var translate="no">{ subject }</var>
        }
    };
    let terms = bound.terms.iter().map(|term| number(term).into()).collect();
    let (class, verdict) = match bound.left.cmp(&bound.right) {
        Ordering::Less => (
            "aside",
            format!("{} to spare", number(bound.right - bound.left)),
        ),
        Ordering::Equal => ("tag", "tight".into()),
        Ordering::Greater => ("tag broken", "fails here".into()),
    };
    html! {
        <li>
            <span class="aside">{ name }</span>
            <span>{ say!(statement, subject(), subject()) }</span>
            <span>{ render(working, terms) }</span>
            <span>
                <span {class}>{ verdict }</span>
            </span>
        </li>
    }
}

#[component]
pub fn Laws(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V, PROBE]), LawsQuery);
    answered(&answer, list)
}

fn list(laws: &laws::Laws) -> Html {
    html! {
        <ul class="laws">
            for bound in &laws.joined {
                { law(bound, "") }
            }
            for bound in &laws.single[0] {
                { law(bound, "u") }
            }
            for bound in &laws.single[1] {
                { law(bound, "v") }
            }
        </ul>
    }
}
