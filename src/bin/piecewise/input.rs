//! Reads arguments and files as the page reads a paste or a file, and puts them into the state. What the
//! page would offer as a button becomes a note on standard error.

use std::ffi::OsStr;
use std::path::Path;

use piecewise::notation::Options;
use piecewise_engine::query::summary;
use piecewise_engine::query::summary::ParseOutcome::Fault;
use piecewise_engine::screen::{Action, Field, U};
use piecewise_engine::views::View;
use piecewise_input::import::{Content, Import, Refusal, opened, pasted};
use piecewise_input::readings::{PLAIN, Readings};
use piecewise_input::recognition::{Certainty, Context, Recognition, TextKind, Wanted};
use piecewise_input::text::Text;

use crate::arguments::{OneWord, ReadingArguments};
use crate::input_stream::file;
use crate::invocation::{CommandError, Invocation, located};
use crate::terminal::{note, warn};

impl ReadingArguments {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        (options.ignore_case, options.keep_spaces, options.literal) =
            (self.ignore_case, self.keep_spaces, self.literal);
        options
    }
}

/// Where a text comes from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    /// The text itself, or `-` for standard input. `file_flag` is the flag that would make it a file's name.
    Argument {
        text: &'a OsStr,
        file_flag: &'a str,
    },
    File(&'a Path),
}

impl<'a> Origin<'a> {
    /// For a subcommand that takes either an argument or `--file`.
    pub fn new(argument: Option<&'a OsStr>, file: Option<&'a Path>) -> Self {
        let text = argument.unwrap_or_default();
        file.map_or(
            Self::Argument {
                text,
                file_flag: "--file",
            },
            Self::File,
        )
    }
}

/// Reads a text as the page would, and gives its name for messages. With `chosen`, nothing is guessed or refused.
pub fn read(
    origin: Origin,
    name: &str,
    context: Context,
    chosen: Option<Readings>,
) -> Result<(String, Content), String> {
    let (name, text) = match origin {
        Origin::File(path) => file(path)?,
        Origin::Argument { text, .. } if text == "-" => {
            let (name, text) = file(Path::new("-"))?;
            match text.trim_end_matches('\n') {
                "" => return Err(format!("{name} is empty. The empty word is written ε.")),
                text => (name, text.into()),
            }
        }
        Origin::Argument { text, file_flag } if chosen.is_none() && Path::new(text).is_file() => {
            return Err(format!(
                "There is a file called {}. Pass {file_flag} to read it, or --as plain for these letters.",
                text.display()
            ));
        }
        Origin::Argument { text, .. } => {
            let text = text
                .to_str()
                .ok_or_else(|| format!("{name} is not in UTF-8."))?;
            (name.into(), text.into())
        }
    };
    let named = |why: &str| format!("{name}: {why}");
    let (outcome, kept) = match origin {
        Origin::File(_) => {
            let kept = chosen.map(|_| Text::from(&*text));
            (
                opened(
                    text,
                    Context {
                        file: Some(&name),
                        ..context
                    },
                ),
                kept,
            )
        }
        Origin::Argument { .. } => {
            let text = Text::from(text);
            (pasted(text.clone(), context), Some(text))
        }
    };
    let content = match (outcome, chosen.zip(kept)) {
        (Ok(import), None) => {
            import.remark.inspect(|remark| note(&named(remark)));
            announce(&name, &import.recognition, import.content.readings());
            import.content
        }
        (Err(refusal), None) => return Err(refused(&name, &refusal)),
        (outcome, Some((readings, text))) => {
            overruled(outcome, text, readings, context.wanted).map_err(|why| named(&why))?
        }
    };
    Ok((name, content))
}

/// What `--as` makes of a text. A sequence file, and an automaton where one is wanted, are read either way.
fn overruled(
    outcome: Result<Import, Refusal>,
    text: Text,
    chosen: Readings,
    wanted: Wanted,
) -> Result<Content, String> {
    let kind = outcome.as_ref().ok().map(|import| import.recognition.kind);
    let text = match (outcome.map(|import| import.content), kind) {
        (Ok(Content::Word(sequence)), _) => sequence.with(chosen),
        (Ok(content), Some(TextKind::Automaton(_))) if wanted == Wanted::Language => {
            return Ok(content);
        }
        (
            Err(Refusal {
                message,
                as_letters: None,
            }),
            _,
        ) => return Err(message),
        (Err(_), _) | (_, Some(TextKind::Automaton(_))) if chosen.is_empty() => {
            text.with(chosen.and(&PLAIN))
        }
        _ => text.with(chosen),
    };
    Ok(Content::new(text, wanted))
}

pub fn refused(name: &str, refusal: &Refusal) -> String {
    let remedy = refusal
        .as_letters
        .as_ref()
        .map(|_| " If these are letters, pass --as plain.");
    format!("{name}: {}{}", refusal.message, remedy.unwrap_or_default())
}

/// Names the readings that were `applied`, those that were passed over, and anything odd.
pub fn announce(name: &str, recognition: &Recognition, applied: Readings) {
    if !applied.is_empty() {
        note(&format!(
            "{name}: {} To read it as it stands, pass --as plain.",
            applied.remark()
        ));
    }
    for offer in recognition.guess.clone().offers(applied) {
        let keys = offer.to_string().replace(' ', ",");
        note(&format!(
            "{name} could be meant otherwise. {}: --as {keys}",
            offer.offer()
        ));
    }
    if recognition.kind == TextKind::Lines {
        note(&format!(
            "The lines of {name} are read as one word. For a word a line, use `piecewise list`."
        ));
    }
    if recognition.certainty() == Certainty::Odd {
        warn(&format!("{name}: {}", recognition.reason()));
    }
}

/// The error for a text that another subcommand reads.
pub fn misplaced(name: &str, content: &Content) -> CommandError {
    let (kind, subcommand) = match content {
        Content::Word(_) => ("a word", "word"),
        Content::List(_) => ("a list", "list"),
        Content::Expression(_) | Content::Automaton(..) => ("an automaton", "language"),
    };
    CommandError::Input(format!(
        "{name} looks like {kind}. Use `piecewise {subcommand}`, or pass --as plain if these are letters."
    ))
}

/// Puts a word into a field.
pub fn take(
    invocation: &mut Invocation,
    field: Field,
    origin: Origin,
    reading: &ReadingArguments,
) -> Result<(), CommandError> {
    invocation.act(Action::SetOptions(reading.options()));
    let (name, content) = read(
        origin,
        field.key,
        invocation.common().context(field),
        reading.chosen,
    )?;
    let Content::Word(text) = content else {
        return Err(misplaced(&name, &content));
    };
    invocation.act(Action::Replace(field, text));
    match invocation.ask(&[field], &summary::WordSummaryQuery)? {
        Fault(fault) => Err(located(&name, &fault)),
        _ => Ok(()),
    }
}

/// Opens one word in a view.
pub fn open(invocation: &mut Invocation, view: View, source: &OneWord) -> Result<(), CommandError> {
    let origin = Origin::new(source.word.as_deref(), source.file.as_deref());
    invocation.show(view);
    take(invocation, U, origin, &source.reading)
}
