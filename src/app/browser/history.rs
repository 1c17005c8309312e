//! Keeps the address in step with the state, and the Back button useful.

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
const PAUSE_MS: f64 = 350.0;
/// Longer texts would make every update slow. They are kept in memory for Back and Forward.
const LONGEST_IN_ADDRESS: usize = 1 << 17;
const LONG_STATES_KEPT: usize = 8;

#[derive(Default)]
struct Writer {
    /// A state to write, and whether it gets an entry of its own.
    pending: Option<(Rc<State>, bool)>,
    timer: Option<Timeout>,
    last_write: f64,
    /// Whether the current entry was made by typing, so that more typing may replace it.
    editing: bool,
    /// States too long for the address, by the ticket in their history entry.
    long_states: VecDeque<(f64, Rc<State>)>,
}

pub struct History {
    writer: Rc<RefCell<Writer>>,
    _listener: EventListener,
}

impl History {
    /// The link in the address.
    pub fn opened() -> Opened {
        link::open(&window().location().hash().unwrap_or_default())
    }

    /// Calls `open` on Back, on Forward, and when a link is pasted into this tab.
    pub fn watch(open: impl Fn(Opened) + 'static) -> Self {
        let writer = Rc::new(RefCell::new(Writer::default()));
        let shared = writer.clone();
        let _listener = EventListener::new(&window(), "popstate", move |_| {
            let kept = shared.borrow_mut().arrive();
            open(kept.map_or_else(Self::opened, |state| Opened {
                state,
                notes: Notes::default(),
            }));
        });
        Self { writer, _listener }
    }

    pub fn record(&self, state: Rc<State>, change: Change) {
        let mut writer = self.writer.borrow_mut();
        let is_new_place = change == Change::Jump || (change == Change::Edit && !writer.editing);
        if is_new_place {
            writer.flush();
            writer.editing = change == Change::Edit;
        }
        let pushes = is_new_place || writer.pending.as_ref().is_some_and(|pending| pending.1);
        writer.pending = Some((state, pushes));
        if change == Change::Jump {
            writer.flush();
        }
        let wait = if is_new_place {
            0.0
        } else {
            writer.last_write + PAUSE_MS - Date::now()
        };
        drop(writer);
        schedule(&self.writer, wait);
    }
}

/// Flushes after `wait` milliseconds, and again for as long as the browser refuses.
fn schedule(writer: &Rc<RefCell<Writer>>, wait: f64) {
    let weak = Rc::downgrade(writer);
    writer.borrow_mut().timer = Some(Timeout::new(wait.max(0.0) as u32, move || {
        if let Some(writer) = weak.upgrade().filter(|writer| !writer.borrow_mut().flush()) {
            schedule(&writer, 4.0 * PAUSE_MS);
        }
    }));
}

impl Writer {
    /// Writes the pending state, and says whether the address is now up to date.
    fn flush(&mut self) -> bool {
        let Some((state, pushes)) = self.pending.clone() else {
            return true;
        };
        let link = link::write(&state, LONGEST_IN_ADDRESS);
        let repeats = !link.incomplete && is_in_address(&link.fragment);
        let pushes = pushes && !repeats;
        let handle = if link.incomplete {
            self.keep(state, pushes).into()
        } else {
            JsValue::NULL
        };
        self.last_write = Date::now();
        let written = if pushes {
            history().push_state_with_url(&handle, "", Some(&link.fragment))
        } else {
            history().replace_state_with_url(&handle, "", Some(&link.fragment))
        };
        // Safari throws when there are too many updates, but others drop them without a word.
        let has_taken =
            written.is_ok() && is_in_address(&link.fragment) && current_ticket() == handle.as_f64();
        if has_taken {
            self.pending = None;
        }
        has_taken
    }

    fn keep(&mut self, state: Rc<State>, is_new_entry: bool) -> f64 {
        let handle = current_ticket()
            .filter(|_| !is_new_entry)
            .unwrap_or_else(Math::random);
        self.long_states.retain(|kept| kept.0 != handle);
        self.long_states.push_front((handle, state));
        self.long_states.truncate(LONG_STATES_KEPT);
        handle
    }

    /// Forgets what was to be written to the entry just left, and returns this one's long state.
    fn arrive(&mut self) -> Option<State> {
        (self.pending, self.timer, self.editing) = (None, None, false);
        let handle = current_ticket()?;
        self.long_states
            .iter()
            .find(|kept| kept.0 == handle)
            .map(|kept| State::clone(&kept.1))
    }
}

fn is_in_address(fragment: &str) -> bool {
    window()
        .location()
        .hash()
        .is_ok_and(|hash| hash == fragment)
}

fn current_ticket() -> Option<f64> {
    history().state().ok()?.as_f64()
}

pub fn current() -> String {
    window().location().href().unwrap_or_default()
}

/// The whole address of the page with this fragment.
pub fn address(fragment: &str) -> String {
    let href = current();
    format!("{}{fragment}", href.split('#').next().unwrap_or_default())
}
