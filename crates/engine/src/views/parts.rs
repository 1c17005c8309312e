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

impl ViewPart {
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
