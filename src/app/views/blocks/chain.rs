//! The left column of the blocks view: the cards of h and ρ, and the list of words u₀, u₁, … that the
//! reduction passes through. Each line of the list is a button that goes to its step.

use piecewise_core::theory::blocks::Step;
use piecewise_engine::screen::Action;
use piecewise_engine::views::blocks::{ChainWord, Derivation};
use piecewise_input::display::{GAP, width};
use yew::prelude::*;

use super::Store;
use crate::app::prose::{exponent, number, short_number, size_class, word};

pub fn result(derivation: &Derivation, hides_values: bool) -> Html {
    let formula = &derivation.formula;
    let card = |colour: &'static str, symbol: &str, value: &str, meaning: Html| {
        let value = if hides_values { "?" } else { value };
        html! {
            <div class={classes!("value", colour, size_class(value))}>
                <span class="equation">
                    { say!(symbol) }
                    { " = " }
                    <b translate="no">{ number(value) }</b>
                </span>
                <span class="meaning">{ meaning }</span>
            </div>
        }
    };
    html! {
        <div class="values" data-testid="blocks-answer">
            { card("for-h", "$h$", &formula.h, say!("*Piecewise complexity:* on two letters, $ρ + 1$.")) }
            { card("for-rho", "$ρ$", &formula.rho, say!("*Minimality index*, from the lengths of the blocks.")) }
        </div>
    }
}

pub fn chain(store: &Store, derivation: &Derivation, hides_values: bool) -> Html {
    let (formula, end) = (&derivation.formula, derivation.reductions);
    let line = |step: usize, content: Html, gain: Html| {
        if hides_values && step > derivation.step {
            return Html::default();
        }
        html! {
            <li>
                <button
                    type="button"
                    aria-current={(step == derivation.step).then_some("step")}
                    onclick={store.on_click(Action::Step(step))}
                >
                    <span>{ content }</span>
                    <span class="gain">{ gain }</span>
                </button>
            </li>
        }
    };
    let follows = |index: usize| {
        index == 0 || derivation.chain[index - 1].number + 1 == derivation.chain[index].number
    };
    let (pairs, rest) = (number(formula.pairs), short_number(&formula.remainder));
    let rest_source = if formula.sums.is_empty() {
        "what is left"
    } else {
        "the formula"
    };
    let total = say!(
        "$ρ(u_0)$ = {} + {} = {}",
        pairs,
        &rest,
        short_number(&formula.rho)
    );
    html! {
        <ol class="chain">
            for (index, chain_word) in derivation.chain.iter().enumerate() {
                if !follows(index) {
                    <li class="skip">{ "…" }</li>
                }
                { line(chain_word.number, word_as_powers(derivation, chain_word),
                    gain(chain_word, &derivation.letters)) }
            }
            { line(end + 1, say!("$ρ(u_{})$ = {}", end, &rest), say!(rest_source)) }
            { line(end + 2, total, say!("in all")) }
        </ol>
    }
}

fn word_as_powers(derivation: &Derivation, chain_word: &ChainWord) -> Html {
    let blocks = &chain_word.blocks;
    let is_spaced = derivation.letters.iter().any(|name| width(name) > 1);
    html! {
        <>
            { say!("$u_{}$ = ", chain_word.number) }
            <bdo translate="no" dir="ltr">
                if blocks.start > 0 {
                    { "…" }
                }
                for (index, length) in blocks.iter() {
                    { word(&derivation.letters[index % 2]) }
                    if length != "1" {
                        { exponent(length) }
                    }
                    if is_spaced {
                        { GAP }
                    }
                }
                if blocks.rest() > 0 {
                    { "…" }
                }
                if blocks.total == 0 {
                    { word("") }
                }
            </bdo>
        </>
    }
}

fn gain(chain_word: &ChainWord, letters: &[String]) -> Html {
    match chain_word.cause {
        None => say!("the word"),
        Some(Step::Pair { .. }) => html! {
            <>
                { "a pair " }
                <b>{ "+1" }</b>
            </>
        },
        Some(Step::Single { .. }) => html! {
            <>
                { "a single +0" }
                <small>{ say!("then {} and {} swap", word(&letters[0]), word(&letters[1])) }</small>
            </>
        },
    }
}
