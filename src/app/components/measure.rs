//! The card of h or of ρ, which also chooses that measure.

use piecewise_core::theory::Measure;
use yew::prelude::*;

use crate::app::prose::{colour, symbol};

/// What stands under a measure's value.
pub struct MeasureCaption {
    pub name: &'static str,
    /// A prose template.
    pub meaning: &'static str,
}

/// `size` is the class that makes the value fit.
pub fn measure_card(
    (chosen, on_choose): (Measure, Callback<Measure>),
    measure: Measure,
    shown: Html,
    size: Option<&'static str>,
    MeasureCaption { name, meaning }: MeasureCaption,
) -> Html {
    let checked = chosen == measure;
    html! {
        <label class={classes!("value", colour(measure), size, checked.then_some("chosen"))}>
            <input
                type="radio"
                autocomplete="off"
                name="measure"
                value={if measure == Measure::H { "h" } else { "rho" }}
                {checked}
                onchange={on_choose.reform(move |_| measure)}
            />
            <span class="equation">
                { symbol(measure) }
                { " = " }
                <b translate="no">{ shown }</b>
            </span>
            <span class="meaning">
                <em>{ name }</em>
                <span>{ ": " }{ say!(meaning) }</span>
            </span>
        </label>
    }
}
