//! The selected maximum, explained with its witness.

use yew::prelude::*;

use crate::app::components::inputs::button;
use crate::app::components::strip;
use crate::app::prose::{element, number, paragraph, symbol, word};
use crate::app::store::Store;
use piecewise_core::theory::Measure;
use piecewise_engine::queries::word::maximum::{Address, Maximum};
use piecewise_engine::state::Action;
use piecewise_engine::state::word::WordAction;

pub fn select(measure: Measure, address: &Address) -> Action {
    WordAction::Select {
        measure,
        at: address.at,
        letter: (measure == Measure::H).then(|| address.letter.clone()),
    }
    .into()
}

pub fn maximum(store: &Store, maximum: Option<&Maximum>) -> Html {
    let Some(maximum) = maximum else {
        return paragraph(say!("The empty word has no letter to remove, so $ρ = 0$."));
    };
    let Maximum {
        measure,
        address,
        r,
        l,
        ..
    } = maximum;
    let (letter, at) = (word(&address.letter), number(address.at));
    let (order, value) = (number(r + l), number(r + l + 1));
    let (title, owner) = match measure {
        Measure::H => (
            say!("Hardest to notice: {} slipped in at cut {}", letter, at),
            say!("$v$"),
        ),
        Measure::Rho => (
            say!(
                "Hardest to notice: {} struck out at position {}",
                letter,
                at
            ),
            say!("$u$"),
        ),
    };
    let neighbour = maximum
        .neighbour
        .as_deref()
        .map_or(say!("$v$"), |neighbour| say!("$v$ = {}", word(neighbour)));
    let step =
        |label: &'static str, to: &Address| button(label, store.on_click(select(*measure, to)));
    html! {
        <>
            <header>
                <h2>{ title }</h2>
                <div class="ties" role="group" aria-label="Ties">
                    if maximum.count > 1 {
                        { step("Previous", &maximum.previous) }
                        <span data-testid="tie">
                            { format!("{} of {}", number(maximum.rank + 1), number(maximum.count)) }
                        </span>
                        { step("Next", &maximum.next) }
                    } else {
                        <span data-testid="tie">{ "no tie" }</span>
                    }
                </div>
            </header>
            { strip(&maximum.drawing) }
            { paragraph(say!(
                "The new word {} has the same subwords as $u$ up to length {}: $u \
                 ∼_{} v$. A shortest word to tell them apart is {}, underlined above, \
                 which only {} contains. So {}.",
                neighbour, &order, &order, element("span", "distinguisher", word(&maximum.distinguisher)), owner,
                say!("${} = r + ℓ + 1$ $= {} + {} + 1 = {}$", symbol(*measure), number(r), number(l), value),
            )) }
        </>
    }
}
