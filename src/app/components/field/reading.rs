//! The line under a field: how its text was read, or what is wrong with it.

use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::{Notice, spoken};
use crate::app::prose::{counted, number, visible, word};
use crate::app::store::Store;

use piecewise_engine::queries::reading::{Fault, Read, Reading, Summary};
use piecewise_engine::state::blocks::is_standing_in;
use piecewise_engine::state::{Action, Field, OWN, U};
use piecewise_engine::text::clip;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub field: Field,
}

#[component]
pub fn ReadingLine(Props { store, field }: &Props) -> Html {
    let answer = use_answer(store.inputs(&[*field]), Read);
    let content = match answer.current() {
        Some(Reading::Word(_)) if store.text(*field).is_empty() && field.is_aside() => {
            Html::default()
        }
        Some(Reading::Word(summary)) => described(store, *field, summary),
        Some(Reading::Fault(fault)) => complaint(store, fault),
        None => Html::default(),
    };
    let fault = answer.latest.as_deref().map(|reading| {
        if let Reading::Fault(fault) = reading {
            fault.message.clone()
        } else {
            String::new()
        }
    });
    html! {
        <>
            <div class="reading" id={format!("{}-reading", field.key)}>{ content }</div>
            { spoken(fault) }
        </>
    }
}

fn described(store: &Store, field: Field, summary: &Summary) -> Html {
    let factor = |(base, exponent): &(String, Option<String>)| match exponent {
        Some(exponent) => html! {
            <>
                { word(base) }
                <sup>{ number(exponent) }</sup>
            </>
        },
        None => word(base),
    };
    let mut ignoring = store.subject.options;
    ignoring.ignore_case = true;
    let size = format!(
        "{}, {} distinct.",
        counted(&summary.length, "letter"),
        number(summary.distinct)
    );
    let sentence = match summary.factors.as_deref() {
        Some([] | [_]) if summary.distinct == 0 => say!("Read as $ε$, the empty word."),
        Some(factors) => {
            html! {
                <>
                    { "Read as " }
                    <bdo>{ for factors.iter().map(factor) }</bdo>
                    { ": " }
                    { size }
                </>
            }
        }
        None => size.into(),
    };
    html! {
        <p>
            if field == U && !store.text(OWN).is_empty() {
                { way_back(store) }
            }
            if summary.mixes_case {
                { "Capitals count as other letters. " }
                { store.button("Ignore case", Action::Read(ignoring)) }
                { " " }
            }
            if !is_standing_in(&store.subject) {
                { sentence }
            }
        </p>
    }
}

/// Offers the user's own word, for which an example was put in the field.
fn way_back(store: &Store) -> Html {
    let label = say!("Back to {}", word(&clip(store.text(OWN), 16)));
    html! {
        <>
            { store.button(label, Action::Restore) }
            { " " }
            if is_standing_in(&store.subject) {
                { "Blocks need two letters, so this is the paper’s example. " }
            }
        </>
    }
}

fn complaint(store: &Store, fault: &Fault) -> Html {
    let [before, culprit, after] = &fault.context;
    let mut literal = store.subject.options;
    literal.literal = true;
    let remedy = (
        "Read every character as a letter",
        store.on_click(Action::Read(literal)),
    );
    // An alert would speak up at every step on the way to a^3.
    html! {
        <Notice is_error=true is_quiet=true remedy={fault.from_notation.then_some(remedy)}>
            <p>
                <code>
                    { before }
                    <mark>{ visible(culprit) }</mark>
                    { after }
                </code>
                { say!(" At character {}: {}", number(fault.position), &fault.message) }
            </p>
        </Notice>
    }
}
