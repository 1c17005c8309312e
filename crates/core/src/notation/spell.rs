//! Writes a word as a text that reads back as the same word. Unlike [`Alphabet::join`], [`spell`] escapes the letters
//! that would be taken for notation or skipped.

use super::Options;
use super::characters::{first_cluster, is_notation};
use super::names::{canonical, first_letter, is_separator};
use crate::{Alphabet, Letter};

/// A text that reads back as `letters` under `options`, given that the alphabet was read so too.
///
/// ```
/// use piecewise::notation::{Options, spell};
///
/// let word: piecewise::Word = r"(a\^)^2".parse()?;
/// assert_eq!(spell(word.alphabet(), &word.letters().unwrap(), Options::default()), r"a\symbol{94}a\symbol{94}");
/// # Ok::<(), piecewise::notation::Error>(())
/// ```
///
/// # Panics
/// If a letter is not in the alphabet.
pub fn spell(alphabet: &Alphabet, letters: &[Letter], options: Options) -> String {
    let spelt: Vec<String> = alphabet
        .names()
        .iter()
        .map(|name| spelling(name, options))
        .collect();
    let mut text = String::with_capacity(letters.len());
    let mut last = 0;
    for &letter in letters {
        if options.separated && !text.is_empty() {
            text.push(' ');
            last = text.len() - 1;
        }
        let (start, name) = (text.len(), &spelt[usize::from(letter)]);
        text += name;
        // Two letters that would fuse into one, such as halves of a flag, are kept apart.
        if start > 0 && first_letter(&text[last..], options).len() > start - last {
            text.insert(start, '\u{200b}');
        }
        let is_command = !options.literal && name.starts_with('\\') && name.ends_with('}');
        last = text.len() - if is_command { 1 } else { name.len() };
    }
    text
}

fn spelling(name: &str, options: Options) -> String {
    let is_skipped = |c: char| match options.separated {
        true => is_separator(c),
        false => c.is_whitespace() && !options.keep_spaces,
    };
    let is_renamed = || (options.separated || options.indexed) && canonical(name) != name;
    let is_special = |c: char| is_notation(c) || is_skipped(c) || (options.indexed && c == '_');
    match name.parse::<char>() {
        _ if options.literal => name.into(),
        Ok(c) if is_special(c) || is_renamed() => format!("\\symbol{{{}}}", u32::from(c)),
        Ok(_) => name.into(),
        Err(_) if first_cluster(name) == name && !options.separated => name.into(),
        Err(_)
            if first_letter(name, options) == name
                && !first_cluster(name).parse().is_ok_and(is_special)
                && canonical(name) == name =>
        {
            name.into()
        }
        Err(_) => format!("\\letter{{{name}}}"),
    }
}
