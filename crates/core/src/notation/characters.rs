//! What single characters mean, and where one letter ends and the next begins.

use unicode_segmentation::UnicodeSegmentation;

/// Characters that show nothing and come along with copied text. They are never letters.
pub fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{ad}'
            | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2060}'
            | '\u{2066}'..='\u{2069}'
            | '\u{feff}'
    )
}

pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

pub fn starts_exponent(c: char) -> bool {
    matches!(c, '^' | '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' | '⁻' | 'ⁿ')
}

/// Whether a character can mean something other than itself.
pub fn is_notation(c: char) -> bool {
    starts_exponent(c)
        || matches!(
            c,
            '\\' | '(' | ')' | '{' | '}' | '$' | '·' | '⋅' | 'ε' | 'ϵ'
        )
}

/// The grapheme cluster that a text starts with.
pub fn first_cluster(text: &str) -> &str {
    text.graphemes(true).next().unwrap_or_default()
}

/// The letter that stands for both cases.
pub fn fold(letter: &str) -> String {
    letter.to_lowercase().replace('ς', "σ")
}
