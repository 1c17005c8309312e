//! Splits a text into a list of words: one a line, a column of a table, or records of sequences.
//!
//! The list queries call [`entries`] on a whole text. The command streams a long one: it calls [`ListKind::detect`]
//! on the start, and then [`ListKind::whole_part`] and [`ListKind::entries`] on each piece.

use super::entry::ListEntry;
use super::records::MOST_LINES_IN_CELL;
use super::sequences;
use super::sequences::SequenceFormat;
use super::table::{self, TableChoices, TableLayout, TableReader};
use crate::readings::Readings;

pub const MAX_WORDS: usize = 2_000_000;
pub const TOO_MANY: &str = "This list is too long: the limit is 2,000,000 words.";
/// Lines that a table may have above its words.
const MOST_HEADER_LINES: usize = 10;

/// The kind of list that a text is. Its start decides, so the rest can be read a piece at a time.
pub enum ListKind {
    Lines,
    Table(TableReader),
    Records(SequenceFormat),
}

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.lines())
        .filter(|(_, text)| !text.trim().is_empty())
}

impl ListKind {
    /// With `by_line`, each line is a word whatever is in it.
    pub fn detect(text: &str, choices: TableChoices, by_line: bool) -> Self {
        let table = || {
            (!by_line)
                .then(|| TableReader::detect(text, choices))
                .flatten()
        };
        let found = sequences::detect(text)
            .map(Self::Records)
            .or_else(|| table().map(Self::Table));
        found.unwrap_or(Self::Lines)
    }

    pub fn layout(&self) -> Option<TableLayout> {
        match self {
            Self::Table(table) => Some(table.layout()),
            _ => None,
        }
    }

    /// The bytes at the start of an unfinished text that are surely whole entries.
    pub fn whole_part(&self, text: &str) -> usize {
        let mut ends = text.rmatch_indices('\n').map(|(index, _)| index + 1);
        let end = match self {
            Self::Lines => ends.next(),
            Self::Table(_) => {
                let is_outside_quotes =
                    |&end: &usize| text[..end].matches('"').count().is_multiple_of(2);
                ends.clone()
                    .take(MOST_LINES_IN_CELL)
                    .find(is_outside_quotes)
                    .or(ends.next())
            }
            Self::Records(format) => Some(sequences::whole_part(text, *format)),
        };
        end.unwrap_or(0)
    }

    /// The entries of a piece, with its own lines' numbers. `is_start` says that it is the first.
    pub fn entries(&self, text: &str, is_start: bool) -> Result<Vec<ListEntry>, String> {
        let entry = |(line, text): (usize, &str)| ListEntry {
            line,
            name: None,
            text: text.into(),
        };
        match self {
            Self::Lines => Ok(lines(text).map(entry).collect()),
            Self::Table(table) => Ok(table.entries(text, is_start)),
            Self::Records(format) => sequences::records(text, *format, MAX_WORDS + 1),
        }
    }
}

/// Whether each line is a word, whatever is in it. A reading of the rows explains their commas,
/// unless a header does.
pub fn is_by_line(text: &str, readings: Readings) -> bool {
    !readings.of_list().is_empty() || (!readings.of_row().is_empty() && !is_plainly_table(text))
}

/// A whole list.
pub fn entries(
    text: &str,
    choices: TableChoices,
    by_line: bool,
) -> Result<(Vec<ListEntry>, Option<TableLayout>), String> {
    let text = text.trim_start_matches('\u{feff}');
    let kind = ListKind::detect(text, choices, by_line);
    if !matches!(kind, ListKind::Records(_))
        && lines(text).nth(MAX_WORDS + MOST_HEADER_LINES).is_some()
    {
        return Err(TOO_MANY.into());
    }
    let entries = kind.entries(text, true)?;
    if entries.len() > MAX_WORDS {
        return Err(TOO_MANY.into());
    }
    Ok((entries, kind.layout()))
}

/// Whether a text is a table that names its column of words, or has only one.
pub fn is_plainly_table(text: &str) -> bool {
    table::read_layout(text).is_some_and(|layout| layout.header || layout.samples.len() == 1)
}

/// Whether a text is a table whose header says which column has the words.
pub fn names_its_column(text: &str) -> bool {
    table::read_layout(text).is_some_and(|layout| layout.header && layout.column.is_some())
}

/// Whether a text is a table of which no word is read until the user has chosen a column.
pub fn asks_for_column(text: &str) -> bool {
    table::read_layout(text).is_some_and(|layout| layout.column.is_none())
}
