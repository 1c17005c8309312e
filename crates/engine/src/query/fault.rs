//! [`Fault`]: an error in a text, with its position and the characters around it. Queries that parse a text return
//! it, and the field or the command shows it.

use std::ops::Range;

use piecewise_core::notation::{Error, ErrorKind};
use serde::{Deserialize, Serialize};

/// Characters shown on either side of an error.
const CONTEXT: usize = 10;

#[derive(Clone, Serialize, Deserialize)]
pub struct Fault {
    pub message: String,
    /// The character at fault, from 1, or 0 if it is the text as a whole.
    pub position: usize,
    /// The text before it, at it and after it.
    pub context: [String; 3],
    /// Whether reading every character as a letter would get past it.
    pub from_notation: bool,
}

impl Fault {
    pub fn of_whole(message: String) -> Self {
        Self {
            message,
            position: 0,
            context: Default::default(),
            from_notation: false,
        }
    }

    /// Its message, after its place if it has one.
    pub fn located(&self) -> String {
        match self.position {
            0 => self.message.clone(),
            position => format!("At character {position}: {}", self.message),
        }
    }

    pub fn new(error: &Error, text: &str) -> Self {
        Self {
            from_notation: !matches!(
                error.kind,
                ErrorKind::TooLong | ErrorKind::TooManyDistinctLetters
            ),
            ..Self::at(error.to_string(), error.span.clone(), text)
        }
    }

    /// A fault in some bytes of a text.
    pub fn at(message: String, span: Range<usize>, text: &str) -> Self {
        let (before, culprit, after) =
            (&text[..span.start], &text[span.clone()], &text[span.end..]);
        let lead = before
            .char_indices()
            .nth_back(CONTEXT - 1)
            .map_or(0, |(start, _)| start);
        let head = |part: &str| part.chars().take(CONTEXT).collect();
        Self {
            message,
            position: before.chars().count() + 1,
            context: [before[lead..].to_owned(), head(culprit), head(after)],
            from_notation: false,
        }
    }
}
