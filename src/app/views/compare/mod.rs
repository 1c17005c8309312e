//! The `compare` view: is u ∼ₖ v, and what tells them apart?

mod attempts;
mod relations;
mod subwords;
mod superword;
mod tree;
mod verdict;

use piecewise_engine::views::paper::state::PaperAction;
use yew::prelude::*;

use super::paper::{Laws, Shuffles};
use crate::app::answer::use_answer;
use crate::app::components::{Fold, HiddenAnswer, Part, Threshold, WordField, answered, order};
use crate::app::store::{PartProps, Store, StoreProps};
use crate::app::tools::{Example, InputRow};
pub use attempts::Embedding;
use attempts::TriedSubword;
use piecewise_core::theory::Distance;
use piecewise_engine::state::U;
use piecewise_engine::views::compare::state::{SHUFFLE, V};
use piecewise_engine::views::compare::verdict::ComparisonQuery;
use piecewise_engine::views::learn::course::ViewPart;
use relations::{OneInTheOther, SideDistances};
use subwords::Subwords;
use superword::CommonSuperword;
pub use tree::{CompareExportPanel, TreeFigure};

const EXAMPLES: &[Example] = &[
    ("`ABAB` and `AABB`", "u=ABAB&v=AABB&k=2"),
    ("three letters", "u=ABCAB&v=BACBA&k=1"),
    ("one inside the other", "u=SIMON&v=STIMULATION&k=1&t=SIN"),
    ("hard to tell apart", "u=(ab)^6&v=(ba)^6&k=6"),
];

#[component]
pub fn CompareView(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V]), ComparisonQuery);
    let threshold = match answer.latest.as_ref().map(|verdict| verdict.delta) {
        Some(Distance::Finite(delta)) if !store.display.hides_values => Some(Threshold {
            value: delta,
            symbol: "δ",
            class: "",
        }),
        _ => None,
    };
    // It stays while its field is emptied and typed anew.
    let has_shuffle = use_mut_ref(|| false);
    *has_shuffle.borrow_mut() |=
        store.position.part.as_deref() == Some("shuffles") || !store.text(SHUFFLE).is_empty();
    let longest = answer.latest.as_ref().map_or(0, |verdict| verdict.longest);
    html! {
        <>
            <InputRow {store} examples={EXAMPLES}>
                <WordField {store} />
                <WordField {store} field={V} />
            </InputRow>
            if store.display.hides_values {
                { order(store, &[]) }
                <HiddenAnswer {store}>
                    { say!("Is $u ∼_{} v$? If not, which subword tells them apart?", store.order()) }
                </HiddenAnswer>
                <TriedSubword {store} />
            } else {
                <div class="comparison">
                    <div>
                        { order(store, threshold.as_slice()) }
                        { answered(&answer, |verdict| verdict::verdict(store, verdict, &answer.status)) }
                    </div>
                    if let Some(verdict) = answer.latest.as_ref().filter(|_| answer.is_usable()) {
                        <TreeFigure {store} fills_t=true />
                        <div class={classes!("distinguisher", answer.status.class())}>
                            { verdict::witness(verdict, &answer.status) }
                        </div>
                        <TriedSubword {store} />
                    }
                </div>
                if answer.is_usable() {
                    { folds(store, longest, *has_shuffle.borrow()) }
                }
            }
        </>
    }
}

/// The rest of the view. `longest` is the length of the longer word.
fn folds(store: &Store, longest: usize, has_shuffle: bool) -> Html {
    let asked = store.position.part.as_deref();
    let is_paged = store.position.from.or(store.views.compare.length).is_some();
    html! {
        <>
            <Fold
                {store}
                name="subwords"
                title="Their subwords"
                about={say!(subwords::ABOUT)}
                is_wanted={is_paged}
            >
                <Subwords {store} {longest} />
            </Fold>
            <Fold
                {store}
                name="superword"
                title="A common superword"
                about={say!(superword::ABOUT)}
                is_eager=true
            >
                <CommonSuperword {store} />
            </Fold>
            <Fold
                {store}
                name="embeddings"
                title="One in the other"
                about={say!("$u ≼ v$ says that $u$ is a subword of $v$.")}
            >
                <OneInTheOther {store} />
            </Fold>
            <Fold
                {store}
                name="sides"
                title="Side distances"
                about={say!("How well one word hides beside the other.")}
            >
                <SideDistances {store} />
            </Fold>
            // These two belong to Paper, and stand here only for a link that asks for them.
            if asked == Some("laws") {
                <Fold {store} name="laws" title="The laws">
                    <Laws {store} />
                </Fold>
            }
            if has_shuffle {
                <Fold {store} name="shuffles" title="Shuffles" is_wanted=true>
                    <Shuffles {store} />
                </Fold>
            }
            <p class="fold">
                { store.link("Try the paper’s laws on these words", PaperAction::Open("3.12"), false) }
            </p>
        </>
    }
}

/// The verdict, or else the table of subwords, on its own.
#[component]
pub fn Comparison(&PartProps { ref store, only }: &PartProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V]), ComparisonQuery);
    answered(&answer, |latest| match only {
        Some(ViewPart::Subwords) => html! {
            <Part name="subwords" title="Their subwords">
                <Subwords {store} longest={latest.longest} />
            </Part>
        },
        _ => html! {
            <div class="summary">
                { verdict::verdict(store, latest, &answer.status) }
                <div class="distinguisher">{ verdict::witness(latest, &answer.status) }</div>
            </div>
        },
    })
}
