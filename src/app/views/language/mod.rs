//! The `language` view: is L piecewise testable, and at which order?

mod ends;
mod export;
mod field;
mod formula;
mod monoid;
mod picture;
mod samples;
mod verdict;

use piecewise_engine::screen::is_edit;
use piecewise_engine::views::language::state::{AUTOMATON, SOURCES};
use yew::prelude::*;

use super::Page;
use crate::app::answer::use_answer;
use crate::app::components::{HiddenAnswer, Part, answered, use_revealing};
use crate::app::store::{self, ViewStore};
use crate::app::tools::InputRow;
use export::LanguageExportPanel;
pub use field::LanguageField;
pub use formula::FormulaPanel;
pub use monoid::Monoid;
pub use picture::AutomatonFigure;

pub type State = piecewise_engine::views::language::state::LanguageState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;

impl Page for State {
    type Body = LanguageView;
    type Export = LanguageExportPanel;
}

const ABOUT_SIMON: &str = "$L$ is piecewise testable exactly when no two elements of its syntactic monoid are factors \
    of each other. This is decided apart from $h$, and must agree with it.";

/// A number that changes whenever another automaton takes the field. Results stay on show under an error while their
/// text is edited, but those of another text must go, so components that keep results have this for their key.
#[hook]
fn use_automaton_number(store: &Store) -> u32 {
    let text = store.text(AUTOMATON);
    let seen = use_mut_ref(|| (text.clone(), 0));
    let (before, number) = &mut *seen.borrow_mut();
    if before != text {
        // A key adds or removes a few bytes in one place.
        let is_key =
            !before.is_empty() && before.len().abs_diff(text.len()) <= 4 && is_edit(before, text);
        *number += u32::from(!text.is_empty() && !is_key);
        *before = text.clone();
    }
    *number
}

#[piecewise_macros::component]
pub fn LanguageView(StoreProps { store }: &StoreProps) -> Html {
    use_revealing(store);
    let automaton = use_automaton_number(store);
    html! {
        <>
            <InputRow {store}>
                <LanguageField {store} />
            </InputRow>
            <Decision key={automaton} {store} />
            if !store.hides_values {
                <Part name="monoid" title="Simon’s theorem" about={say!(ABOUT_SIMON)}>
                    <Monoid key={automaton} {store} />
                </Part>
            }
        </>
    }
}

/// The verdict beside the automaton.
#[piecewise_macros::component]
pub fn Decision(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), store.own.decide(store));
    html! {
        <div class="decision">
            if store.hides_values && store.display.on_slide {
                <div />
            } else if store.hides_values {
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
