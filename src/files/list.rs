//! A text as a list of words: one a line, a spreadsheet's table, or FASTA records.

use serde::{Deserialize, Serialize};

use super::{fasta, table};

pub struct Entry {
    /// Where it starts, from 1.
    pub line: usize,
    pub name: Option<String>,
    pub text: String,
}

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

pub fn entries(text: &str, choices: Choices) -> (Vec<Entry>, Option<Layout>) {
    let text = text.trim_start_matches('\u{feff}');
    if let Some(records) = fasta::records(text) {
        return (records, None);
    }
    if let Some((entries, layout)) = table::read(text, choices) {
        return (entries, Some(layout));
    }
    let lines = (1..).zip(text.lines()).filter(|(_, text)| !text.trim().is_empty());
    (lines.map(|(line, text)| Entry { line, name: None, text: text.into() }).collect(), None)
}
