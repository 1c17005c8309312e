//! The errors of reading an expression and of building an automaton, with their messages.

use std::fmt;
use std::ops::Range;

use super::MAX_STATES;
use super::build::EFFORT;
use crate::notation::MAX_ALPHABET;
use crate::numbers::limit_in_words;
use crate::theory::LimitReached;

/// What went wrong. It displays as a message for the person who gave the language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An expression is not well formed.
    #[non_exhaustive]
    Syntax {
        /// The cause, in words.
        message: String,
        /// The bytes of the text that are at fault.
        span: Range<usize>,
    },
    /// More than [`MAX_ALPHABET`] letters.
    TooManyLetters,
    /// More than [`MAX_STATES`] states.
    TooManyStates,
    /// Making the automaton took too many steps.
    TooMuchWork,
}

impl Error {
    pub(super) fn syntax(message: impl ToString, span: Range<usize>) -> Self {
        Self::Syntax {
            message: message.to_string(),
            span,
        }
    }
}

impl From<LimitReached> for Error {
    fn from(_: LimitReached) -> Self {
        Self::TooMuchWork
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (subject, limit, unit) = match self {
            Self::Syntax { message, .. } => return f.write_str(message),
            Self::TooManyLetters => ("The alphabet", MAX_ALPHABET, "letters"),
            Self::TooManyStates => (
                "The automaton, or one on the way to it,",
                MAX_STATES,
                "states",
            ),
            Self::TooMuchWork => ("Making the automaton", EFFORT, "steps"),
        };
        let limit = limit_in_words(limit);
        write!(f, "{subject} passes the limit of {limit} {unit}.")
    }
}

impl std::error::Error for Error {}
