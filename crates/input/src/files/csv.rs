//! Splits a CSV text into rows of cells for `table`, so that a stray quote spoils only its own row.

use csv_core::{ReadFieldResult, ReaderBuilder};

/// A quote that is not closed within this many lines is taken for a stray one.
pub const MOST_LINES_IN_CELL: usize = 50;

/// A row that is not blank.
pub struct Record {
    pub line: usize,
    pub cells: Vec<String>,
}

impl Record {
    pub fn filled(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| !cell.trim().is_empty())
            .count()
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

pub fn has_open_quote(text: &str) -> bool {
    text.matches('"').count() % 2 == 1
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

pub fn records(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    let mut reader = ReaderBuilder::new().delimiter(separator).build();
    let (mut rest, mut line) = (text, 1);
    let rows = std::iter::from_fn(move || {
        let first = rest.split_inclusive('\n').next()?;
        let (mut cells, mut taken) = (row(&mut reader, first).0, first.len());
        // A quoted cell may hold line ends. A quote that is never closed must not take the other
        // rows with it, so the cell has to end within a few lines.
        let mut ends = rest
            .split_inclusive('\n')
            .take(MOST_LINES_IN_CELL)
            .scan(0, |end, line| {
                Some(*end + line.len()).inspect(|&next| *end = next)
            });
        if let Some(end) = has_open_quote(first)
            .then(|| ends.find(|&end| !has_open_quote(&rest[..end])))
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
    // Excel may name the separator on a first line of its own, which is no row.
    rows.filter(|record| {
        record.filled() > 0 && !(record.line == 1 && record.cell(0).starts_with("sep="))
    })
}
