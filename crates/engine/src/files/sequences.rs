//! Biological sequences: FASTA, FASTQ, GenBank and EMBL.
//!
//! FASTQ is left to a library. The others are read a line at a time here, since people's FASTA has
//! comments, titles and numbers that libraries refuse, and since a genome must not be copied.

use seq_io::fastq::Record;

use super::entry::Entry;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Fasta,
    Fastq,
    GenBank,
    Embl,
}

impl Format {
    pub fn name(self) -> &'static str {
        ["FASTA", "FASTQ", "GenBank", "EMBL"][self as usize]
    }

    /// What the first line of a record starts with.
    fn opening(self) -> &'static str {
        [">", "@", "LOCUS ", "ID   "][self as usize]
    }
}

fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with(['#', ';'])
}

/// A line's groups of letters. Numbers beside them are positions.
fn groups(line: &str) -> impl DoubleEndedIterator<Item = &str> {
    let is_number = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let has_letters = !line.split_ascii_whitespace().all(is_number);
    line.split_ascii_whitespace()
        .filter(move |group| !(has_letters && is_number(group)))
}

/// Prose can follow a `>` too.
fn is_sequence(line: &str) -> bool {
    let start = line.as_bytes().iter().take(1000);
    let is_grouped = || {
        groups(line)
            .rev()
            .skip(1)
            .take(100)
            .all(|group| group.len() >= 10)
    };
    let is_dna = || {
        groups(line).take(100).all(|group| {
            group
                .bytes()
                .take(1000)
                .all(|byte| b"acgtun".contains(&byte))
        })
    };
    start
        .clone()
        .all(|byte| byte.is_ascii_alphanumeric() || b"*-. \t".contains(byte))
        && (!start.clone().any(u8::is_ascii_lowercase) || is_grouped() || is_dna())
}

/// Judged by its first lines.
pub fn detect(text: &str) -> Option<Format> {
    let lines = text.lines().map(str::trim).filter(|line| !is_comment(line));
    let first = lines.clone().next()?;
    if first.starts_with("LOCUS ") && text.lines().nth(1).is_some() {
        return Some(Format::GenBank);
    }
    if first.starts_with("ID   ") && first.contains(';') {
        return Some(Format::Embl);
    }
    if let [name, sequence, ref rest @ ..] = text.lines().take(3).collect::<Vec<_>>()[..]
        && name.starts_with('@')
        && is_sequence(sequence)
        && rest
            .first()
            .map_or(sequence.len() > 1000, |line| line.starts_with('+'))
    {
        return Some(Format::Fastq);
    }
    let titles = lines
        .clone()
        .take(4)
        .position(|line| line.starts_with('>'))?;
    let body: Vec<&str> = lines
        .skip(titles)
        .take(100)
        .filter(|line| !line.starts_with('>'))
        .take(5)
        .collect();
    // After a title it could be a quotation in a letter, so it must look like biology.
    let is_biology = |line: &&str| {
        groups(line)
            .all(|group| !group.contains(|c: char| c.is_lowercase() && !"acgtun".contains(c)))
    };
    let is_plausible = titles == 0 || body.iter().all(is_biology);
    (!body.is_empty() && body.iter().all(|line| is_sequence(line)) && is_plausible)
        .then_some(Format::Fasta)
}

pub fn has_several(text: &str) -> bool {
    match detect(text) {
        Some(Format::Fastq) => text.trim_end().lines().nth(4).is_some(),
        Some(format) => text
            .lines()
            .filter(|line| line.trim_start().starts_with(format.opening()))
            .nth(1)
            .is_some(),
        None => false,
    }
}

enum Line<'a> {
    /// A record starts, with this name.
    Opening(&'a str),
    Sequence,
    Other,
}

/// Tells the lines of a text apart, in order.
struct Scanner {
    format: Format,
    in_sequence: bool,
}

impl Scanner {
    fn classify<'a>(&mut self, line: &'a str) -> Line<'a> {
        let is_fasta = self.format == Format::Fasta;
        if let Some(name) = line.trim().strip_prefix(self.format.opening()) {
            self.in_sequence = is_fasta;
            let first = name.split([' ', ';']).find(|part| !part.is_empty());
            return Line::Opening(if is_fasta {
                name.trim()
            } else {
                first.unwrap_or_default()
            });
        }
        if !is_fasta
            && ["ORIGIN", "SQ   ", "//"]
                .iter()
                .any(|mark| line.starts_with(mark))
        {
            self.in_sequence = !line.starts_with("//");
            return Line::Other;
        }
        if self.in_sequence && !is_comment(line.trim()) {
            Line::Sequence
        } else {
            Line::Other
        }
    }
}

fn reads(text: &str, most: usize) -> Result<Vec<Entry>, String> {
    let mut reader = seq_io::fastq::Reader::new(text.trim_end().as_bytes());
    let mut entries = Vec::new();
    while let Some(record) = reader.next().filter(|_| entries.len() < most) {
        let line = 4 * entries.len() + 1;
        let record = record
            .map_err(|_| format!("The FASTQ record at line {line} is damaged or cut short."))?;
        let [name, text] =
            [record.head(), record.seq()].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
        entries.push(Entry {
            line,
            name: Some(name),
            text,
        });
    }
    Ok(entries)
}

/// The first records, up to `most`.
pub fn records(text: &str, format: Format, most: usize) -> Result<Vec<Entry>, String> {
    if format == Format::Fastq {
        return reads(text, most);
    }
    let mut scanner = Scanner {
        format,
        in_sequence: false,
    };
    let mut entries: Vec<Entry> = Vec::new();
    for (line, content) in (1..).zip(text.lines()) {
        match (
            scanner.classify(content),
            entries.len() == most,
            entries.last_mut(),
        ) {
            (Line::Opening(_), true, _) => break,
            (Line::Opening(name), ..) => entries.push(Entry {
                line,
                name: Some(name.into()),
                text: String::new(),
            }),
            (Line::Sequence, _, Some(entry)) => entry.text.extend(groups(content)),
            _ => {}
        }
    }
    Ok(entries)
}

/// The sequence of a text's one record, in the text's own memory.
pub fn into_sequence(text: String, format: Format) -> Result<String, String> {
    if format == Format::Fastq {
        return Ok(reads(&text, 1)?
            .pop()
            .map(|entry| entry.text)
            .unwrap_or_default());
    }
    let mut scanner = Scanner {
        format,
        in_sequence: false,
    };
    let (mut bytes, mut start, mut kept) = (text.into_bytes(), 0, 0);
    let mut spans = Vec::new();
    while start < bytes.len() {
        let length = bytes[start..]
            .iter()
            .position(|&byte| byte == b'\n')
            .unwrap_or(bytes.len() - start);
        let line =
            str::from_utf8(&bytes[start..start + length]).expect("a line of a text is a text");
        if let Line::Sequence = scanner.classify(line) {
            let offset = |group: &str| start + (group.as_ptr().addr() - line.as_ptr().addr());
            spans.extend(groups(line).map(|group| offset(group)..offset(group) + group.len()));
        }
        for span in spans.drain(..) {
            bytes.copy_within(span.clone(), kept);
            kept += span.len();
        }
        start += length + 1;
    }
    if kept == 0 {
        return Err(format!("This {} record has no sequence.", format.name()));
    }
    bytes.truncate(kept);
    bytes.shrink_to_fit();
    Ok(String::from_utf8(bytes).expect("whole groups were kept"))
}
