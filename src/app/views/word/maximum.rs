//! The selected maximum, explained with its witness.

use piecewise_core::theory::Measure;
use piecewise_engine::views::word::maximum::{Address, Maximum};
use piecewise_engine::views::word::state::WordAction;
use yew::prelude::*;

use super::Store;
use crate::app::components::strip;
use crate::app::prose::{number, symbol, word};

pub fn select(measure: Measure, address: &Address) -> WordAction {
    WordAction::Select {
        measure,
        at: address.at,
        letter: (measure == Measure::H).then(|| address.letter.clone()),
    }
}

/// `is_alone` says that no table is on show, so that r and ℓ may not be known yet.
pub fn maximum(store: &Store, maximum: Option<&Maximum>, is_alone: bool) -> Html {
    let Some(maximum) = maximum else {
        return html! {
            <p>{ say!("The empty word has no letter to remove, so $ρ = 0$.") }</p>
        };
    };
    if is_alone {
        return picture(store, maximum);
    }
    html! {
        <>
            <header>
                <h2>
                    <span class="lead">{ "Hardest to notice: " }</span>
                    { change(maximum) }
                </h2>
                { ties(store, maximum) }
            </header>
            { strip(&maximum.drawing) }
            <p>{ argument(maximum) }</p>
            <p class="total">
                { total(maximum) }
                { " " }
                { store.own.button("Go there", select(maximum.measure, &maximum.address)) }
            </p>
            { cell_key(maximum.measure, true) }
        </>
    }
}

/// The two words over each other, letter by letter. The shorter is the longer with a gap.
fn picture(store: &Store, maximum: &Maximum) -> Html {
    let (order, is_h) = (maximum.r + maximum.l, maximum.measure == Measure::H);
    let row = |name: &'static str, is_longer: bool| {
        html! {
            <div class={(!is_longer).then_some("shorter")}>
                { say!(name) }
                { strip(&maximum.drawing) }
            </div>
        }
    };
    html! {
        <>
            <header class="small-print">
                <h2>{ change(maximum) }</h2>
                { ties(store, maximum) }
            </header>
            <div class="neighbours">{ row("$u$", !is_h) }{ row("$v$", is_h) }</div>
            <p>
                { say!("They have the same subwords up to length {}. Only {} has {}, underlined.",
                    number(order), say!(if is_h { "$v$" } else { "$u$" }), distinguisher(maximum)) }
            </p>
            <p class="total">
                { say!("No change hides longer, so ${} = {}$.", symbol(maximum.measure), number(order + 1)) }
            </p>
        </>
    }
}

/// What the marks on the cells mean. It keeps its room while there are none.
pub fn cell_key(measure: Measure, has_marks: bool) -> Html {
    let change = if measure == Measure::H {
        "the best letter to slip in"
    } else {
        "the best letter to strike out"
    };
    html! {
        <p class={classes!("figure-key", "cell-key", (!has_marks).then_some("awaits-answer"))}>
            <span class="filled">{ change }</span>
            { " " }
            <span class="outlined">{ "a tie" }</span>
        </p>
    }
}

fn distinguisher(maximum: &Maximum) -> Html {
    html! {
        <span class="distinguisher">{ word(&maximum.distinguisher) }</span>
    }
}

fn change(maximum: &Maximum) -> Html {
    let template = match maximum.measure {
        Measure::H => "{} slipped in at cut {}",
        Measure::Rho => "{} struck out at position {}",
    };
    say!(
        template,
        word(&maximum.address.letter),
        number(maximum.address.at)
    )
}

fn ties(store: &Store, maximum: &Maximum) -> Html {
    let arrow = |name: &'static str, sign: &'static str, to: &Address| {
        html! {
            <button
                type="button"
                aria-label={name}
                title={format!("{name} tie")}
                disabled={maximum.count == 1}
                onclick={store.own.on_click(select(maximum.measure, to))}
            >
                { sign }
            </button>
        }
    };
    let place = match maximum.count {
        1 => "no tie".into(),
        count => format!("{} of {}", number(maximum.rank + 1), number(count)),
    };
    html! {
        <div class="ties" role="group" aria-label="Ties">
            { arrow("Previous", "←", &maximum.previous) }
            <span data-testid="tie">{ place }</span>
            { arrow("Next", "→", &maximum.next) }
        </div>
    }
}

fn argument(maximum: &Maximum) -> Html {
    let order = number(maximum.r + maximum.l);

    let owner = say!(if maximum.measure == Measure::H {
        "$v$"
    } else {
        "$u$"
    });
    say!(
        "{} it, the word becomes $v$, which has the same subwords as $u$ up to length \
         {}: $u ∼_{} v$. A shortest word to tell them apart is {}, marked above. Only \
         {} has it.",
        if maximum.measure == Measure::H {
            "With"
        } else {
            "Without"
        },
        &order,
        &order,
        distinguisher(maximum),
        owner,
    )
}

fn total(&Maximum { measure, r, l, .. }: &Maximum) -> Html {
    say!(
        "So ${} = r + ℓ + 1$ $= {} + {} + 1 = {}$.",
        symbol(measure),
        number(r),
        number(l),
        number(r + l + 1)
    )
}
