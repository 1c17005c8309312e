//! How a value other than a text maps to the keys of a link.
//!
//! It has a [`Key`], made with `optional!` or `choice!` and listed in its struct's [`Keyed::KEYS`].

use piecewise_core::theory::Measure;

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

    /// The states inside it, whose keys are its keys too.
    fn inner(&self) -> Vec<&dyn AnyKeyed> {
        Vec::new()
    }

    fn inner_mut(&mut self) -> Vec<&mut dyn AnyKeyed> {
        Vec::new()
    }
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
        let mut pairs: Vec<_> = S::KEYS.iter().filter_map(pair).collect();
        for pair in self.inner().iter().flat_map(|inner| inner.pairs()) {
            if !pairs.contains(&pair) {
                pairs.push(pair);
            }
        }
        pairs
    }

    fn has(&self, name: &str) -> bool {
        S::KEYS.iter().any(|key| key.name == name)
            || self.inner().iter().any(|inner| inner.has(name))
    }

    fn read(&mut self, name: &str, value: &str) -> Option<()> {
        if let Some(key) = S::KEYS.iter().find(|key| key.name == name) {
            return (key.read)(self, value);
        }
        let owners = self.inner_mut().into_iter();
        owners.fold(None, |read, inner| inner.read(name, value).or(read))
    }
}

/// The values of a key that is on or off.
pub const SWITCH: [(&str, bool); 2] = [("0", false), ("1", true)];

/// The values of `measure`.
pub const MEASURES: [(&str, Measure); 2] = [("h", Measure::H), ("rho", Measure::Rho)];

/// A key for an optional field that parses and displays itself.
macro_rules! optional {
    ($name:literal, $($field:ident).+) => {
        $crate::screen::Key {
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
        $crate::screen::Key {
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
