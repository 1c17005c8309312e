//! A field's text, which may be tens of megabytes.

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
        Self { id: NEXT_ID.fetch_add(1, Ordering::Relaxed), string }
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
