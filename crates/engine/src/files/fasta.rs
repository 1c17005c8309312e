//! FASTA, the format of biological sequences.

use super::entry::Entry;

/// The records of `text`, if it is FASTA. Prose can start with `>` too, so the lines under the
/// first header must look like a sequence.
pub fn records(text: &str) -> Option<Vec<Entry>> {
    let lines = (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with(';'));
    let is_sequence = |line: &str| {
        let is_grouped = line.split(' ').rev().skip(1).all(|group| group.len() >= 10)
            || !line.contains(char::is_lowercase);
        is_grouped
            && line
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || b"*-. ".contains(&byte))
    };
    let mut first_lines = lines
        .clone()
        .map(|(_, line)| line)
        .filter(|line| !line.starts_with('>'))
        .take(5)
        .peekable();
    if first_lines.peek().is_none() || !first_lines.all(is_sequence) {
        return None;
    }
    let mut records: Vec<Entry> = Vec::new();
    for (line, text) in lines {
        match text.strip_prefix('>') {
            Some(name) => records.push(Entry {
                line,
                name: Some(name.trim().into()),
                text: String::new(),
            }),
            None => records.last_mut()?.text.extend(text.split(' ')),
        }
    }
    Some(records)
}
