//! From a file's bytes to its text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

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
const BINARY: &str = "This is a binary file, not text.";
/// How many bytes are looked at to guess an encoding.
const SAMPLE: usize = 4096;

/// The text, with `\n` for line ends, and the name of its encoding if that had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<&'static str>), String> {
    if let Some((_, message)) = SIGNATURES
        .iter()
        .find(|(signature, _)| bytes.starts_with(signature))
    {
        return Err((*message).into());
    }
    let (text, guess) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err("This file is in UTF-32. Save it as UTF-8 first.".into());
        }
        [0xff, 0xfe, ..] => (utf16(bytes, UTF_16LE)?, None),
        [0xfe, 0xff, ..] => (utf16(bytes, UTF_16BE)?, None),
        _ if has_high_bytes_at(bytes, 1) => (utf16(bytes, UTF_16LE)?, None),
        _ if has_high_bytes_at(bytes, 0) => (utf16(bytes, UTF_16BE)?, None),
        _ if is_binary(bytes) => return Err(BINARY.into()),
        _ => narrow(bytes)?,
    };
    // DOS programs end a file with Ctrl+Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    if is_binary(text.as_bytes()) {
        return Err(BINARY.into());
    }
    Ok((text.replace("\r\n", "\n").replace('\r', "\n"), guess))
}

/// UTF-16 without a mark: in the alphabetic scripts, every other byte is nearly 0.
fn has_high_bytes_at(bytes: &[u8], offset: usize) -> bool {
    let units = || bytes.chunks_exact(2).take(SAMPLE);
    let fitting = units()
        .filter(|unit| unit[offset] < 9 && **unit != [0, 0])
        .count();
    bytes.len().is_multiple_of(2) && 10 * fitting > 7 * units().count()
}

fn is_binary(bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let controls = sample
        .iter()
        .filter(|&&byte| byte < 0x20 && !matches!(byte, b'\t'..=b'\r' | 0x1a))
        .count();
    bytes.contains(&0) || 25 * controls > sample.len()
}

fn utf16(bytes: &[u8], order: &'static Encoding) -> Result<String, String> {
    let text = order.decode_without_bom_handling_and_without_replacement(bytes);
    text.map(Into::into)
        .ok_or_else(|| "This file is in UTF-16, but damaged or cut short.".into())
}

/// The legacy encoding that a browser would take the bytes for.
fn detect(bytes: &[u8]) -> &'static Encoding {
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(SAMPLE);
    let end = bytes.len().min(start + 16 * SAMPLE);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..end], end == bytes.len());
    detector.guess(None, Utf8Detection::Deny)
}

/// UTF-8, or else a legacy encoding, whose letters are seldom valid UTF-8.
fn narrow(bytes: &[u8]) -> Result<(String, Option<&'static str>), String> {
    match str::from_utf8(bytes) {
        Ok(text) => Ok((text.into(), None)),
        Err(error) => {
            let wide = bytes
                .utf8_chunks()
                .flat_map(|chunk| chunk.valid().chars())
                .filter(|c| !c.is_ascii())
                .count();
            if wide
                < bytes
                    .utf8_chunks()
                    .filter(|chunk| !chunk.invalid().is_empty())
                    .count()
            {
                let encoding = detect(bytes);
                let (text, _) = encoding.decode_without_bom_handling(bytes);
                return Ok((text.into(), Some(encoding.name())));
            }
            let line = 1 + bytes[..error.valid_up_to()]
                .iter()
                .filter(|&&byte| byte == b'\n')
                .count();
            Err(format!(
                "This file is in UTF-8, but line {line} is damaged or in another \
                 encoding. Save it again as UTF-8."
            ))
        }
    }
}
