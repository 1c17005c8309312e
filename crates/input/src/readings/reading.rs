//! The type [`Reading`]: one way in which a text may be meant, other than character by character.
//!
//! To add one, define a constant of this type in a neighbouring file, and list it in `ALL`.

use piecewise_core::notation::Options;

/// How likely it is that a text was meant with some reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chance {
    No,
    /// Worth offering, but never applied unasked.
    Possible,
    Likely,
}

impl Chance {
    /// For a reading that is at most offered.
    pub fn possible_if(fits: bool) -> Self {
        if fits { Self::Possible } else { Self::No }
    }
}

impl From<bool> for Chance {
    fn from(is_likely: bool) -> Self {
        if is_likely { Self::Likely } else { Self::No }
    }
}

/// The kind of text that a reading applies to.
#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    /// It removes or replaces something in a word, or in each word of a list. Further readings may apply to the result.
    Wrapping,
    /// It settles what the letters of a word are, so no further reading is tried.
    Letters,
    /// It reads a file's whole text as one word.
    Sequence,
    /// It reads a file's whole text as a list.
    List,
    /// It applies to an expression for a language.
    Expression,
}

pub struct Reading {
    /// Its name in links, which must never change.
    pub key: &'static str,
    /// The label of the button that offers it, and what is said once it applies.
    pub offer: &'static str,
    pub remark: &'static str,
    pub scope: Scope,
    /// Judges the start of a text.
    pub chance: fn(&str) -> Chance,
    /// The text to read instead, or `None` if there is nothing to change. It must leave alone what
    /// does not have its shape, since the text may have been edited.
    pub rewrite: fn(&str) -> Option<String>,
    /// Changes the options with which the notation reads the rewritten text.
    pub set_options: fn(&mut Options),
}

impl Reading {
    /// A reading that does nothing, from which the others take the fields that they leave out.
    pub const DEFAULT: Self = Self {
        key: "",
        offer: "",
        remark: "",
        scope: Scope::Wrapping,
        chance: |_| Chance::No,
        rewrite: |_| None,
        set_options: |_| {},
    };
}
