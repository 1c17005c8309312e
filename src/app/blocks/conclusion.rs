//! The last two steps of a derivation: the formula, and h = ρ + 1.

use yew::prelude::*;

use super::board::rule;
use crate::app::answer::Status;
use crate::app::components::result;
use crate::app::prose::{element, number};
use piecewise_engine::queries::blocks::{Derivation, Formula};

pub fn conclusion(derivation: &Derivation, status: &Status) -> Html {
    let Some(formula) = &derivation.formula else {
        return Html::default();
    };
    let (title, why, working) = match formula.terms.total {
        0 if formula.remainder == "0" => (
            "No block is left.",
            say!("The empty word has no letter to remove."),
            say!("$ρ(ε) = 0$"),
        ),
        0 => (
            "One block is left.",
            say!(
                "The formula needs two. Only the whole of $a^n$ notices a missing letter, \
                 so $ρ(a^n) = n$."
            ),
            say!("$ρ$(this) = {}", number(&formula.remainder)),
        ),
        count => (
            "Apply the formula.",
            say!(
                "No inner letter is isolated, so with $k$ blocks $ρ = k +$ $max(n_1 + \
                 1, n_2, …, n_[k−1], n_k + 1) − 3$."
            ),
            say!(
                "$ρ$(this) = {} + max({}) − 3 = {}",
                number(count),
                terms(formula),
                number(&formula.remainder)
            ),
        ),
    };
    let result = |id: &'static str, class: &'static str, value: &str| {
        element("b", class, result(id, status, value, number(value).into()))
    };
    html! {
        <>
            <div class="line">
                { rule(derivation.last - 1, title, why) }
                { element("p", "display", working) }
            </div>
            if derivation.step == derivation.last {
                <div class="line">
                    { rule(derivation.last, "Add up.", say!("Each pair removed counts 1, and on two letters $h = ρ + 1$.")) }
                    <p class="display">
                        { say!("$ρ(u)$ = {} + {} = {}", number(formula.pairs), number(&formula.remainder), result("blocks-rho", "for-rho accent", &formula.rho)) }
                    </p>
                    <p class="display">
                        { say!("$h(u) = ρ(u) + 1$ = {}", result("blocks-h", "for-h accent", &formula.h)) }
                    </p>
                </div>
            }
        </>
    }
}

fn terms(formula: &Formula) -> Html {
    let terms = &formula.terms;
    let term = |term: &String| {
        if *term == formula.largest {
            element("mark", "", number(term).into())
        } else {
            number(term).into()
        }
    };
    let dots = |shown: bool| shown.then(|| Html::from("…"));
    let all = dots(terms.start > 0)
        .into_iter()
        .chain(terms.numbers.iter().map(term));
    let all = all.chain(dots(terms.start + terms.numbers.len() < terms.total));
    all.flat_map(|term| [", ".into(), term]).skip(1).collect()
}
