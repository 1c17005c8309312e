//! A question that the student answers before the lesson goes on.

use yew::prelude::*;

use super::blanks::{answers, blank, read};
use super::{feedback, set, set_value};
use crate::app::browser::keys::use_shortcuts;
use crate::app::browser::scroll;
use crate::app::callback::Filter;
use crate::app::components::button;
use crate::app::prose::{element, group, paragraph};
use crate::shown::learn::exercises::Entry;
use crate::shown::learn::sentence::{Sentence, Value};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Its last value is its answer.
    pub question: Sentence,
    pub is_open: bool,
    /// Hears whether the question is to be open.
    pub on_open: Callback<bool>,
    pub presenting: bool,
}

#[component]
pub fn Prediction(&Props { ref question, is_open, ref on_open, presenting }: &Props) -> Html {
    // With the question that it was a guess at: another word makes it another question.
    let guess = use_state(|| None::<(String, Sentence)>);
    let (setter, asked) = (guess.setter(), question.clone());
    let settle = on_open.reform(move |tried: String| {
        // The buttons are about to go, and the keyboard must not lose its place with them.
        scroll::focus(".question-open .feedback");
        setter.set((!tried.is_empty()).then(|| (tried, asked.clone())));
        false
    });
    let by_key = settle.clone();
    use_shortcuts(Callback::from(move |key: String| {
        let reveals = key == "PageDown"
            && presenting
            && is_open
            && scroll::is_reached(".question-open")
            && scroll::find("[data-testid=step-next]:enabled").is_none();
        let form = scroll::find(".question-open").filter(|_| reveals);
        form.map(|form| by_key.emit(read(&form).pop().unwrap_or_default())).is_some()
    }));

    let mut posed = question.clone();
    let answer = posed.values.pop().unwrap_or(Value::plain(""));
    let right = answer.text();
    let offer =
        |label: &'static str, tried: &'static str| button("", label.into(), settle.reform(move |_| tried.into()));
    let controls = match answer {
        _ if !is_open => vec![button("", "Hide it again".into(), on_open.reform(|_| true))],
        Value::Plain(_) => vec![offer("Yes", "yes"), offer("No", "no"), offer("Show me", "")],
        _ => vec![
            blank("Your guess".into(), &Entry::Number),
            html! { <button>{ "Check" }</button> },
            offer("Show me", ""),
        ],
    };
    let response = (!is_open).then(|| {
        let tried = guess.as_ref().filter(|guess| guess.1 == *question);
        let (tried, shown) = (tried.map(|guess| guess.0.trim()), element("b", "", set_value(&answer)));
        let reason = match tried.filter(|&tried| tried != right && matches!(answer, Value::Number(_))) {
            Some(tried) => say!("The answer is {}, not {}.", shown, tried),
            None => say!("The answer is {}.", shown),
        };
        (tried.map(|tried| tried == right), reason)
    });
    let onsubmit = settle.when(|event: SubmitEvent| answers(&event).pop().filter(|tried| !tried.is_empty()));
    html! {
        <form class={classes!("callout", "prediction", is_open.then_some("question-open"))} {onsubmit} data-testid="prediction">
            { paragraph(say!("{} {}", element("b", "", "Predict.".into()), set(&posed))) }
            { group("buttons", [feedback(response)].into_iter().chain(controls)) }
        </form>
    }
}
