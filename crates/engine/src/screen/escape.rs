//! Encodes a text as the value of a link's key, and decodes it. [`escape`] form-urlencodes; [`pack`] deflates and
//! writes base64url, for long texts. The decoders keep what they can of a damaged value.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Chat and mail programs take a link's final punctuation for the sentence's, so escape it.
fn escape_last_sign(mut value: String) -> String {
    for (end, escaped) in [('+', "%20"), ('-', "%2D"), ('_', "%5F")] {
        if value.ends_with(end) {
            value.replace_range(value.len() - 1.., escaped);
        }
    }
    value
}

pub fn escape(text: &str) -> String {
    escape_last_sign(
        utf8_percent_encode(text, NON_ALPHANUMERIC)
            .to_string()
            .replace("%20", "+"),
    )
}

/// The text, less whatever is garbled, and whether it was whole.
pub fn unescape(value: &str) -> (String, bool) {
    let cut_short =
        |end: &&str| matches!(end.as_bytes(), [.., b'%', digit] if digit.is_ascii_hexdigit());
    let kept = Some(value)
        .filter(cut_short)
        .map_or(value, |value| &value[..value.len() - 2]);
    let bytes: Vec<u8> = percent_decode_str(&kept.replace('+', " ")).collect();
    let text = valid_parts(&bytes);
    let whole = kept.len() == value.len() && text.len() == bytes.len();
    (text, whole)
}

fn valid_parts(bytes: &[u8]) -> String {
    bytes.utf8_chunks().map(|chunk| chunk.valid()).collect()
}

pub fn pack(text: &str) -> String {
    let effort = if text.len() > 1 << 16 { 1 } else { 6 };
    escape_last_sign(URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), effort)))
}

/// As much of the text as can be recovered, and what is wrong with it, if anything.
pub fn unpack(value: &str, limit: usize) -> (String, Option<String>) {
    let valid_length = value
        .bytes()
        .take_while(|&byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
        .count();
    let decode = |length: usize| URL_SAFE_NO_PAD.decode(&value[..length]);
    let packed = decode(valid_length)
        .or_else(|_| decode(valid_length - valid_length % 4))
        .unwrap_or_default();
    let (bytes, ended) = match decompress_to_vec_with_limit(&packed, limit) {
        Ok(bytes) => (bytes, true),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
            return (
                String::new(),
                Some(format!("passes the limit of {} MB", limit >> 20)),
            );
        }
        Err(error) => (error.output, false),
    };
    let text = valid_parts(&bytes);
    if ended && text.len() == bytes.len() {
        return (text, None);
    }
    // The buffer of a stream that broke off is padded with zeros.
    (
        text.trim_end_matches('\0').to_owned(),
        Some("is cut off or garbled".into()),
    )
}
