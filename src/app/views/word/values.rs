//! The cards of h and ρ. They are radio buttons too, which choose the measure that the sheet explains.

use piecewise_core::theory::Measure;

use piecewise_engine::views::word::values::Values;

use piecewise_engine::views::word::state::WordAction;
use yew::prelude::*;

use super::Store;
use crate::app::answer::Status;
use crate::app::components::{MeasureCaption, Menu, measure_card, result, spoken};
use crate::app::prose::{number, size_class};
use piecewise_engine::views::word::grid::GridKind;

const H: MeasureCaption = MeasureCaption {
    name: "Piecewise complexity",
    meaning: "subwords of up to $h$ letters tell $u$ from every *other* word.",
};
const RHO: MeasureCaption = MeasureCaption {
    name: "Minimality index",
    meaning: "subwords of up to $ρ$ letters tell $u$ from every *shorter* word.",
};

/// Which values are on show, and not hidden.
pub struct ShownValues {
    pub h: bool,
    pub rho: bool,
}

pub fn values(store: &Store, values: &Values, shown: ShownValues, status: &Status) -> Html {
    let h = Some(values.h.as_str()).filter(|_| shown.h);
    let rho = Some(values.rho.as_str()).filter(|_| shown.rho);
    let said = h.filter(|_| status.current).map(|h| match rho {
        Some(rho) => format!("h is {}, rho is {}", number(h), number(rho)),
        None => format!("h is {}", number(h)),
    });
    let length = result(
        "length",
        status,
        &values.length,
        number(&values.length).into(),
    );
    html! {
        <fieldset class="values">
            <legend class="unseen">{ "The measure to explain" }</legend>
            { card(store, Measure::H, h, status) }
            { card(store, Measure::Rho, rho, status) }
            <p class="aside">
                { say!("$u$ has {} {}.", length, if values.length == "1" { "letter" } else { "letters" }) }
            </p>
            <Meanings />
            { spoken(said) }
        </fieldset>
    }
}

fn card(store: &Store, measure: Measure, value: Option<&str>, status: &Status) -> Html {
    let (id, caption) = match measure {
        Measure::H => ("h", H),
        Measure::Rho => ("rho", RHO),
    };
    let shown = value.map_or("?".into(), |value| {
        result(id, status, value, number(value).into())
    });
    measure_card(
        (store.own.measure, store.own.on(WordAction::Choose)),
        measure,
        shown,
        value.map(size_class),
        caption,
    )
}

/// The sentences that a narrow screen has no room for. It has no props, so typing never redraws it.
#[piecewise_macros::component]
fn Meanings() -> Html {
    html! {
        <div class="meanings">
            <Menu label="What is this?">
                for MeasureCaption { name, meaning } in [H, RHO] {
                    <p>
                        <b>{ name }</b>
                        { ": " }
                        { say!(meaning) }
                    </p>
                }
                for kind in GridKind::IN_ORDER {
                    <p>
                        <b>{ say!(kind.title()) }</b>
                        <br />
                        { say!(kind.explanation()) }
                    </p>
                }
            </Menu>
        </div>
    }
}
