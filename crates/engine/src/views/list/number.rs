//! [`Number`], for the values in a list's rows: there may be millions, so it allocates only for a huge one.

use std::fmt;

use piecewise_core::BigUint;

/// Every `Large` is above every `Small`, so the derived order is the order of the numbers.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Number {
    Small(u32),
    Large(Box<BigUint>),
}

impl From<BigUint> for Number {
    fn from(number: BigUint) -> Self {
        u32::try_from(&number).map_or_else(|_| Self::Large(number.into()), Self::Small)
    }
}

impl Number {
    /// `other` must not be larger.
    pub fn minus(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Small(first), Self::Small(second)) => Self::Small(first - second),
            _ => (self.big() - other.big()).into(),
        }
    }

    pub fn big(&self) -> BigUint {
        match self {
            Self::Small(number) => (*number).into(),
            Self::Large(number) => BigUint::clone(number),
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Small(number) => number.fmt(f),
            Self::Large(number) => number.fmt(f),
        }
    }
}
