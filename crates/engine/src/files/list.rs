//! A text as a list of words: one a line, a spreadsheet's table, or FASTA records.

use super::entry::Entry;
use super::fasta;
use super::table::{self, Choices, Layout};

pub fn entries(text: &str, choices: Choices) -> (Vec<Entry>, Option<Layout>) {
    let text = text.trim_start_matches('\u{feff}');
    if let Some(records) = fasta::records(text) {
        return (records, None);
    }
    if let Some((entries, layout)) = table::read(text, choices) {
        return (entries, Some(layout));
    }
    let lines = (1..)
        .zip(text.lines())
        .filter(|(_, text)| !text.trim().is_empty());
    (
        lines
            .map(|(line, text)| Entry {
                line,
                name: None,
                text: text.into(),
            })
            .collect(),
        None,
    )
}
