//! The two values, which are also the switch between them.

use yew::prelude::*;

use crate::app::answer::Status;
use crate::app::components::{result, spoken};
use crate::app::prose::{colour, number};
use crate::app::store::Store;
use piecewise_core::theory::Measure;
use piecewise_engine::queries::word::values::Values;
use piecewise_engine::state::learn::LearnAction;
use piecewise_engine::state::word::WordAction;

/// Without `values`, they are hidden.
pub fn values(store: &Store, values: Option<&Values>, length: &str, status: &Status) -> Html {
    let card = |measure: Measure,
                id: &'static str,
                symbol: &str,
                value: Option<&String>,
                meaning: Html| {
        let digits = value.map_or(0, String::len);
        let shown = value.map_or("?".into(), |value| {
            result(id, status, value, number(value).into())
        });
        let onchange = store.on(move |_| WordAction::Choose(measure));
        html! {
            <label
                class={classes!("value", colour(measure), ["", "long", "longer"][usize::from(digits > 3) + usize::from(digits > 6)])}
            >
                <input
                    type="radio"
                    name="measure"
                    value={id}
                    checked={store.views.word.measure == measure}
                    {onchange}
                />
                <span class="equation">
                    <var>{ symbol }</var>
                    { " = " }
                    <b>{ shown }</b>
                </span>
                <span class="meaning">{ meaning }</span>
            </label>
        }
    };
    let length = result("length", status, length, number(length).into());
    let said = values
        .filter(|_| status.current)
        .map(|values| format!("h is {}, rho is {}", number(&values.h), number(&values.rho)));
    html! {
        <fieldset class="values">
            <legend class="unseen">{ "The measure to explain" }</legend>
            { card(Measure::H, "h", "h", values.map(|values| &values.h), say!("*Piecewise complexity:* subwords of length up to $h$ tell $u$ from every \
                 other word.")) }
            { card(Measure::Rho, "rho", "ρ", values.map(|values| &values.rho), say!("*Minimality index:* subwords of length up to $ρ$ notice any letter \
                 removed from $u$.")) }
            <p class="aside">
                { say!("A *subword* is what is left when letters are deleted. Length $|u|$ = \
                     {}. {}", length, store.link("New to this? Start here.", LearnAction::Study("subwords".into()), false)) }
            </p>
            { spoken(said) }
        </fieldset>
    }
}
