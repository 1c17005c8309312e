//! How h and ρ grow along a family: points for a plot, and the linear rule that the values follow, if they do.

use std::ops::Range;

use crate::query::excerpt::joined;
use num_traits::ToPrimitive;
use piecewise_core::internal::LinearRule;
use serde::{Deserialize, Serialize};

use super::filter::Quantity;
use super::measured::MeasuredRow;
use crate::sentence::{Sentence, Value};

const MOST_POINTS: usize = 120;
const MOST_TERMS: usize = 100;

/// The rows of a list that one pattern gave.
pub struct FamilyRows {
    pub pattern: String,
    /// The value of n in the first row.
    pub first: u64,
    pub rows: Range<usize>,
}

#[derive(Serialize, Deserialize)]
pub struct FamilyGrowth {
    pub pattern: String,
    /// The first n and the last.
    pub range: [u64; 2],
    /// The greatest h.
    pub top: String,
    /// For h and for ρ.
    pub series: [GrowthSeries; 2],
}

#[derive(Serialize, Deserialize)]
pub struct GrowthSeries {
    /// As fractions of the range and of the greatest h.
    pub points: Vec<(f64, f64)>,
    /// The first values, as the OEIS's search takes them.
    pub terms: String,
    pub rule: Option<Sentence>,
}

fn rule(symbol: char, values: &[i128], first: u64) -> Option<Sentence> {
    let LinearRule {
        start,
        period,
        rise,
    } = LinearRule::fit(values)?;
    let from = first + start as u64;
    if period > 1 {
        let rise = Value::Number(rise.unsigned_abs().to_string());
        let verb = if values[start + period] < values[start] {
            "falls"
        } else {
            "rises"
        };
        return Some(sentence!(
            format!("${symbol}$ {verb} by {{}} whenever $n$ rises by {{}}, for $n ≥ {{}}$"),
            rise,
            Value::count(period),
            from
        ));
    }
    let offset = values[start].checked_sub(rise.checked_mul(from.into())?)?;
    let slope = if rise == 1 {
        "n".into()
    } else {
        format!("{rise}n")
    };
    let formula = match (rise, offset) {
        (0, _) => offset.to_string(),
        (_, 0) => slope,
        (_, 1..) => format!("{slope} + {offset}"),
        _ => format!("{slope} − {}", offset.unsigned_abs()),
    };
    Some(sentence!(
        format!("${symbol} = {}$ for $n ≥ {{}}$", formula.replace('-', "−")),
        from
    ))
}

impl FamilyGrowth {
    pub(super) fn new(family: &FamilyRows, all: &[MeasuredRow]) -> Self {
        let rows = &all[family.rows.clone()];
        let top = rows
            .iter()
            .map(|row| row.numbers.h.big())
            .max()
            .unwrap_or_default();
        let series = |(symbol, quantity): (char, Quantity)| {
            let value = |index: usize| rows[index].numbers.get(quantity).big();
            let point = |index: usize| {
                let height = (value(index) * 1000u32 / &top).to_f64().unwrap_or(0.0) / 1000.0;
                (index as f64 / (rows.len() - 1).max(1) as f64, height)
            };
            let small: Option<Vec<i128>> = (0..rows.len())
                .map(|index| value(index).to_i128())
                .collect();
            GrowthSeries {
                points: (0..rows.len())
                    .step_by(rows.len().div_ceil(MOST_POINTS))
                    .chain([rows.len() - 1])
                    .map(point)
                    .collect(),
                terms: joined((0..rows.len().min(MOST_TERMS)).map(value), ", "),
                rule: small.and_then(|values| rule(symbol, &values, family.first)),
            }
        };
        Self {
            pattern: family.pattern.clone(),
            range: [family.first, family.first + (rows.len() as u64 - 1)],
            series: [('h', Quantity::H), ('ρ', Quantity::Rho)].map(series),
            top: top.to_string(),
        }
    }
}
