//! A question that the student answers before the lesson goes on.

use piecewise_engine::sentence::Value;
use piecewise_engine::views::learn::exercises::BlankKind;
use piecewise_engine::views::learn::facts::{FactKind, FactsQuery};
use piecewise_engine::views::learn::phrases::Phrases;
use piecewise_engine::views::learn::prose::Prose;
use yew::prelude::*;

use super::blanks::{answers, blank};
use super::lesson_state::facts_query;
use super::typeset::{feedback, prose};
use crate::app::answer::use_answer;
use crate::app::browser::scroll;
use crate::app::callback::Filter;
use crate::app::components::inputs::button;
use crate::app::components::set_value;
use crate::app::views::parts::FigureStore;

/// A question with the values of its facts, of which the last is its answer.
#[derive(Clone, PartialEq)]
pub struct Question {
    pub text: Prose,
    pub kind: FactKind,
    pub values: Vec<Value>,
    pub phrases: Phrases,
}

impl Question {
    fn posed(&self) -> Html {
        html! {
            <>
                <b>{ self.phrases.say("Predict") }{ "." }</b>
                { " " }
                { prose(&self.text, &self.values) }
            </>
        }
    }

    fn answer(&self) -> Html {
        match (self.values.last(), &self.kind) {
            (Some(value), FactKind::YesOrNo) => {
                self.phrases.say(value.text()).to_lowercase().into()
            }
            (value, _) => value.map(set_value).unwrap_or_default(),
        }
    }

    /// The question as a slide puts it to a class. The answer keeps its place while it is hidden.
    pub fn presented(&self, is_open: bool) -> Html {
        html! {
            <p
                class={classes!("callout", "prediction", is_open.then_some("question-open"))}
                data-testid="prediction"
            >
                <span>{ self.posed() }</span>
                <b class="answer" role="status" data-testid="feedback">
                    { if is_open { "?".into() } else { self.answer() } }
                </b>
            </p>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// It has the words that the question is about.
    pub store: FigureStore,
    pub question: Question,
    pub is_open: bool,
    pub guess: Option<String>,
    /// Hears a guess, which is empty if the answer is only asked for, or `None` to open the question again.
    pub on_answer: Callback<Option<String>>,
}

#[piecewise_macros::component]
pub fn Prediction(
    &Props {
        ref store,
        ref question,
        is_open,
        ref guess,
        ref on_answer,
    }: &Props,
) -> Html {
    let phrases = &question.phrases;
    let (inputs, query) = facts_query(
        store,
        vec![
            guess
                .iter()
                .flat_map(|_| question.text.facts.last())
                .cloned()
                .collect(),
        ],
    );
    let marking = use_answer(
        inputs,
        FactsQuery {
            guess: guess.clone(),
            ..query
        },
    );
    let is_right = marking
        .current()
        .and_then(|groups| Some(groups[0].as_ref()?.first()?.text() == "yes"));
    let settle = on_answer.reform(move |tried: String| {
        // The buttons are about to go, and the keyboard must not lose its place with them.
        scroll::focus(".question-open .feedback");
        Some(tried)
    });
    let offer =
        |label: String, tried: &'static str| button(label, settle.reform(move |_| tried.into()));
    let onsubmit =
        settle.when(|event: SubmitEvent| answers(&event).pop().filter(|tried| !tried.is_empty()));
    let choices = match &question.kind {
        FactKind::YesOrNo => Some(["Yes", "No"].map(|word| phrases.say(word))),
        FactKind::Choice(wordings) => Some(wordings.clone()),
        _ => None,
    };
    let shown_guess = guess
        .as_ref()
        .filter(|_| choices.is_none() && is_right == Some(false));
    let response = html! {
        <>
            { phrases.say("The answer is") }
            { " " }
            <b>{ question.answer() }</b>
            { shown_guess.map(|guess| format!(", {} {}", phrases.say("not"), guess.trim())) }
            { "." }
        </>
    };
    let entry = if question.kind == FactKind::Number {
        BlankKind::Number
    } else {
        BlankKind::Word
    };
    html! {
        <form
            class={classes!("callout", "prediction", is_open.then_some("question-open"))}
            {onsubmit}
            data-testid="prediction"
        >
            <p>{ question.posed() }</p>
            <div class="buttons">
                { feedback(phrases, (!is_open).then_some((is_right, response))) }
                if !is_open {
                    { button(phrases.say("Hide it again"), on_answer.reform(|_| None)) }
                } else if let Some([yes, no]) = choices {
                    { offer(yes, "yes") }
                    { offer(no, "no") }
                } else {
                    { blank(phrases.say("Your guess").into(), &entry, phrases) }
                    <button>{ phrases.say("Check") }</button>
                }
                if is_open {
                    { offer(phrases.say("Show me"), "") }
                }
            </div>
        </form>
    }
}
