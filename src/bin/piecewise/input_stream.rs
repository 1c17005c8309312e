//! Files and standard input, decoded a piece at a time.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use piecewise_input::files::decode::{Decoder, guessed};

use crate::terminal::note;

const PIECE: u64 = 1 << 18;
/// Room for the longest word in letters of four bytes.
pub const LARGEST: usize = 150_000_000;

/// A file or standard input, decoded a piece at a time.
pub struct InputStream {
    pub name: String,
    reader: Box<dyn Read>,
    /// `None` after the end.
    decoder: Option<Decoder>,
}

impl InputStream {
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
    let (mut source, mut text) = (InputStream::open(path, Decoder::new(0))?, String::new());
    source.read_rest(&mut text)?;
    Ok((source.name, text))
}
