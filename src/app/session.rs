//! The owner of the state, which keeps it in step with the address.
//!
//! The shell calls [`use_session`] once. Each action makes a new `State`, which is drawn to the end and
//! recorded in the browser's history. Back and Forward replace the state with that of their link.

use std::cell::RefCell;
use std::rc::Rc;

use piecewise_engine::state::link::{self, Opened};
use piecewise_engine::state::{Action, Change, State};
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

use super::browser::history::History;
use super::browser::host;
use super::browser::render::finish_drawing;
use super::store::Store;

struct Session {
    state: Rc<State>,
    /// What there is to say about the link that was opened.
    notes: Rc<link::Notes>,
    /// The last action's kind, or `None` if the state is as the address has it.
    change: Option<Change>,
}

enum SessionEvent {
    Acted(Action),
    Opened(Box<Opened>),
    /// The repair that was offered for the link is taken.
    RepairAccepted,
    Dismissed,
}

impl From<Opened> for Session {
    fn from(Opened { state, notes }: Opened) -> Self {
        let change = (!notes.repairs.is_empty()).then_some(Change::Detail);
        Self {
            state: state.into(),
            notes: notes.into(),
            change,
        }
    }
}

impl Reducible for Session {
    type Action = SessionEvent;

    fn reduce(self: Rc<Self>, event: SessionEvent) -> Rc<Self> {
        let (state, notes, change) = match event {
            SessionEvent::Acted(action) => {
                let change = action.change();
                let notes = if change == Change::Detail {
                    self.notes.clone()
                } else {
                    Rc::default()
                };
                (self.state.after(action).into(), notes, change)
            }
            SessionEvent::Opened(opened) => return Rc::new(Self::from(*opened)),
            SessionEvent::RepairAccepted => {
                let repaired = self
                    .notes
                    .offer
                    .as_ref()
                    .map(|offer| link::read(&offer.fragment).0.into());
                (
                    repaired.unwrap_or(self.state.clone()),
                    Rc::default(),
                    Change::Jump,
                )
            }
            SessionEvent::Dismissed => (self.state.clone(), Rc::default(), Change::Detail),
        };
        Rc::new(Self {
            state,
            notes,
            change: Some(change),
        })
    }
}

/// The notes on the link that was opened, and what the user can do about them.
pub struct LinkNotes {
    pub notes: Rc<link::Notes>,
    pub repair: Callback<MouseEvent>,
    pub dismiss: Callback<MouseEvent>,
}

#[hook]
pub fn use_session() -> (Store, LinkNotes) {
    let session = use_reducer(|| Session::from(History::opened()));
    let dispatch = use_callback(session.dispatcher(), |event: SessionEvent, session| {
        session.dispatch(event);
        finish_drawing();
    });
    let history = use_memo(dispatch.clone(), |dispatch| {
        let dispatch = dispatch.clone();
        History::watch(move |opened| dispatch.emit(SessionEvent::Opened(opened.into())))
    });
    let send = use_callback(dispatch.clone(), |action: Action, dispatch| {
        dispatch.emit(SessionEvent::Acted(action))
    });
    use_effect_with(
        (session.state.clone(), session.change),
        move |(state, change)| {
            if let Some(change) = *change {
                history.record(state.clone(), change);
            }
        },
    );
    use_crash_link(session.state.clone());

    let link_notes = LinkNotes {
        notes: session.notes.clone(),
        repair: dispatch.reform(|_| SessionEvent::RepairAccepted),
        dismiss: dispatch.reform(|_| SessionEvent::Dismissed),
    };
    (
        Store {
            state: session.state.clone(),
            send,
        },
        link_notes,
    )
}

/// Lets the message about a crash lead back to this state, even with a word too long for the address.
#[hook]
fn use_crash_link(state: Rc<State>) {
    let latest = use_memo((), |()| {
        let latest = Rc::new(RefCell::new(state.clone()));
        let kept = latest.clone();
        let fragment = move || link::write(&kept.borrow(), link::MAX_TEXT).fragment;
        host::rescue_with(&Closure::<dyn Fn() -> String>::new(fragment).into_js_value());
        latest
    });
    latest.replace(state);
}
