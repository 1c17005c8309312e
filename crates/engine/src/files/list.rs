//! A text as a list of words: one a line, a spreadsheet's table, or records of sequences.

use super::entry::Entry;
use super::table::{self, Choices, Layout};
use super::{foreign, sequences};

pub const MAX_WORDS: usize = 2_000_000;
pub const TOO_MANY: &str = "This list is too long: the limit is 2,000,000 words.";
/// Lines that a table may have above its words.
const HEADER: usize = 10;

/// With `by_line`, each line is a word whatever is in it.
pub fn entries(
    text: &str,
    choices: Choices,
    by_line: bool,
) -> Result<(Vec<Entry>, Option<Layout>), String> {
    let text = text.trim_start_matches('\u{feff}');
    if let Some(refusal) = foreign::refusal(text) {
        return Err(refusal);
    }
    let lines = || {
        (1..)
            .zip(text.lines())
            .filter(|(_, text)| !text.trim().is_empty())
    };
    let (entries, layout) = if let Some(format) = sequences::detect(text) {
        (sequences::records(text, format, MAX_WORDS + 1)?, None)
    } else if lines().nth(MAX_WORDS + HEADER).is_some() {
        return Err(TOO_MANY.into());
    } else if let Some((entries, layout)) = (!by_line).then(|| table::read(text, choices)).flatten()
    {
        (entries, Some(layout))
    } else {
        (
            lines()
                .map(|(line, text)| Entry {
                    line,
                    name: None,
                    text: text.into(),
                })
                .collect(),
            None,
        )
    };
    if entries.len() > MAX_WORDS {
        return Err(TOO_MANY.into());
    }
    Ok((entries, layout))
}

/// Whether a text is a table that names its column of words, or has only one.
pub fn is_plainly_table(text: &str) -> bool {
    table::read_layout(text).is_some_and(|layout| layout.header || layout.samples.len() == 1)
}
