//! CSV and its relatives: finding the separator, the header and the column of words.
//!
//! `list` calls [`TableReader::detect`] on the start of a text, with what the user has chosen, and then
//! [`TableReader::entries`] on each piece.

use serde::{Deserialize, Serialize};

use super::ListEntry;
use super::csv::{Record, records};
use crate::spreadsheet::unguard;
use crate::strings::between;

/// Headings that name the column of words, best first.
const HEADINGS: [&str; 10] = [
    "word", "words", "mot", "mots", "wort", "palabra", "parola", "sequence", "string", "u",
];
/// How many rows are looked at to find the layout of a table, and how many columns are offered to choose from.
const SAMPLE_SIZE: usize = 50;

/// What the user said about a table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TableChoices {
    /// The column of words, counted from 1.
    pub column: Option<usize>,
    pub header: Option<bool>,
}

/// How a table was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableLayout {
    /// The first cells of each column.
    pub samples: Vec<String>,
    /// `None` if it is not clear which column has the words. There are no entries then.
    pub column: Option<usize>,
    pub header: bool,
}

impl TableLayout {
    /// The layout before the user has chosen anything, if the text is a table of several rows.
    pub(crate) fn detect(text: &str) -> Option<Self> {
        let (_, sample) = sample(text).filter(|(_, sample)| sample.len() > 1)?;
        Some(FirstRows::new(&sample, TableChoices::default())?.layout)
    }

    /// Whether it has a header or a single column, so that its commas cannot be separators between letters.
    pub(crate) fn is_clearly_table(&self) -> bool {
        self.header || self.samples.len() == 1
    }

    /// Whether its header says which column has the words.
    pub(crate) fn names_its_column(&self) -> bool {
        self.header && self.column.is_some()
    }
}

impl Record {
    fn word_column(&self) -> Option<usize> {
        HEADINGS.iter().find_map(|heading| {
            self.cells
                .iter()
                .position(|cell| cell.trim().eq_ignore_ascii_case(heading))
        })
    }
}

/// The separator that the text declares, or else one that reveals a header, or else the one that splits most rows. If
/// there is none, a single column with a header or with quotes is read as if it had commas.
fn separator(text: &str) -> Option<u8> {
    let declared = text.lines().next()?.trim_matches('"').strip_prefix("sep=");
    if let Some(&[separator]) = declared.map(str::as_bytes) {
        return Some(separator);
    }
    let score = |separator: u8| {
        let sample: Vec<Record> = records(text, separator).take(SAMPLE_SIZE).collect();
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
        text.lines().take(SAMPLE_SIZE).map(str::trim).all(|line| {
            line.is_empty() || (line.len() > 1 && line.starts_with('"') && line.ends_with('"'))
        })
    };
    let has_header = || single_header(&records(text, b',').take(8).collect::<Vec<_>>()).is_some();
    best.map(|score| score.2)
        .or_else(|| (!text.trim().is_empty() && (has_header() || is_quoted())).then_some(b','))
}

/// The index of the header in a table with one column. Any row could be a word, so only titles may come before it.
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

/// Whether the row under a header is a second header, such as one of units. It is if it has text above a column of
/// numbers.
fn is_subheader(top: &Record, row: &Record, below: &[Record]) -> bool {
    let is_label = |cell: &str| {
        cell.contains(char::is_alphabetic)
            && !["na", "n/a", "nan", "null", "none"].contains(&&*cell.trim().to_lowercase())
    };
    let heads_numbers = |column: usize| {
        is_label(row.cell(column)) && below.iter().all(|row| is_number(row.cell(column)))
    };
    // Words may be digits, so their own column says nothing.
    let mut columns = (0..row.cells.len()).filter(|&column| Some(column) != top.word_column());
    let has_numbers = |row: &Record| row.cells.iter().any(|cell| is_number(cell));
    !below.is_empty() && !has_numbers(top) && !has_numbers(row) && columns.any(heads_numbers)
}

/// What a table's first rows say of it.
struct FirstRows {
    layout: TableLayout,
    /// How many rows come before the words.
    skipped: usize,
    /// A space follows each separator, and is no part of a cell.
    is_spaced: bool,
}

