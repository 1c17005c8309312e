//! Counts a list's words by two of their measures.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::filter::{Filter, Quantity};
use super::measured::{MeasuredList, Measures};
use super::number::Number;

/// The most columns, and the most rows.
const MOST_BINS: usize = 14;

#[derive(Serialize, Deserialize)]
pub struct CountGrid {
    /// The horizontal axis and the vertical one.
    pub axes: [Quantity; 2],
    /// The least and the greatest value of each column, and of each row.
    pub bins: [Vec<[String; 2]>; 2],
    /// Row by row, from the lowest.
    pub cells: Vec<GridCell>,
}

#[derive(Serialize, Deserialize)]
pub struct GridCell {
    pub count: usize,
    /// Whether the line h = ρ + 1 goes through it, if the axes are those two.
    pub is_on_line: Option<bool>,
}

/// Every value from the least to the greatest if those are few, or else the values that occur if those are, or else
/// ranges of one width.
fn bins(values: impl Iterator<Item = Number>) -> Vec<[Number; 2]> {
    // Once there are more distinct values than bins, only the least and the greatest matter.
    let mut kept = BTreeSet::new();
    for value in values {
        if kept.len() <= MOST_BINS || Some(&value) < kept.first() || Some(&value) > kept.last() {
            kept.insert(value);
        }
        if kept.len() > MOST_BINS + 1 {
            let inner = kept.iter().nth(1).cloned();
            kept.retain(|other| Some(other) != inner.as_ref());
        }
    }
    let Some((least, most)) = kept
        .first()
        .map(Number::big)
        .zip(kept.last().map(Number::big))
    else {
        return Vec::new();
    };
    let width = (&most - &least) / MOST_BINS + 1u8;
    if width > 1u8.into() && kept.len() <= MOST_BINS {
        return kept
            .into_iter()
            .map(|value| [value.clone(), value])
            .collect();
    }
    let starts = std::iter::successors(Some(least), |start| Some(start + &width))
        .take_while(|start| *start <= most);
    starts
        .map(|start| [start.clone().into(), (start + &width - 1u8).into()])
        .collect()
}

impl CountGrid {
    /// The filter's ranges for the two axes are ignored, so that a picked cell leaves the others in sight.
    pub(super) fn new(list: &MeasuredList, axes: [Quantity; 2], filter: &Filter) -> Self {
        let filter = filter.with(axes[0], [""; 2]).with(axes[1], [""; 2]);
        let rows: Vec<&Measures> = list
            .rows
            .iter()
            .map(|row| &row.numbers)
            .filter(|row| filter.keeps(row))
            .collect();
        let bins = axes.map(|axis| bins(rows.iter().map(|row| row.get(axis))));
        let is_on_line =
            |rho: &[Number; 2], h: &[Number; 2]| rho[0] < h[1] && h[0].big() <= rho[1].big() + 1u8;
        let cell = |x: &[Number; 2], y: &[Number; 2]| GridCell {
            count: 0,
            is_on_line: match axes {
                [Quantity::Rho, Quantity::H] => Some(is_on_line(x, y)),
                [Quantity::H, Quantity::Rho] => Some(is_on_line(y, x)),
                _ => None,
            },
        };
        let mut cells: Vec<GridCell> = bins[1]
            .iter()
            .flat_map(|y| bins[0].iter().map(|x| cell(x, y)))
            .collect();
        for row in rows {
            let [x, y] = [0, 1].map(|side| {
                let value = row.get(axes[side]);
                bins[side].partition_point(|bin| bin[1] < value)
            });
            cells[y * bins[0].len() + x].count += 1;
        }
        let digits = |bins: Vec<[Number; 2]>| {
            bins.into_iter()
                .map(|ends| ends.map(|end| end.to_string()))
                .collect()
        };
        Self {
            axes,
            bins: bins.map(digits),
            cells,
        }
    }
}
