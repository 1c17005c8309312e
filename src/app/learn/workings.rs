//! A lesson has a state of its own, so that the word of the other views is left alone.

use std::rc::Rc;

use piecewise_engine::state::learn::LearnAction;
use piecewise_engine::state::{Action, State, link};
use yew::prelude::*;

use crate::app::store::Store;

/// The longest text of a lesson that goes into the link.
const LONGEST_IN_LINK: usize = 20_000;

/// The lesson's own store. Its state is mirrored in the outer one as a link's keys.
#[hook]
pub fn use_workings(outer: &Store, start: &str) -> Store {
    let linked = &outer.views.learn.workings;
    let read = |keys: &Option<String>| {
        let route = start.split('?').next().unwrap_or_default();
        Rc::new(
            link::read(
                &keys
                    .as_ref()
                    .map_or(start.into(), |keys| format!("{route}?{keys}")),
            )
            .0,
        )
    };
    let (kept, redraw) = (
        use_mut_ref(|| (linked.clone(), read(linked))),
        use_force_update(),
    );
    let seen = use_mut_ref(|| linked.clone());
    // Back, or a pasted link.
    if seen.replace(linked.clone()) != *linked && kept.borrow().0 != *linked {
        kept.replace((linked.clone(), read(linked)));
    }
    let mut state = State::clone(&kept.borrow().1);
    state.display.presenting = outer.display.presenting;
    let send = use_callback(outer.send.clone(), move |action: Action, outer| {
        if action.leaves_a_lesson() {
            return outer.emit(action);
        }
        let next = kept.borrow().1.after(action);
        let fragment = link::write(&next, LONGEST_IN_LINK).fragment;
        let keys = fragment
            .split_once('?')
            .map_or("", |parts| parts.1)
            .to_owned();
        kept.replace((Some(keys.clone()), Rc::new(next)));
        outer.emit(LearnAction::Practise(keys).into());
        redraw.force_update();
    });
    Store {
        state: Rc::new(state),
        send,
    }
}
