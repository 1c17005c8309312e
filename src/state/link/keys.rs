//! The keys of a link other than its texts, each with the field it stands for.

use crate::shown::learn::exercises::Level;
use crate::shown::list::Column;
use crate::state::{Build, State};
use crate::theory::Measure;

pub struct Key {
    pub name: &'static str,
    pub write: fn(&State) -> Option<String>,
    /// Fails on a value that the key cannot have.
    pub read: fn(&mut State, &str) -> Option<()>,
}

/// A key for an optional field that parses and displays itself.
macro_rules! optional {
    ($name:literal, $($field:ident).+) => {
        Key {
            name: $name,
            write: |state| state.$($field).+.as_ref().map(ToString::to_string),
            read: |state, value| value.parse().ok().map(|value| state.$($field).+ = Some(value)),
        }
    };
}

/// A key with a word for each value of its field.
macro_rules! choice {
    ($name:literal, $($field:ident).+, $choices:expr) => {
        Key {
            name: $name,
            write: |state| $choices.iter().find(|choice| choice.1 == state.$($field).+).map(|choice| choice.0.to_owned()),
            read: |state, value| $choices.iter().find(|choice| choice.0 == value).map(|choice| state.$($field).+ = choice.1),
        }
    };
}

const SORTS: [(&str, Column); 7] = [
    ("class", Column::Natural),
    ("line", Column::Line),
    ("word", Column::Word),
    ("length", Column::Length),
    ("letters", Column::Letters),
    ("h", Column::H),
    ("rho", Column::Rho),
];

const SWITCH: [(&str, bool); 2] = [("0", false), ("1", true)];

pub const KEYS: &[Key] = &[
    optional!("k", k),
    choice!("case", options.ignore_case, [("keep", false), ("ignore", true)]),
    choice!("spaces", options.keep_spaces, [("skip", false), ("keep", true)]),
    choice!("notation", options.literal, [("on", false), ("off", true)]),
    choice!("measure", measure, [("h", Measure::H), ("rho", Measure::Rho)]),
    optional!("at", at),
    optional!("letter", letter),
    choice!("build", build, [("table", Build::Table), ("vector", Build::Vector)]),
    optional!("step", step),
    optional!("from", from),
    optional!("length", length),
    optional!("page", page),
    optional!("letters", letters),
    optional!("h", h),
    optional!("column", choices.column),
    choice!("header", choices.header, [("guess", None), ("yes", Some(true)), ("no", Some(false))]),
    choice!("sort", sort, SORTS),
    choice!("order", descending, [("up", false), ("down", true)]),
    optional!("lesson", lesson),
    optional!("with", workings),
    choice!("level", level, [("1", Level::Easy), ("2", Level::Medium), ("3", Level::Hard)]),
    optional!("seed", seed),
    choice!("embed", embedded, SWITCH),
    choice!("present", presenting, SWITCH),
    choice!("hide", veiled, SWITCH),
];
