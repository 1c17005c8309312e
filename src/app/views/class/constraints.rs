//! Defining a word by the subwords that it must and must not have.

use std::rc::Rc;

use piecewise_engine::screen::{Action, U};
use piecewise_engine::views::class::constraints::{
    ConstraintsAnswer, ConstraintsQuery, DefiningSetQuery, OtherWord,
};
use piecewise_engine::views::class::state::{FORBIDDEN, REQUIRED};
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::{use_answer, use_on_demand};
use crate::app::components::inputs::button;
use crate::app::components::{WordField, answered, failure_notice};
use crate::app::prose::{counted, number, word};

pub const ABOUT: &str = "List subwords, with commas between, until $u$ is the only word that fits. \
    Subwords up to length $h$ always suffice, and shorter ones never do.";
const HINT: &str = "Words, with commas between";

#[piecewise_macros::component]
pub fn Definition(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, REQUIRED, FORBIDDEN]), ConstraintsQuery);
    let send = store.send.clone();
    let fill = Callback::from(move |lists: Rc<[String; 2]>| {
        send.emit(Action::Type(REQUIRED, lists[0].as_str().into()));
        send.emit(Action::Type(FORBIDDEN, lists[1].as_str().into()));
    });
    let define = use_on_demand::<DefiningSetQuery>(store.word(), fill);

    html! {
        <div data-testid="constraints">
            <WordField {store} field={REQUIRED} caption="Must be subwords" hint={HINT} />
            <WordField {store} field={FORBIDDEN} caption="Must not be" hint={HINT} />
            { answered(&answer, outcome) }
            <div class="buttons">
                { button(say!("Find a defining set for $u$"), define.ask.reform(|_| DefiningSetQuery)) }
            </div>
            { failure_notice(&define.status) }
        </div>
    }
}

fn outcome(found: &ConstraintsAnswer) -> Html {
    html! {
        <div class="callout">
            if found.count == 0 {
                <p>{ "With no constraint, every word fits." }</p>
            } else {
                <p>{ other_words(found) }{ " " }{ own_word(found) }</p>
                <p class="aside">{ size(found) }</p>
            }
        </div>
    }
}

fn other_words(found: &ConstraintsAnswer) -> Html {
    let (verdict, detail) = match (&found.other_word, found.broken.is_none()) {
        (OtherWord::None, true) => ("Exactly $u$ fits.", Html::default()),
        (OtherWord::None, false) => ("No word fits.", Html::default()),
        (OtherWord::Found(other), true) => ("Another word fits:", say!(" {}.", word(other))),
        (OtherWord::Found(other), false) => ("This word fits:", say!(" {}.", word(other))),
        (OtherWord::Undecided, _) => (
            "The search reached its bound.",
            say!(" It cannot tell whether another word fits."),
        ),
    };
    html! {
        <>
            <b>{ say!(verdict) }</b>
            { detail }
        </>
    }
}

fn own_word(found: &ConstraintsAnswer) -> Html {
    match &found.broken {
        Some((subword, true)) => say!("$u$ does not: it lacks {}.", word(subword)),
        Some((subword, false)) => say!("$u$ does not: it has {}.", word(subword)),
        None if matches!(found.other_word, OtherWord::None) => Html::default(),
        None => say!("$u$ itself fits."),
    }
}

fn size(found: &ConstraintsAnswer) -> Html {
    say!(
        "{} of length at most {}, over the letters {}.",
        counted(found.count, "constraint"),
        number(found.longest),
        word(&found.alphabet)
    )
}
