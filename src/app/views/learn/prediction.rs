//! A question that the student answers before the lesson goes on.

use yew::prelude::*;

use super::blanks::{answers, blank};
use super::typeset::feedback;
use crate::app::browser::scroll;
use crate::app::callback::Filter;
use crate::app::components::inputs::button;
use crate::app::components::{set, set_value};
use piecewise_engine::sentence::{Sentence, Value};
use piecewise_engine::views::learn::exercises::BlankKind;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Its last value is its answer.
    pub question: Sentence,
    pub is_open: bool,
    pub guess: Option<String>,
    /// Hears a guess, which is empty if the answer is only asked for, or `None` to open the question again.
    pub on_answer: Callback<Option<String>>,
}

#[piecewise_macros::component]
pub fn Prediction(
    &Props {
        ref question,
        is_open,
        ref guess,
        ref on_answer,
    }: &Props,
) -> Html {
    let settle = on_answer.reform(move |tried: String| {
        // The buttons are about to go, and the keyboard must not lose its place with them.
        scroll::focus(".question-open .feedback");
        Some(tried)
    });

    let mut posed = question.clone();
    let answer = posed.values.pop().unwrap_or(Value::plain(""));
    let tried = guess.as_deref().map(str::trim);
    let offer = |label: &'static str, tried: &'static str| {
        button(label, settle.reform(move |_| tried.into()))
    };
    let onsubmit =
        settle.when(|event: SubmitEvent| answers(&event).pop().filter(|tried| !tried.is_empty()));
    html! {
        <form
            class={classes!("callout", "prediction", is_open.then_some("question-open"))}
            {onsubmit}
            data-testid="prediction"
        >
            <p>
                <b>{ "Predict." }</b>
                { " " }
                { set(&posed) }
            </p>
            <div class="buttons">
                { feedback((!is_open).then(|| response(&answer, tried))) }
                if !is_open {
                    { button("Hide it again", on_answer.reform(|_| None)) }
                } else if matches!(answer, Value::Plain(_)) {
                    { offer("Yes", "yes") }
                    { offer("No", "no") }
                    { offer("Show me", "") }
                } else {
                    { blank("Your guess".into(), &BlankKind::Number) }
                    <button>{ "Check" }</button>
                    { offer("Show me", "") }
                }
            </div>
        </form>
    }
}

fn response(answer: &Value, tried: Option<&str>) -> (Option<bool>, Html) {
    let is_right = tried.map(|tried| tried == answer.text());
    let shown = html! {
        <b>{ set_value(answer) }</b>
    };
    let reason = match (tried, is_right, answer) {
        (Some(tried), Some(false), Value::Number(_)) => {
            say!("The answer is {}, not {}.", shown, tried)
        }
        _ => say!("The answer is {}.", shown),
    };
    (is_right, reason)
}

/// The question as a slide puts it to a class. The answer keeps its place while it is hidden.
pub fn presented(question: &Sentence, is_open: bool) -> Html {
    let mut posed = question.clone();
    let answer = posed.values.pop().unwrap_or(Value::plain(""));
    html! {
        <p
            class={classes!("callout", "prediction", is_open.then_some("question-open"))}
            data-testid="prediction"
        >
            <span>
                <b>{ "Predict." }</b>
                { " " }
                { set(&posed) }
            </span>
            <b class="answer" role="status" data-testid="feedback">
                if is_open {
                    { "?" }
                } else {
                    { set_value(&answer) }
                }
            </b>
        </p>
    }
}
