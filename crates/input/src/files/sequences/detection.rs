//! Which format of sequences a text is in, if any. Its start decides, and may be cut anywhere.

use super::{SequenceFormat, groups, is_comment};
use crate::strings::{boundary_up_to, non_blank_lines};

/// How many bytes and lines, from the start, are judged.
const BYTES_JUDGED: usize = 1 << 16;
const LINES_JUDGED: usize = 100;
/// No word of prose is this long, and few files wrap their sequences sooner.
const LONG_LINE: usize = 30;

/// Whether some lines are sequences. Prose and a program's output can follow a `>` too.
///
/// Programs have many signs for gaps, unknown residues and breaks, so any sign may be a letter, apart from brackets,
/// quotes and separators. But a line with lower case or punctuation could be prose, so it must also be made of bases or
/// of long groups.
fn are_sequences(lines: &[&str]) -> bool {
    let has_long = lines
        .iter()
        .any(|line| groups(line).any(|group| group.len() >= LONG_LINE));
    lines.iter().all(|line| {
        let start = &line.as_bytes()[..line.len().min(1000)];
        let is_letter = |byte: &u8| byte.is_ascii_graphic() && !br#",;"'`()[]{}<>"#.contains(byte);
        let is_plain = start
            .iter()
            .all(|byte| !byte.is_ascii_punctuation() || b"*-.".contains(byte));
        let has_small = start.iter().any(u8::is_ascii_lowercase);
        let is_grouped = || {
            groups(line)
                .rev()
                .skip(1)
                .take(100)
                .all(|group| group.len() >= 10)
        };
        let is_of = |bases: &[u8]| {
            let mut letters = start
                .iter()
                .filter(|byte| byte.is_ascii_alphabetic() || **byte == b'.');
            letters.all(|byte| bases.contains(byte))
        };
        start
            .iter()
            .all(|byte| is_letter(byte) || b" \t".contains(byte))
            && match (is_plain, has_small) {
                _ if is_of(b"acgtun") || is_of(b"ACGTUN") => true,
                (true, false) => true,
                (true, true) | (false, false) => is_grouped(),
                (false, true) => {
                    is_grouped() && (is_of(b"acgtunACGTUN") || (has_long && !line.contains('/')))
                }
            }
    })
}

/// Looks for the line that opens a record. If it is not the first, a field must follow it, since prose may have such a
/// line too.
fn genbank_or_embl(lines: &[&str]) -> Option<SequenceFormat> {
    let header = lines.iter().take_while(|line| !line.starts_with('>'));
    header.enumerate().find_map(|(index, line)| {
        let next = lines.get(index + 1);
        let key = next.and_then(|next| next.split(' ').next());
        let is_record = index == 0
            || key.is_some_and(|key| {
                key.len() > 1 && key.bytes().all(|byte| byte.is_ascii_uppercase())
            });
        if line.starts_with(SequenceFormat::GenBank.opening()) {
            (is_record && next.is_some()).then_some(SequenceFormat::GenBank)
        } else {
            (is_record && line.starts_with(SequenceFormat::Embl.opening()) && line.contains(';'))
                .then_some(SequenceFormat::Embl)
        }
    })
}

fn is_fastq(lines: &[&str]) -> bool {
    let Some(name) = lines[0].strip_prefix('@') else {
        return false;
    };
    let plus = lines.iter().position(|line| line.starts_with('+'));
    let body = &lines[1..plus.unwrap_or(lines.len())];
    let is_plausible = match (plus, body) {
        (Some(_), [_]) => true,
        (Some(plus), _) => ["", name].contains(&&lines[plus][1..]),
        // There is no `+` yet, so the first read must be longer than the sample, in lines of one length.
        (None, [full @ .., _]) => {
            body.iter().map(|line| line.len()).sum::<usize>() > 1000
                && full
                    .iter()
                    .all(|line| line.len() == body[0].len() && line.len() >= LONG_LINE)
        }
        (None, []) => false,
    };
    is_plausible && are_sequences(body)
}

fn is_fasta(lines: &[&str]) -> bool {
    let Some(titles) = lines.iter().take(4).position(|line| line.starts_with('>')) else {
        return false;
    };
    let body = lines[titles..]
        .iter()
        .copied()
        .filter(|line| !line.starts_with('>'));
    let body: Vec<&str> = body.take(5).collect();
    // After a title, the `>` could start a quotation in an email, so only bases may be in lower case.
    let is_biology =
        |line: &&str| !line.contains(|c: char| c.is_lowercase() && !"acgtun".contains(c));
    !body.is_empty() && are_sequences(&body) && (titles == 0 || body.iter().all(is_biology))
}

/// The format of a text, judged by its first lines.
pub fn detect(text: &str) -> Option<SequenceFormat> {
    let end = boundary_up_to(text, BYTES_JUDGED);
    let lines = non_blank_lines(&text[..end]).filter(|line| !is_comment(line));
    let lines: Vec<&str> = lines.take(LINES_JUDGED).collect();
    if lines.is_empty() {
        return None;
    }
    genbank_or_embl(&lines)
        .or_else(|| is_fastq(&lines).then_some(SequenceFormat::Fastq))
        .or_else(|| is_fasta(&lines).then_some(SequenceFormat::Fasta))
}
