//! Cuts out the start of a long text, which is the part that is judged.

use std::borrow::Cow;

use crate::strings::boundary_up_to;

const SAMPLE_BYTES: usize = 4096;

/// The start of a text, up to the end of an item, followed by the brackets or quotes that close the whole text.
/// So the sample of a long `[0, 1, …]` is still a well-formed list.
pub fn sample(text: &str) -> Cow<'_, str> {
    if text.len() <= SAMPLE_BYTES {
        return text.into();
    }
    let boundary = boundary_up_to(text, SAMPLE_BYTES);
    let head = &text[..boundary];
    let near_the_end = |end: &usize| *end > SAMPLE_BYTES / 2;
    let end = head
        .rfind('\n')
        .filter(near_the_end)
        .or(head.rfind([',', ';', ' ']).filter(near_the_end));
    let tail = text.trim_end();
    let closers = match end {
        Some(_) => &[']', ')', '}', '⟩'][..],
        None => &[')', '"', '\'', '”', '’'],
    };
    let closers = tail
        .chars()
        .rev()
        .take(2)
        .take_while(|c| closers.contains(c));
    let closers: usize = closers.map(char::len_utf8).sum();
    format!(
        "{}{}",
        &head[..end.unwrap_or(boundary)],
        &tail[tail.len() - closers..]
    )
    .into()
}
