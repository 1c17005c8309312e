//! The `class` view: what else is in [u]ₖ, and which subwords pin u down?

mod constraints;
mod members;
mod moves;
mod sorting;
mod summary;

use piecewise_engine::queries::class::members::ClassQuery;
use piecewise_engine::state::class::{FORBIDDEN, REQUIRED};
use yew::prelude::*;

use super::answer::use_answer;
use super::browser::scroll::use_reveal;
use super::components::{Threshold, WordField, answered, order};
use super::store::{Store, StoreProps};
use super::tools::{Example, InputRow};
pub use constraints::Definition;
use members::Members;
pub use moves::Moves;
use sorting::Sorting;
use summary::summary;

const EXAMPLES: &[Example] = &[
    ("the paper’s example", "u=ABBACCBCCABAABC&k=4"),
    ("reduced, yet not alone", "u=CAACBABA&k=3"),
    ("letters that commute", "u=CBACBACBA&k=2"),
    (
        "pinning `ABBA` down",
        "u=ABBA&k=3&must=AA, BB&never=AAA, BBB, AAB, BAA",
    ),
];

#[component]
pub fn ClassView(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), ClassQuery { k: store.order() });
    let part = if answer.latest.is_some() {
        part_in_question(store)
    } else {
        ""
    };
    use_reveal(part, store.position.step.unwrap_or(0));

    let thresholds = answer.latest.as_ref().map(|class| {
        [
            Threshold {
                value: class.rho,
                symbol: "ρ",
                class: "for-rho",
            },
            Threshold {
                value: class.h,
                symbol: "h",
                class: "for-h",
            },
        ]
    });
    html! {
        <>
            <InputRow {store} examples={EXAMPLES}>
                <WordField {store} />
            </InputRow>
            { order(store, thresholds.as_ref().map_or(&[], |both| both)) }
            { answered(&answer, |class| summary(class, &answer.status)) }
            if answer.is_usable() {
                <Members {store} />
                <Moves {store} />
                <Sorting {store} />
                <Definition {store} />
            }
        </>
    }
}

/// A link or an example about a part far down the page goes there.
fn part_in_question(store: &Store) -> &'static str {
    let has_lists = [REQUIRED, FORBIDDEN]
        .iter()
        .any(|&field| !store.text(field).is_empty());
    match store.position.step {
        Some(_) => ".part:has(.tape)",
        None if has_lists => {
            "body:not(:has(:is(textarea, input, .walk *):focus)) \
             .part:has([data-testid=constraints])"
        }
        None => "",
    }
}
