//! Says whether L is piecewise testable, with the cards of h and ρ and the two witness words.

use piecewise_core::internal::limit_in_words;
use piecewise_core::theory::Measure;
use piecewise_engine::views::compare::state as compare;
use piecewise_engine::views::language::state::LanguageAction;
use piecewise_engine::views::language::verdict::{
    LONGEST_WITNESS, LanguageValues, Reason, Verdict, Witness, WitnessPair,
};
use yew::prelude::*;

use super::Store;
use crate::app::answer::Status;
use crate::app::components::{
    MeasureCaption, Notice, measure_card, order_input, result, spoken, strip,
};
use crate::app::prose::{colour, number, word};

const H: MeasureCaption = MeasureCaption {
    name: "Piecewise complexity",
    meaning: "subwords of length up to $h$ decide who is in $L$.",
};
const RHO: MeasureCaption = MeasureCaption {
    name: "Minimality index",
    meaning: "up to length $ρ$, they catch any removal that takes a word out of $L$.",
};

pub fn verdict(store: &Store, verdict: &Verdict, status: &Status) -> Html {
    let choice = || (store.own.measure, store.own.on(LanguageAction::Choose));
    let exact =
        |id: &'static str, value: u32| result(id, status, &value.to_string(), number(value).into());
    let [h, rho] = match verdict.values {
        LanguageValues::Exact { h, rho } => [exact("language-h", h), exact("language-rho", rho)],
        LanguageValues::Infinite(_) => {
            ["language-h", "language-rho"].map(|id| result(id, status, "inf", "∞".into()))
        }
        LanguageValues::Bounded { .. } => ["?".into(), "?".into()],
    };
    let (heading, said) = match verdict.values {
        LanguageValues::Infinite(_) => (
            "$L$ is not piecewise testable",
            "Not piecewise testable".into(),
        ),
        LanguageValues::Exact { h, rho } => (
            "$L$ is piecewise testable",
            format!("h is {h}, rho is {rho}"),
        ),
        LanguageValues::Bounded { .. } => {
            ("$L$ is piecewise testable", "Piecewise testable".into())
        }
    };
    html! {
        <div class={classes!("verdict", colour(store.own.measure))}>
            <h2 class="finding">{ say!(heading) }</h2>
            <fieldset class="values">
                <legend class="unseen">{ "The measure to explain" }</legend>
                { measure_card(choice(), Measure::H, h, None, H) }
                { measure_card(choice(), Measure::Rho, rho, None, RHO) }
            </fieldset>
            // A deck gives the formula a slide of its own.
            if matches!(verdict.values, LanguageValues::Exact { .. }) && !store.display.on_slide {
                <super::FormulaPanel {store} />
            }
            { explanation(store, verdict) }
            if let Some(pair) = &verdict.pair {
                { witnesses(store, pair, status) }
            }
            { spoken(status.current.then_some(said)) }
        </div>
    }
}

fn explanation(store: &Store, verdict: &Verdict) -> Html {
    match (&verdict.values, &verdict.pair, store.own.measure) {
        (LanguageValues::Infinite(reason), pair, _) => html! {
            <>
                <p>{ obstacle(reason) }{ " So no order is enough." }</p>
                <div class="buttons">
                    { order_input(store, say!("Two words that fool the order $k$ =")) }
                </div>
                if pair.is_none() {
                    <Notice is_error=true>
                        <p>
                            { say!("At this order the words pass the limit of {} letters.",
                                limit_in_words(LONGEST_WITNESS)) }
                        </p>
                    </Notice>
                }
            </>
        },
        (
            LanguageValues::Bounded {
                h,
                rho,
                most,
                limit,
            },
            ..,
        ) => html! {
            <Notice is_error=true>
                <p>
                    { say!("The search stopped at its limit of {}. It found that ${} ≤ h ≤ {}$ \
                     and $ρ ≥ {}$.", limit, number(h), number(most), number(rho)) }
                </p>
            </Notice>
        },
        (_, Some(pair), _) => html! {
            <p>
                { say!("Order {} is not enough. These two words have the same subwords up to \
                 that length:", number(pair.order)) }
            </p>
        },
        (_, None, Measure::H) => {
            html! {
                <p>{ say!("$L$ has all words or none, so there is nothing to ask.") }</p>
            }
        }
        (_, None, Measure::Rho) => {
            html! {
                <p>{ say!("No removal leaves $L$: it has every subword of its words.") }</p>
            }
        }
    }
}

fn obstacle(reason: &Reason) -> Html {
    match reason {
        Reason::Cycle { state, word: cycle } => say!(
            "Its automaton has a *cycle*: {} leaves state {} and comes back, and \
             short subwords lose count of the rounds.",
            word(cycle),
            number(state)
        ),
        Reason::Fork {
            state,
            letters: [a, b],
            ends: [one, other],
        } => say!(
            "Its automaton has a *fork*: from state {}, the letters {} and {} lead on \
             to {} or to {}, and then never leave.",
            number(state),
            word(a),
            word(b),
            number(one),
            number(other)
        ),
    }
}

fn witnesses(store: &Store, pair: &WitnessPair, status: &Status) -> Html {
    let row = |id: &'static str, label: &'static str, witness: &Witness| {
        html! {
            <div class={classes!("member", id)}>
                <span>{ say!(label) }</span>
                <div data-testid={id} data-value={status.value(&witness.whole)}>
                    { strip(&witness.drawing) }
                </div>
            </div>
        }
    };
    let words = pair
        .words
        .each_ref()
        .map(|witness| witness.spelt.as_str().into());
    html! {
        <>
            { row("language-in", "in $L$", &pair.words[0]) }
            { row("language-out", "not in $L$", &pair.words[1]) }
            <p class="aside">
                { say!("It takes {} to tell them apart. ", word(&pair.distinguisher)) }
                { store.button("Open in Compare", compare::open(words, pair.order)) }
            </p>
        </>
    }
}
