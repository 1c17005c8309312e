//! Everything that a link holds, as one value.

mod action;
pub mod link;

pub use action::{Action, Change};

use crate::files::list::Choices;
use crate::notation::Options;
use crate::shown::learn::exercises::{Level, Set};
use crate::shown::list::Column;
use crate::text::Text;
use crate::theory::Measure;

/// The running example of the paper.
pub const EXAMPLE: &str = "ABBACCBCCABAABC";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum View {
    #[default]
    Word,
    Blocks,
    Compare,
    Class,
    Longest,
    List,
    Learn,
}

impl View {
    pub const ALL: [Self; 7] =
        [Self::Word, Self::Blocks, Self::Compare, Self::Class, Self::Longest, Self::List, Self::Learn];

    /// The view's name in links.
    pub fn route(self) -> &'static str {
        match self {
            Self::Word => "word",
            Self::Blocks => "blocks",
            Self::Compare => "compare",
            Self::Class => "class",
            Self::Longest => "longest",
            Self::List => "list",
            Self::Learn => "learn",
        }
    }
}

/// A text that the user types.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    U,
    V,
    /// A word to try as a subword of u and v.
    Probe,
    Shuffle,
    /// Lists of constraints.
    Required,
    Forbidden,
    List,
}

impl Field {
    pub const ALL: [Self; 7] =
        [Self::U, Self::V, Self::Probe, Self::Shuffle, Self::Required, Self::Forbidden, Self::List];

    /// The field's key in links.
    pub fn key(self) -> &'static str {
        match self {
            Self::U => "u",
            Self::V => "v",
            Self::Probe => "t",
            Self::Shuffle => "w",
            Self::Required => "must",
            Self::Forbidden => "never",
            Self::List => "words",
        }
    }

    fn default_text(self) -> &'static str {
        match self {
            Self::U => EXAMPLE,
            Self::V => "ABBACBCCABAABC",
            Self::List => "ABBA\nABRACADABRA\nCAACBABA\nABBACCBCCABAABC\nA^34 B^23 A^18 B",
            _ => "",
        }
    }
}

/// What the `word` view's player builds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Build {
    #[default]
    Table,
    Vector,
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub view: View,
    texts: [Text; Field::ALL.len()],
    pub options: Options,
    pub measure: Measure,
    /// The selected maximum is the first from this cut (for h) or position (for ρ), and letter.
    pub at: Option<usize>,
    pub letter: Option<String>,
    pub build: Build,
    /// In the `word` view, `None` means that no player is open.
    pub step: Option<usize>,
    pub k: Option<u32>,
    /// Where a view's main table or row starts.
    pub from: Option<usize>,
    /// The length whose lists of subwords are turned to `page`.
    pub length: Option<usize>,
    pub page: Option<u64>,
    /// The size of the alphabet and the bound on h, for the longest words.
    pub letters: Option<u32>,
    pub h: Option<u32>,
    /// How the list is read and sorted.
    pub choices: Choices,
    pub sort: Column,
    pub descending: bool,
    /// The lesson's name, and the keys of its own state once the student has changed that.
    pub lesson: Option<String>,
    pub workings: Option<String>,
    /// The set of exercises.
    pub level: Level,
    pub seed: Option<u64>,
    /// The compact layout for an iframe.
    pub embedded: bool,
    pub presenting: bool,
    /// The `word` view's values are hidden, and `step` counts the cells revealed.
    pub veiled: bool,
}

impl Default for State {
    fn default() -> Self {
        Self {
            view: View::default(),
            texts: Field::ALL.map(|field| field.default_text().into()),
            options: Options::default(),
            measure: Measure::default(),
            at: None,
            letter: None,
            build: Build::default(),
            step: None,
            k: None,
            from: None,
            length: None,
            page: None,
            letters: None,
            h: None,
            choices: Choices::default(),
            sort: Column::default(),
            descending: false,
            lesson: None,
            workings: None,
            level: Level::default(),
            seed: None,
            embedded: false,
            presenting: false,
            veiled: false,
        }
    }
}

impl State {
    pub fn text(&self, field: Field) -> &Text {
        &self.texts[field as usize]
    }

    /// The order, in the views that always have one.
    pub fn order(&self) -> u32 {
        self.k.unwrap_or(2)
    }

    /// The `longest` view's letters and bound.
    pub fn limits(&self) -> (u32, u32) {
        (self.letters.unwrap_or(3), self.h.unwrap_or(6))
    }

    pub fn exercises(&self) -> Set {
        Set { level: self.level, seed: self.seed.unwrap_or(1) }
    }

    /// The state that `action` leads to.
    pub fn after(&self, action: Action) -> Self {
        let mut next = self.clone();
        next.apply(action);
        next
    }
}
