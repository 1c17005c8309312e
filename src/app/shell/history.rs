//! Keeps the address in step with the state, and the Back button useful.
//!
//! The address has the link. Beside it each history entry holds its screen in the form of [`kept`], which also has what
//! a link leaves out, such as the name of a long text. Browsers limit how often an entry may change, so writes are
//! spaced out and tried again if they are refused.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use js_sys::{Date, Reflect};
use piecewise_engine::screen::Change;
use piecewise_engine::state::State;
use piecewise_engine::state::kept::{self, LONGEST_IN_LINE, VERSION};
use piecewise_engine::state::link::{self, Notes, Opened};
use piecewise_engine::views::View;

use super::work::{Work, last_visit, random_name};

/// Safari throws after 100 updates in 30 seconds.
const WRITE_INTERVAL_MS: f64 = 350.0;

/// What an entry holds as `history.state`.
#[derive(Clone, PartialEq)]
struct Entry {
    visit: String,
    id: String,
    /// Empty while the entry is a link that was opened and not changed since.
    screens: String,
}

impl Entry {
    fn current() -> Option<Self> {
        let text = history().state().ok()?.as_string()?;
        let (head, screens) = text.split_once('\n')?;
        let (visit, id) = head.strip_prefix(&format!("{VERSION} "))?.split_once(' ')?;
        Some(Self {
            visit: visit.into(),
            id: id.into(),
            screens: screens.into(),
        })
    }

    /// Chromium drops an entry's state if the page changes its history while a reload is under way.
    fn lost_in_reload() -> Option<Self> {
        Some(Self {
            visit: last_visit().filter(|_| is_reload())?,
            id: String::new(),
            screens: String::new(),
        })
    }

    /// Whether the work that was saved on leaving the entry `left_from` is newer than this one. An entry's last update
    /// may never have been made. And a reload returns to the entry at which it began, though the page ran on
    /// meanwhile, and may have pushed another.
    fn is_older_than_work(&self, left_from: &str) -> bool {
        match left_from == self.id {
            true => !self.screens.is_empty(),
            false => !left_from.is_empty() && is_reload(),
        }
    }

    /// Says whether the browser took it. Safari throws when there are too many updates, but others drop them without
    /// a word.
    fn write(&self, fragment: Option<&str>, pushes: bool) -> bool {
        let value = format!("{VERSION} {} {}\n{}", self.visit, self.id, self.screens).into();
        let written = match pushes {
            true => history().push_state_with_url(&value, "", fragment),
            false => history().replace_state_with_url(&value, "", fragment),
        };
        written.is_ok()
            && Self::current().as_ref() == Some(self)
            && fragment.is_none_or(|fragment| hash() == fragment)
    }
}

fn is_reload() -> bool {
    let navigation = window()
        .performance()
        .map(|timing| timing.get_entries_by_type("navigation").get(0));
    navigation.is_some_and(|entry| {
        Reflect::get(&entry, &"type".into()).is_ok_and(|kind| kind == "reload")
    })
}

fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

#[derive(Clone)]
struct PendingWrite {
    state: Rc<State>,
    /// It gets a history entry of its own, and does not replace the current one.
    pushes: bool,
    /// Another view, which Back to this entry also puts back.
    overwritten: Option<View>,
}

#[derive(Default)]
struct Writer {
    /// Only the latest state waits to be written. It stays here until the browser has taken it.
    pending: Option<PendingWrite>,
    timer: Option<Timeout>,
    last_write: f64,
    /// Whether the user is still typing what made the current entry, so that more typing may replace it.
    is_typing: bool,
}

pub struct History {
    pub work: Work,
    writer: RefCell<Writer>,
}

impl History {
    /// The history of a page that has just been loaded, and the state that it opens on.
    pub fn start() -> (Rc<Self>, Opened) {
        let entry = Entry::current().or_else(Entry::lost_in_reload);
        let work = Work::new(
            entry
                .as_ref()
                .map_or_else(random_name, |entry| entry.visit.clone()),
        );
        let saved = entry.as_ref().and_then(|_| work.load());
        let history = Rc::new(Self {
            work,
            writer: RefCell::default(),
        });
        let opened = match saved.zip(entry) {
            Some(((state, left_from), entry)) if entry.is_older_than_work(&left_from) => {
                let notes = history.open(&state).notes;
                let change = if left_from == entry.id {
                    Change::Detail
                } else {
                    Change::Jump
                };
                history.record(&state, state.clone().into(), change, None);
                Opened { state, notes }
            }
            saved => history.open(&saved.map(|saved| saved.0.0).unwrap_or_default()),
        };
        (history, opened)
    }

