//! Decides what a text is, before anything is computed from it. `docs/files.md` states the rule.
//!
//! [`recognise`] is the one decision behind pasting, opening, dropping and the command, which act on it
//! through [`crate::import`], and behind the offers and warnings under a field. It fails closed: a text
//! with the shape of a document is never taken for letters, whether or not its format is known.
//!
//! Only the first 4 KB are judged, so the cost does not grow with the text. The one exception is a
//! sequence file, which is searched for a second record.

mod document;
mod line;
mod sample;
mod signatures;
#[cfg(test)]
mod tests;

use piecewise_core::notation::Options;

use crate::files::automata::{self, AutomatonFormat};
use crate::files::{TableLayout, sequences};
use crate::readings::{
    FENCE, Guess, Readings, SEQUENCE, guess_expression, guess_list, guess_word, unfenced,
};
use crate::strings::non_blank_lines;
use document::Document;
use sample::sample;

/// What is expected by the field or the subcommand that is given the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Word,
    List,
    Language,
}

/// What is known of a text beside its content.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub wanted: Wanted,
    /// The name of its file, if it was opened.
    pub file: Option<&'a str>,
    pub options: Options,
    /// The letters that the user declared for a language.
    pub alphabet: &'a str,
}

impl Context<'_> {
    /// The context of a text that came from no file, with no option set.
    pub fn new(wanted: Wanted) -> Self {
        Self {
            wanted,
            file: None,
            options: Options::default(),
            alphabet: "",
        }
    }

    fn has_ending(&self, ending: &str) -> bool {
        self.file
            .is_some_and(|name| name.to_ascii_lowercase().ends_with(ending))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TextKind {
    Word,
    /// Short lines, which are one word unless the user opens them as a list.
    Lines,
    /// A word with the operators of an expression among its letters.
    WordWithOperators,
    List,
    /// A sequence file with one record. Several make a list.
    Sequence(sequences::SequenceFormat),
    Expression,
    Automaton(AutomatonFormat),
    Document(Document),
}

/// How sure it is that a text was understood.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Certainty {
    /// It has one sensible reading.
    Certain,
    /// A reading is applied when it is pasted or opened. The user is told, and can undo that.
    Likely,
    /// It gets its value, with a warning.
    Odd,
    /// It gets no value when it is pasted or opened, until the user says that it is letters.
    Unknown,
}

#[derive(Debug, PartialEq)]
pub struct Recognition {
    pub kind: TextKind,
    /// The readings for a text of that kind.
    pub guess: Guess,
}

impl Recognition {
    /// A text of that `kind`, unless it was found to be a `document`.
    fn unless(document: Option<Document>, kind: TextKind, guess: Guess) -> Self {
        document.map_or(Self { kind, guess }, |it| TextKind::Document(it).into())
    }

    pub fn certainty(&self) -> Certainty {
        match self.kind {
            TextKind::Document(_) => Certainty::Unknown,
            TextKind::WordWithOperators => Certainty::Odd,
            TextKind::Automaton(_) => Certainty::Likely,
            _ if self.guess.likely.is_empty() => Certainty::Certain,
            _ => Certainty::Likely,
        }
    }

    /// Why it is not simply read as it stands, in a sentence. This is empty if it is.
    pub fn reason(&self) -> String {
        match self.kind {
            TextKind::Document(document) => document.reason(),
            TextKind::WordWithOperators => {
                "This looks like an expression, but its operators are read as letters.".into()
            }
            TextKind::Automaton(format) => format!("This is an automaton ({}).", format.name()),
            _ => self.guess.likely.remark(),
        }
    }
}

impl From<TextKind> for Recognition {
    fn from(kind: TextKind) -> Self {
        Self {
            kind,
            guess: Guess::default(),
        }
    }
}

