//! A lesson has a state of its own, so that the word of the other views is left alone.

use std::rc::Rc;

use piecewise_engine::state::learn::LearnAction;
use piecewise_engine::state::{Action, State, link};
use yew::prelude::*;

use crate::app::store::Store;

/// The longest text of a lesson that goes into the link.
const LONGEST_IN_LINK: usize = 20_000;

/// A lesson's state, as it was read from some keys or written to them.
struct LessonState {
    keys: Option<String>,
    state: State,
    unread: Vec<String>,
}

impl LessonState {
    fn read(start: &str, keys: &Option<String>) -> Self {
        let route = start.split('?').next().unwrap_or_default();
        let fragment = keys
            .as_ref()
            .map_or(start.into(), |keys| format!("{route}?{keys}"));
        let (state, unread) = link::read(&fragment);
        Self {
            keys: keys.clone(),
            state,
            unread,
        }
    }
}

/// The lesson's own store, and what could not be read of it. Its state is mirrored in the outer one
/// as a link's keys.
#[hook]
pub fn use_lesson_state(outer: &Store, start: &str) -> (Store, Vec<String>) {
    let linked = &outer.views.learn.lesson_keys;
    let kept = use_mut_ref(|| LessonState::read(start, linked));
    let redraw = use_force_update();
    let seen = use_mut_ref(|| linked.clone());
    // Back, or a pasted link.
    if seen.replace(linked.clone()) != *linked && kept.borrow().keys != *linked {
        kept.replace(LessonState::read(start, linked));
    }
    let (mut state, unread) = (kept.borrow().state.clone(), kept.borrow().unread.clone());
    state.display.presenting = outer.display.presenting;
    let send = use_callback(outer.send.clone(), move |action: Action, outer| {
        if action.leaves_a_lesson() {
            return outer.emit(action);
        }
        let state = kept.borrow().state.after(action);
        let fragment = link::write(&state, LONGEST_IN_LINK).fragment;
        let keys = fragment.split_once('?').map_or("", |parts| parts.1);
        kept.replace(LessonState {
            keys: Some(keys.into()),
            state,
            unread: Vec::new(),
        });
        outer.emit(LearnAction::Practise(keys.into()).into());
        redraw.force_update();
    });
    let state = Rc::new(state);
    (Store { state, send }, unread)
}
