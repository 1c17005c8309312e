//! The way to the normal form, in the player.

use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::use_answer;
use crate::app::components::{Player, answered};
use crate::app::prose::{number, visible};
use piecewise_core::theory::NormalStep;
use piecewise_engine::screen::Action;
use piecewise_engine::views::class::sorting::{LetterColumn, NormalStepAnswer, NormalStepQuery};

pub const ABOUT: &str = "Drop the letters that hide, then sort those that commute. \
    Two words are congruent exactly when this gives the same word.";

#[piecewise_macros::component]
pub fn Sorting(StoreProps { store }: &StoreProps) -> Html {
    let step = store.position.step.unwrap_or(0);
    let answer = use_answer(
        store.word(),
        NormalStepQuery {
            k: store.order(),
            step,
        },
    );
    let stage = |frame: &NormalStepAnswer| {
        html! {
            <div class="for-rho">
                <Player
                    about={store.word()}
                    {step}
                    last={frame.last}
                    on_step={store.on(Action::Step)}
                />
                { tape(frame) }
                <p class="rule">{ narration(frame) }</p>
            </div>
        }
    };
    answered(&answer, stage)
}

fn tape(frame: &NormalStepAnswer) -> Html {
    html! {
        <div class="sorted-letters" translate="no">
            { column("labels", ["$u$", "$r$", "$ℓ$"].map(|label| say!(label))) }
            if frame.before > 0 {
                { column("", ["…"; 3].map(Html::from)) }
            }
            { for frame.slots.iter().map(slot) }
            if frame.after > 0 {
                { column("", ["…"; 3].map(Html::from)) }
            }
        </div>
    }
}

fn slot(slot: &LetterColumn) -> Html {
    let name = visible(&slot.letter);
    let letter = html! {
        if slot.dropped {
            <del translate="no">{ name }</del>
        } else {
            <code translate="no">{ name }</code>
        }
    };
    let class = match (slot.active, slot.dropped) {
        (true, _) => "active",
        (false, true) => "dropped",
        (false, false) => "",
    };
    column(
        class,
        [
            letter,
            number(slot.r).into(),
            slot.l.map(number).unwrap_or_default().into(),
        ],
    )
}

fn column(class: &'static str, cells: [Html; 3]) -> Html {
    html! {
        <div {class}>
            for cell in cells {
                <span>{ cell }</span>
            }
        </div>
    }
}

fn narration(frame: &NormalStepAnswer) -> Html {
    let k = number(frame.k);
    let sentence = match &frame.taken {
        None if frame.step == 0 => {
            say!(
                "Start from the $r$-vector, and go from right to left. $ℓ$ will count \
                 only the letters kept."
            )
        }
        None => say!(
            "What is left is {}-reduced. Compute both vectors afresh.",
            k
        ),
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
            "Positions {} to {} have the same $r$ and $ℓ$, with $r + ℓ = k − 1$. \
             Their order is free: sort them.",
            number(range.start + 1),
            number(range.end),
        ),
    };
    if frame.step == frame.last {
        say!("{} This is the normal form.", sentence)
    } else {
        sentence
    }
}
