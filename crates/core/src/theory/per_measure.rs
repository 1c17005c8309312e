//! The choice between h and ρ, and a pair of values with one for each.
//!
//! Most passes over a word work for both measures at once, and return a [`PerMeasure`].

use std::ops::Index;

use serde::{Deserialize, Serialize};

/// One of the two measures of a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Measure {
    /// The piecewise complexity, reached where a letter is inserted.
    #[default]
    H,
    /// The minimality index, reached where a letter is removed.
    Rho,
}

/// A value for each measure. Where these are sums r + ℓ, `h` is from the tables and `rho` from the vectors.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PerMeasure<T> {
    pub h: T,
    pub rho: T,
}

impl<T> PerMeasure<T> {
    /// Computes the value for h, and then that for ρ.
    pub fn from_fn(mut value: impl FnMut(Measure) -> T) -> Self {
        Self {
            h: value(Measure::H),
            rho: value(Measure::Rho),
        }
    }
}

impl<T> Index<Measure> for PerMeasure<T> {
    type Output = T;

    fn index(&self, measure: Measure) -> &T {
        match measure {
            Measure::H => &self.h,
            Measure::Rho => &self.rho,
        }
    }
}
