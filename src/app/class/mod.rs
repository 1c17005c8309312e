//! The `class` view: what else is in [u]ₖ, and which subwords pin u down?

mod constraints;
mod members;
mod sorting;
mod walk;

use yew::prelude::*;

use super::answer::use_answer;
use super::browser::scroll::use_reveal;
use super::components::{Example, WordField, answered, examples, order};
use super::store::StoreProps;
use crate::shown::class::members::Classify;
use crate::state::Field;
pub use constraints::Definition;
use members::Members;
use sorting::Sorting;
pub use walk::Walk;

const EXAMPLES: &[Example] = &[
    ("the paper’s example", "u=ABBACCBCCABAABC&k=4"),
    ("reduced, yet not alone", "u=CAACBABA&k=3"),
    ("letters that commute", "u=CBACBACBA&k=2"),
    ("pinning `ABBA` down", "u=ABBA&k=3&must=AA, BB&never=AAA, BBB, AAB, BAA"),
];

#[component]
pub fn ClassView(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), Classify { k: store.order() });
    let thresholds = answer.latest.as_ref().map(|class| [(class.rho, "ρ", "for-rho"), (class.h, "h", "for-h")]);
    // A link or an example about a part far down the page goes there.
    let has_lists = [Field::Required, Field::Forbidden].iter().any(|&field| !store.text(field).is_empty());
    let subject = match store.step {
        _ if answer.latest.is_none() => "",
        Some(_) => ".part:has(.tape)",
        None if has_lists => "body:not(:has(:is(textarea, input, .walk *):focus)) .part:has([data-testid=constraints])",
        None => "",
    };
    use_reveal(subject, store.step.unwrap_or(0));
    html! {
        <>
            <WordField store={store.clone()} />
            { examples(store, EXAMPLES) }
            { order(store, thresholds.as_ref().map_or(&[], |both| both)) }
            { answered(&answer, |class| members::summary(class, &answer.status)) }
            // The same refusal would only be repeated by each part.
            if answer.latest.is_some() && !answer.status.is_refused() {
                <Walk store={store.clone()} />
                <Sorting store={store.clone()} />
                <Members store={store.clone()} />
                <Definition store={store.clone()} />
            }
        </>
    }
}
