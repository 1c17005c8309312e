//! The tab's work in session storage, where it survives a reload. `docs/links.md` has the format.
//!
//! Each visit has its own item, so that two frames of one page, or two links opened in one tab, do not mix their work.

use std::cell::RefCell;
use std::collections::VecDeque;

use piecewise_engine::state::State;
use piecewise_engine::state::kept::{self, TextStore, VERSION};
use piecewise_input::text::Text;

use crate::app::browser::frame::is_framed;
use crate::app::browser::storage;

/// The long texts that stay in memory, for Back and Forward.
const TEXTS_IN_MEMORY: usize = 12;
/// In bytes. No browser's storage takes a longer text, and trying costs a copy of it.
const LONGEST_STORED: usize = 1 << 24;

/// A name that nothing else in this tab has.
pub fn random_name() -> String {
    ((js_sys::Math::random() * 1e15) as u64).to_string()
}

fn key(kind: &str, name: &str) -> String {
    format!("piecewise.{VERSION}.{kind}.{name}")
}

/// The visit whose work the tab's own page saved last. Frames share its storage, and so have no part in this.
pub fn last_visit() -> Option<String> {
    storage::get(&key("last", "visit")).filter(|_| !is_framed())
}

struct LongText {
    name: String,
    text: Text,
    /// `None` until the storage has been asked to take it.
    is_stored: Option<bool>,
}

pub struct Work {
    pub visit: String,
    /// The most recently used first.
    texts: RefCell<VecDeque<LongText>>,
}

impl Work {
    pub fn new(visit: String) -> Self {
        Self {
            visit,
            texts: RefCell::default(),
        }
    }

    /// The state that was saved, and the id of the history entry that was current then. That is given once, since
    /// it says that the state is newer than the entry.
    pub fn load(&self) -> Option<(State, String)> {
        let saved = storage::get(&key("work", &self.visit))?;
        let (entry, lines) = saved.split_once('\n')?;
        storage::set(&key("work", &self.visit), &format!("\n{lines}"));
        Some((kept::read(&State::default(), lines, self).0, entry.into()))
    }

    /// Saves the state, with the id of the current history entry.
    pub fn save(&self, state: &State, entry: &str) {
        if !is_framed() {
            storage::set(&key("last", "visit"), &self.visit);
        }
        self.store_texts(state);
        self.store(
            &key("work", &self.visit),
            &format!("{entry}\n{}", kept::write_all(state, self)),
            state,
        );
    }

    /// Stores the long texts of the state, and says whether a reload would find all of them.
    pub fn store_texts(&self, state: &State) -> bool {
        let store = |text: &Text| {
            let name = self.keep(text);
            let known = self.texts.borrow()[0].is_stored;
            let is_stored = known.unwrap_or_else(|| {
                text.len() <= LONGEST_STORED && self.store(&key("text", &name), text, state)
            });
            self.texts
                .borrow_mut()
                .iter_mut()
                .filter(|kept| kept.name == name)
                .for_each(|kept| kept.is_stored = Some(is_stored));
            is_stored
        };
        kept::long_texts(state)
            .iter()
            .filter(|text| !store(text))
            .count()
            == 0
    }

    /// If there is no room, the long texts that the state does not have make way, and then the work of other visits.
    fn store(&self, item: &str, value: &str, state: &State) -> bool {
        if storage::set(item, value) {
            return true;
        }
        let mut needed: Vec<String> = kept::long_texts(state)
            .iter()
            .map(|text| key("text", &self.keep(text)))
            .collect();
        needed.push(key("work", &self.visit));
        for kept in self.texts.borrow_mut().iter_mut() {
            kept.is_stored
                .take_if(|_| !needed.contains(&key("text", &kept.name)));
        }
        ["text", "work"].iter().any(|kind| {
            storage::remove_all(&|other| {
                other.starts_with(&key(kind, "")) && needed.iter().all(|key| key != other)
            });
            storage::set(item, value)
        })
    }

    /// Moves the text that `is_wanted` finds to the front, or puts there the one that `make` gives.
    fn use_text(
        &self,
        is_wanted: &dyn Fn(&LongText) -> bool,
        make: &dyn Fn() -> Option<LongText>,
    ) -> Option<(String, Text)> {
        let mut texts = self.texts.borrow_mut();
        let found = texts
            .iter()
            .position(is_wanted)
            .and_then(|index| texts.remove(index));
        texts.push_front(found.or_else(make)?);
        texts.truncate(TEXTS_IN_MEMORY);
        Some((texts[0].name.clone(), texts[0].text.clone()))
    }
}

impl TextStore for Work {
    fn keep(&self, text: &Text) -> String {
        let new = || {
            Some(LongText {
                name: random_name(),
                text: text.clone(),
                is_stored: None,
            })
        };
        let kept = self.use_text(&|kept| kept.text.id() == text.id(), &new);
        kept.map(|(name, _)| name).unwrap_or_default()
    }

    fn fetch(&self, name: &str) -> Option<Text> {
        let stored = || {
            Some(LongText {
                name: name.into(),
                text: storage::get(&key("text", name))?.into(),
                is_stored: Some(true),
            })
        };
        self.use_text(&|kept| kept.name == name, &stored)
            .map(|(_, text)| text)
    }
}
