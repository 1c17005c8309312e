//! The `blocks` view: how does a word on two letters reduce, step by step, to the closed formula?
//!
//! [`Reduction`] asks for the derivation at the player's step. `chain` draws its left column; `figure`,
//! `rule` and `proof` draw the step on the right.

mod chain;
mod figure;
mod proof;
mod rule;

use piecewise_engine::screen::Action;
use piecewise_engine::views::blocks::state::BlocksAction;
use piecewise_engine::views::blocks::{BlocksAnswer, Derivation, DerivationQuery};
use yew::prelude::*;

use super::Page;
use crate::app::answer::{Status, use_answer};
use crate::app::browser::scroll::use_reveal;
use crate::app::components::{Player, WordField, answered, spoken};
use crate::app::prose::{counted, number};
use crate::app::store::{self, ViewStore};
use crate::app::tools::InputRow;
use crate::app::tools::export::{ExportProps, use_table_export};
use piecewise_engine::views::blocks::export::DerivationExportQuery;

pub type State = piecewise_engine::views::blocks::state::BlocksState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;

impl Page for State {
    type Body = BlocksView;
    type Export = BlocksExportPanel;
}

const NOT_BINARY: &str = "This word has {} distinct letters, and the method needs at most two. With two, the \
     blocks must alternate, so their lengths describe the word, and $h = ρ + 1$. With \
     three, both fail: `CAACBABA` has $h = 5$ and $ρ = 3$.";

#[piecewise_macros::component]
pub fn BlocksView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <>
            <InputRow {store}>
                <WordField {store} />
            </InputRow>
            <Reduction {store} />
        </>
    }
}

#[piecewise_macros::component]
pub fn BlocksExportPanel(props: &ExportProps<State>) -> Html {
    use_table_export(&props.store, "piecewise-blocks", |format| {
        DerivationExportQuery { format }
    })
}

#[piecewise_macros::component]
pub fn Reduction(StoreProps { store }: &StoreProps) -> Html {
    // Nobody steps through it on paper.
    let step =
        store
            .position
            .step
            .unwrap_or(if store.display.in_handout && !store.display.on_slide {
                usize::MAX
            } else {
                0
            });
    let answer = use_answer(store.word(), DerivationQuery { step });
    use_reveal(
        if step > 0
            && answer.latest.is_some()
            && !store.display.on_slide
            && !store.display.in_handout
        {
            ".step-panel"
        } else {
            ""
        },
        step,
    );

    answered(&answer, |found| match found {
        BlocksAnswer::Derivation(derivation) => {
            derivation_panels(store, derivation, step, &answer.status)
        }
        BlocksAnswer::NotBinary(letters) => html! {
            <div class="callout">
                <p>{ say!(NOT_BINARY, *letters) }</p>
                { store.own.button("Reduce the paper’s two-letter example", BlocksAction::ShowExample) }
            </div>
        },
    })
}

fn derivation_panels(store: &Store, derivation: &Derivation, step: usize, status: &Status) -> Html {
    // Hidden values come out with the steps that find them.
    let hides_values = store.hides_values && derivation.step < derivation.last();
    let on_slide = store.display.on_slide;
    html! {
        <div class="reduction for-rho">
            <section role="group" aria-label="The result">
                { chain::result(derivation, hides_values) }
                { chain::chain(store, derivation, hides_values) }
                if hides_values && !on_slide {
                    <div class="buttons">
                        { store.button("Show the values", Action::HideValues(false)) }
                    </div>
                }
            </section>
            <section role="group" aria-label="The step">
                <div class="step-panel">
                    if !on_slide {
                        <Player
                            about={store.word()}
                            {step}
                            last={derivation.last()}
                            on_step={store.on(Action::Step)}
                        />
                    }
                    <header>
                        <h2>{ rule::title(derivation) }</h2>
                        <small class="aside">{ rule::source(derivation) }</small>
                    </header>
                    { figure::figure(derivation, status) }
                    <div class="reason">{ rule::rule(derivation, status) }</div>
                </div>
                if !hides_values && !on_slide {
                    { proof::proof(derivation) }
                }
            </section>
            { spoken((status.current && !(hides_values && step == 0)).then(|| announcement(derivation))) }
        </div>
    }
}

fn announcement(derivation: &Derivation) -> String {
    let formula = &derivation.formula;
    match derivation.step {
        step if step == 0 || step == derivation.last() => format!(
            "h is {}, rho is {}",
            number(&formula.h),
            number(&formula.rho)
        ),
        step if step > derivation.reductions => {
            format!("The formula gives {}", number(&formula.remainder))
        }
        step => format!(
            "Step {step}: {}",
            counted(derivation.after.blocks.total, "block")
        ),
    }
}
