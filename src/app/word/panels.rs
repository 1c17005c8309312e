//! What is said of each of the four grids.

use super::kind::Kind;
use piecewise_engine::queries::learn::course::Exhibit;
use piecewise_engine::state::word::Build;

/// How one grid is presented. The texts are prose templates.
pub struct Panel {
    pub kind: Kind,
    pub id: &'static str,
    pub label: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    pub build: Option<Build>,
    /// The part that a lesson asks for to get it.
    pub exhibit: Exhibit,
}

pub const PANELS: [Panel; 4] = [
    Panel {
        kind: Kind::R,
        exhibit: Exhibit::RTable,
        id: "r-table",
        label: "r-table",
        title: "The $r$-table",
        about: "Put a letter after the first $i$ letters of $u$. Up to which length do their \
             subwords stay the same?",
        build: Some(Build::Table),
    },
    Panel {
        kind: Kind::L,
        exhibit: Exhibit::LTable,
        id: "l-table",
        label: "ℓ-table",
        title: "The $ℓ$-table",
        about: "The mirror image: put a letter before the rest of $u$. This table is built \
             from right to left.",
        build: None,
    },
    Panel {
        kind: Kind::Sum,
        exhibit: Exhibit::SumTable,
        id: "sum-table",
        label: "Sum of the tables",
        title: "Their sum gives $h$",
        about: "$r + ℓ$ says how well a letter slipped in at a cut hides. $h$ is 1 more than \
             the largest sum.",
        build: None,
    },
    Panel {
        kind: Kind::Vectors,
        exhibit: Exhibit::Vectors,
        id: "vectors",
        label: "Vectors and their sum",
        title: "The vectors give $ρ$",
        about: "The same for $u$’s own letters: how well does striking one out hide? $ρ$ is \
             1 more than the largest sum.",
        build: Some(Build::Vector),
    },
];
