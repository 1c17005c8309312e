//! The syntactic monoid's size, and its J-classes.

use piecewise_core::internal::limit_in_words;
use piecewise_engine::views::language::monoid::{EFFORT, LARGEST_DRAWN, MonoidAnswer, MonoidQuery};
use piecewise_engine::views::language::state::{AUTOMATON, EXPRESSION, SOURCES};
use std::rc::Rc;
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::{Status, use_answer};
use crate::app::components::{Figure, answered, result};
use crate::app::prose::{counted, word};
use crate::app::tools::export::use_picture_export;

const TOO_LARGE: &str = "The monoid is too large to list within the limit of {} steps. The verdict \
     does not depend on it.";
const LEGEND: &str = "An element is a way to move the states, named by its first word. Adding a letter on either \
    side never leads left.";

#[piecewise_macros::component]
pub fn Monoid(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), MonoidQuery(store.own.source));
    answered(&answer, |monoid| match monoid {
        Some(monoid) => monoid_summary(monoid, &answer.status, store.hides_values),
        None => html! {
            <p>{ say!(TOO_LARGE, limit_in_words(EFFORT)) }</p>
        },
    })
}

fn monoid_summary(monoid: &MonoidAnswer, status: &Status, hides_values: bool) -> Html {
    let size = result(
        "monoid-size",
        status,
        &monoid.size.to_string(),
        counted(monoid.size, "element").into(),
    );
    let classes = result(
        "j-classes",
        status,
        &monoid.classes.to_string(),
        monoid.classes.into(),
    );
    let noun = if monoid.classes == 1 {
        "class"
    } else {
        "classes"
    };
    let conclusion = match &monoid.equivalent_pair {
        _ if hides_values => Html::default(),
        None => say!("Each is alone in its $J$-class, so $L$ is piecewise testable."),
        Some([one, other]) => say!(
            "{} and {} share a $J$-class, so $L$ is not piecewise testable.",
            word(one),
            word(other)
        ),
    };
    html! {
        <>
            <p>{ say!("The monoid has {} in {} $J$-{}. {}", size, classes, noun, conclusion) }</p>
            if let Some(drawing) = monoid.drawing() {
                <div class="j-classes">
                    <Figure drawing={Rc::new(drawing)} label="The J-classes" />
                </div>
                <p class="aside">{ say!(LEGEND) }</p>
            } else {
                <p>{ say!("It is drawn if it has at most {} elements.", LARGEST_DRAWN) }</p>
            }
        </>
    }
}

#[piecewise_macros::component]
pub fn MonoidExport(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), MonoidQuery(store.own.source));
    let drawing = answer
        .current()
        .and_then(|monoid| monoid.as_ref()?.drawing());
    let fields: &[_] = if store.is_untouched(AUTOMATON) {
        &[('L', EXPRESSION)]
    } else {
        &[]
    };
    use_picture_export(store, drawing.as_ref(), fields, None)
}
