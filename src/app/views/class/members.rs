//! The first members of the class.

use piecewise_engine::views::class::members::{Member, MembersQuery};
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::use_answer;
use crate::app::components::answered;
use crate::app::prose::{counted, word};

#[piecewise_macros::component]
pub fn Members(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), MembersQuery { k: store.order() });
    answered(&answer, |members| list(members.as_deref()))
}

fn list(members: Option<&[Member]>) -> Html {
    let Some(members) = members else {
        return html! {
            <p>
                { "The search for members reached its bound: the words of this class are too \
        long to list." }
            </p>
        };
    };
    html! {
        <div class="members">
            { for members.chunk_by(|a, b| a.length == b.length).map(of_one_length) }
        </div>
    }
}

fn of_one_length(members: &[Member]) -> Html {
    html! {
        <div class="words">
            <span class="aside">{ counted(members[0].length, "letter") }</span>
            for member in members {
                if member.is_the_word {
                    <mark>{ word(&member.abridged) }</mark>
                } else {
                    { word(&member.abridged) }
                }
            }
        </div>
    }
}
