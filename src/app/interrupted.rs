//! The list of queries that were cancelled or lost their worker. `use_answer` enters them with
//! [`use_restart`], and the buttons Start again and Try again call [`restart`] to ask them all anew.

use std::cell::RefCell;
use std::rc::Rc;

use piecewise_engine::query::Failure;
use yew::prelude::*;

struct InterruptedQuery {
    was_cancelled: bool,
    ask_again: Callback<()>,
}

thread_local! {
    static INTERRUPTED: RefCell<Vec<Rc<InterruptedQuery>>> = const { RefCell::new(Vec::new()) };
    static WATCHER: RefCell<Callback<bool>> = RefCell::new(Callback::noop());
}

/// Tells `watcher` whether any question stands cancelled.
pub fn watch(watcher: Callback<bool>) {
    WATCHER.set(watcher);
}

pub fn restart() {
    for query in INTERRUPTED.with_borrow(Clone::clone) {
        query.ask_again.emit(());
    }
}

fn edit_list(edit: impl FnOnce(&mut Vec<Rc<InterruptedQuery>>)) {
    let is_any_cancelled = INTERRUPTED.with_borrow_mut(|queries| {
        edit(queries);
        queries.iter().any(|query| query.was_cancelled)
    });
    WATCHER.with_borrow(Clone::clone).emit(is_any_cancelled);
}

/// Lists a question for as long as its failure is one that another try can mend.
#[hook]
pub fn use_restart(failure: Option<Failure>, ask_again: Callback<()>) {
    let failure =
        failure.filter(|failure| !matches!(failure, Failure::Refused(_) | Failure::Unreadable));
    use_effect_with(failure, move |failure| {
        let listed = failure.as_ref().map(|failure| {
            let query = Rc::new(InterruptedQuery {
                was_cancelled: *failure == Failure::Cancelled,
                ask_again,
            });
            edit_list(|queries| queries.push(query.clone()));
            query
        });
        move || {
            if let Some(listed) = listed {
                edit_list(|queries| queries.retain(|query| !Rc::ptr_eq(query, &listed)));
            }
        }
    });
}
