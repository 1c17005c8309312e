//! Splits a text into a list of words: one a line, a column of a table, or records of sequences.
//!
//! The list queries call [`entries`] on a whole text. The command streams a long one: it calls [`ListKind::detect`]
//! on the start, and then [`ListKind::whole_part`] and [`ListKind::entries`] on each piece.

use piecewise_core::internal::size_in_words;

use super::ListEntry;
use super::csv::{MOST_LINES_IN_CELL, has_open_quote};
use super::sequences::{self, SequenceFormat};
use super::table::{TableChoices, TableLayout, TableReader};

pub const MAX_WORDS: usize = 2_000_000;
/// Lines that a table may have above its words.
const MOST_HEADER_LINES: usize = 10;

pub fn too_many_words() -> String {
    let limit = size_in_words(MAX_WORDS as f64);
    format!("This list is too long: the limit is {limit} words.")
}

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
    /// Judges the start of a text. With `by_line`, it is not taken for a table, whatever separators it has.
    pub fn detect(text: &str, choices: TableChoices, by_line: bool) -> Self {
        match sequences::detect(text) {
            Some(format) => Self::Records(format),
            None if by_line => Self::Lines,
            None => TableReader::detect(text, choices).map_or(Self::Lines, Self::Table),
        }
    }

    pub fn layout(&self) -> Option<TableLayout> {
        match self {
            Self::Table(table) => Some(table.layout()),
            _ => None,
        }
    }

    /// How many bytes at the start of an unfinished text are surely whole entries.
    pub fn whole_part(&self, text: &str) -> usize {
        let mut ends = text.rmatch_indices('\n').map(|(index, _)| index + 1);
        let end = match self {
            Self::Lines => ends.next(),
            Self::Table(_) => ends
                .clone()
                .take(MOST_LINES_IN_CELL)
                .find(|&end| !has_open_quote(&text[..end]))
                .or(ends.next()),
            Self::Records(format) => Some(sequences::whole_part(text, *format)),
        };
        end.unwrap_or(0)
    }

    /// The entries of a piece, with lines counted from the start of that piece. `is_start` says that it is the first.
    pub fn entries(&self, text: &str, is_start: bool) -> Result<Vec<ListEntry>, String> {
        match self {
            Self::Lines => Ok(lines(text)
                .map(|(line, text)| ListEntry::unnamed(line, text))
                .collect()),
            Self::Table(table) => Ok(table.entries(text, is_start)),
            Self::Records(format) => sequences::records(text, *format, MAX_WORDS + 1),
        }
    }
}

/// The entries of a whole text, and its layout if it is a table.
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
        return Err(too_many_words());
    }
    let entries = kind.entries(text, true)?;
    if entries.len() > MAX_WORDS {
        return Err(too_many_words());
    }
    Ok((entries, kind.layout()))
}
