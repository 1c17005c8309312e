//! The four grids of the sheet (the r-table, the ℓ-table, their sum and the vectors), their titles, and the
//! types that address their cells.

use std::ops::Range;

use std::fmt;
use std::str::FromStr;

use piecewise_core::theory::Measure;

use super::state::Build;
use crate::views::parts::ViewPart;

/// A grid of the sheet. They are declared in the order in which hidden values are revealed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GridKind {
    R,
    L,
    Sum,
    Vectors,
}

/// Each with its letter in links.
pub(super) const GRIDS: [(char, GridKind); 4] = [
    ('r', GridKind::R),
    ('l', GridKind::L),
    ('s', GridKind::Sum),
    ('v', GridKind::Vectors),
];

/// A cell of a grid. A link has it as `COLUMNxROW`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CellIndex {
    /// In a table, the cut. In the vectors, the index of a letter of the word, from 0.
    pub column: usize,
    /// In a table, the letter of the alphabet. In the vectors, r, ℓ or their sum.
    pub row: usize,
}

impl CellIndex {
    pub fn new(column: usize, row: usize) -> Self {
        Self { column, row }
    }
}

impl fmt::Display for CellIndex {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}x{}", self.column, self.row)
    }
}

impl FromStr for CellIndex {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (column, row) = text.split_once('x').unwrap_or((text, "0"));
        Ok(Self::new(column.parse()?, row.parse()?))
    }
}

/// The rows of [`GridKind::Vectors`], and how many they are.
pub const R_VECTOR: usize = 0;
pub const L_VECTOR: usize = 1;
pub const SUM_VECTOR: usize = 2;
pub const VECTOR_ROWS: usize = 3;

/// Some neighbouring cells of one row, from which another cell's number is computed.
#[derive(Clone)]
pub struct SourceCells {
    pub kind: GridKind,
    pub columns: Range<usize>,
    pub row: usize,
}

impl GridKind {
    /// The order in which they are computed, and in which hidden values are revealed.
    pub const IN_ORDER: [Self; 4] = [Self::R, Self::L, Self::Sum, Self::Vectors];

    /// The grids from top to bottom, or the one that a lesson asks for. A slide has no page above it, so there a sum
    /// comes with its terms.
    pub fn shown(
        only: Option<ViewPart>,
        is_on_slide: bool,
        has_vectors_first: bool,
    ) -> &'static [Self] {
        match only {
            Some(ViewPart::RTable) => &[Self::R],
            Some(ViewPart::LTable) => &[Self::L],
            Some(ViewPart::SumTable) if is_on_slide => &[Self::R, Self::L, Self::Sum],
            Some(ViewPart::SumTable) => &[Self::Sum],
            Some(ViewPart::Vectors) => &[Self::Vectors],
            _ if has_vectors_first => &[Self::Vectors, Self::R, Self::L, Self::Sum],
            _ => &Self::IN_ORDER,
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
        match self {
            Self::R => "r-table",
            Self::L => "l-table",
            Self::Sum => "sum-table",
            Self::Vectors => "vectors",
        }
    }

    /// Its title, as a prose template.
    pub fn title(self) -> &'static str {
        match self {
            Self::R => "The $r$-table",
            Self::L => "The $ℓ$-table",
            Self::Sum => "Their sum gives $h$",
            Self::Vectors => "The vectors give $ρ$",
        }
    }

    /// Its explanation, as a prose template.
    pub fn explanation(self) -> &'static str {
        match self {
            Self::R => {
                "Put the row’s letter after the first $i$ letters. Up to which length is no subword new?"
            }
            Self::L => {
                "The mirror image: add the letter before the rest of $u$. It is built \
                 from the right."
            }
            Self::Sum => {
                "How well a letter hides in each gap, or *cut*. $h$ is 1 more than the largest sum."
            }
            Self::Vectors => {
                "How well a letter of $u$ hides when it is struck out. $ρ$ is 1 more \
                 than the largest sum."
            }
        }
    }
}
