//! Files and standard input, decoded a piece at a time.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use piecewise_input::decode::{Decoder, MAX_FILE_BYTES, encoding_remark, file_limit};

use crate::terminal::note;

const PIECE_BYTES: u64 = 1 << 18;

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
        let mut bytes = Vec::with_capacity(PIECE_BYTES as usize);
        let read = self
            .reader
            .by_ref()
            .take(PIECE_BYTES)
            .read_to_end(&mut bytes);
        read.map_err(|error| named(error.to_string()))?;
        decoder.feed(&bytes).map_err(named)?;
        if bytes.len() as u64 == PIECE_BYTES {
            *text += &self.decoder.insert(decoder).drain();
        } else {
            let (rest, encoding) = decoder.finish().map_err(named)?;
            encoding.inspect(|encoding| note(&encoding_remark(&self.name, encoding)));
            *text += &rest;
        }
        if text.len() > MAX_FILE_BYTES {
            return Err(named(format!(
                "This is too much to hold at once: the limit is {}.",
                file_limit()
            )));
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
