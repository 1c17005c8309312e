//! From words back to text.

use super::Options;
use super::characters::{first_cluster, is_notation};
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
    let mut text = String::with_capacity(letters.len());
    let mut last = 0;
    for &letter in letters {
        let name = &alphabet.names()[usize::from(letter)];
        let start = text.len();
        match name.parse::<char>() {
            Ok(c)
                if !options.literal
                    && (is_notation(c) || (c.is_whitespace() && !options.keep_spaces)) =>
            {
                text += &format!("\\symbol{{{}}}", u32::from(c));
            }
            _ => text += name,
        }
        // Two letters that would fuse into one, such as halves of a flag, are kept apart.
        let fuses = start > 0 && first_cluster(&text[last..]).len() > start - last;
        if fuses {
            text.insert(start, '\u{200b}');
        }
        last = text.len()
            - if text.ends_with(name.as_str()) {
                name.len()
            } else {
                1
            };
    }
    text
}
