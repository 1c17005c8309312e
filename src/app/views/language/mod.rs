//! The `language` view: is L piecewise testable, and at which order?

mod ends;
mod field;
mod formula;
mod monoid;
mod picture;
mod samples;
mod verdict;

use piecewise_engine::views::language::state::{SOURCES, decide};
use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::{HiddenAnswer, Part, answered};
use crate::app::store::StoreProps;
use crate::app::tools::{Example, InputRow};
pub use field::LanguageField;
pub use formula::FormulaPanel;
pub use monoid::Monoid;
pub use picture::AutomatonFigure;

const EXAMPLES: &[Example] = &[
    ("contains `aba` or `bab`", "l=↑(aba | bab)"),
    ("contains `ab`", "l=↑(ab)"),
    ("contains `ab`, and not `ba`", "l=↑(ab) %26 !↑(ba)"),
    ("contains `ab` or `ba`", "l=↑(ab | ba)"),
    ("sorted: `a*b*`", "l=a*b*"),
    ("two words", "l={abab, baba}"),
    ("one word", "l=CAACBABA"),
    ("the subwords of `ABBA`", "l=↓(ABBA)"),
    ("the subwords of `ABRACADABRA`", "l=↓(ABRACADABRA)"),
    ("all words", "l=Σ*&alphabet=ab"),
    ("a cycle: `(ab)*`", "l=(ab)*&k=3"),
    ("a fork: starts with `a`", "l=aΣ*&alphabet=ab&k=3"),
];

const ABOUT_SIMON: &str = "$L$ is piecewise testable exactly when no two elements of its syntactic monoid are factors \
    of each other. This is decided apart from $h$, and must agree with it.";

#[component]
pub fn LanguageView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <>
            <InputRow {store} examples={EXAMPLES} for_words=false>
                <LanguageField {store} />
            </InputRow>
            <Decision {store} />
            if !store.display.hides_values {
                <Part name="monoid" title="Simon’s theorem" about={say!(ABOUT_SIMON)}>
                    <Monoid {store} />
                </Part>
            }
        </>
    }
}

/// The verdict beside the automaton.
#[component]
pub fn Decision(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), decide(store));
    html! {
        <div class="decision">
            if store.display.hides_values && store.display.on_slide {
                <div class="unanswered" />
            } else if store.display.hides_values {
                <HiddenAnswer {store}>
                    { say!("Is $L$ piecewise testable? If so, what is $h$?") }
                </HiddenAnswer>
            } else {
                { answered(&answer, |found| verdict::verdict(store, found, &answer.status)) }
            }
            <AutomatonFigure {store} />
        </div>
    }
}