    /// The state after going to the current entry, by Back, by Forward, or by a link that is pasted into this tab.
    pub fn open(&self, state: &State) -> Opened {
        self.writer.take();
        match Entry::current() {
            Some(entry) if !entry.screens.is_empty() => {
                let (state, lost) = kept::read(state, &entry.screens, &self.work);
                let unread = lost
                    .iter()
                    .map(|field| format!("{} was too long for the browser to keep", field.key));
                Opened {
                    state,
                    notes: Notes {
                        unread: unread.collect(),
                        ..Notes::default()
                    },
                }
            }
            entry => {
                if entry.is_none() {
                    Entry {
                        visit: self.work.visit.clone(),
                        id: random_name(),
                        screens: String::new(),
                    }
                    .write(None, false);
                }
                link::open(state, &hash())
            }
        }
    }

    /// Saves all the work. Only if the page is being left or hidden can that stay newer than the entry.
    pub fn save(&self, state: &State, is_leaving: bool) {
        let entry = Entry::current().filter(|_| is_leaving);
        self.work
            .save(state, &entry.map(|entry| entry.id).unwrap_or_default());
    }

    /// The next key that is typed starts an entry of its own.
    pub fn end_typing(&self) {
        self.writer.borrow_mut().is_typing = false;
    }

    /// Notes a new state. A jump gets a new entry, and so does the first edit of a run of typing. Every other change
    /// replaces the current entry. `overwritten` is a view whose screen the change replaced from another view.
    pub fn record(
        self: &Rc<Self>,
        before: &State,
        state: Rc<State>,
        change: Change,
        overwritten: Option<View>,
    ) {
        let mut writer = self.writer.borrow_mut();
        let is_new_entry = change == Change::Jump || (change == Change::Edit && !writer.is_typing);
        writer.is_typing = change == Change::Edit;
        let owes_push = |writer: &Writer| {
            writer
                .pending
                .as_ref()
                .is_some_and(|pending| pending.pushes)
        };
        if overwritten.is_some() {
            writer.pending = Some(PendingWrite {
                state: before.clone().into(),
                pushes: owes_push(&writer),
                overwritten,
            });
        }
        // What is still pending belongs to the entry that is about to be left.
        if is_new_entry {
            self.flush(&mut writer);
        }
        // A push that the browser has not yet taken is still owed when its state is replaced.
        writer.pending = Some(PendingWrite {
            state,
            pushes: is_new_entry || owes_push(&writer),
            overwritten: None,
        });
        if change == Change::Jump {
            self.flush(&mut writer);
        }
        let wait = if is_new_entry {
            0.0
        } else {
            writer.last_write + WRITE_INTERVAL_MS - Date::now()
        };
        self.schedule(&mut writer, wait);
    }

    /// Flushes after `wait` milliseconds, and again for as long as the browser refuses.
    fn schedule(self: &Rc<Self>, writer: &mut Writer, wait: f64) {
        let weak = Rc::downgrade(self);
        writer.timer = Some(Timeout::new(wait.max(0.0) as u32, move || {
            if let Some(history) = weak.upgrade() {
                let writer = &mut history.writer.borrow_mut();
                if !history.flush(writer) {
                    history.schedule(writer, 4.0 * WRITE_INTERVAL_MS);
                }
            }
        }));
    }

    /// Writes the pending state, and says whether the address is now up to date.
    fn flush(&self, writer: &mut Writer) -> bool {
        let Some(PendingWrite {
            state,
            pushes,
            overwritten,
        }) = &writer.pending
        else {
            return true;
        };
        let link = link::write(state, LONGEST_IN_LINE);
        let pushes = *pushes && (link.incomplete || hash() != link.fragment);
        let views: Vec<View> = [state.view].into_iter().chain(*overwritten).collect();
        let entry = Entry {
            visit: self.work.visit.clone(),
            id: Entry::current()
                .filter(|_| !pushes)
                .map_or_else(random_name, |entry| entry.id),
            screens: kept::write_screens(state, &views, &self.work),
        };
        writer.last_write = Date::now();
        let is_written = entry.write(Some(&link.fragment), pushes);
        writer.pending.take_if(|_| is_written);
        is_written
    }
}
