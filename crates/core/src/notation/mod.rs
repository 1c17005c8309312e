//! From text to words, with errors that say where and why. `docs/notation.md` has the rules.
//!
//! ```
//! use piecewise::notation::{ErrorKind, Options, read};
//!
//! let word = read(r"$\mathtt{A}^{10} B$", Options::default())?;
//! assert_eq!(word.length(), 11u32.into());
//!
//! let error = read("a^n", Options::default()).unwrap_err();
//! assert_eq!((error.kind, error.span), (ErrorKind::ExponentNotANumber, 1..3));
//! # Ok::<(), piecewise::notation::Error>(())
//! ```

pub(crate) mod arithmetic;
pub(crate) mod characters;
mod error;
pub(crate) mod exponent;
mod letters;
pub(crate) mod names;
mod plain;
pub(crate) mod reader;
pub(crate) mod rules;
mod spell;

use std::str::FromStr;

use serde::{Deserialize, Serialize};

pub use error::{Error, ErrorKind};

pub use spell::spell;

use crate::{MAX_LETTERS, Word};

/// The most digits in an exponent.
pub const MAX_EXPONENT_DIGITS: usize = 2000;
/// The deepest nesting of parentheses and braces.
pub const MAX_DEPTH: usize = 100;
/// The most distinct letters in a word.
pub const MAX_ALPHABET: usize = 1 << 16;

/// How to read a text. The default keeps case, skips white space and understands exponents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// Read capitals as small letters.
    pub ignore_case: bool,
    /// Read white space as letters.
    pub keep_spaces: bool,
    /// Read every character as a letter: no exponents, parentheses or LaTeX.
    pub literal: bool,
    /// Read whatever stands between white space, commas and semicolons as one letter.
    ///
    /// ```
    /// let mut options = piecewise::notation::Options::default();
    /// options.separated = true;
    /// let word = piecewise::notation::read("10, -1^2, 10", options)?;
    /// assert_eq!(word.alphabet().join(&word.letters().unwrap()), "10 -1 -1 10");
    /// # Ok::<(), piecewise::notation::Error>(())
    /// ```
    pub separated: bool,
    /// Read a letter with an index as one letter: `a₁`, `a_1` or `a_{1}`, which are the same.
    pub indexed: bool,
    /// Read named words and iterated morphisms, and not the characters that they are written with.
    ///
    /// ```
    /// let mut options = piecewise::notation::Options::default();
    /// options.rules = true;
    /// let word = piecewise::notation::read("(a->ab, b->a)^3(a) Zimin(2)", options)?;
    /// assert_eq!(word.alphabet().join(&word.letters().unwrap()), "abaababa");
    /// # Ok::<(), piecewise::notation::Error>(())
    /// ```
    #[serde(default)]
    pub rules: bool,
}

/// Reads a word.
pub fn read(text: &str, options: Options) -> Result<Word, Error> {
    reader::read_within(text, options, MAX_LETTERS)
}

impl FromStr for Word {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        read(text, Options::default())
    }
}
