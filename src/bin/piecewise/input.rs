//! From arguments and files to the texts of the state, with a note on each reading.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use piecewise::notation::Options;
use piecewise_engine::arrival::{language, opened, pasted};
use piecewise_engine::files::decode::{Decoder, guessed};
use piecewise_engine::queries::reading::{self, Reading::Fault};
use piecewise_engine::readings::{Chance, Guess, Readings, guess, looks_like_list};
use piecewise_engine::state::{Action, Field, U, View};
use piecewise_engine::text::Text;

use crate::arguments::{OneWord, Reading};
use crate::session::{Session, Stop, located};
use crate::terminal::note;

const PIECE: u64 = 1 << 18;
/// Room for the longest word in letters of four bytes.
pub const LARGEST: usize = 150_000_000;

/// A file or standard input, decoded a piece at a time.
pub struct Source {
    pub name: String,
    reader: Box<dyn Read>,
    /// `None` after the end.
    decoder: Option<Decoder>,
}

impl Source {
    pub fn open(path: &Path, decoder: Decoder) -> Result<Self, String> {
        let (name, reader): (String, Box<dyn Read>) = if path == Path::new("-") {
            ("standard input".into(), Box::new(io::stdin()))
        } else {
            let name = path.display().to_string();
            let file = File::open(path).map_err(|error| format!("{name}: {error}"))?;
            (name, Box::new(file))
        };
        Ok(Self {
            name,
            reader,
            decoder: Some(decoder),
        })
    }

    pub fn is_finished(&self) -> bool {
        self.decoder.is_none()
    }

    /// Adds the next piece to `text`.
    pub fn read_into(&mut self, text: &mut String) -> Result<(), String> {
        let Some(mut decoder) = self.decoder.take() else {
            return Ok(());
        };
        let named = |why: String| format!("{}: {why}", self.name);
        let mut bytes = Vec::with_capacity(PIECE as usize);
        let read = self.reader.by_ref().take(PIECE).read_to_end(&mut bytes);
        read.map_err(|error| named(error.to_string()))?;
        decoder.feed(&bytes).map_err(named)?;
        if bytes.len() as u64 == PIECE {
            *text += &self.decoder.insert(decoder).drain();
        } else {
            let (rest, encoding) = decoder.finish().map_err(named)?;
            encoding.inspect(|encoding| note(&guessed(&self.name, encoding)));
            *text += &rest;
        }
        if text.len() > LARGEST {
            return Err(named(
                "This is too much to hold at once: the limit is 150 MB.".into(),
            ));
        }
        Ok(())
    }

    pub fn read_rest(&mut self, text: &mut String) -> Result<(), String> {
        while !self.is_finished() {
            self.read_into(text)?;
        }
        Ok(())
    }
}

/// A file's name and text.
pub fn file(path: &Path) -> Result<(String, String), String> {
    let (mut source, mut text) = (Source::open(path, Decoder::new(0))?, String::new());
    source.read_rest(&mut text)?;
    Ok((source.name, text))
}

impl Reading {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        (options.ignore_case, options.keep_spaces, options.literal) =
            (self.ignore_case, self.keep_spaces, self.literal);
        options
    }

    /// The readings to use: those that were chosen, or else the `likely` ones, with a note.
    pub fn settle(&self, name: &str, likely: Readings, guess: Guess) -> Readings {
        if let Some(chosen) = self.chosen {
            return chosen;
        }
        if !likely.is_empty() {
            note(
                format!(
                    "{name}: {} To read it as it stands, pass --as plain.",
                    likely.remark()
                )
                .trim(),
            );
        }
        for offer in guess.offers(likely) {
            let keys = offer.to_string().replace(' ', ",");
            note(&format!(
                "{name} could be meant otherwise. {}: --as {keys}",
                offer.offer()
            ));
        }
        likely
    }
}

/// Puts a word into a field, from a file if `is_file` or if it is `-`.
pub fn take(
    session: &mut Session,
    field: Field,
    given: &Path,
    is_file: bool,
    reading: &Reading,
) -> Result<(), Stop> {
    let (options, is_piped) = (reading.options(), !is_file && given == Path::new("-"));
    let (name, arrival) = if is_file {
        let (name, text) = file(given)?;
        if reading.chosen.is_none() && language(&name, &text, false).is_some() {
            return Err(format!("{name} looks like an automaton. Use `piecewise language`, or pass --as plain for a word.").into());
        }
        let arrival =
            opened(&name, text, false, options).map_err(|why| format!("{name}: {why}"))?;
        (name, arrival)
    } else if is_piped {
        let (name, text) = file(given)?;
        (
            name,
            pasted(text.trim_end_matches('\n').into(), false, options),
        )
    } else {
        (
            field.key.into(),
            pasted(Text::from(&*given.to_string_lossy()), false, options),
        )
    };
    if arrival.is_list && reading.chosen.is_none() {
        return Err(format!(
            "{name} looks like a list. Use `piecewise list`, or pass --as plain for one word."
        )
        .into());
    }
    if reading.chosen.is_none() && looks_like_list(&arrival.text) == Chance::Possible {
        note(&format!(
            "The lines of {name} are read as one word. For a word a line, use `piecewise list`."
        ));
    }
    arrival.remark.inspect(|remark| note(remark));
    let readings = reading.settle(
        &name,
        arrival.text.readings(),
        guess(&arrival.text, options),
    );
    session.act(Action::Read(options));
    session.act(Action::Replace(field, arrival.text.with(readings)));
    match session.ask(&[field], &reading::Read)? {
        Fault(fault) => Err(located(&name, &fault)),
        _ => Ok(()),
    }
}

/// Opens one word in a view.
pub fn open(session: &mut Session, view: View, source: &OneWord) -> Result<(), Stop> {
    let given = source
        .file
        .as_deref()
        .or(source.word.as_deref().map(Path::new))
        .unwrap_or(Path::new(""));
    take(session, U, given, source.file.is_some(), &source.reading)?;
    session.state.view = view;
    Ok(())
}
