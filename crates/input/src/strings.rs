//! Small functions on strings that several readers need.

/// The last boundary between characters that is at most `index` bytes into a text.
pub fn boundary_up_to(text: &str, index: usize) -> usize {
    (0..=index.min(text.len()))
        .rfind(|&end| text.is_char_boundary(end))
        .unwrap_or(0)
}

/// The lines that are not blank, trimmed.
pub(crate) fn non_blank_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// What is left of a text that starts with `open` and ends with `close`.
pub(crate) fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// Whether a text has nothing but digits. This holds for the empty text too.
pub(crate) fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The notation's command for a letter, which reads as that letter even if it is a sign such as `(`.
pub fn letter_command(name: &str) -> String {
    match name.parse::<char>() {
        Ok(c) => format!(r"\symbol{{{}}}", u32::from(c)),
        Err(_) => format!(r"\letter{{{name}}}"),
    }
}
