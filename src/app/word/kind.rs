//! The four grids of the sheet, and what is said of each.

use std::ops::Range;

use piecewise_core::theory::Measure;
use piecewise_engine::queries::learn::course::ViewPart;
use piecewise_engine::state::word::Build;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GridKind {
    R,
    L,
    Sum,
    Vectors,
}

/// A cell of a grid, by its column and row.
pub type CellIndex = (usize, usize);

/// Some neighbouring cells of one row: a grid, its columns and the row.
pub type SourceCells = (GridKind, Range<usize>, usize);

impl GridKind {
    /// The grids from top to bottom, or the one that a lesson asks for. The vectors come first:
    /// they belong under the letters, and a large alphabet then cannot push them out of sight.
    /// Hidden values stand in the order in which they are revealed.
    pub fn shown(only: Option<ViewPart>, hides_values: bool) -> &'static [Self] {
        match only {
            Some(ViewPart::RTable) => &[Self::R],
            Some(ViewPart::LTable) => &[Self::L],
            Some(ViewPart::SumTable) => &[Self::Sum],
            Some(ViewPart::Vectors) => &[Self::Vectors],
            _ if hides_values => &[Self::R, Self::L, Self::Sum, Self::Vectors],
            _ => &[Self::Vectors, Self::R, Self::L, Self::Sum],
        }
    }

    /// The measure that this grid gives.
    pub fn measure(self) -> Option<Measure> {
        match self {
            Self::Sum => Some(Measure::H),
            Self::Vectors => Some(Measure::Rho),
            Self::R | Self::L => None,
        }
    }

    /// What its player builds.
    pub fn build(self) -> Option<Build> {
        match self {
            Self::R => Some(Build::Table),
            Self::Vectors => Some(Build::Vector),
            Self::L | Self::Sum => None,
        }
    }

    pub fn id(self) -> &'static str {
        ["r-table", "l-table", "sum-table", "vectors"][self as usize]
    }

    /// Its title and its explanation, as prose templates.
    pub fn wording(self) -> [&'static str; 2] {
        match self {
            Self::R => [
                "The $r$-table",
                "Add a letter after the first $i$ letters. Up to which length do the \
                 subwords stay the same?",
            ],
            Self::L => [
                "The $ℓ$-table",
                "The mirror image: add the letter before the rest of $u$. It is built \
                 from the right.",
            ],
            Self::Sum => [
                "Their sum gives $h$",
                "How well a letter slipped in at a cut hides. $h$ is 1 more than the largest sum.",
            ],
            Self::Vectors => [
                "The vectors give $ρ$",
                "How well a letter of $u$ hides when it is struck out. $ρ$ is 1 more \
                 than the largest sum.",
            ],
        }
    }
}
