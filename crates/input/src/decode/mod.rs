//! Turns a file's bytes into text: it finds the encoding, unifies line ends and refuses binary files.
//!
//! The page and the command give a [`Decoder`] the file in pieces with [`Decoder::feed`], and then call
//! [`Decoder::finish`]. A reader of a stream calls [`Decoder::drain`] in between.
//!
//! The tables of the legacy encodings add to the page's download. The browser's `TextDecoder` cannot replace them,
//! because the detector needs the tables themselves.

#[cfg(test)]
mod tests;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// The largest file that is held whole. It leaves room for the longest word in letters of four bytes.
pub const MAX_FILE_BYTES: usize = 150_000_000;

/// The first bytes of formats that people open by mistake, and what to do about each.
const SIGNATURES: [(&[u8], &str); 4] = [
    (
        b"PK\x03\x04",
        "This is a binary file: a zip archive, or a spreadsheet or document. Save it \
         as CSV or plain text first.",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "This is a binary file from an office program. Save it as CSV or plain text first.",
    ),
    (
        b"\x1f\x8b",
        "This is a binary file, compressed with gzip. Unpack it first.",
    ),
    (
        b"%PDF-",
        "This is a binary file, a PDF. Copy its text, or save it as plain text first.",
    ),
];
const BINARY_REFUSAL: &str = "This is a binary file, not text.";
/// How many bytes are looked at to guess an encoding.
const SAMPLE_BYTES: usize = 4096;

/// Takes a file a piece at a time, so that only its text is ever held whole.
#[derive(Default)]
pub struct Decoder {
    /// The text so far, with `\n` for every line end.
    text: String,
    /// The decoder of another encoding. It is `None` for as long as the file may be UTF-8.
    non_utf8: Option<encoding_rs::Decoder>,
    is_started: bool,
    /// The start of a character that the last piece cut in two.
    partial_character: Vec<u8>,
    /// The last character was `\r`, so a `\n` that follows ends no further line.
    after_return: bool,
    /// Damaged UTF-8 becomes U+FFFD, and is no error.
    is_lenient: bool,
    /// Whether [`Self::drain`] has taken out any text that was not ASCII.
    drained_non_ascii: bool,
    /// How many line ends [`Self::drain`] has taken out, so that an error can name its line.
    drained_lines: usize,
}

impl Decoder {
    /// For a file of `size` bytes.
    pub fn new(size: usize) -> Self {
        Self {
            text: String::with_capacity(size),
            ..Self::default()
        }
    }

    /// A decoder for a stream of rows, where a damaged byte must spoil only its own row.
    pub fn lenient() -> Self {
        Self {
            is_lenient: true,
            ..Self::default()
        }
    }

    /// Takes out the text so far.
    pub fn drain(&mut self) -> String {
        self.drained_non_ascii |= !self.text.is_ascii();
        self.drained_lines += self.text.bytes().filter(|&byte| byte == b'\n').count();
        std::mem::take(&mut self.text)
    }

    /// Decodes the next piece. The first must be the whole file or some thousands of its bytes, since UTF-16 and binary
    /// files are detected from it.
    pub fn feed(&mut self, piece: &[u8]) -> Result<(), String> {
        if !std::mem::replace(&mut self.is_started, true) {
            self.non_utf8 = utf16_encoding(piece)?.map(Encoding::new_decoder_without_bom_handling);
        }
        self.take(piece, false)
    }

    /// The text, and the name of its encoding if that had to be guessed.
    pub fn finish(mut self) -> Result<(String, Option<&'static str>), String> {
        self.take(&[], true)?;
        // DOS programs end a file with Ctrl+Z.
        self.text.truncate(self.text.trim_end_matches('\x1a').len());
        if is_binary(self.text.as_bytes()) {
            return Err(BINARY_REFUSAL.into());
        }
        self.text.shrink_to_fit();
        let encoding = self.non_utf8.map(|non_utf8| non_utf8.encoding());
        let guessed = encoding.filter(|encoding| !is_utf16(encoding));
        Ok((self.text, guessed.map(Encoding::name)))
    }

    fn take(&mut self, piece: &[u8], is_last: bool) -> Result<(), String> {
        let Some(non_utf8) = &mut self.non_utf8 else {
            return self.take_utf8(piece, is_last);
        };
        let mut text =
            String::with_capacity(non_utf8.max_utf8_buffer_length(piece.len()).unwrap_or(0));
        let (_, _, is_damaged) = non_utf8.decode_to_string(piece, &mut text, is_last);
        if is_damaged && is_utf16(non_utf8.encoding()) {
            return Err("This file is in UTF-16, but damaged or cut short.".into());
        }
        self.push(&text)
    }

