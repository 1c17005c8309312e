//! The measures of a row, and the [`Filter`] that keeps the rows whose measures lie in some ranges.

use std::fmt;
use std::str::FromStr;

use crate::query::excerpt::joined;
use piecewise_core::BigUint;
use serde::{Deserialize, Serialize};

use super::measured::Measures;
use super::number::Number;

/// In the order of the table's columns.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Quantity {
    Length,
    Letters,
    H,
    Rho,
    /// h − ρ
    Gap,
}

/// With their names in links and in the command.
pub const QUANTITIES: [(&str, Quantity); 5] = [
    ("length", Quantity::Length),
    ("letters", Quantity::Letters),
    ("h", Quantity::H),
    ("rho", Quantity::Rho),
    ("gap", Quantity::Gap),
];

/// The most digits of an end, which bounds the work of reading it.
const MOST_DIGITS: usize = 5000;

/// For each quantity, its least and its greatest value, where it has them. It is written `gap=2,h=3..5,length=..9`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Filter([[Option<Number>; 2]; 5]);

impl Filter {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// The least and the greatest value that a quantity may have, as decimal text.
    pub fn ends(&self, quantity: Quantity) -> [Option<String>; 2] {
        self.0[quantity as usize]
            .each_ref()
            .map(|end| end.as_ref().map(ToString::to_string))
    }

    /// The same with other ends for one quantity. An end that is no number is open.
    pub fn with(&self, quantity: Quantity, ends: [&str; 2]) -> Self {
        let mut filter = self.clone();
        filter.0[quantity as usize] = ends.map(number);
        filter
    }

    pub(super) fn keeps(&self, measures: &Measures) -> bool {
        QUANTITIES
            .iter()
            .zip(&self.0)
            .all(|(&(_, quantity), ends)| match ends {
                [None, None] => true,
                [least, most] => {
                    let value = measures.get(quantity);
                    least.as_ref().is_none_or(|least| *least <= value)
                        && most.as_ref().is_none_or(|most| value <= *most)
                }
            })
    }
}

fn number(digits: &str) -> Option<Number> {
    let is_number = digits.len() <= MOST_DIGITS && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number
        .then(|| digits.parse::<BigUint>().ok())?
        .map(Number::from)
}

impl FromStr for Filter {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut filter = Self::default();
        for condition in text
            .split(',')
            .map(str::trim)
            .filter(|condition| !condition.is_empty())
        {
            let (name, range) = condition.split_once('=').unwrap_or((condition, ""));
            let &(_, quantity) = QUANTITIES
                .iter()
                .find(|known| known.0 == name.trim())
                .ok_or_else(|| {
                    format!("“{condition}” does not start with length=, letters=, h=, rho= or gap=")
                })?;
            let ends =
                <[&str; 2]>::from(range.split_once("..").unwrap_or((range, range))).map(str::trim);
            if ends == ["", ""]
                || ends
                    .iter()
                    .any(|end| !end.is_empty() && number(end).is_none())
            {
                return Err(format!(
                    "“{condition}” needs a number or a range, such as 2, 3..5 or 4.."
                ));
            }
            if filter.ends(quantity) != [None, None] {
                return Err(format!(
                    "“{condition}” is a second condition on {name}; give both ends in one"
                ));
            }
            filter = filter.with(quantity, ends);
        }
        Ok(filter)
    }
}

impl fmt::Display for Filter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let condition = |&(name, quantity): &(&str, Quantity)| match self
            .ends(quantity)
            .map(Option::unwrap_or_default)
        {
            [least, most] if least != most => Some(format!("{name}={least}..{most}")),
            [value, _] => (!value.is_empty()).then(|| format!("{name}={value}")),
        };
        f.write_str(&joined(QUANTITIES.iter().filter_map(condition), ","))
    }
}

impl TryFrom<String> for Filter {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Filter> for String {
    fn from(filter: Filter) -> Self {
        filter.to_string()
    }
}
