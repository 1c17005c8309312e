//! The way to the normal form, in the player.

use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::{Player, answered, part};
use crate::app::prose::{aside, element, group, number, visible};
use crate::app::store::StoreProps;
use crate::shown::class::sorting::{Frame, Normalise, Slot};
use crate::state::Action;
use crate::theory::NormalStep;

#[component]
pub fn Sorting(StoreProps { store }: &StoreProps) -> Html {
    let step = store.step.unwrap_or(0);
    let answer = use_answer(store.word(), Normalise { k: store.order(), step });
    let body = answered(&answer, |frame| {
        let player = html! { <Player {step} last={frame.last} on_step={store.send.reform(Action::Step)} /> };
        group("for-rho", [player, tape(frame), element("p", "rule", narration(frame))])
    });
    let about = say!(
        "Drop the letters that hide, then sort those that commute. Two words are congruent exactly when this gives the same word."
    );
    part("To the normal form".into(), aside(about), body)
}

fn tape(frame: &Frame) -> Html {
    let column = |class: &'static str, cells: [Html; 3]| group(class, cells.map(|cell| element("span", "", cell)));
    let slot = |slot: &Slot| {
        let letter = element(if slot.dropped { "del" } else { "code" }, "", visible(&slot.letter).into());
        let class = if slot.active {
            "active"
        } else if slot.dropped {
            "dropped"
        } else {
            ""
        };
        column(class, [letter, number(slot.r).into(), slot.l.map(number).unwrap_or_default().into()])
    };
    let gap = |count: usize| (count > 0).then(|| column("", ["…", "…", "…"].map(Html::from)));
    let labels = column("labels", [say!("$u$"), say!("$r$"), say!("$ℓ$")]);
    group(
        "tape",
        [labels].into_iter().chain(gap(frame.before)).chain(frame.slots.iter().map(slot)).chain(gap(frame.after)),
    )
}

fn narration(frame: &Frame) -> Html {
    let k = number(frame.k);
    let sentence = match &frame.taken {
        None if frame.step == 0 => {
            say!("Start from the $r$-vector, and go from right to left. $ℓ$ will count only the letters kept.")
        }
        None => say!("What is left is {}-reduced. Compute both vectors afresh.", k),
        Some(NormalStep::Examine { index, r, l, kept }) => say!(
            if *kept {
                "Position {}: ${} + {} < {}$, so the letter stays."
            } else {
                "Position {}: ${} + {} ≥ {}$, so the letter hides. Drop it."
            },
            number(index + 1),
            number(r),
            number(l),
            k,
        ),
        Some(NormalStep::Sort(range)) => say!(
            "Positions {} to {} have the same $r$ and $ℓ$, with $r + ℓ = k − 1$. Their order is free: sort them.",
            number(range.start + 1),
            number(range.end),
        ),
    };
    if frame.step == frame.last { say!("{} This is the normal form.", sentence) } else { sentence }
}
