//! [`Sentence`]: a template with values, which a query composes with `sentence!` and the page typesets. Only the
//! template is read as markup, so a user's text must go into a value.

use serde::{Deserialize, Serialize};

/// A prose template, and a value for each `{}` in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sentence {
    pub template: String,
    pub values: Vec<Value>,
}

impl Sentence {
    /// For a terminal, if its only markup is emphasis, or mathematics without scripts.
    pub fn plain(&self) -> String {
        let values = self.values.iter().map(Value::text).chain([""]);
        self.template
            .split("{}")
            .zip(values)
            .map(|(text, value)| text.replace(['$', '*'], "") + value)
            .collect()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    Plain(String),
    Number(String),
    /// A word's letters.
    Word(String),
    /// The letters of an alphabet, to be listed.
    Letters(Vec<String>),
    /// A block's letter and length, and whether that is the word's second letter.
    Block(String, usize, bool),
    /// A cell for the student's own working, which is not marked.
    Box,
}

impl<T: Into<u64>> From<T> for Value {
    fn from(number: T) -> Self {
        Self::Number(number.into().to_string())
    }
}

impl Value {
    pub fn count(count: usize) -> Self {
        Self::from(count as u64)
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Plain(text) | Self::Number(text) | Self::Word(text) | Self::Block(text, ..) => {
                text
            }
            Self::Letters(_) | Self::Box => "",
        }
    }

    pub fn plain(text: &str) -> Self {
        Self::Plain(text.into())
    }
}

macro_rules! sentence {
    ($template:expr $(, $value:expr)* $(,)?) => {
        $crate::sentence::Sentence { template: $template.into(), values: vec![$($value.into()),*] }
    };
}
