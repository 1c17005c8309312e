//! The records of FASTQ: a name after `@`, lines of sequence, a `+`, and as many qualities as there were letters.
//!
//! A line of qualities may start with `@` or `+` too, so only counting them finds the end of a record.

use super::is_comment;
use crate::files::ListEntry;

pub struct FastqRecord<'a> {
    line: usize,
    name: &'a str,
    /// The lines of the sequence, with their line ends.
    sequence: &'a str,
}

impl FastqRecord<'_> {
    pub fn entry(&self) -> ListEntry {
        ListEntry {
            line: self.line,
            name: Some(self.name.into()),
            text: self.sequence.lines().map(str::trim).collect(),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Cause {
    NoName,
    NoPlus,
    Qualities,
    CutShort,
}

/// The line on which a damaged record starts, and what is wrong with it.
pub struct Damage(usize, Cause);

impl From<Damage> for String {
    fn from(Damage(line, cause): Damage) -> Self {
        let cause = match cause {
            Cause::NoName => "does not start with @",
            Cause::NoPlus => "has no line with + after its sequence",
            Cause::Qualities => "does not have one quality for each letter",
            Cause::CutShort => "is cut short",
        };
        format!("The FASTQ record at line {line} {cause}.")
    }
}

/// The records of a text, up to the first that is damaged.
pub struct FastqRecords<'a> {
    rest: &'a str,
    /// The number of the last line taken.
    line: usize,
}

impl<'a> FastqRecords<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text,
            line: 0,
        }
    }

    fn take_line(&mut self) -> Option<&'a str> {
        let line = self.rest.split_inclusive('\n').next()?;
        self.rest = &self.rest[line.len()..];
        self.line += 1;
        Some(line.trim())
    }

    /// The record whose first line has just been taken.
    fn read(&mut self, first: &'a str) -> Result<FastqRecord<'a>, Cause> {
        let name = first.strip_prefix('@').ok_or(Cause::NoName)?;
        let (line, start, mut letters) = (self.line, self.rest, 0);
        let sequence = loop {
            let sequence = &start[..start.len() - self.rest.len()];
            match self.take_line().ok_or(Cause::CutShort)? {
                next if next.starts_with('+') => break sequence,
                next if next.starts_with('@') => return Err(Cause::NoPlus),
                next => letters += next.len(),
            }
        };
        while letters > 0 {
            let qualities = self.take_line().ok_or(Cause::CutShort)?;
            letters = letters
                .checked_sub(qualities.len())
                .ok_or(Cause::Qualities)?;
        }
        Ok(FastqRecord {
            line,
            name,
            sequence,
        })
    }
}

impl<'a> Iterator for FastqRecords<'a> {
    type Item = Result<FastqRecord<'a>, Damage>;

    fn next(&mut self) -> Option<Self::Item> {
        let first = std::iter::from_fn(|| self.take_line()).find(|line| !is_comment(line))?;
        let line = self.line;
        Some(self.read(first).map_err(|cause| {
            self.rest = "";
            Damage(line, cause)
        }))
    }
}

/// The bytes of the whole records that an unfinished text starts with. A damaged one is included, so that it is
/// reported without waiting for the rest.
pub fn whole_part(text: &str) -> usize {
    let lines = &text[..text.rfind('\n').map_or(0, |index| index + 1)];
    let (mut reads, mut end) = (FastqRecords::new(lines), 0);
    while let Some(Ok(_) | Err(Damage(_, Cause::NoName | Cause::NoPlus | Cause::Qualities))) =
        reads.next()
    {
        end = lines.len() - reads.rest.len();
    }
    end
}
