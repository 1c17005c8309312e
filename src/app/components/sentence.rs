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
        Value::Letters(names) => {
            let gap = |index: usize| {
                if index == 0 {
                    ""
                } else if index + 1 == names.len() {
                    " and "
                } else {
                    ", "
                }
            };
            names
                .iter()
                .enumerate()
                .flat_map(|(index, name)| [gap(index).into(), word(name)])
                .collect()
        }
        Value::Block(letter, length, is_second) => block(
            usize::from(*is_second),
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
