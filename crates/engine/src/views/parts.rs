//! The parts of views that a lesson or a result of the paper can show, as its fields and its figures.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ViewPart {
    U,
    V,
    T,
    Order,
    Limits,
    Embedding,
    Verdict,
    Subwords,
    Tree,
    ClassMap,
    ClassNest,
    Arches,
    Constraints,
    Maximum,
    Walk,
    RTable,
    LTable,
    SumTable,
    Vectors,
    Blocks,
    Binary,
    Search,
    L,
    Automaton,
    Decision,
    Formula,
    Monoid,
}

/// Each with its name in a lesson.
pub const VIEW_PARTS: [(&str, ViewPart); 27] = [
    ("u", ViewPart::U),
    ("v", ViewPart::V),
    ("t", ViewPart::T),
    ("k", ViewPart::Order),
    ("limits", ViewPart::Limits),
    ("embedding", ViewPart::Embedding),
    ("verdict", ViewPart::Verdict),
    ("subwords", ViewPart::Subwords),
    ("tree", ViewPart::Tree),
    ("class-map", ViewPart::ClassMap),
    ("class-nest", ViewPart::ClassNest),
    ("arches", ViewPart::Arches),
    ("constraints", ViewPart::Constraints),
    ("maximum", ViewPart::Maximum),
    ("walk", ViewPart::Walk),
    ("r-table", ViewPart::RTable),
    ("l-table", ViewPart::LTable),
    ("sum-table", ViewPart::SumTable),
    ("vectors", ViewPart::Vectors),
    ("blocks", ViewPart::Blocks),
    ("binary", ViewPart::Binary),
    ("search", ViewPart::Search),
    ("l", ViewPart::L),
    ("automaton", ViewPart::Automaton),
    ("decision", ViewPart::Decision),
    ("formula", ViewPart::Formula),
    ("monoid", ViewPart::Monoid),
];

impl ViewPart {
    pub fn named(name: &str) -> Option<Self> {
        VIEW_PARTS
            .iter()
            .find(|part| part.0 == name)
            .map(|part| part.1)
    }

    pub fn name(self) -> &'static str {
        VIEW_PARTS[self as usize].0
    }

    /// The route of the view that it comes from.
    pub fn route(self) -> &'static str {
        use ViewPart::*;
        match self {
            U | Maximum | RTable | LTable | SumTable | Vectors => "word",
            Blocks => "blocks",
            V | T | Embedding | Verdict | Subwords | Tree => "compare",
            Order | ClassMap | ClassNest | Arches | Constraints | Walk => "class",
            Limits | Binary | Search => "longest",
            L | Automaton | Decision | Formula | Monoid => "language",
        }
    }

    pub fn is_input(self) -> bool {
        matches!(
            self,
            Self::U | Self::V | Self::T | Self::Order | Self::Limits | Self::L
        )
    }

    pub fn has_steps(self) -> bool {
        matches!(
            self,
            Self::ClassMap | Self::RTable | Self::Vectors | Self::Blocks
        )
    }
}
