//! Reads the alphabet field, in which the user declares letters beside those that occur in a language. `source` calls
//! [`declared_letters`] on its text.

use piecewise_core::internal::read_within;
use piecewise_core::notation::{ErrorKind, MAX_ALPHABET, Options};

use piecewise_input::strings::is_range;

use crate::query::fault::Fault;

/// What may stand between the ends of a range. The first match counts, so a longer sign comes before its own prefixes.
const RANGE_SIGNS: [&str; 11] = [
    ", ..., ", ",...,", ", …, ", ",…,", "...", "..", "…", " - ", "-", "–", "−",
];

/// The letters of `{a, b}`, `a b`, `ab`, `a-c`, `[a-c]` or `Σ = {a, …, c}`. Commas separate long letters, and so do
/// spaces if the language has some already.
pub fn declared_letters(text: &str, has_long_letters: bool) -> Result<Vec<String>, Fault> {
    let text = unwrapped(text.trim());
    let mut options = Options::default();
    options.indexed = true;
    options.separated = text.contains(',') || (has_long_letters && text.contains(' '));
    let text = with_ranges_written_out(text, options.separated);
    let word = read_within(&text, options, text.len()).map_err(|error| {
        Fault::of_whole(match error.kind {
            ErrorKind::NestedPowersTooLong | ErrorKind::TooLong => {
                "In the alphabet: List the letters without powers.".into()
            }
            _ => format!("In the alphabet: {error}"),
        })
    })?;
    Ok(word.alphabet().names().to_vec())
}

/// Strips the `Σ =` before a set, and the braces or square brackets around the letters.
fn unwrapped(text: &str) -> &str {
    let set = text.split_once('=').map(|(_, set)| set.trim_start());
    let text = set
        .filter(|set| set.starts_with('{') && set.len() > 2)
        .unwrap_or(text);
    let class = text
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    let class = class.filter(|inside| inside.starts_with(char::is_alphanumeric));
    class.unwrap_or(text.trim_start_matches('{').trim_end_matches('}'))
}

fn with_ranges_written_out(text: &str, is_separated: bool) -> String {
    let (mut written, mut rest, mut room) = (String::new(), text, MAX_ALPHABET + 1);
    while let Some(low) = rest.chars().next() {
        let starts_an_item = !is_separated || !written.ends_with(char::is_alphanumeric);
        written.push(low);
        rest = &rest[low.len_utf8()..];
        let is_whole_item =
            |after: &str| !is_separated || !after.starts_with(char::is_alphanumeric);
        let range =
            range_from(low, rest).filter(|&(_, after)| starts_an_item && is_whole_item(after));
        if let Some((high, after)) = range {
            // Past the limit, one letter too many is enough for the reader to say so.
            for letter in (low..=high)
                .skip(1)
                .take(room)
                .filter(|c| c.is_alphanumeric())
            {
                written.extend(is_separated.then_some(' ').into_iter().chain([letter]));
            }
            room = room.saturating_sub(high as usize - low as usize);
            rest = after;
        }
    }
    written
}

/// The upper end of a range that goes on in `rest`, and what follows it. Both ends are of one kind.
fn range_from(low: char, rest: &str) -> Option<(char, &str)> {
    let mut after = RANGE_SIGNS
        .iter()
        .find_map(|sign| rest.strip_prefix(sign))?
        .chars();
    let high = after.next()?;
    is_range(low, high).then_some((high, after.as_str()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_are_written_out_and_a_dash_elsewhere_is_a_letter() {
        for (text, letters) in [
            ("a-c", "a b c"),
            ("[a-c]", "a b c"),
            ("0-2a-b", "0 1 2 a b"),
            ("Σ = {a, …, d}", "a b c d"),
            ("a..c, on", "a b c on"),
            ("α-γ", "α β γ"),
            ("+-", "+ -"),
            ("a-", "- a"),
            ("c-a", "- a c"),
            ("a-1", "- 1 a"),
            ("go-to, x", "go-to x"),
            ("[]", "[ ]"),
        ] {
            let found = declared_letters(text, false).ok().unwrap();
            assert_eq!(found.join(" "), letters, "{text}");
        }
    }
}
