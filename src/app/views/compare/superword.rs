//! A word of the class that has both u and v in it.

use piecewise_engine::screen::U;
use piecewise_engine::screen::V;
use piecewise_engine::views::compare::superword::{Superword, SuperwordQuery};
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::{Status, use_answer};
use crate::app::components::{answered, strip, word_result};
use crate::app::prose::number;

pub const ABOUT: &str =
    "Congruent words are linked by insertions that never leave their class (Lemma 2.1.4).";

#[piecewise_macros::component]
pub fn CommonSuperword(StoreProps { store }: &StoreProps) -> Html {
    let k = store.order();
    let answer = use_answer(store.inputs(&[U, V]), SuperwordQuery { k });
    answered(&answer, |found| match found {
        Some(found) => joined(found, k, &answer.status),
        None => {
            say!("There is none in one class, since the words are not congruent at this order.")
        }
    })
}

fn joined(found: &Superword, k: u32, status: &Status) -> Html {
    let word = word_result("superword", status, &found.whole, &found.abridged);
    html! {
        <>
            <p>
                { say!("{} has both as subwords, and is congruent to both at order {}.", word, number(k)) }
            </p>
            for (name, drawing) in ["$u$", "$v$"].into_iter().zip(&found.drawings) {
                <div class="attempt">
                    <span class="word-name">{ say!(name) }</span>
                    { strip(drawing) }
                </div>
            }
        </>
    }
}