impl FirstRows {
    fn new(sample: &[Record], choices: TableChoices) -> Option<Self> {
        // Title rows have a single cell, above rows that have more. A header may have a row above
        // it that names groups of columns.
        let first_wide = sample.iter().take(5).position(|row| row.filled() > 1);
        let named = first_wide.and_then(|first| {
            let is_above_numbers = |at: &usize| {
                *at == first || !sample[first].cells.iter().any(|cell| is_number(cell))
            };
            (first..sample.len().min(first + 2))
                .find(|&at| sample[at].word_column().is_some())
                .filter(is_above_numbers)
        });
        let start = named
            .or(first_wide)
            .or_else(|| single_header(sample))
            .unwrap_or(0);
        let rows = &sample[start..];
        let (top, below) = rows.split_first()?;

        let width = rows
            .iter()
            .map(|row| row.cells.len().min(SAMPLE_SIZE))
            .max()?;
        let is_used = |&column: &usize| rows.iter().any(|row| !row.cell(column).trim().is_empty());
        let used: Vec<usize> = (0..width).filter(is_used).collect();
        let has_subheader = used.len() > 1
            && below
                .split_first()
                .is_some_and(|(second, rest)| is_subheader(top, second, rest));
        let heads_numbers = |&column: &usize| {
            !is_number(top.cell(column)) && below.iter().all(|row| is_number(row.cell(column)))
        };
        let seems_header = top.word_column().is_some()
            || has_subheader
            || (used.len() > 1 && used.iter().any(heads_numbers));
        let header = choices.header.unwrap_or(seems_header);

        let chosen = choices
            .column
            .and_then(|column| column.checked_sub(1))
            .filter(|&column| column < width);
        let only = used.first().copied().filter(|_| used.len() == 1);
        let column = chosen.or(top.word_column()).or(only);
        let first_cells = |column: usize| {
            let cells = rows
                .iter()
                .take(3)
                .map(|row| row.cell(column).trim().chars().take(12).collect::<String>());
            cells.collect::<Vec<_>>().join(", ")
        };
        let mut later_cells = rows.iter().flat_map(|row| &row.cells[1..]);
        Some(Self {
            layout: TableLayout {
                samples: (0..width).map(first_cells).collect(),
                column: column.map(|column| column + 1),
                header,
            },
            skipped: start + usize::from(header) + usize::from(header && has_subheader),
            is_spaced: width > 1
                && later_cells.all(|cell| cell.is_empty() || cell.starts_with(' ')),
        })
    }

    fn word<'a>(&self, row: &'a Record) -> Option<&'a str> {
        let cell = row.cell(self.layout.column? - 1);
        if !self.is_spaced {
            return Some(unguard(cell));
        }
        let cell = cell.trim_matches(' ');
        Some(unguard(between(cell, "\"", "\"").unwrap_or(cell)))
    }
}

fn sample(text: &str) -> Option<(u8, Vec<Record>)> {
    let separator = separator(text)?;
    Some((
        separator,
        records(text, separator).take(SAMPLE_SIZE).collect(),
    ))
}

/// How to read a table, as its first rows show.
pub struct TableReader {
    separator: u8,
    /// `None` for a single row, whose cells are the words.
    first_rows: Option<FirstRows>,
}

impl TableReader {
    pub fn detect(text: &str, choices: TableChoices) -> Option<Self> {
        let (separator, sample) = sample(text)?;
        let first_rows = match &sample[..] {
            [only] if only.word_column().is_none() || choices.header == Some(false) => None,
            _ => Some(FirstRows::new(&sample, choices)?),
        };
        Some(Self {
            separator,
            first_rows,
        })
    }

    pub fn layout(&self) -> TableLayout {
        let one_row = TableLayout {
            samples: Vec::new(),
            column: Some(1),
            header: false,
        };
        self.first_rows
            .as_ref()
            .map_or(one_row, |first_rows| first_rows.layout.clone())
    }

    /// The words of some rows. `is_start` says that they are the first.
    pub fn entries(&self, text: &str, is_start: bool) -> Vec<ListEntry> {
        let rows = records(text, self.separator);
        let Some(first_rows) = &self.first_rows else {
            let cells = rows.flat_map(|row| {
                row.cells
                    .into_iter()
                    .map(move |cell| ListEntry::unnamed(row.line, cell.trim()))
            });
            return cells.filter(|entry| !entry.text.is_empty()).collect();
        };
        rows.skip(if is_start { first_rows.skipped } else { 0 })
            .map_while(|row| Some(ListEntry::unnamed(row.line, first_rows.word(&row)?)))
            .collect()
    }
}