pub fn recognise(text: &str, context: Context) -> Recognition {
    let start = sample(text);
    if let Some(inside) = unfenced(&start) {
        let mut found = recognise(inside.trim_start(), context);
        let Guess { likely, possible } = &mut found.guess;
        for readings in possible.iter_mut().chain([likely]) {
            *readings = readings.and(&FENCE);
        }
        return found;
    }
    // Some formats that are not read would pass for one that is, as PIR does for FASTA.
    if let Some(document) = Document::by_signature(&start) {
        return TextKind::Document(document).into();
    }
    if let Some(format) = automaton_format(&start, context) {
        return TextKind::Automaton(format).into();
    }
    let records = sequences::detect(&start);
    match (context.wanted, records) {
        (Wanted::Language, Some(format)) => {
            TextKind::Document(Document::Named(format.name())).into()
        }
        (Wanted::Language, None) => as_expression(text, &start, context),
        (Wanted::Word, Some(format)) if !sequences::has_several(text) => {
            as_sequence(format, context.options)
        }
        (_, Some(_)) => TextKind::List.into(),
        (_, None) => as_list(&start, context).unwrap_or_else(|| as_word(&start, context.options)),
    }
}

fn automaton_format(start: &str, context: Context) -> Option<AutomatonFormat> {
    let by_name = [
        (".att", AutomatonFormat::Att),
        (".jff", AutomatonFormat::Jflap),
    ]
    .into_iter()
    .find(|(ending, _)| context.has_ending(ending));
    // Rows of numbers, or of letters such as x1, may as well be a word or a list. So they count as AT&T text only where
    // a language is wanted.
    let is_evident = |format: &AutomatonFormat| {
        *format != AutomatonFormat::Att
            || context.wanted == Wanted::Language
            || start
                .split_whitespace()
                .any(|cell| !cell.ends_with(|c: char| c.is_ascii_digit()))
    };
    automata::detect(start)
        .filter(is_evident)
        .or(by_name.map(|(_, format)| format))
}

fn as_sequence(format: sequences::SequenceFormat, options: Options) -> Recognition {
    let mut found = Recognition::from(TextKind::Sequence(format));
    // If the user has set an option that says what a letter is, no reading may overrule it.
    if !options.literal && !options.separated {
        found.guess.likely = Readings::default().and(&SEQUENCE);
    }
    found
}

fn as_word(start: &str, options: Options) -> Recognition {
    let guess = guess_word(start, options);
    let kind = match guess.likely.is_empty() {
        true if has_a_word_a_line(start) => TextKind::Lines,
        true if !options.literal && has_operators(start) => TextKind::WordWithOperators,
        _ => TextKind::Word,
    };
    let document = Document::instead_of_word(start, guess.likely);
    Recognition::unless(document, kind, guess)
}

/// `None` if a word is wanted, and neither the file's name nor the text itself says that it is a list.
fn as_list(start: &str, context: Context) -> Option<Recognition> {
    let must_be_list =
        context.wanted == Wanted::List || context.has_ending(".csv") || context.has_ending(".tsv");
    if !must_be_list && !start.contains('\n') {
        return None;
    }
    let table = TableLayout::detect(start);
    let guess = guess_list(start, table.as_ref(), context.options);
    let has_header = table.as_ref().is_some_and(TableLayout::names_its_column);
    let says_so = start.starts_with("sep=")
        || (has_header && start.contains([',', ';', '\t']))
        || !guess.likely.of_list().is_empty();
    let document = Document::instead_of_list(start, table.as_ref(), guess.likely);
    (must_be_list || says_so).then(|| Recognition::unless(document, TextKind::List, guess))
}

fn as_expression(text: &str, start: &str, context: Context) -> Recognition {
    let guess = guess_expression(text, context.alphabet);
    let document = Document::by_tags(start)
        .or_else(|| Document::instead_of_expression(&guess.likely.prepare(start)));
    Recognition::unless(document, TextKind::Expression, guess)
}

fn has_a_word_a_line(start: &str) -> bool {
    let is_word = |line: &&str| {
        (2..=40).contains(&line.chars().count()) && (!line.contains(' ') || line.contains('^'))
    };
    let words = non_blank_lines(start).filter(is_word).count();
    words >= 3 && 4 * words >= 3 * non_blank_lines(start).count()
}

/// Whether a star or a bar stands where only an expression has one: `(ab)*`, `a*b*`, `(a|b)c`.
fn has_operators(start: &str) -> bool {
    let text = start.trim();
    let is_starred = text.contains(")*") || (text.ends_with('*') && text.matches('*').count() > 1);
    let has_choice = text.contains('|') && text.contains('(');
    (is_starred || has_choice)
        && text.contains(char::is_alphanumeric)
        && !text.starts_with('*')
        && !text.contains([' ', '\n'])
}
