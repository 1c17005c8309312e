//! Biological sequences: FASTA, FASTQ, GenBank and EMBL.
//!
//! They are read a line at a time here, since people's files have comments, titles, numbers and wrapped
//! reads that libraries refuse, and since a genome must not be copied.
//!
//! [`detect`] names the format. `import` then takes a single record with [`into_sequence`], and `list` takes several
//! with [`records`].

mod detection;
mod fastq;
#[cfg(test)]
mod tests;

pub use detection::detect;

use super::ListEntry;
use crate::strings::is_digits;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SequenceFormat {
    Fasta,
    Fastq,
    GenBank,
    Embl,
}

impl SequenceFormat {
    pub fn name(self) -> &'static str {
        match self {
            Self::Fasta => "FASTA",
            Self::Fastq => "FASTQ",
            Self::GenBank => "GenBank",
            Self::Embl => "EMBL",
        }
    }

    /// What the first line of a record starts with.
    fn opening(self) -> &'static str {
        match self {
            Self::Fasta => ">",
            Self::Fastq => "@",
            Self::GenBank => "LOCUS ",
            Self::Embl => "ID   ",
        }
    }

    /// Whether a line can open a record. Within a GenBank or EMBL record, an indented line continues a field, whatever
    /// it starts with.
    fn may_open(self, is_indented: bool, has_opened: bool) -> bool {
        self == Self::Fasta || !(is_indented && has_opened)
    }
}

fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with(['#', ';'])
}

/// The groups of letters on a line, without the numbers beside them, which give positions.
fn groups(line: &str) -> impl DoubleEndedIterator<Item = &str> {
    let has_letters = !line.split_ascii_whitespace().all(is_digits);
    line.split_ascii_whitespace()
        .filter(move |group| !(has_letters && is_digits(group)))
}

/// Whether a second record follows the first. It searches for one character, so a long record costs little.
pub fn has_several(text: &str) -> bool {
    let format = match detect(text) {
        None => return false,
        Some(SequenceFormat::Fastq) => return fastq::FastqRecords::new(text).nth(1).is_some(),
        Some(format) => format,
    };
    let opening = format.opening();
    let starts = text.match_indices(char::from(opening.as_bytes()[0]));
    let mut openings = starts.filter_map(|(index, _)| {
        let before = text[index..]
            .starts_with(opening)
            .then(|| text[..index].trim_end_matches([' ', '\t']))?;
        (before.is_empty() || before.ends_with('\n')).then_some(before.len() < index)
    });
    openings.next().is_some() && openings.any(|is_indented| format.may_open(is_indented, true))
}

/// How many bytes at the start of an unfinished text are surely whole records.
pub(super) fn whole_part(text: &str, format: SequenceFormat) -> usize {
    match format {
        SequenceFormat::Fastq => fastq::whole_part(text),
        _ => text
            .rfind(&format!("\n{}", format.opening()))
            .map_or(0, |index| index + 1),
    }
}

enum SequenceLine<'a> {
    /// A record starts, with this name.
    Opening(&'a str),
    Sequence,
    Other,
}

/// Tells the lines of a text apart, in order.
struct Scanner {
    format: SequenceFormat,
    /// Whatever comes before the first record is a title or a release's header.
    has_opened: bool,
    in_sequence: bool,
}

impl Scanner {
    fn new(format: SequenceFormat) -> Self {
        Self {
            format,
            has_opened: false,
            in_sequence: false,
        }
    }

    fn classify<'a>(&mut self, line: &'a str) -> SequenceLine<'a> {
        let is_fasta = self.format == SequenceFormat::Fasta;
        if let Some(name) = line.trim().strip_prefix(self.format.opening())
            && self
                .format
                .may_open(line.starts_with([' ', '\t']), self.has_opened)
        {
            (self.has_opened, self.in_sequence) = (true, is_fasta);
            let first = name.split([' ', ';']).find(|part| !part.is_empty());
            return SequenceLine::Opening(if is_fasta {
                name.trim()
            } else {
                first.unwrap_or_default()
            });
        }
        if !is_fasta
            && self.has_opened
            && ["ORIGIN", "SQ   ", "//"]
                .iter()
                .any(|mark| line.starts_with(mark))
        {
            self.in_sequence = !line.starts_with("//");
            return SequenceLine::Other;
        }
        if self.in_sequence && !is_comment(line.trim()) {
            SequenceLine::Sequence
        } else {
            SequenceLine::Other
        }
    }
}

/// The first records, up to `most`.
pub fn records(text: &str, format: SequenceFormat, most: usize) -> Result<Vec<ListEntry>, String> {
    if format == SequenceFormat::Fastq {
        return fastq::FastqRecords::new(text)
            .take(most)
            .map(|read| Ok(read?.entry()))
            .collect();
    }
    let mut scanner = Scanner::new(format);
    let mut entries: Vec<ListEntry> = Vec::new();
    for (line, content) in (1..).zip(text.lines()) {
        let is_full = entries.len() == most;
        match (scanner.classify(content), entries.last_mut()) {
            (SequenceLine::Opening(_), _) if is_full => break,
            (SequenceLine::Opening(name), _) => entries.push(ListEntry {
                line,
                name: Some(name.into()),
                text: String::new(),
            }),
            (SequenceLine::Sequence, Some(entry)) => entry.text.extend(groups(content)),
            _ => {}
        }
    }
    Ok(entries)
}

/// The sequence of a text's one record.
pub fn into_sequence(text: String, format: SequenceFormat) -> Result<String, String> {
    let sequence = match format {
        SequenceFormat::Fastq => records(&text, format, 1)?
            .pop()
            .map(|entry| entry.text)
            .unwrap_or_default(),
        _ => keep_sequence(text, format),
    };
    if sequence.is_empty() {
        return Err(format!("This {} record has no sequence.", format.name()));
    }
    Ok(sequence)
}

/// Cuts a record down to its sequence. The letters are moved within the text's own memory, so a genome is not copied.
fn keep_sequence(text: String, format: SequenceFormat) -> String {
    let mut scanner = Scanner::new(format);
    let (mut bytes, mut start, mut kept) = (text.into_bytes(), 0, 0);
    let mut spans = Vec::new();
    while start < bytes.len() {
        let length = bytes[start..]
            .iter()
            .position(|&byte| byte == b'\n')
            .unwrap_or(bytes.len() - start);
        let line =
            str::from_utf8(&bytes[start..start + length]).expect("a line of a text is a text");
        if let SequenceLine::Sequence = scanner.classify(line) {
            let offset = |group: &str| start + (group.as_ptr().addr() - line.as_ptr().addr());
            spans.extend(groups(line).map(|group| offset(group)..offset(group) + group.len()));
        }
        for span in spans.drain(..) {
            bytes.copy_within(span.clone(), kept);
            kept += span.len();
        }
        start += length + 1;
    }
    bytes.truncate(kept);
    bytes.shrink_to_fit();
    String::from_utf8(bytes).expect("whole groups were kept")
}
