//! Keeps the address in step with the state, and the Back button useful.
//!
//! The session calls [`History::record`] after each action, and [`History::watch`] reports Back and
//! Forward. Browsers limit how often the address may change, so writes are spaced out and tried again if
//! they are refused. A state that is too long for the address is kept in memory.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use js_sys::{Date, Math};
use piecewise_engine::state::link::{Notes, Opened};
use wasm_bindgen::JsValue;

use piecewise_engine::state::{Change, State, link};

/// Safari throws after 100 updates in 30 seconds.
const WRITE_INTERVAL_MS: f64 = 350.0;
/// Longer texts would make every update slow. They are kept in memory for Back and Forward.
const LONGEST_IN_ADDRESS: usize = 1 << 17;
const LONG_STATES_KEPT: usize = 8;

#[derive(Clone)]
struct PendingWrite {
    state: Rc<State>,
    /// It gets a history entry of its own, and does not replace the current one.
    pushes: bool,
}

/// A state that is too long for the address.
struct LongState {
    /// The random number that its history entry holds as `history.state`.
    entry_id: f64,
    state: Rc<State>,
}

#[derive(Default)]
struct AddressWriter {
    /// Only the latest state waits to be written. It stays here until the browser has taken it.
    pending: Option<PendingWrite>,
    timer: Option<Timeout>,
    last_write: f64,
    /// Whether the current entry was made by typing, so that more typing may replace it.
    editing: bool,
    /// The most recently written first.
    long_states: VecDeque<LongState>,
}

pub struct History {
    writer: Rc<RefCell<AddressWriter>>,
    _listener: EventListener,
}

impl History {
    /// The link in the address.
    pub fn opened() -> Opened {
        link::open(&window().location().hash().unwrap_or_default())
    }

    /// Calls `open` on Back, on Forward, and when a link is pasted into this tab.
    pub fn watch(open: impl Fn(Opened) + 'static) -> Self {
        let writer = Rc::new(RefCell::new(AddressWriter::default()));
        let shared = writer.clone();
        let _listener = EventListener::new(&window(), "popstate", move |_| {
            let kept = shared.borrow_mut().enter_entry();
            open(kept.map_or_else(Self::opened, |state| Opened {
                state,
                notes: Notes::default(),
            }));
        });
        Self { writer, _listener }
    }

    /// Notes a new state. A jump gets a new entry, and so does the first edit of a run of typing. Every
    /// other change replaces the current entry.
    pub fn record(&self, state: Rc<State>, change: Change) {
        let mut writer = self.writer.borrow_mut();
        let is_new_entry = change == Change::Jump || (change == Change::Edit && !writer.editing);
        // What is still pending belongs to the entry that is about to be left.
        if is_new_entry {
            writer.flush();
            writer.editing = change == Change::Edit;
        }
        // A push that the browser has not yet taken is still owed when its state is replaced.
        let pushes = is_new_entry
            || writer
                .pending
                .as_ref()
                .is_some_and(|pending| pending.pushes);
        writer.pending = Some(PendingWrite { state, pushes });
        if change == Change::Jump {
            writer.flush();
        }
        let wait = if is_new_entry {
            0.0
        } else {
            writer.last_write + WRITE_INTERVAL_MS - Date::now()
        };
        drop(writer);
        schedule(&self.writer, wait);
    }
}

/// Flushes after `wait` milliseconds, and again for as long as the browser refuses.
fn schedule(writer: &Rc<RefCell<AddressWriter>>, wait: f64) {
    let weak = Rc::downgrade(writer);
    writer.borrow_mut().timer = Some(Timeout::new(wait.max(0.0) as u32, move || {
        if let Some(writer) = weak.upgrade().filter(|writer| !writer.borrow_mut().flush()) {
            schedule(&writer, 4.0 * WRITE_INTERVAL_MS);
        }
    }));
}

impl AddressWriter {
    /// Writes the pending state, and says whether the address is now up to date.
    fn flush(&mut self) -> bool {
        let Some(PendingWrite { state, pushes }) = self.pending.clone() else {
            return true;
        };
        let link = link::write(&state, LONGEST_IN_ADDRESS);
        let repeats = !link.incomplete && is_in_address(&link.fragment);
        let pushes = pushes && !repeats;
        let entry_id = if link.incomplete {
            self.keep_long_state(state, pushes).into()
        } else {
            JsValue::NULL
        };
        self.last_write = Date::now();
        let written = if pushes {
            history().push_state_with_url(&entry_id, "", Some(&link.fragment))
        } else {
            history().replace_state_with_url(&entry_id, "", Some(&link.fragment))
        };
        // Safari throws when there are too many updates, but others drop them without a word.
        let is_written = written.is_ok()
            && is_in_address(&link.fragment)
            && current_entry_id() == entry_id.as_f64();
        if is_written {
            self.pending = None;
        }
        is_written
    }

    /// Keeps a long state in memory, and returns the id for its history entry.
    fn keep_long_state(&mut self, state: Rc<State>, is_new_entry: bool) -> f64 {
        let entry_id = current_entry_id()
            .filter(|_| !is_new_entry)
            .unwrap_or_else(Math::random);
        self.long_states.retain(|kept| kept.entry_id != entry_id);
        self.long_states.push_front(LongState { entry_id, state });
        self.long_states.truncate(LONG_STATES_KEPT);
        entry_id
    }

    /// Forgets what was to be written to the entry just left, and returns this one's long state.
    fn enter_entry(&mut self) -> Option<State> {
        (self.pending, self.timer, self.editing) = (None, None, false);
        let entry_id = current_entry_id()?;
        self.long_states
            .iter()
            .find(|kept| kept.entry_id == entry_id)
            .map(|kept| State::clone(&kept.state))
    }
}

fn is_in_address(fragment: &str) -> bool {
    window()
        .location()
        .hash()
        .is_ok_and(|hash| hash == fragment)
}

fn current_entry_id() -> Option<f64> {
    history().state().ok()?.as_f64()
}

/// The whole address of the page.
pub fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// The whole address of the page with this fragment.
pub fn address(fragment: &str) -> String {
    let href = current();
    format!("{}{fragment}", href.split('#').next().unwrap_or_default())
}
