//! How the state maps to the keys of a link.
//!
//! A text is a [`Field`]. Any other value has a [`Key`], made with `optional!` or `choice!` and listed in its
//! struct's [`Keyed::KEYS`]. `link` reads and writes all of them through these lists.

use piecewise_input::recognition::Wanted;
use piecewise_input::text::Text;

/// A text that the user types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    /// Its key in links.
    pub key: &'static str,
    /// Its text where a link gives none. A field that starts with a text is what its view is about: editing it
    /// forgets the place in the view. One that starts empty is secondary, and opening an example clears it.
    pub default: &'static str,
    /// What its text is read as.
    pub wanted: Wanted,
}

impl Field {
    pub(crate) const fn word(key: &'static str, default: &'static str) -> Self {
        Self {
            key,
            default,
            wanted: Wanted::Word,
        }
    }

    pub(crate) const fn language(key: &'static str, default: &'static str) -> Self {
        Self {
            key,
            default,
            wanted: Wanted::Language,
        }
    }

    pub fn is_list(self) -> bool {
        self.wanted == Wanted::List
    }

    /// Whether it is a secondary field, which starts empty.
    pub fn is_aside(self) -> bool {
        self.default.is_empty()
    }

    pub(crate) fn default_text(self) -> Text {
        self.default.into()
    }
}

/// A key for anything other than a text.
pub struct Key<S> {
    pub name: &'static str,
    pub write: fn(&S) -> Option<String>,
    /// Fails on a value that the key cannot have.
    pub read: fn(&mut S, &str) -> Option<()>,
}

/// A part of the state that has keys.
pub trait Keyed: Default + 'static {
    const KEYS: &[Key<Self>];
}

/// Any such part, whatever its type.
pub trait AnyKeyed {
    /// Its keys and values, without those at their defaults.
    fn pairs(&self) -> Vec<(&'static str, String)>;
    fn has(&self, name: &str) -> bool;
    fn read(&mut self, name: &str, value: &str) -> Option<()>;
}

impl<S: Keyed> AnyKeyed for S {
    fn pairs(&self) -> Vec<(&'static str, String)> {
        let defaults = S::default();
        let pair = |key: &Key<S>| {
            let value = (key.write)(self)?;
            (Some(&value) != (key.write)(&defaults).as_ref()).then_some((key.name, value))
        };
        S::KEYS.iter().filter_map(pair).collect()
    }

    fn has(&self, name: &str) -> bool {
        S::KEYS.iter().any(|key| key.name == name)
    }

    fn read(&mut self, name: &str, value: &str) -> Option<()> {
        let key = S::KEYS.iter().find(|key| key.name == name)?;
        (key.read)(self, value)
    }
}

/// A key for an optional field that parses and displays itself.
macro_rules! optional {
    ($name:literal, $($field:ident).+) => {
        Key {
            name: $name,
            write: |state| state.$($field).+.as_ref().map(ToString::to_string),
            read: |state, value| {
                state.$($field).+ = Some(value.parse().ok()?);
                Some(())
            },
        }
    };
}

/// A key with a word for each value of its field.
macro_rules! choice {
    ($name:literal, $($field:ident).+, $choices:expr) => {
        Key {
            name: $name,
            write: |state| {
                let found = $choices.into_iter().find(|choice| choice.1 == state.$($field).+);
                found.map(|choice| choice.0.to_owned())
            },
            read: |state, value| {
                state.$($field).+ = $choices.into_iter().find(|choice| choice.0 == value)?.1;
                Some(())
            },
        }
    };
}
