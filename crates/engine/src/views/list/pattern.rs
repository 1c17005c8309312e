//! A row with the parameter n, such as `a^n b^(2n+1)` or `Fibonacci(n)`, which stands for a word for each n.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use piecewise_core::MAX_LETTERS;
use piecewise_core::internal::{limit_in_words, size_in_words};
use serde::{Deserialize, Serialize};

use piecewise_core::internal::families::{fibonacci, latin, thue_morse, zimin};

const MOST_VALUES: u64 = 10_000;
/// A row with more bytes than this is not searched for a parameter.
const LONGEST_PATTERN: usize = 1000;

/// The values of n. It is written `1..12`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ParameterRange {
    pub first: u64,
    pub last: u64,
}

impl Default for ParameterRange {
    fn default() -> Self {
        Self { first: 1, last: 12 }
    }
}

impl FromStr for ParameterRange {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let [first, last] =
            [first, last].map(|end| end.trim().parse().map_err(|_| "a range has the form 1..20"));
        Ok(Self {
            first: first?,
            last: last?,
        })
    }
}

impl fmt::Display for ParameterRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..{}", self.first, self.last)
    }
}

impl ParameterRange {
    fn values(self) -> Result<RangeInclusive<u64>, String> {
        match self.last.checked_sub(self.first) {
            None => Err(format!(
                "The range of n is empty: it starts at {}, and ends at {}.",
                self.first, self.last
            )),
            Some(MOST_VALUES..) => Err(format!(
                "That would be {} values of n, and the limit is {}.",
                size_in_words((self.last - self.first) as f64 + 1.0),
                size_in_words(MOST_VALUES as f64)
            )),
            Some(_) => Ok(self.first..=self.last),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Named {
    Fibonacci,
    ThueMorse,
    Zimin,
}

pub enum Pattern<'a> {
    /// Each exponent as a·n + b, after the text before it, and then the rest of the text.
    Powers(Vec<(&'a str, [i128; 2])>, &'a str),
    Named(Named),
}

/// Reads a sum of numbers and multiples of n as a·n + b.
fn linear(text: &str) -> Option<[i128; 2]> {
    let text = text.replace('−', "-").replace(' ', "").replace('-', "+-");
    let mut sum = [0; 2];
    for term in text.strip_prefix('+').unwrap_or(&text).split('+') {
        let (sign, term) = term.strip_prefix('-').map_or((1, term), |rest| (-1, rest));
        let (index, factor) = match term.strip_suffix('n') {
            Some("") => (0, "1"),
            Some(factor) => (0, factor.strip_suffix(['*', '·']).unwrap_or(factor)),
            None => (1, term),
        };
        sum[index] += sign * i128::from(factor.parse::<u32>().ok()?);
    }
    Some(sum)
}

impl<'a> Pattern<'a> {
    /// `None` if the row has no parameter.
    pub fn read(row: &'a str) -> Option<Result<Self, String>> {
        if row.len() > LONGEST_PATTERN || !row.contains(['n', 'ⁿ']) {
            return None;
        }
        if let Some(name) = row.trim().strip_suffix("(n)") {
            let names = [
                ("fibonacci", Named::Fibonacci),
                ("thuemorse", Named::ThueMorse),
                ("zimin", Named::Zimin),
            ];
            let name = name.replace(['-', '–', ' '], "").to_lowercase();
            if let Some(&(_, named)) = names.iter().find(|known| known.0 == name) {
                return Some(Ok(Self::Named(named)));
            }
        }
        let (mut pieces, mut start) = (Vec::new(), 0);
        for (at, sign) in row.match_indices(['^', 'ⁿ']) {
            let after = &row[at + sign.len()..];
            let enclosed =
                |open: char, close: char| Some(after.strip_prefix(open)?.split_once(close)?.0);
            let (exponent, length) = match enclosed('(', ')').or(enclosed('{', '}')) {
                _ if at < start => continue,
                _ if sign == "ⁿ" => ("n", 0),
                Some(inside) if inside.contains('n') && !inside.contains('\\') => {
                    (inside, inside.len() + 2)
                }
                None if after.starts_with('n') => ("n", 1),
                _ => continue,
            };
            let Some(exponent) = linear(exponent) else {
                let place = row[..at].chars().count() + 2;
                return Some(Err(format!(
                    "At character {place}: An exponent with n has a form such as n, 2n + 1 or n − 1."
                )));
            };
            pieces.push((&row[start..at], exponent));
            start = at + sign.len() + length;
        }
        // On its own, ⁿ is also a letter of phonetic writing.
        (!pieces.is_empty() && row.contains(['^', ')']))
            .then(|| Ok(Self::Powers(pieces, &row[start..])))
    }

    /// About how many bytes its words take, unless the range is at fault or they pass a limit.
    pub fn size(&self, range: ParameterRange) -> Result<usize, String> {
        let length = |n: u64| match self {
            Self::Powers(pieces, rest) => {
                (pieces.iter().map(|piece| piece.0.len() + 4).sum::<usize>() + rest.len()) as f64
            }
            Self::Named(named) => named.length(n),
        };
        match range.values()?.map(length).sum::<f64>() {
            size if size > MAX_LETTERS as f64 => Err(format!(
                "That would be {} letters in all, and the limit is {}.",
                size_in_words(size),
                limit_in_words(MAX_LETTERS)
            )),
            size => Ok(size as usize),
        }
    }

    /// The word for one n, in the notation.
    pub fn text(&self, n: u64) -> Result<String, String> {
        let (pieces, rest) = match self {
            Self::Powers(pieces, rest) => (pieces, rest),
            Self::Named(Named::Zimin) => return Ok(latin(&zimin(n as u32))),
            Self::Named(named @ Named::Fibonacci) => {
                return Ok(latin(&fibonacci(named.length(n) as usize)));
            }
            Self::Named(named @ Named::ThueMorse) => {
                return Ok(latin(&thue_morse(named.length(n) as usize)));
            }
        };
        let mut text = String::new();
        for (index, &(before, [a, b])) in pieces.iter().enumerate() {
            let value = a * i128::from(n) + b;
            if value < 0 {
                return Err(format!(
                    "At n = {n} an exponent is negative. Start the range later."
                ));
            }
            // Braces keep a digit that follows out of the exponent.
            let after = pieces
                .get(index + 1)
                .map_or(*rest, |next| next.0)
                .trim_start();
            text += &match after.is_empty()
                || after.starts_with(|c: char| c.is_alphabetic() || c == '(' || c == ')')
            {
                true => format!("{before}^{value}"),
                false => format!("{before}^{{{value}}}"),
            };
        }
        Ok(text + rest)
    }
}

impl Named {
    /// For n = 0 the Zimin word is empty, and the other two are a.
    fn length(self, n: u64) -> f64 {
        let n = n.min(2000);
        match self {
            Self::Fibonacci => {
                (0..n)
                    .fold((1.0, 1.0), |(now, before), _| (now + before, now))
                    .0
            }
            Self::ThueMorse => 2f64.powi(n as i32),
            Self::Zimin => 2f64.powi(n as i32) - 1.0,
        }
    }
}
