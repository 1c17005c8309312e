//! Sets the sentences that the engine composes.

use piecewise_engine::sentence::{Sentence, Value};
use yew::prelude::*;

use super::block;
use crate::app::prose::{self, number, word};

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
