//! Finds a rule that a sequence of whole numbers ends up following, by exact arithmetic. The rule is made from the last
//! values, and confirmed on earlier ones that did not go into it. It is only observed, and is not proved.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

const LONGEST_PERIOD: usize = 60;
const HIGHEST_DEGREE: usize = 6;
const HIGHEST_ORDER: usize = 8;
/// The values that must follow a rule, beyond those that it was made from.
const CONFIRMATIONS: usize = 3;

/// How a value follows from n, or from those before it.
#[derive(Debug, PartialEq)]
pub enum Law {
    /// The coefficients of 1, n, n², …, and what their sum is divided by.
    Polynomial(Vec<BigInt>, BigInt),
    /// The values rise by the second number with every so many steps.
    Periodic(usize, BigInt),
    /// The coefficients of x(n − 1), x(n − 2), …, and a constant.
    Recurrence(Vec<BigInt>, BigInt),
}

/// A law, and where it was seen.
#[derive(Debug, PartialEq)]
pub struct SequenceRule {
    /// The index of the first value that the law gives. It gives all from there on.
    pub start: usize,
    /// What it says.
    pub law: Law,
}

impl SequenceRule {
    /// The simplest rule that holds on at least half the values. The first of those is at n = `first`.
    pub fn fit(values: &[BigInt], first: u64) -> Option<Self> {
        let polynomial =
            || (1..=HIGHEST_DEGREE).find_map(|degree| polynomial(values, first, degree));
        let periodic = || (2..=LONGEST_PERIOD).find_map(|period| periodic(values, period));
        let recurrence = || (1..=HIGHEST_ORDER).find_map(|order| recurrence(values, order));
        polynomial().or_else(periodic).or_else(recurrence)
    }
}

/// The first index from which `holds` is true of every `width` neighbouring values, if that leaves enough to confirm
/// a rule that `used` values went into.
fn start(
    values: &[BigInt],
    width: usize,
    used: usize,
    holds: &dyn Fn(&[BigInt]) -> bool,
) -> Option<usize> {
    let start = values
        .windows(width)
        .rposition(|window| !holds(window))
        .map_or(0, |index| index + 1);
    (values.len() - start >= values.len().div_ceil(2).max(used + CONFIRMATIONS)).then_some(start)
}

fn last(values: &[BigInt], count: usize) -> Option<&[BigInt]> {
    values.get(values.len().checked_sub(count)?..)
}

fn differences(values: &[BigInt]) -> Vec<BigInt> {
    values.windows(2).map(|pair| &pair[1] - &pair[0]).collect()
}

fn polynomial(values: &[BigInt], first: u64, degree: usize) -> Option<SequenceRule> {
    let vanishes = |window: &[BigInt]| {
        (0..=degree).fold(window.to_vec(), |row, _| differences(&row))[0].is_zero()
    };
    let start = start(values, degree + 2, degree + 1, &vanishes)?;
    // Newton's form, times the degree's factorial: the j-th difference weighs (n − m)(n − m − 1)…(n − m − j + 1) / j!.
    let mut divisor: BigInt = (1..=degree).product();
    let (mut row, mut weight) = (
        values[start..=start + degree].to_vec(),
        vec![divisor.clone()],
    );
    let mut coefficients = vec![BigInt::ZERO; degree + 1];
    for j in 0..=degree {
        coefficients
            .iter_mut()
            .zip(&weight)
            .for_each(|(sum, weight)| *sum += weight * &row[0]);
        let (root, zero) = (BigInt::from(first) + start + j, [BigInt::ZERO]);
        let shifted = zero.iter().chain(&weight).zip(weight.iter().chain(&zero));
        weight = shifted
            .map(|(lower, same)| (lower - same * &root) / (j + 1))
            .collect();
        row = differences(&row);
    }
    for prime in [2u8, 3, 5] {
        while coefficients
            .iter()
            .chain([&divisor])
            .all(|number| (number % prime).is_zero())
        {
            coefficients
                .iter_mut()
                .chain([&mut divisor])
                .for_each(|number| *number /= prime);
        }
    }
    Some(SequenceRule {
        start,
        law: Law::Polynomial(coefficients, divisor),
    })
}

fn periodic(values: &[BigInt], period: usize) -> Option<SequenceRule> {
    let rise_in = |window: &[BigInt]| &window[period] - &window[0];
    let rise = rise_in(last(values, period + 1)?);
    // It must be seen for three periods.
    let start = start(values, period + 1, 3 * period - CONFIRMATIONS, &|window| {
        rise_in(window) == rise
    })?;
    Some(SequenceRule {
        start,
        law: Law::Periodic(period, rise),
    })
}

