//! CSV and its relatives: finding the separator, the header and the column of words.

use csv_core::{ReadFieldResult, ReaderBuilder};

use serde::{Deserialize, Serialize};

use super::entry::Entry;
use crate::spreadsheet::unguard;

/// Headings that name the column of words, best first.
const HEADINGS: [&str; 10] = [
    "word", "words", "mot", "mots", "wort", "palabra", "parola", "sequence", "string", "u",
];
/// The rows that are looked at to find the shape of a table, and the most columns on offer.
const SAMPLE: usize = 50;

/// What the user said about a table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// From 1.
    pub column: Option<usize>,
    pub header: Option<bool>,
}

/// How a table was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    /// The first cells of each column.
    pub samples: Vec<String>,
    /// `None` if it is not clear which column has the words. There are no entries then.
    pub column: Option<usize>,
    pub header: bool,
}

/// A row that is not blank.
struct Record {
    line: usize,
    cells: Vec<String>,
}

impl Record {
    fn filled(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| !cell.trim().is_empty())
            .count()
    }

    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn word_column(&self) -> Option<usize> {
        HEADINGS.iter().find_map(|heading| {
            self.cells
                .iter()
                .position(|cell| cell.trim().eq_ignore_ascii_case(heading))
        })
    }
}

/// The cells of one row, and how many bytes of `text` it takes.
fn row(reader: &mut csv_core::Reader, text: &str) -> (Vec<String>, usize) {
    reader.reset();
    let (mut cells, mut cell, mut taken, mut buffer) = (Vec::new(), Vec::new(), 0, [0; 256]);
    loop {
        let (result, read, written) = reader.read_field(&text.as_bytes()[taken..], &mut buffer);
        taken += read;
        cell.extend_from_slice(&buffer[..written]);
        if let ReadFieldResult::Field { .. } = result {
            cells.push(String::from_utf8_lossy(&std::mem::take(&mut cell)).into_owned());
        }
        if let ReadFieldResult::Field { record_end: true } | ReadFieldResult::End = result {
            return (cells, taken);
        }
    }
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    let mut reader = ReaderBuilder::new().delimiter(separator).build();
    let (mut rest, mut line) = (text, 1);
    let rows = std::iter::from_fn(move || {
        let first = rest.split_inclusive('\n').next()?;
        let (mut cells, mut taken) = (row(&mut reader, first).0, first.len());
        // A quoted cell may hold line ends. A quote that is never closed must not take the other
        // rows with it, so the cell has to end within a few lines.
        let is_open = |text: &str| text.matches('"').count() % 2 == 1;
        let mut ends = rest
            .split_inclusive('\n')
            .take(SAMPLE)
            .scan(0, |end, line| {
                Some(*end + line.len()).inspect(|&next| *end = next)
            });
        if let Some(end) = is_open(first)
            .then(|| ends.find(|&end| !is_open(&rest[..end])))
            .flatten()
        {
            let (whole, used) = row(&mut reader, &rest[..end]);
            if used + 1 >= end {
                (cells, taken) = (whole, end);
            }
        }
        let record = Record { line, cells };
        line += rest[..taken].matches('\n').count();
        rest = &rest[taken..];
        Some(record)
    });
    // Excel names the separator on a line of its own.
    rows.filter(|record| {
        record.filled() > 0 && !(record.line == 1 && record.cell(0).starts_with("sep="))
    })
}

/// The separator that gives a header, or else splits most rows. Failing both, a comma will do for a
/// single column that has a header or quotes.
fn separator(text: &str) -> Option<u8> {
    let score = |separator: u8| {
        let sample: Vec<Record> = records(text, separator).take(SAMPLE).collect();
        let split = sample
            .iter()
            .filter(|record| record.cells.len() > 1)
            .count();
        let has_header = sample
            .iter()
            .take(5)
            .any(|record| record.cells.len() > 1 && record.word_column().is_some());
        (has_header || 2 * split > sample.len()).then_some((has_header, split, separator))
    };
    let best = [b'|', b',', b';', b'\t']
        .into_iter()
        .filter_map(score)
        .max_by_key(|score| (score.0, score.1));
    let is_quoted = || {
        text.lines().take(SAMPLE).map(str::trim).all(|line| {
            line.is_empty() || (line.len() > 1 && line.starts_with('"') && line.ends_with('"'))
        })
    };
    let has_header = || single_header(&records(text, b',').take(8).collect::<Vec<_>>()).is_some();
    best.map(|score| score.2)
        .or_else(|| (!text.trim().is_empty() && (has_header() || is_quoted())).then_some(b','))
}

/// The header of a single column. Any row could be a word, so only a title may come before it.
fn single_header(rows: &[Record]) -> Option<usize> {
    let index = rows
        .iter()
        .take(7)
        .position(|row| row.cell(0).trim().len() > 1 && row.word_column().is_some())?;
    let is_title = |pair: &[Record]| {
        pair[0].cell(0).trim().contains([' ', '#', '`']) || pair[1].line > pair[0].line + 1
    };
    (rows.len() > index + 1 && rows[..=index].windows(2).all(is_title)).then_some(index)
}

fn is_number(cell: &str) -> bool {
    cell.trim().parse::<i128>().is_ok()
}

pub fn read(text: &str, choices: Choices) -> Option<(Vec<Entry>, Layout)> {
    let rows: Vec<Record> = records(text, separator(text)?).collect();
    if let [only] = &rows[..]
        && only.word_column().is_none()
    {
        let cells = only
            .cells
            .iter()
            .map(|cell| cell.trim())
            .filter(|cell| !cell.is_empty());
        let entries = cells
            .map(|text| Entry {
                line: only.line,
                name: None,
                text: text.into(),
            })
            .collect();
        return Some((
            entries,
            Layout {
                samples: Vec::new(),
                column: Some(1),
                header: false,
            },
        ));
    }
    // Title rows have a single cell, above rows that have more.
    let first_wide = rows.iter().take(5).position(|row| row.filled() > 1);
    let rows = &rows[first_wide.or_else(|| single_header(&rows)).unwrap_or(0)..];
    let (top, below) = rows.split_first()?;
    let width = rows
        .iter()
        .take(SAMPLE)
        .map(|row| row.cells.len().min(SAMPLE))
        .max()
        .unwrap_or(0);
    let used: Vec<usize> = (0..width)
        .filter(|&column| rows.iter().any(|row| !row.cell(column).trim().is_empty()))
        .collect();

    let heads_numbers = |&column: &usize| {
        !is_number(top.cell(column))
            && below
                .iter()
                .take(SAMPLE)
                .all(|row| is_number(row.cell(column)))
    };
    let header = choices.header.unwrap_or_else(|| {
        top.word_column().is_some() || (used.len() > 1 && used.iter().any(heads_numbers))
    });
    let chosen = choices
        .column
        .and_then(|column| column.checked_sub(1))
        .filter(|&column| column < width);
    let column = chosen.or(top.word_column()).or(if let [only] = used[..] {
        Some(only)
    } else {
        None
    });

    let entry = |row: &Record| {
        Some(Entry {
            line: row.line,
            name: None,
            text: unguard(row.cell(column?)).into(),
        })
    };
    let sample = |column: usize| {
        let cells = rows
            .iter()
            .take(3)
            .map(|row| row.cell(column).trim().chars().take(12).collect::<String>());
        cells.collect::<Vec<_>>().join(", ")
    };
    let layout = Layout {
        samples: (0..width).map(sample).collect(),
        column: column.map(|column| column + 1),
        header,
    };
    Some((
        if header { below } else { rows }
            .iter()
            .filter_map(entry)
            .collect(),
        layout,
    ))
}
