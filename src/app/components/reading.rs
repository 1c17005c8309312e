//! The line under a field: how its text was read, or what is wrong with it.

use yew::prelude::*;

use super::field::Props;
use super::{quiet_notice, spoken};
use crate::app::answer::use_answer;
use crate::app::prose::{counted, element, number, paragraph, visible, word};
use crate::app::store::Store;
use crate::notation::Options;
use crate::shown::reading::{Fault, Read, Reading, Summary};
use crate::state::{Action, Field};

#[component]
pub fn ReadingLine(Props { store, field }: &Props) -> Html {
    let answer = use_answer(store.inputs(&[*field]), Read);
    let content = match answer.latest.as_deref().filter(|_| answer.status.current) {
        Some(Reading::Word(_)) if store.text(*field).is_empty() && !matches!(field, Field::U | Field::V) => {
            Html::default()
        }
        Some(Reading::Word(summary)) => described(store, summary),
        Some(Reading::Fault(fault)) => complaint(store, fault),
        None => Html::default(),
    };
    let fault = answer
        .latest
        .as_deref()
        .map(|reading| if let Reading::Fault(fault) = reading { fault.message.clone() } else { String::new() });
    html! { <><div class="reading" id={format!("{}-reading", field.key())}>{ content }</div>{ spoken(fault) }</> }
}

fn described(store: &Store, summary: &Summary) -> Html {
    let factor = |(base, exponent): &(String, Option<String>)| match exponent {
        Some(exponent) => say!("{}{}", word(base), element("sup", "", number(exponent).into())),
        None => word(base),
    };
    let size = format!("{}, {} distinct.", counted(&summary.length, "letter"), number(summary.distinct));
    let sentence = match summary.factors.as_deref() {
        Some([] | [_]) if summary.distinct == 0 => say!("Read as $ε$, the empty word."),
        Some(factors) => say!("Read as {}: {}", element("bdo", "", factors.iter().map(factor).collect()), size),
        None => size.into(),
    };
    html! {
        <p>
            if summary.mixes_case {
                { "Capitals count as other letters. " }
                { store.button("Ignore case", Action::Read(Options { ignore_case: true, ..store.options })) }{ " " }
            }
            { sentence }
        </p>
    }
}

fn complaint(store: &Store, fault: &Fault) -> Html {
    let [before, culprit, after] = &fault.context;
    let place = element("code", "", say!("{}{}{}", before, element("mark", "", visible(culprit).into()), after));
    let literal =
        ("Read every character as a letter", store.on_click(Action::Read(Options { literal: true, ..store.options })));
    // An alert would speak up at every step on the way to a^3.
    quiet_notice(
        paragraph(say!("{} At character {}: {}", place, number(fault.position), &fault.message)),
        true,
        fault.from_notation.then_some(literal),
        None,
    )
}