/// The differences of the values follow it without its constant, which gives equations for Cramer's rule. A sequence of
/// whole numbers that has a recurrence has one with whole coefficients (Fatou).
fn recurrence(values: &[BigInt], order: usize) -> Option<SequenceRule> {
    let steps = differences(last(values, 2 * order + 1)?);
    let with_column = |replaced: usize| {
        let entry = |row: usize, column: usize| {
            steps[row + order - if column == replaced { 0 } else { column + 1 }].clone()
        };
        determinant(
            (0..order)
                .map(|row| (0..order).map(|column| entry(row, column)).collect())
                .collect(),
        )
    };
    let divisor = Some(with_column(order)).filter(|divisor| !divisor.is_zero())?;
    let whole = |dividend: BigInt| {
        (&dividend % &divisor)
            .is_zero()
            .then(|| dividend / &divisor)
    };
    let coefficients: Vec<BigInt> = (0..order)
        .map(with_column)
        .map(whole)
        .collect::<Option<_>>()?;
    let excess = |window: &[BigInt]| {
        let earlier = window.iter().rev().skip(1).zip(&coefficients);
        &window[order]
            - earlier
                .map(|(value, coefficient)| value * coefficient)
                .sum::<BigInt>()
    };
    let constant = excess(last(values, order + 1)?);
    let start = start(values, order + 1, 2 * order + 1, &|window| {
        excess(window) == constant
    })? + order;
    Some(SequenceRule {
        start,
        law: Law::Recurrence(coefficients, constant),
    })
}

/// By Bareiss's elimination, whose divisions are exact.
fn determinant(mut rows: Vec<Vec<BigInt>>) -> BigInt {
    let (mut sign, mut before) = (BigInt::one(), BigInt::one());
    for step in 0..rows.len() {
        let Some(found) = (step..rows.len()).find(|&row| !rows[row][step].is_zero()) else {
            return BigInt::ZERO;
        };
        if found != step {
            rows.swap(step, found);
            sign = -sign;
        }
        let pivot = rows[step].clone();
        for row in &mut rows[step + 1..] {
            let factor = row[step].clone();
            row.iter_mut().zip(&pivot).for_each(|(entry, above)| {
                *entry = (&*entry * &pivot[step] - above * &factor) / &before
            });
        }
        before.clone_from(&pivot[step]);
    }
    if sign.is_negative() { -before } else { before }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_is_seen_only_where_the_values_keep_to_it() {
        let big = |numbers: &[i64]| {
            numbers
                .iter()
                .map(|&number| BigInt::from(number))
                .collect::<Vec<_>>()
        };
        let found =
            |values: &[i64]| SequenceRule::fit(&big(values), 1).map(|rule| (rule.start, rule.law));
        assert_eq!(
            found(&[9, 2, 4, 6, 8, 10]),
            Some((1, Law::Polynomial(big(&[-2, 2]), 1.into())))
        );
        assert_eq!(
            found(&[1, 3, 6, 10, 15, 21]),
            Some((0, Law::Polynomial(big(&[0, 1, 1]), 2.into())))
        );
        assert_eq!(
            found(&[1, 1, 2, 2, 3, 3]),
            Some((0, Law::Periodic(2, 1.into())))
        );
        let recurrence = Law::Recurrence(big(&[1, 1]), (-3).into());
        assert_eq!(
            found(&[0, 4, 5, 6, 8, 11, 16, 24, 37]),
            Some((3, recurrence))
        );
        for values in [
            &[1, 2, 3, 4][..],
            &[1, 4, 9, 16, 25],
            &[1, 2, 3, 4, 5, 6, 8],
            &[2, 3, 5, 7, 11, 13, 17, 19, 23, 29],
            &[],
        ] {
            assert_eq!(found(values), None, "{values:?}");
        }
    }

    #[test]
    fn a_determinant_changes_its_sign_when_rows_are_exchanged() {
        let of =
            |rows: [[i8; 3]; 3]| determinant(rows.map(|row| row.map(BigInt::from).into()).into());
        assert_eq!(of([[2, 1, 0], [0, 3, 1], [1, 0, 4]]), 25.into());
        assert_eq!(of([[0, 3, 1], [2, 1, 0], [1, 0, 4]]), (-25).into());
    }

    #[test]
    fn the_rule_of_a_random_recurrence_gives_its_next_value() {
        let mut rng = fastrand::Rng::with_seed(37);
        for _ in 0..300 {
            let (order, constant) = (rng.usize(1..5), rng.i8(-5..6));
            let coefficients: Vec<i8> = (0..order).map(|_| rng.i8(-3..4)).collect();
            let mut values: Vec<BigInt> = (0..order).map(|_| rng.i8(..).into()).collect();
            while values.len() < 41 {
                values.push(
                    values
                        .iter()
                        .rev()
                        .zip(&coefficients)
                        .map(|(x, &c)| x * c)
                        .sum::<BigInt>()
                        + constant,
                );
            }
            let next = values.pop().unwrap();
            let predicted = match SequenceRule::fit(&values, 7).unwrap().law {
                Law::Polynomial(terms, divisor) => {
                    terms
                        .iter()
                        .rev()
                        .fold(BigInt::ZERO, |sum, term| sum * 47 + term)
                        / divisor
                }
                Law::Periodic(period, rise) => &values[40 - period] + rise,
                Law::Recurrence(terms, constant) => {
                    values
                        .iter()
                        .rev()
                        .zip(terms)
                        .map(|(x, c)| x * c)
                        .sum::<BigInt>()
                        + constant
                }
            };
            assert_eq!(predicted, next, "{coefficients:?}");
        }
    }
}
