//! A result tried on the user's words: its fields, both sides of each instance, and the outcome.

use std::rc::Rc;

use piecewise_engine::query::Inputs;
use piecewise_engine::views::paper::examples::TightCaseQuery;
use piecewise_engine::views::paper::state::{PaperAction, WORD_FIELDS};
use piecewise_engine::views::paper::{Checked, Outcome, PaperResult, Variable};
use yew::prelude::*;

use super::Store;
use crate::app::answer::{Status, use_on_demand};
use crate::app::browser::scroll::use_reveal;
use crate::app::browser::seed;
use crate::app::components::inputs::button;
use crate::app::components::{WordField, answered, failure_notice, order};
use crate::app::views::parts::view_part;
use crate::app::views::statement::{ShuffleField, lines, result, use_check};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub number: &'static str,
}

#[piecewise_macros::component]
pub fn Trial(&Props { ref store, number }: &Props) -> Html {
    let entry = result(number);
    let answer = use_check(store, entry);
    let fill = store.own.on(|words: Rc<[String; 4]>| {
        PaperAction::Fill(entry.variables, Rc::unwrap_or_clone(words))
    });
    let search = use_on_demand(Inputs::default(), fill);
    let find = search.ask.reform(move |_| TightCaseQuery {
        number: number.into(),
        seed: seed(),
    });
    use_reveal(".paper .open", usize::from(answer.latest.is_some()));
    let verdict = |checked: &Checked| {
        Html::from_iter([outcome(entry, checked, &answer.status), lines(checked)])
    };
    let has = |variable: Variable| entry.variables.contains(&variable);
    html! {
        <div class="statement" data-testid="statement">
            <div class="statement-fields">
                for (_, field) in WORD_FIELDS[..3].iter().filter(|(variable, _)| has(*variable)) {
                    <WordField {store} field={*field} />
                }
            </div>
            if has(Variable::W) {
                <ShuffleField {store} />
            }
            if has(Variable::K) {
                { order(store, &[]) }
            }
            { answered(&answer, verdict) }
            if entry.is_inequality {
                <div class="buttons">{ button("Search short words for a tight case", find) }</div>
                { failure_notice(&search.status) }
            }
            if let Some(part) = entry.figure.filter(|_| answer.is_usable()) {
                <div class="lesson-figure">
                    { view_part(&store.inner(&store.own.figure, PaperAction::Figure), part) }
                </div>
            }
        </div>
    }
}

fn outcome(entry: &PaperResult, checked: &Checked, status: &Status) -> Html {
    let (value, said) = match (checked.outcome(), entry.is_false) {
        (Outcome::Holds, false) => ("holds", "It holds here."),
        (Outcome::Holds, true) => ("holds", "The false claim happens to hold here."),
        (Outcome::Fails, false) => ("fails", "It fails here."),
        (Outcome::Fails, true) => ("fails", "The false claim fails here."),
        (Outcome::Inapplicable, _) => ("inapplicable", "It does not apply here."),
    };
    html! {
        <p role="status">
            <b
                class={(value == "fails").then_some("wrong")}
                data-testid="paper-outcome"
                data-value={status.value(value)}
            >
                { said }
            </b>
            if value != "inapplicable" && !checked.is_by_algorithms {
                { " " }
                <span class="aside">{ say!(entry.method) }</span>
            }
        </p>
    }
}
