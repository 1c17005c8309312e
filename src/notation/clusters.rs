//! Where one letter ends and the next begins: at the edges of Unicode's grapheme clusters.

use unicode_segmentation::UnicodeSegmentation;

/// Gives the cluster that a text starts with.
pub type Split = fn(&str) -> &str;

/// Whether a character is among the common ones that never join each other in a cluster.
pub fn stands_alone(c: char) -> bool {
    c != '\r'
        && matches!(u32::from(c),
            // Latin, Greek, Cyrillic, Armenian, and the letters of Hebrew and Arabic.
            ..0x300 | 0x370..0x483 | 0x48a..0x590 | 0x5d0..0x5eb | 0x621..0x64b | 0x1e00..0x2000
            // Punctuation and symbols.
            | 0x2010..0x20d0 | 0x2100..0x2c00
            // Kana, Han and Hangul syllables.
            | 0x3041..0x3097 | 0x30a1..0x3100 | 0x3400..0xa000 | 0xac00..0xd7a4
            // Emoji, without flags and skin tones.
            | 0x1f300..0x1f3fb | 0x1f400..0x1fb00)
}

/// The [`Split`] for a text of characters that all stand alone. It needs no tables.
pub fn first_character(text: &str) -> &str {
    &text[..text.chars().next().map_or(0, char::len_utf8)]
}

/// The [`Split`] for any text.
pub fn first_cluster(text: &str) -> &str {
    if text.chars().take(2).all(stands_alone) {
        first_character(text)
    } else {
        text.graphemes(true).next().unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn characters_that_stand_alone_do_so_by_the_tables() {
        // The rules of joining go by classes of character, so one of each class will do as neighbour.
        for c in (char::MIN..=char::MAX).filter(|&c| stands_alone(c)) {
            for other in [c, 'a', '\n', '😀', '가', '각'] {
                assert_eq!(String::from_iter([other, c, other]).graphemes(true).count(), 3, "{c:?}");
            }
        }
    }
}
