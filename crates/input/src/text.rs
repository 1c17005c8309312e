//! [`Text`], the content of a field, as the state holds it and queries take it.
//!
//! A text may be tens of megabytes, and is cloned and compared at every key press. So clones share one string, and
//! long texts are compared by id. Two long texts with the same content may thus be unequal, which costs only a
//! repeated computation.

use std::ops::Deref;
use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::readings::Readings;

/// Texts longer than this are equal only if one is a clone of the other.
const LONGEST_COMPARED: usize = 1 << 17;

/// A shared string that is quick to clone and to compare, with the readings that were chosen for
/// it. They belong to the text, and so they leave with it.
#[derive(Clone, Debug)]
pub struct Text {
    id: u32,
    string: Rc<String>,
    readings: Readings,
}

impl Text {
    pub fn readings(&self) -> Readings {
        self.readings
    }

    pub fn with(&self, readings: Readings) -> Self {
        Self {
            readings,
            ..self.clone()
        }
    }

    /// A number that a text shares with its clones, whatever their readings, and with no other text.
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
            readings: Readings::default(),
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
        self.readings == other.readings
            && (self.id == other.id
                || (self.len() <= LONGEST_COMPARED && self.string == other.string))
    }
}
