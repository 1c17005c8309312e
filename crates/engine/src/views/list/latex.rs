//! Writes a list's table as LaTeX, in pieces that fit a page.

use piecewise_input::display::clip;

use super::measured::ArrangedList;
use crate::export::latex::{letter, with_definitions};
use crate::export::too_large;
use crate::query::excerpt::joined;
use crate::query::{Failure, Job};

const MOST_ROWS: usize = 1000;
const ROWS_PER_PAGE: usize = 40;
/// The characters of a word, and the digits of a number, that leave room for the other columns.
const LONGEST_WORD: usize = 18;
const MOST_DIGITS: usize = 8;

/// A longer number is cut off after four digits, which the dots say.
fn number(digits: &str) -> String {
    match digits.len() {
        ..=MOST_DIGITS => digits.into(),
        length => format!(
            r"${}.{}{{\dots}}{{\cdot}}10^{{{}}}$",
            &digits[..1],
            &digits[1..4],
            length - 1
        ),
    }
}

pub fn write(
    job: &Job,
    ArrangedList { list, order, .. }: &ArrangedList,
) -> Result<String, Failure> {
    if order.len() > MOST_ROWS {
        return Err(too_large(
            MOST_ROWS,
            "rows for LaTeX; CSV and JSON take more",
        ));
    }
    let has_n = !list.families.is_empty();
    let line = |&index: &usize| {
        let row = &list.rows[index];
        let word = clip(
            row.entry.name.as_ref().unwrap_or(&row.entry.text).trim(),
            LONGEST_WORD,
        );
        let mut cells = vec![joined(word.split(' ').map(letter), "~")];
        cells.extend(has_n.then(|| row.n.map_or(String::new(), |n| n.to_string())));
        let numbers = [
            Some(row.numbers.length.to_string()),
            has_n.then(|| row.arches(job)).transpose()?,
        ];
        let numbers = numbers
            .into_iter()
            .flatten()
            .chain([&row.numbers.h, &row.numbers.rho].map(ToString::to_string));
        cells.extend(numbers.map(|digits| number(&digits)));
        Ok(cells.join(" & ") + " \\\\\n")
    };
    let (columns, head) = match has_n {
        true => ("lrrrrr", r"word & $n$ & length & arches & $h$ & $\rho$"),
        false => ("lrrr", r"word & length & $h$ & $\rho$"),
    };
    let table = |rows: &[usize]| {
        let lines: String = rows.iter().map(line).collect::<Result<_, Failure>>()?;
        Ok(format!(
            "\\noindent\\begin{{tabular}}{{@{{}}{columns}@{{}}}}\n{head} \\\\\n\\hline\n\
             {lines}\\end{{tabular}}\\par\\bigskip\n"
        ))
    };
    let tables: String = order
        .chunks(ROWS_PER_PAGE)
        .map(table)
        .collect::<Result<_, Failure>>()?;
    Ok(with_definitions(format!(
        "{{\\footnotesize\\setlength{{\\tabcolsep}}{{3pt}}\n{tables}}}\n"
    )))
}
