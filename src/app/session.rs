//! The owner of the state, which keeps it in step with the address.

use std::rc::Rc;

use piecewise_engine::state::{Action, Change, State};
use yew::prelude::*;

use super::browser::history::History;
use super::store::Store;

struct Session {
    state: Rc<State>,
    /// What could not be read in the link that was opened.
    damage: Vec<String>,
    /// The last action's kind, or `None` if the state came from the address.
    change: Option<Change>,
}

enum Event {
    Acted(Action),
    Opened(Rc<State>, Vec<String>),
    Dismissed,
}

impl Reducible for Session {
    type Action = Event;

    fn reduce(self: Rc<Self>, event: Event) -> Rc<Self> {
        let (state, damage, change) = match event {
            Event::Acted(action) => {
                let change = action.change();
                let damage = if change == Change::Detail {
                    self.damage.clone()
                } else {
                    Vec::new()
                };
                (Rc::new(self.state.after(action)), damage, Some(change))
            }
            Event::Opened(state, damage) => (state, damage, None),
            Event::Dismissed => (self.state.clone(), Vec::new(), Some(Change::Detail)),
        };
        Rc::new(Self {
            state,
            damage,
            change,
        })
    }
}

/// What could not be read in the link that was opened, and a way to stop saying so.
pub struct Damage {
    pub parts: Vec<String>,
    pub dismiss: Callback<()>,
}

#[hook]
pub fn use_session() -> (Store, Damage) {
    let session = use_reducer(|| {
        let (state, damage) = History::opened();
        Session {
            state: Rc::new(state),
            damage,
            change: None,
        }
    });
    let history = use_memo(session.dispatcher(), |session| {
        let session = session.clone();
        History::watch(move |state, damage| session.dispatch(Event::Opened(Rc::new(state), damage)))
    });
    let send = use_callback(session.dispatcher(), |action: Action, session| {
        session.dispatch(Event::Acted(action))
    });
    use_effect_with(
        (session.state.clone(), session.change),
        move |(state, change)| {
            if let Some(change) = *change {
                history.record(state.clone(), change);
            }
        },
    );
    let dispatcher = session.dispatcher();
    let dismiss = Callback::from(move |()| dispatcher.dispatch(Event::Dismissed));
    (
        Store {
            state: session.state.clone(),
            send,
        },
        Damage {
            parts: session.damage.clone(),
            dismiss,
        },
    )
}
