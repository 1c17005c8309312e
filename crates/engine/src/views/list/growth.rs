//! How h and ρ grow along a family: points for a plot, and the rule that the values follow, if they do.

use std::ops::Range;

use num_traits::{One, Signed, ToPrimitive, Zero};
use piecewise_core::BigUint;
use piecewise_core::internal::{BigInt, Law, SequenceRule};
use serde::{Deserialize, Serialize};

use super::filter::Quantity;
use super::measured::MeasuredRow;
use crate::query::excerpt::joined;
use crate::sentence::Sentence;

const MOST_POINTS: usize = 120;
const MOST_TERMS: usize = 100;

/// The rows of a list that one pattern gave.
pub struct FamilyRows {
    pub pattern: String,
    /// The value of n in the first row.
    pub first: u64,
    pub rows: Range<usize>,
    /// Exports have its words letter by letter, and not by their names.
    pub is_spelt_out: bool,
}

#[derive(Serialize, Deserialize)]
pub struct FamilyGrowth {
    pub pattern: String,
    /// The first n and the last.
    pub range: [u64; 2],
    /// For some of its words, n less the first, and then the common logarithms of the length, of h and of ρ.
    pub points: Vec<[f64; 4]>,
    /// For h and for ρ.
    pub series: [GrowthSeries; 2],
}

#[derive(Serialize, Deserialize)]
pub struct GrowthSeries {
    /// The first values, as the OEIS's search takes them.
    pub terms: String,
    pub rule: Option<Sentence>,
}

/// A sum of terms with these coefficients, each before its unknown. The last unknown is empty.
fn sum(terms: impl Iterator<Item = (BigInt, String)>) -> String {
    let mut text = String::new();
    for (coefficient, unknown) in terms.filter(|term| !term.0.is_zero()) {
        text += match (coefficient.is_negative(), text.is_empty()) {
            (true, true) => "−",
            (true, false) => " − ",
            (false, true) => "",
            (false, false) => " + ",
        };
        if !coefficient.magnitude().is_one() || unknown.is_empty() {
            text += &coefficient.magnitude().to_string();
        }
        text += &unknown;
    }
    if text.is_empty() { "0".into() } else { text }
}

fn rule(symbol: char, values: &[BigInt], [first, last]: [u64; 2]) -> Option<Sentence> {
    let SequenceRule { start, law } = SequenceRule::fit(values, first)?;
    let law = match law {
        Law::Periodic(period, rise) => {
            let verb = if rise.is_negative() { "falls" } else { "rises" };
            format!(
                "${symbol}$ {verb} by {} whenever $n$ rises by {period},",
                rise.magnitude()
            )
        }
        Law::Polynomial(coefficients, divisor) => {
            let power = |degree: usize| {
                ["".into(), "n".into(), format!("n^{degree}")][degree.min(2)].clone()
            };
            let terms = sum(coefficients
                .into_iter()
                .enumerate()
                .rev()
                .map(|(degree, number)| (number, power(degree))));
            if divisor.is_one() {
                format!("${symbol} = {terms}$")
            } else {
                format!("${symbol} = ({terms})/{divisor}$")
            }
        }
        Law::Recurrence(coefficients, constant) => {
            let earlier = coefficients
                .into_iter()
                .zip(1..)
                .map(|(number, back)| (number, format!("{symbol}(n − {back})")));
            format!(
                "${symbol}(n) = {}$",
                sum(earlier.chain([(constant, String::new())]))
            )
        }
    };
    Some(sentence!(
        law + " for ${} ≤ n ≤ {}$",
        first + start as u64,
        last
    ))
}

/// It goes by the leading digits, since the number may be too large for an `f64`.
fn logarithm(number: BigUint) -> f64 {
    let shift = number.bits().saturating_sub(64);
    (number >> shift).to_f64().unwrap_or(0.0).log10() + shift as f64 * std::f64::consts::LOG10_2
}

impl FamilyGrowth {
    pub(super) fn new(family: &FamilyRows, all: &[MeasuredRow]) -> Self {
        let rows = &all[family.rows.clone()];
        let range = [family.first, family.first + (rows.len() as u64 - 1)];
        let series = |(symbol, quantity): (char, Quantity)| {
            let values: Vec<BigInt> = rows
                .iter()
                .map(|row| row.numbers.get(quantity).big().into())
                .collect();
            GrowthSeries {
                terms: joined(values.iter().take(MOST_TERMS), ", "),
                rule: rule(symbol, &values, range),
            }
        };
        let point = |index: usize| {
            let [length, _, h, rho] = rows[index]
                .numbers
                .columns()
                .map(|number| logarithm(number.big()));
            [index as f64, length, h, rho]
        };
        let shown = (0..rows.len() - 1)
            .step_by(rows.len().div_ceil(MOST_POINTS))
            .chain([rows.len() - 1]);
        Self {
            pattern: family.pattern.clone(),
            range,
            points: shown.map(point).collect(),
            series: [('h', Quantity::H), ('ρ', Quantity::Rho)].map(series),
        }
    }
}
