//! The line under a field: how its text was read, or what is wrong with it.

use piecewise_engine::query::fault::Fault;
use piecewise_engine::query::summary::{Factor, ParseOutcome, WordSummary, WordSummaryQuery};
use piecewise_engine::screen::{Action, Field, PageAction, U};
use piecewise_engine::views::blocks::state::is_standing_in;
use piecewise_engine::views::is_an_example;
use piecewise_input::display::{GAP, clip};
use yew::prelude::*;

use super::paste::LONGEST_EDITABLE;
use crate::app::answer::use_answer;
use crate::app::components::{Notice, spoken};
use crate::app::prose::{alphabet, counted, exponent, number, visible, word};
use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub field: Field,
    /// The other readings on offer.
    pub children: Html,
}

#[piecewise_macros::component]
pub fn ReadingLine(
    &Props {
        ref store,
        field,
        ref children,
    }: &Props,
) -> Html {
    let answer = use_answer(store.inputs(&[field]), WordSummaryQuery);

    let fault = answer.latest.as_deref().map(|reading| match reading {
        ParseOutcome::Fault(fault) => fault.message.clone(),
        ParseOutcome::Word(_) => String::new(),
    });
    let is_blank = field.is_secondary() && store.text(field).is_empty();
    html! {
        <>
            <div class="reading" id={format!("{}-reading", field.key)}>
                if let Some(ParseOutcome::Fault(fault)) = answer.current() {
                    { fault_notice(store, fault, children.clone()) }
                } else {
                    <p>
                        if field == U {
                            { restore_button(store) }
                        }
                        { children.clone() }
                        if let Some(ParseOutcome::Word(summary)) = answer.current().filter(|_| !is_blank) {
                            { summary_text(store, field, summary) }
                        }
                    </p>
                }
            </div>
            { spoken(fault) }
        </>
    }
}

fn summary_text(store: &Store, field: Field, summary: &WordSummary) -> Html {
    if summary.distinct == 0 {
        return say!("Read as $ε$, the empty word.");
    }
    let mut ignoring = store.subject.options;
    ignoring.ignore_case = true;
    let text = store.text(field);
    let is_abridged = |factors: &[Factor]| factors.iter().any(|factor| factor.base.contains('…'));
    let whole = |factors: &[Factor]| {
        (is_abridged(factors) && text.len() <= LONGEST_EDITABLE).then(|| text.to_string())
    };
    html! {
        <>
            if summary.mixes_case {
                { "Capitals count as other letters. " }
                { store.button("Ignore case", Action::SetOptions(ignoring)) }
                { " " }
            }
            if let Some(factors) = summary.factors.as_deref().filter(|_| !is_standing_in(&store.subject)) {
                { "Read as " }
                <bdo translate="no" dir="ltr" data-whole={whole(factors)}>
                    for (index, each) in factors.iter().enumerate() {
                        if summary.is_spaced && index > 0 {
                            { GAP }
                        }
                        { factor(each) }
                    }
                </bdo>
                { ": " }
            }
            { say!("{}, {} distinct: ", counted(&summary.length, "letter"), number(summary.distinct)) }
            { alphabet(&summary.alphabet, summary.distinct > summary.alphabet.len()) }
        </>
    }
}

fn factor(factor: &Factor) -> Html {
    let base = word(&factor.base);
    match &factor.exponent {
        None => base,
        Some(digits) if factor.is_group => {
            html! {
                <>
                    <code translate="no">{ "(" }</code>
                    { base }
                    <code translate="no">{ ")" }</code>
                    { exponent(digits) }
                </>
            }
        }
        Some(digits) => html! {
            <>{ base }{ exponent(digits) }</>
        },
    }
}

/// Offers the user's own word, for which an example was put in the field.
fn restore_button(store: &Store) -> Html {
    html! {
        <>
            if let Some(own) = store.set_aside.as_ref().filter(|own| !is_an_example(&own.text)) {
                { store.button(say!("Back to {}", word(&clip(&own.text, 16))), PageAction::RestoreWord) }
                { " " }
            }
            if is_standing_in(&store.subject) {
                { "Blocks need two letters, so this is the paper’s example. " }
            }
        </>
    }
}

fn fault_notice(store: &Store, fault: &Fault, offers: Html) -> Html {
    let mut literal = store.subject.options;
    literal.literal = true;
    let remedy = (
        "Read every character as a letter",
        store.on_click(Action::SetOptions(literal)),
    );
    // An alert would speak up at every step on the way to a^3.
    html! {
        <Notice is_error=true is_quiet=true remedy={fault.from_notation.then_some(remedy)}>
            <p>{ located(fault) }{ " " }{ offers }</p>
        </Notice>
    }
}

/// A fault's message, after the place in the text that it is about.
pub fn located(fault: &Fault) -> Html {
    let [before, culprit, after] = &fault.context;
    html! {
        <>
            if fault.position > 0 {
                <code translate="no">
                    { before }
                    <mark>{ visible(culprit) }</mark>
                    { after }
                </code>
                { say!(" At character {}: ", number(fault.position)) }
            }
            { &fault.message }
        </>
    }
}
