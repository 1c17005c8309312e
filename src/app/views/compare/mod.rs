//! The `compare` view: is u ∼ₖ v, and what tells them apart?

mod attempts;
mod relations;
mod subwords;
mod superword;
mod tree;
mod verdict;

use piecewise_engine::views::paper::state as paper;
use yew::prelude::*;

use super::Page;
use super::statement::{Laws, Shuffles};
use crate::app::answer::use_answer;
use crate::app::components::{
    Fold, HiddenAnswer, Part, Threshold, WordField, answered, order, use_revealing,
};
use crate::app::store::{self, ViewStore};
use crate::app::tools::InputRow;
pub use attempts::Embedding;
use attempts::TriedSubword;
use piecewise_core::theory::Distance;
use piecewise_engine::screen::U;
use piecewise_engine::screen::{V, ViewState};
use piecewise_engine::views::compare::verdict::ComparisonQuery;
use piecewise_engine::views::parts::ViewPart;
use relations::{OneInTheOther, SideDistances};
use subwords::Subwords;
use superword::CommonSuperword;
use tree::CompareExportPanel;
pub use tree::TreeFigure;

pub type State = piecewise_engine::views::compare::state::CompareState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;
type PartProps = store::PartProps<State>;

impl Page for State {
    type Body = CompareView;
    type Export = CompareExportPanel;
}

#[piecewise_macros::component]
pub fn CompareView(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V]), ComparisonQuery);
    use_revealing(store);
    let threshold = match answer.latest.as_ref().map(|verdict| verdict.delta) {
        Some(Distance::Finite(delta)) if !store.hides_values => Some(Threshold {
            value: delta,
            symbol: "δ",
            class: "",
        }),
        _ => None,
    };
    let longest = answer.latest.as_ref().map_or(0, |verdict| verdict.longest);
    html! {
        <>
            <InputRow {store}>
                <WordField {store} />
                <WordField {store} field={V} />
            </InputRow>
            if store.hides_values {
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
                    { folds(store, longest) }
                }
            }
        </>
    }
}

/// The rest of the view. `longest` is the length of the longer word.
fn folds(store: &Store, longest: usize) -> Html {
    let has = |name: &str| store.own.has_part(name, store);
    html! {
        <>
            <Fold {store} name="subwords" about={say!(subwords::ABOUT)}>
                <Subwords {store} {longest} />
            </Fold>
            <Fold {store} name="superword" about={say!(superword::ABOUT)} is_eager=true>
                <CommonSuperword {store} />
            </Fold>
            <Fold
                {store}
                name="embeddings"
                about={say!("$u ≼ v$ says that $u$ is a subword of $v$.")}
            >
                <OneInTheOther {store} />
            </Fold>
            <Fold {store} name="sides" about={say!("How well one word hides beside the other.")}>
                <SideDistances {store} />
            </Fold>
            if has("laws") {
                <Fold {store} name="laws">
                    <Laws {store} />
                </Fold>
            }
            if has("shuffles") {
                <Fold {store} name="shuffles">
                    <Shuffles {store} />
                </Fold>
            }
            <p class="fold">
                { store.link("Try the paper’s laws on these words", paper::open("3.12", store), false) }
            </p>
        </>
    }
}

/// The verdict, or else the table of subwords, on its own.
#[piecewise_macros::component]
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
