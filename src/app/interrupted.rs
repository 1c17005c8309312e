//! The questions whose work was cancelled or lost, so that one button can ask them all again.

use std::cell::RefCell;
use std::rc::Rc;

use piecewise_engine::queries::Failure;
use yew::prelude::*;

struct InterruptedQuery {
    was_cancelled: bool,
    ask_again: Callback<()>,
}

thread_local! {
    static QUESTIONS: RefCell<Vec<Rc<InterruptedQuery>>> = const { RefCell::new(Vec::new()) };
    static WATCHER: RefCell<Callback<bool>> = RefCell::new(Callback::noop());
}

/// Tells `watcher` whether any question stands cancelled.
pub fn watch(watcher: Callback<bool>) {
    WATCHER.set(watcher);
}

pub fn restart() {
    for question in QUESTIONS.with_borrow(Clone::clone) {
        question.ask_again.emit(());
    }
}

fn change(edit: impl FnOnce(&mut Vec<Rc<InterruptedQuery>>)) {
    let is_any_cancelled = QUESTIONS.with_borrow_mut(|questions| {
        edit(questions);
        questions.iter().any(|question| question.was_cancelled)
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
            let question = Rc::new(InterruptedQuery {
                was_cancelled: *failure == Failure::Cancelled,
                ask_again,
            });
            change(|questions| questions.push(question.clone()));
            question
        });
        move || {
            if let Some(listed) = listed {
                change(|questions| questions.retain(|question| !Rc::ptr_eq(question, &listed)));
            }
        }
    });
}
