//! How each of u and v stands to the other: in the subword order, and by the side distances.

use piecewise_engine::screen::U;
use piecewise_engine::screen::V;
use piecewise_engine::views::compare::verdict::ComparisonQuery;
use yew::prelude::*;

use super::StoreProps;
use super::attempts::attempt;
use crate::app::answer::use_answer;
use crate::app::components::answered;
use crate::app::prose::distance;

#[piecewise_macros::component]
pub fn OneInTheOther(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V]), ComparisonQuery);
    answered(&answer, |verdict| {
        let [in_v, in_u] = &verdict.embeddings;
        html! {
            <>{ attempt(say!("$u$"), "v", in_v) }{ attempt(say!("$v$"), "u", in_u) }</>
        }
    })
}

#[piecewise_macros::component]
pub fn SideDistances(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[U, V]), ComparisonQuery);
    answered(&answer, |verdict| {
        let r = say!(
            "$r(u, v) = {}$: the last order at which $uv$ passes for $u$.",
            distance(verdict.r)
        );
        let l = say!(
            "$ℓ(u, v) = {}$: the last order at which $uv$ passes for $v$.",
            distance(verdict.l)
        );
        html! {
            <>
                <p>{ r }</p>
                <p>{ l }</p>
            </>
        }
    })
}
