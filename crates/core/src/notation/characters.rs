//! Tests on single characters, which the readers of words and of expressions share: what is invisible, what is
//! notation, and where a grapheme cluster (what a reader sees as one character) ends.

use icu_properties::CodePointSetData;
use icu_properties::props::{DefaultIgnorableCodePoint, VariationSelector};
use unicode_segmentation::UnicodeSegmentation;

/// Characters that show nothing and come along with copied text. They are never letters.
pub fn is_invisible(c: char) -> bool {
    !c.is_ascii() && CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(c)
}

/// A cluster without the invisible characters at its ends. Those that choose a form of the
/// character before them, as in an emoji or a regional flag, are part of it.
pub fn visible_part(cluster: &str) -> &str {
    let is_tag = |c: char| ('\u{e0020}'..='\u{e007f}').contains(&c);
    let selects = |c: char| is_tag(c) || CodePointSetData::new::<VariationSelector>().contains(c);
    let part = cluster.trim_start_matches(is_invisible);
    if part.starts_with(char::is_whitespace) {
        return part.trim_end_matches(is_invisible);
    }
    part.trim_end_matches(|c| is_invisible(c) && !selects(c))
}

/// The caret, and what a dead key or an East Asian keyboard gives for it.
pub const CARETS: [char; 3] = ['^', 'ˆ', '＾'];

pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

pub fn starts_exponent(c: char) -> bool {
    CARETS.contains(&c) || matches!(c, '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' | '⁻' | 'ⁿ')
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

/// Case folding: the one name that a letter has when case is ignored.
pub fn fold(letter: &str) -> String {
    letter.to_lowercase().replace('ς', "σ")
}
