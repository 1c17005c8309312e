//! The owner of the state, which keeps the document, the address and the browser's storage in step with it.
//!
//! The shell calls [`use_session`] once. Each event makes a new `State`, which is recorded in the browser's history and
//! drawn to the end. Back and Forward put the screen of their entry back.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use piecewise_engine::screen::{Action, Change, PageAction};
use piecewise_engine::state::link::{self, Notes, Opened};
use piecewise_engine::state::{Event, State, kept};
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

use super::history::History;
use crate::app::browser::{host, scroll};
use crate::app::render::finish_drawing;

/// How long a new long text waits to be stored, so that its values are not held up.
const STORE_DELAY_MS: u32 = 200;

pub struct Session {
    state: RefCell<Rc<State>>,
    /// What there is to say about the link that was opened.
    notes: RefCell<Rc<Notes>>,
    /// The browser has refused to store a text of the state, which a reload would therefore lose.
    has_unkept_text: Cell<bool>,
    history: Rc<History>,
    storing: Cell<Option<Timeout>>,
    redraw: UseForceUpdateHandle,
}

/// The session, and the callbacks that send it any event and any action. All three stay the same.
#[hook]
pub fn use_session() -> (Rc<Session>, Callback<Event>, Callback<Action>) {
    let redraw = use_force_update();
    let started = use_state(|| {
        let session = Session::start(redraw);
        let receiver = session.clone();
        let send = Callback::from(move |event| receiver.take(event));
        (session, send.clone(), send.reform(Event::Common))
    });
    let session = started.0.clone();
    use_effect_with((), move |()| {
        let listeners = session.listen();
        move || drop(listeners)
    });
    (*started).clone()
}

impl Session {
    fn start(redraw: UseForceUpdateHandle) -> Rc<Self> {
        let (history, opened) = History::start();
        set_up_document(&opened.state);
        let session = Rc::new(Self {
            state: RefCell::new(opened.state.clone().into()),
            notes: RefCell::default(),
            has_unkept_text: Cell::new(false),
            history,
            storing: Cell::new(None),
            redraw,
        });
        session.take_link(opened);
        // The message about a crash leads back to the latest state, even with a word too long for the address.
        let latest = session.clone();
        let fragment = move || link::write(&latest.state(), link::MAX_TEXT).fragment;
        host::rescue_with(&Closure::<dyn Fn() -> String>::new(fragment).into_js_value());
        session
    }

    fn listen(self: &Rc<Self>) -> [EventListener; 4] {
        let on = |kind: &'static str, handle: fn(&Rc<Self>)| {
            let session = self.clone();
            EventListener::new(&window(), kind, move |_| handle(&session))
        };
        [
            on("popstate", |session| {
                session.take_link(session.history.open(&session.state()));
                session.draw();
            }),
            on("focusout", |session| session.history.end_typing()),
            on("pagehide", |session| {
                session.history.save(&session.state(), true)
            }),
            // A phone may discard a hidden page without another word.
            on("visibilitychange", |session| {
                session.history.save(&session.state(), document().hidden())
            }),
        ]
    }

    pub fn state(&self) -> Rc<State> {
        self.state.borrow().clone()
    }

    pub fn notes(&self) -> Rc<Notes> {
        self.notes.borrow().clone()
    }

    pub fn has_unkept_text(&self) -> bool {
        self.has_unkept_text.get()
    }

    pub fn dismiss_notes(self: &Rc<Self>) {
        self.notes.take();
        self.go(self.state(), Change::Detail, false);
    }

    /// Takes the repair that was offered for the link.
    pub fn repair(self: &Rc<Self>) {
        if let Some(offer) = &self.notes.take().offer {
            self.go(
                link::read_over(&self.state(), &offer.fragment).0.into(),
                Change::Jump,
                false,
            );
        }
    }

    fn take(self: &Rc<Self>, event: Event) {
        let change = event.change();
        if change != Change::Detail {
            self.notes.take();
        }
        let overwrites = matches!(
            &event,
            Event::Common(Action::Page(PageAction::Open(_) | PageAction::Import(..)))
        );
        self.go(self.state().after(event).into(), change, overwrites);
    }

    fn take_link(self: &Rc<Self>, Opened { state, notes }: Opened) {
        let state = Rc::new(state);
        if !notes.repairs.is_empty() {
            self.history
                .record(&state, state.clone(), Change::Detail, None);
        }
        self.notes.replace(notes.into());
        self.set_state(state);
    }

    /// `overwrites` says that the change replaces what the view that it leads to had.
    fn go(self: &Rc<Self>, state: Rc<State>, change: Change, overwrites: bool) {
        let before = self.set_state(state.clone());
        let overwritten = Some(state.view).filter(|&view| overwrites && view != before.view);
        self.history.record(&before, state, change, overwritten);
        self.draw();
    }

    /// Gives the state before.
    fn set_state(self: &Rc<Self>, state: Rc<State>) -> Rc<State> {
        let before = self.state.replace(state.clone());
        if (state.view, state.display) != (before.view, before.display) {
            set_up_document(&state);
        }
        // A new view starts at its top, unless it then scrolls itself.
        if state.view != before.view {
            scroll::to_top();
        }
        if kept::long_texts(&state).is_empty() {
            self.has_unkept_text.set(false);
        } else {
            let session = self.clone();
            self.storing.set(Some(Timeout::new(STORE_DELAY_MS, move || {
                session.store_texts()
            })));
        }
        before
    }

    fn store_texts(&self) {
        let is_unkept = !self.history.work.store_texts(&self.state());
        if self.has_unkept_text.replace(is_unkept) != is_unkept {
            self.draw();
        }
    }

    fn draw(&self) {
        self.redraw.force_update();
        finish_drawing();
    }
}

/// It comes before the view is drawn, since views measure themselves.
fn set_up_document(state: &State) {
    let view = state.view.descriptor();
    let class = classes!(
        format!("view-{}", view.route),
        state.display.presenting.then_some("presenting")
    );
    document_element().set_class_name(&class.to_string());
    document().set_title(&format!("{} · Piecewise", view.title));
}