    /// Decodes a piece as UTF-8. It changes to a legacy encoding if all before was ASCII, and the piece has more
    /// invalid sequences than valid letters beyond ASCII.
    fn take_utf8(&mut self, piece: &[u8], is_last: bool) -> Result<(), String> {
        let bytes = [&std::mem::take(&mut self.partial_character), piece].concat();
        let error = match str::from_utf8(&bytes) {
            Ok(text) => return self.push(text),
            Err(error) => error,
        };
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        let valid = String::from_utf8_lossy(valid);
        if error.error_len().is_none() && !is_last {
            self.partial_character = rest.into();
            return self.push(&valid);
        }
        let non_ascii = bytes
            .utf8_chunks()
            .flat_map(|chunk| chunk.valid().chars())
            .filter(|c| !c.is_ascii());
        let invalid = bytes
            .utf8_chunks()
            .filter(|chunk| !chunk.invalid().is_empty());
        if !self.drained_non_ascii && self.text.is_ascii() && non_ascii.count() < invalid.count() {
            self.non_utf8 = Some(detect(&bytes).new_decoder_without_bom_handling());
            return self.take(&bytes, is_last);
        }
        if self.is_lenient {
            let last = bytes
                .utf8_chunks()
                .last()
                .map_or(&[][..], |chunk| chunk.invalid());
            self.partial_character = if is_last { Vec::new() } else { last.into() };
            return self.push(&String::from_utf8_lossy(
                &bytes[..bytes.len() - self.partial_character.len()],
            ));
        }
        self.push(&valid)?;
        let line = 1 + self.drained_lines + self.text.matches('\n').count();
        Err(format!(
            "This file is in UTF-8, but line {line} is damaged or in another encoding. \
             Save it again as UTF-8."
        ))
    }

    /// Appends decoded text, without a byte-order mark at the start, and with `\n` for every line end.
    fn push(&mut self, mut text: &str) -> Result<(), String> {
        if text.contains('\0') {
            return Err(BINARY_REFUSAL.into());
        }
        if self.text.is_empty() {
            text = text.trim_start_matches('\u{feff}');
        }
        for (index, part) in text.split('\r').enumerate() {
            if index > 0 {
                self.text.push('\n');
                self.after_return = true;
            }
            if !part.is_empty() {
                let rest = part.strip_prefix('\n').filter(|_| self.after_return);
                self.text += rest.unwrap_or(part);
                self.after_return = false;
            }
        }
        Ok(())
    }
}

/// [`MAX_FILE_BYTES`], as messages give it.
pub fn file_limit() -> String {
    format!("{} MB", MAX_FILE_BYTES / 1_000_000)
}

/// What to say of a file whose encoding had to be guessed.
pub fn encoding_remark(name: &str, encoding: &str) -> String {
    format!(
        "{name} is not in UTF-8, so it was read as {encoding}. If letters look wrong, save \
       it as UTF-8."
    )
}

fn is_utf16(encoding: &'static Encoding) -> bool {
    [UTF_16LE, UTF_16BE].contains(&encoding)
}

/// The kind of UTF-16 that a file starts in, if any. Fails for what is not text.
fn utf16_encoding(start: &[u8]) -> Result<Option<&'static Encoding>, String> {
    if let Some((_, message)) = SIGNATURES.iter().find(|known| start.starts_with(known.0)) {
        return Err((*message).into());
    }
    match start {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            Err("This file is in UTF-32. Save it as UTF-8 first.".into())
        }
        [0xff, 0xfe, ..] => Ok(Some(UTF_16LE)),
        [0xfe, 0xff, ..] => Ok(Some(UTF_16BE)),
        _ if has_high_bytes_at(start, 1) => Ok(Some(UTF_16LE)),
        _ if has_high_bytes_at(start, 0) => Ok(Some(UTF_16BE)),
        _ if is_binary(start) => Err(BINARY_REFUSAL.into()),
        _ => Ok(None),
    }
}

/// Detects UTF-16 without a byte-order mark. In the alphabetic scripts, the high byte of most units is nearly 0.
fn has_high_bytes_at(bytes: &[u8], offset: usize) -> bool {
    let units = || bytes.chunks_exact(2).take(SAMPLE_BYTES);
    let found = units()
        .filter(|unit| unit[offset] < 9 && **unit != [0, 0])
        .count();
    bytes.len().is_multiple_of(2) && 10 * found > 7 * units().count()
}

fn is_binary(bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let controls = sample
        .iter()
        .filter(|&&byte| byte < 0x20 && !matches!(byte, b'\t'..=b'\r' | 0x1a))
        .count();
    sample.contains(&0) || 25 * controls > sample.len()
}

/// The legacy encoding that a browser would take the bytes for.
fn detect(bytes: &[u8]) -> &'static Encoding {
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(SAMPLE_BYTES);
    let end = bytes.len().min(start + 16 * SAMPLE_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..end], end == bytes.len());
    detector.guess(None, Utf8Detection::Deny)
}
