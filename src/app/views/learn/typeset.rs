//! Sentences from the engine, and the pieces that lessons and exercises share.

use piecewise_engine::sentence::{Sentence, Value};
use yew::prelude::*;

use crate::app::components::block;
use crate::app::prose::{self, number, word};

/// A page's title, which takes the focus when the page is turned.
pub fn heading(title: Html) -> Html {
    html! {
        <h2 tabindex="-1">{ title }</h2>
    }
}

pub fn set_value(value: &Value) -> Html {
    match value {
        Value::Plain(text) => text.into(),
        Value::Number(digits) => number(digits).into(),
        Value::Word(letters) => word(letters),
        Value::Box => {
            html! {
                <input class="working" inputmode="numeric" aria-label="Working" autocomplete="off" />
            }
        }
        Value::Block(letter, length) => block(
            usize::from(letter == "B"),
            letter,
            &length.to_string(),
            Classes::new(),
        ),
    }
}

pub fn set(sentence: &Sentence) -> Html {
    prose::render(
        &sentence.template,
        sentence.values.iter().map(set_value).collect(),
    )
}

/// The response to an answer, if there has been one: whether it was right, and what to add.
pub fn feedback(response: Option<(Option<bool>, Html)>) -> Html {
    let (is_right, reason) = response.unwrap_or_default();
    html! {
        <p class="feedback" role="status" tabindex="-1" data-testid="feedback">
            if is_right == Some(true) {
                <b class="right">{ "✓ Right." }</b>
                { " " }
            }
            if is_right == Some(false) {
                <b class="wrong">{ "✗ Not so." }</b>
                { " " }
            }
            { reason }
        </p>
    }
}
