//! The two values, which are also the switch between them.

use yew::prelude::*;

use crate::app::answer::Status;
use crate::app::components::result;
use crate::app::prose::number;
use crate::app::store::Store;
use crate::shown::word::values::Values;
use crate::state::Action;
use crate::theory::Measure;

pub fn values(store: &Store, values: &Values, status: &Status) -> Html {
    let card = |measure: Measure, id: &'static str, symbol: &str, value: &str, meaning: Html| {
        let onchange = store.send.reform(move |_| Action::Choose(measure));
        html! {
            <label class={classes!("value", measure.class(), ["", "long", "longer"][usize::from(value.len() > 3) + usize::from(value.len() > 6)])}>
                <input type="radio" name="measure" value={id} checked={store.measure == measure} {onchange} />
                <span class="equation"><var>{ symbol }</var>{ " = " }<b>{ result(id, status, value, number(value).into()) }</b></span>
                <span class="meaning">{ meaning }</span>
            </label>
        }
    };
    let length = result("length", status, &values.length, number(&values.length).into());
    html! {
        <fieldset class="values">
            <legend class="unseen">{ "The measure to explain" }</legend>
            { card(Measure::H, "h", "h", &values.h, say!("*Piecewise complexity:* subwords of length up to $h$ tell $u$ from every other word.")) }
            { card(Measure::Rho, "rho", "ρ", &values.rho, say!("*Minimality index:* subwords of length up to $ρ$ notice any letter removed from $u$.")) }
            <p class="aside">{ say!("A *subword* is what is left when letters are deleted. Length $|u|$ = {}.", length) }</p>
        </fieldset>
    }
}
