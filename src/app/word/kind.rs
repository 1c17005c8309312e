//! Naming the four grids, and cells in them.

use std::ops::Range;

use piecewise_core::theory::Measure;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    R,
    L,
    Sum,
    Vectors,
}

impl Kind {
    /// The measure that this grid gives.
    pub fn measure(self) -> Option<Measure> {
        match self {
            Self::Sum => Some(Measure::H),
            Self::Vectors => Some(Measure::Rho),
            Self::R | Self::L => None,
        }
    }
}

/// Some neighbouring cells of one row: a grid, its columns and the row.
pub type Source = (Kind, Range<usize>, usize);
