//! The `blocks` view: how does a word on two letters reduce, step by step, to the closed formula?

mod board;
mod conclusion;

use yew::prelude::*;

use super::answer::use_answer;
use super::browser::scroll;
use super::components::{Part, Player, WordField, spoken, trouble};
use super::prose::{aside, counted, group, number, paragraph};
use super::store::{Store, StoreProps};
use super::tools::{Example, starters};
use piecewise_engine::queries::blocks::{Blackboard, Derivation, Derive};
use piecewise_engine::state::Action;

const EXAMPLES: &[Example] = &[
    ("the paper’s example", "u=A B^5 A B A B A B^7 A B^4"),
    ("the formula alone", "u=A^34 B^23 A^18 B"),
    ("nothing but pairs", "u=(01)^4"),
    (
        "a nonillion letters",
        "u=A^1000000000000000000000000000000 B^3 A",
    ),
];

#[component]
pub fn BlocksView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <>
            <WordField {store} />
            { starters(store, EXAMPLES) }
            <Reduction {store} />
        </>
    }
}

#[component]
pub fn Reduction(StoreProps { store }: &StoreProps) -> Html {
    let step = store.position.step.unwrap_or(0);
    let answer = use_answer(store.word(), Derive { step });
    let shown_step = if let Some(Blackboard::Derivation(derivation)) = answer.latest.as_deref() {
        derivation.step
    } else {
        0
    };
    scroll::use_reveal(if shown_step > 0 { ".board-end" } else { "" }, shown_step);

    let body = match answer.latest.as_deref() {
        Some(Blackboard::Derivation(derivation)) => html! {
            <>
                <div class="dock">
                    <Player
                        {step}
                        last={derivation.last}
                        on_step={store.send.reform(Action::Step)}
                    />
                </div>
                <div class="board">
                    { board::lines(derivation, &answer.status) }
                    { conclusion::conclusion(derivation, &answer.status) }
                </div>
                <div class="board-end" />
                { spoken(answer.status.current.then(|| progress(derivation))) }
            </>
        },
        Some(&Blackboard::NotBinary(letters)) => not_binary(store, letters),
        None => Html::default(),
    };
    let margin = html! {
        <>
            { aside(say!("A *block* is a run of one letter; a block of length 1 is an *isolated* \
                 letter. On two letters the lengths alone give $ρ$ and $h$:")) }
            <ol class="aside">
                <li>{ "remove pairs of isolated letters;" }</li>
                <li>{ "absorb single isolated letters;" }</li>
                <li>{ "apply a formula." }</li>
            </ol>
        </>
    };
    html! {
        <>
            { trouble(&answer.status) }
            <div class={classes!("for-rho", answer.status.class())}>
                <Part title="Reduce the blocks" {margin}>{ body }</Part>
            </div>
        </>
    }
}

fn progress(derivation: &Derivation) -> String {
    match &derivation.formula {
        Some(formula) if derivation.step == derivation.last => {
            format!(
                "rho is {}, h is {}",
                number(&formula.rho),
                number(&formula.h)
            )
        }
        Some(formula) => format!("The formula gives {}", number(&formula.remainder)),
        None => format!(
            "Step {}: {}",
            derivation.step,
            counted(
                derivation.lines.last().map_or(0, |line| line.blocks.total),
                "block"
            )
        ),
    }
}

fn not_binary(store: &Store, letters: usize) -> Html {
    let why = say!(
        "This word has {} distinct letters, and the method needs at most two. With \
         two, the blocks must alternate, so their lengths describe the word, and $h = \
         ρ + 1$. With three, both fail: `CAACBABA` has $h = 5$ and $ρ = 3$.",
        letters,
    );
    let offer = store.button(
        "Reduce the paper’s two-letter example",
        Action::Try(EXAMPLES[0].1),
    );
    group("callout", [paragraph(why), offer])
}
