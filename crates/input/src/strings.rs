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

/// The text of the HTML entity that `text` starts with, such as `&alpha;` or `&#945;`, and what follows it.
pub(crate) fn leading_entity(text: &str) -> Option<(String, &str)> {
    const LONGEST: usize = 34;
    let is_in_name = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'#';
    let name = text.strip_prefix('&')?.bytes().take(LONGEST);
    let (entity, rest) = text.split_at_checked(name.take_while(is_in_name).count() + 2)?;
    let read = pulldown_cmark::Parser::new(entity).filter_map(|event| match event {
        pulldown_cmark::Event::Text(text) => Some(text.into_string()),
        _ => None,
    });
    let read = entity.ends_with(';').then(|| read.collect::<String>())?;
    (read != entity).then(|| (read.replace('\u{a0}', " "), rest))
}

/// Whether `low-high` is a range of letters: they are in order, and of one kind.
pub fn is_range(low: char, high: char) -> bool {
    let kind = |c: char| {
        [
            c.is_ascii(),
            c.is_numeric(),
            c.is_lowercase(),
            c.is_alphanumeric(),
        ]
    };
    low < high && low.is_alphanumeric() && kind(low) == kind(high)
}
