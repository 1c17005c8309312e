//! Documents that are not read, told from words, lists and expressions by the shapes of their lines.
//!
//! `recognise` calls the `instead_of_…` function for the kind of text that is wanted, and refuses the text if that
//! gives a [`Document`].

use super::line::{self, LineShape};
use super::{Wanted, signatures};
use crate::files::TableLayout;
use crate::readings::is_row_by_rules;
use crate::readings::{LABEL, Readings};
use crate::strings::non_blank_lines;

/// How many lines, from the start, are judged.
const LINES_JUDGED: usize = 60;

/// A text that is no word, list or expression, and the evidence for that.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Document {
    /// It starts as this format does.
    Named(&'static str),
    /// Many of its lines have this shape.
    Shaped(LineShape),
    /// It was given as an expression, and is a sentence.
    Prose,
    /// It was given as an expression, and its lines do not continue one another.
    Lines,
}

impl Document {
    pub(super) fn by_signature(start: &str) -> Option<Self> {
        signatures::format(start).map(Self::Named)
    }

    /// Markup may dress up one expression. Several lines that each open with a tag are a page.
    pub(super) fn by_tags(start: &str) -> Option<Self> {
        let opens_with_tag = |line: &&str| line.starts_with('<') && line::is_markup(line);
        non_blank_lines(start)
            .filter(opens_with_tag)
            .nth(1)
            .map(|_| Self::Shaped(LineShape::Markup))
    }

    /// The document that a text is, if it is no word. `likely` are the readings that it would get as a word.
    pub(super) fn instead_of_word(start: &str, likely: Readings) -> Option<Self> {
        if likely.has_own_syntax() {
            return None;
        }
        if non_blank_lines(start).nth(1).is_some() {
            return by_commonest_shape(start, |_, _| true);
        }
        // A single line may be any word at all. It is refused only if it has the syntax of a document, or many pieces
        // that are no words of prose.
        let (words, others) = line::count_words(start);
        let is_dense = others >= 6 && others >= words && likely.is_empty();
        let is_telling = |shape: &LineShape| !matches!(shape, LineShape::Row | LineShape::Numbers);
        let dense = is_dense
            .then(|| line::shape(start.trim()))
            .flatten()
            .filter(is_telling);
        in_one_line(start.trim()).or(dense.map(Self::Shaped))
    }

    /// The document that a text is, if it is no list. `likely` are the readings that it would get as a list.
    pub(super) fn instead_of_list(
        start: &str,
        table: Option<&TableLayout>,
        likely: Readings,
    ) -> Option<Self> {
        if !likely.of_list().is_empty()
            || likely.has(&LABEL)
            || table.is_some_and(TableLayout::names_its_column)
        {
            return None;
        }
        // A table with several columns gets no value before the user has chosen one.
        let asks_for_column =
            likely.is_empty() && table.is_some_and(|table| table.column.is_none());
        let counts = |line: &str, shape: LineShape| match shape {
            _ if is_row_by_rules(line) => false,
            LineShape::Markup | LineShape::Arrow => true,
            LineShape::Setting => !asks_for_column || line::has_quoted_key(line),
            LineShape::Numbers => false,
            LineShape::Row | LineShape::Program => !asks_for_column && line.contains(' '),
        };
        match non_blank_lines(start).nth(1) {
            Some(_) => by_commonest_shape(start, counts),
            None => in_one_line(start.trim()).filter(|_| !is_row_by_rules(start.trim())),
        }
    }

    /// Here the test is turned round: a text is a document unless it has the form of an expression.
    pub(super) fn instead_of_expression(start: &str) -> Option<Self> {
        let start = &without_letter_names(start);
        let lines: Vec<&str> = non_blank_lines(start).take(LINES_JUDGED).collect();
        let is_one = lines.windows(2).all(|pair| continues(pair[0], pair[1]));
        if !is_one {
            return by_commonest_shape(start, |_, _| true).or(Some(Self::Lines));
        }
        let in_a_line = |line: &&str| {
            let is_setting = lines.len() > 1 && line::shape(line) == Some(LineShape::Setting);
            in_one_line(line)
                .or(line::has_arrow(line).then_some(Self::Shaped(LineShape::Arrow)))
                .or(is_setting.then_some(Self::Shaped(LineShape::Setting)))
        };
        lines
            .iter()
            .find_map(in_a_line)
            .or(is_prose(start).then_some(Self::Prose))
    }

