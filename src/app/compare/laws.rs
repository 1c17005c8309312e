//! The paper's inequalities with this pair's numbers filled in.

use std::cmp::Ordering;
use std::rc::Rc;

use yew::prelude::*;

use crate::app::answer::{use_answer, use_errand};
use crate::app::browser::seed;
use crate::app::components::{WordField, answered, button, part, strip, trouble};
use crate::app::prose::{aside, element, group, number, paragraph, render};
use crate::app::store::StoreProps;
use crate::shown::compare::laws::{Check, Draw, Shuffle, Unshuffle};
use crate::state::{Action, Field};
use crate::theory::laws::{Bound, Law};

pub const COUNTEREXAMPLE: &str = "u=AAABBB&v=AAAABAAAA&w=AAAAAAABABABAAB";

/// A law's name, its statement (in which `{}` is the word), and its two sides with gaps for terms.
fn wording(law: Law) -> [&'static str; 3] {
    match law {
        Law::Gap => ["Gap", "$ρ({}) + 1 ≤ h({})$", "{} + 1 ≤ {}"],
        Law::LetterCount => ["Letter count", "$h({}) ≤ 1 + max |{}|_a$", "{} ≤ 1 + {}"],
        Law::MonotoneH => ["Monotonicity", "$max(h(u), h(v)) ≤ h(uv)$", "max({}, {}) ≤ {}"],
        Law::MonotoneRho => ["Monotonicity", "$max(ρ(u), ρ(v)) ≤ ρ(uv)$", "max({}, {}) ≤ {}"],
        Law::ConvexRho => ["Convexity", "$ρ(uv) ≤ ρ(u) + ρ(v)$", "{} ≤ {} + {}"],
        Law::ConvexH => ["Convexity", "$h(uv) ≤$ $max(h(u) + ρ(v), ρ(u) + h(v))$", "{} ≤ max({} + {}, {} + {})"],
        Law::ConvexSum => ["Convexity", "$h(uv) ≤ h(u) + h(v) − 1$", "{} ≤ {} + {} − 1"],
        Law::MonotoneSide => ["Side distance", "$r(v, t) ≤ r(uv, t)$", "{} ≤ {}"],
        Law::ConvexSide => ["Side distance", "$r(uv, t) ≤ ρ(u) + r(v, t)$", "{} ≤ {} + {}"],
        Law::ShuffleLength => ["Length", "$h(w) ≤$ $min(h(u) + |v|, |u| + h(v))$", "{} ≤ min({} + {}, {} + {})"],
        Law::ShuffleCount => ["Letter count", "$h(w) ≤ 1 + max(|u|_a + |v|_a)$", "{} ≤ 1 + {}"],
        Law::ShuffleGuess => ["A false guess", "$h(w) ≤ h(u) + h(v) − 1$", "{} ≤ {} + {} − 1"],
    }
}

fn law(bound: &Bound, subject: &'static str) -> Html {
    let [name, statement, working] = wording(bound.law);
    let subject = || element("var", "", subject.into());
    let tag = match bound.left.cmp(&bound.right) {
        Ordering::Less => element("span", "aside", format!("{} to spare", number(bound.right - bound.left)).into()),
        Ordering::Equal => element("span", "tag", "tight".into()),
        Ordering::Greater => element("span", "tag broken", "fails here".into()),
    };
    let working = render(working, bound.terms.iter().map(|term| number(term).into()).collect());
    let cells = [element("span", "aside", name.into()), say!(statement, subject(), subject()), working, tag];
    element("li", "", cells.map(|cell| element("span", "", cell)).into_iter().collect())
}

#[component]
pub fn Laws(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[Field::U, Field::V, Field::Probe]), Check);
    let list = answered(&answer, |laws| {
        let single = laws
            .single
            .iter()
            .zip(["u", "v"])
            .flat_map(|(bounds, name)| bounds.iter().map(move |bound| law(bound, name)));
        element("ul", "laws", laws.joined.iter().map(|bound| law(bound, "")).chain(single).collect())
    });
    let about = say!(
        "These hold for all words. A bound is *tight* when its sides are equal. $|u|_a$ counts the letter $a$ in $u$."
    );
    part("The laws".into(), aside(about), list)
}

#[component]
pub fn Shuffles(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[Field::U, Field::V, Field::Shuffle]), Unshuffle);
    let fill = store.send.reform(|text: Rc<String>| Action::Type(Field::Shuffle, text.into()));
    let draw = use_errand::<Draw>(store.inputs(&[Field::U, Field::V]), fill);
    let outcome = |shuffle: &Shuffle| match shuffle {
        Shuffle::Yes(drawing, bounds) => {
            let bounds = element("ul", "laws", bounds.iter().map(|bound| law(bound, "")).collect());
            group("", [strip(drawing), aside(say!("The underlined letters spell $u$, and the others $v$.")), bounds])
        }
        Shuffle::WrongLength(has, needs) => {
            paragraph(say!("$w$ is no shuffle of $u$ and $v$: its length is {}, not {}.", number(has), number(needs)))
        }
        Shuffle::No => paragraph(say!(
            "$w$ is no shuffle of $u$ and $v$: its letters cannot be split into the two, each in order."
        )),
        Shuffle::Undecided => {
            paragraph(say!("The search reached its bound before it could tell whether $w$ is a shuffle."))
        }
    };
    let buttons = [
        button("", "Draw one at random".into(), draw.ask.reform(|_| Draw { seed: seed() })),
        store.button("The paper’s counterexample", Action::Try(COUNTEREXAMPLE)),
    ];
    let body = html! {
        <div data-testid="shuffle">
            <WordField store={store.clone()} field={Field::Shuffle} />
            { group("buttons", buttons) }
            { trouble(&draw.status) }
            if !store.text(Field::Shuffle).is_empty() { { answered(&answer, outcome) } }
        </div>
    };
    part("Shuffles".into(), aside(say!("A *shuffle* interleaves $u$ and $v$, and keeps the order of each.")), body)
}
