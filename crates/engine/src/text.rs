//! The user's text: shared, since it may be tens of megabytes, and made visible.

use std::ops::Deref;
use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

/// Texts longer than this are equal only if one is a clone of the other.
const LONGEST_COMPARED: usize = 1 << 17;

/// A shared string that is quick to clone and to compare.
#[derive(Clone, Debug)]
pub struct Text {
    id: u32,
    string: Rc<String>,
}

impl Text {
    /// The same for clones, and for nothing else.
    pub fn id(&self) -> u32 {
        self.id
    }
}

impl From<&str> for Text {
    fn from(string: &str) -> Self {
        string.to_owned().into()
    }
}

impl From<String> for Text {
    fn from(string: String) -> Self {
        Rc::new(string).into()
    }
}

impl From<Rc<String>> for Text {
    fn from(string: Rc<String>) -> Self {
        static NEXT_ID: AtomicU32 = AtomicU32::new(0);
        Self {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            string,
        }
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.string
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id || (self.len() <= LONGEST_COMPARED && self.string == other.string)
    }
}

/// A letter or a word, with a sign for each character that would otherwise show nothing.
pub fn visible(letters: &str) -> String {
    let sign = |c: char| match c {
        '\n' => '↵',
        '\t' => '⇥',
        '\0'..='\x1f' => char::from_u32(0x2400 + c as u32).unwrap_or(c),
        _ if c.is_whitespace() => '␣',
        _ => c,
    };
    letters.chars().map(sign).collect()
}

/// At most `most` characters of a text, and a sign if there were more.
pub fn clip(text: &str, most: usize) -> String {
    text.char_indices()
        .nth(most)
        .map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}
