//! The errors of reading a word, each with its place in the text and its message.

use std::fmt;
use std::ops::Range;

use super::rules::{MOST_DIGITS, RULE_COST};
use super::{MAX_ALPHABET, MAX_DEPTH, MAX_EXPONENT_DIGITS};
use crate::MAX_LETTERS;
use crate::numbers::limit_in_words;

/// Why a text is not a word, and where. It displays as a message for the person who typed it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The cause.
    pub kind: ErrorKind,
    /// The bytes of the text that are at fault.
    pub span: Range<usize>,
}

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// `a^`
    MissingExponent,
    /// `^2`
    MissingBase,
    /// `a^-1`
    NegativeExponent,
    /// `a^n`
    ExponentNotANumber,
    /// `a^1.5`
    FractionalExponent,
    /// `a^1,000`
    SeparatorInExponent,
    /// `0^31^2`
    DoubleExponent,
    /// `f(x`
    Unclosed,
    /// `ab)`
    Unopened,
    /// `\alpha`
    UnknownCommand,
    /// More than [`MAX_EXPONENT_DIGITS`] digits.
    ExponentTooLarge,
    /// More than [`MAX_DEPTH`] levels.
    TooDeep,
    /// More than [`MAX_ALPHABET`] distinct letters.
    TooManyDistinctLetters,
    /// More than [`MAX_LETTERS`] letters typed out.
    TooLong,
    /// Powers inside powers, and rules, that take too much room even without being written out.
    NestedPowersTooLong,
    /// `(a->ab, b)`, or `a->ab` outside parentheses.
    NotAMorphism,
    /// `(a->ab, b->a)^3`
    MissingArgument,
    /// `Fibonacci(x)`
    NotAnIndex,
}

impl ErrorKind {
    pub(super) fn at(self, span: Range<usize>) -> Error {
        Error { kind: self, span }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ErrorKind::*;
        f.write_str(match self.kind {
            MissingExponent => "The exponent is missing: put a number after ^, as in a^3.",
            MissingBase => {
                "This exponent has nothing to repeat: put a letter or a group before it, \
                 as in a^2."
            }
            NegativeExponent => "An exponent cannot be negative: it counts repetitions.",
            ExponentNotANumber => {
                "An exponent must be a whole number written in digits, as in a^3."
            }
            FractionalExponent => "An exponent must be a whole number, without a decimal point.",
            SeparatorInExponent => "Write the exponent without a comma, as in a^1000.",
            DoubleExponent => {
                "Two exponents follow each other. If a digit is a letter, put a space \
                 before it, as in 0^3 1^2."
            }
            Unclosed => "This parenthesis or brace is never closed.",
            Unopened => "This parenthesis or brace closes nothing that was opened.",
            UnknownCommand => {
                r"This LaTeX command is unknown. Font commands such as \mathtt are understood."
            }
            ExponentTooLarge => {
                return write!(
                    f,
                    "This exponent is too large: the limit is {MAX_EXPONENT_DIGITS} digits."
                );
            }
            TooDeep => {
                return write!(
                    f,
                    "Parentheses are nested too deeply: the limit is {MAX_DEPTH} levels."
                );
            }
            TooManyDistinctLetters => {
                return write!(
                    f,
                    "There are too many distinct letters: the limit is {MAX_ALPHABET}."
                );
            }
            TooLong => {
                let limit = limit_in_words(MAX_LETTERS);
                return write!(f, "The word is too long: the limit is {limit} letters written out.");
            }
            NestedPowersTooLong => {
                let (digits, rules) = (limit_in_words(MOST_DIGITS), limit_in_words(MAX_LETTERS / RULE_COST));
                return write!(f, "This word is too large: the limits are {digits} digits in its length, \
 and {rules} symbols in its rules.");
            }
            NotAMorphism => "A morphism has one rule for each letter, in parentheses, as in (a->ab, b->a)^10(a).",
            MissingArgument => "Say which word the morphism is applied to, as in (a->ab, b->a)^10(a).",
            NotAnIndex => "An index must be a whole number from 0 on, as in Fibonacci(10).",
        })
    }
}

impl std::error::Error for Error {}