    pub(crate) fn reason(self) -> String {
        let likeness = match self {
            Self::Named(format) => return format!("This is in the {format} format."),
            Self::Shaped(LineShape::Markup) => "markup",
            Self::Shaped(LineShape::Setting) => "keys with values",
            Self::Shaped(LineShape::Arrow) => "transitions or rules",
            Self::Shaped(LineShape::Row | LineShape::Numbers) => "the rows of a table",
            Self::Shaped(LineShape::Program) => "a program or its output",
            Self::Prose => "a sentence",
            Self::Lines => "a document of several lines",
        };
        format!("This looks like {likeness}.")
    }

    /// Why it gets no value, and which formats are read instead.
    pub(crate) fn refusal(self, wanted: Wanted) -> String {
        let read = match wanted {
            Wanted::Word => {
                "A word is read from plain text, FASTA, FASTQ, GenBank, EMBL or a b-file."
            }
            Wanted::List => "A list is read from a word a line, CSV, FASTA, FASTQ or a dictionary.",
            Wanted::Language => {
                "A language is read from an expression, a word a line, DOT, JFLAP or AT&T text."
            }
        };
        format!("{} {read}", self.reason())
    }
}

/// The text with one letter in the place of each `\letter{…}`. Such a name may look like anything, and is no evidence.
fn without_letter_names(text: &str) -> String {
    let mut pieces = text.split(r"\letter{");
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.flat_map(|piece| ["X", piece.split_once('}').map_or("", |parts| parts.1)]);
    [first].into_iter().chain(rest).collect()
}

/// The commonest shape of the lines. At least two lines, and two in every five, must have a shape that `counts`.
fn by_commonest_shape(start: &str, counts: impl Fn(&str, LineShape) -> bool) -> Option<Document> {
    let lines = non_blank_lines(start).take(LINES_JUDGED);
    let shape = |line: &str| line::shape(line).filter(|&shape| counts(line, shape));
    let shapes: Vec<LineShape> = lines.clone().filter_map(shape).collect();
    // Markup may hold pages of prose, but it starts with a tag.
    if lines.clone().next().and_then(shape) == Some(LineShape::Markup) {
        return Some(Document::Shaped(LineShape::Markup));
    }
    let frequency = |shape: &&LineShape| shapes.iter().filter(|other| other == shape).count();
    let is_document = shapes.len() >= 2 && 5 * shapes.len() >= 2 * lines.count();
    let commonest = shapes.iter().max_by_key(frequency).filter(|_| is_document);
    commonest.copied().map(Document::Shaped)
}

/// A document that was written without line ends, as programs do to save space.
fn in_one_line(line: &str) -> Option<Document> {
    let is_record =
        line.starts_with(['{', '[']) && line::has_quoted_key(line) && !line::looks_random(line);
    let has_statements =
        line::has_arrow(line) && line.contains([';', ',', '{']) && line::shape(line).is_some();
    let shape = match () {
        () if line::is_markup(line) => LineShape::Markup,
        () if is_record => LineShape::Setting,
        () if has_statements => LineShape::Arrow,
        () => return None,
    };
    Some(Document::Shaped(shape))
}

/// Whether an expression could have been wrapped between these lines: at an operator, or for its length.
fn continues(line: &str, next: &str) -> bool {
    const OPERATORS: [char; 8] = ['|', '+', '&', ',', '∪', '∩', '∖', '·'];
    let is_directive = line::is_directive(line) || line::is_directive(next);
    let is_full = line.len() >= 60 && !line.contains(' ');
    !is_directive
        && (is_full
            || line.ends_with(OPERATORS)
            || line.ends_with(" -")
            || line.ends_with(['(', '{'])
            || next.starts_with(OPERATORS)
            || next.starts_with([')', '}']))
}

/// Whether a text is a sentence: it has several words in lower case, more distinct letters than a usual alphabet, and
/// no operator.
fn is_prose(text: &str) -> bool {
    let is_word = |token: &&str| token.bytes().filter(u8::is_ascii_lowercase).count() >= 2;
    let letters = text.bytes().filter(u8::is_ascii_lowercase);
    let distinct = letters.fold(0u32, |seen, letter| seen | 1 << (letter - b'a'));
    let pieces: Vec<&str> = text.split_whitespace().collect();
    let side_by_side = pieces
        .windows(2)
        .filter(|pair| pair.iter().all(is_word) && !pair[0].ends_with(','))
        .count();
    side_by_side >= 2
        && distinct.count_ones() >= 8
        && !text.contains(['*', '|', '↑', '↓', '∪', '\\', '^'])
}
