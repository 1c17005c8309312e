//! The hook through which components ask the engine.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::shown::{Engine, Failure, Inputs, Listed};

/// The work allowed in a keystroke's own frame, in letters.
const PAGE_BUDGET: usize = 200_000;

thread_local! {
    static ENGINE: RefCell<Engine> = const { RefCell::new(Engine::new(PAGE_BUDGET)) };
}

/// How an answer stands to the question being asked now.
#[derive(Clone, Default, PartialEq)]
pub struct Status {
    /// It answers this very question.
    pub current: bool,
    pub failure: Option<Failure>,
}

impl Status {
    /// The class that dims what is out of date.
    pub fn class(&self) -> Option<&'static str> {
        (!self.current).then_some("stale")
    }

    pub fn is_refused(&self) -> bool {
        self.failure.as_ref().is_some_and(|failure| *failure != Failure::Unreadable)
    }

    /// A result's `data-value`, which it carries only while it is current.
    pub fn value(&self, value: &str) -> Option<AttrValue> {
        self.current.then(|| value.to_owned().into())
    }
}

/// The latest answer that there was. It stays on show while the text is unfinished.
pub struct Answer<T> {
    pub latest: Option<Rc<T>>,
    pub status: Status,
}

type Decode = fn(&[u8]) -> Rc<dyn Any>;

#[hook]
pub fn use_answer<Q: Listed>(inputs: Inputs, query: Q) -> Answer<Q::Answer> {
    let decode: Decode = |bytes| Rc::new(postcard::from_bytes::<Q::Answer>(bytes).expect("the engine encoded it"));
    let (latest, status) = use_encoded(inputs, query.encode(), decode);
    Answer { latest: latest.and_then(|latest| latest.downcast().ok()), status }
}

/// The part of [`use_answer`] that is compiled once for all queries.
#[hook]
fn use_encoded(inputs: Inputs, query: Vec<u8>, decode: Decode) -> (Option<Rc<dyn Any>>, Status) {
    let latest = use_mut_ref(|| None);
    let outcome = use_memo((inputs, query), |(inputs, query)| {
        let bytes = ENGINE.with_borrow_mut(|engine| engine.answer(inputs, query, &mut |_| {}))?;
        *latest.borrow_mut() = Some(decode(&bytes));
        Ok(())
    });
    let status = Status { current: outcome.is_ok(), failure: (*outcome).clone().err() };
    (latest.borrow().clone(), status)
}

/// Questions asked on a click rather than on every change.
pub struct Errand<Q> {
    pub ask: Callback<Q>,
    /// Current unless the last question failed.
    pub status: Status,
}

/// Sends each answer to `done`. A failure stands until the inputs change.
#[hook]
pub fn use_errand<Q: Listed>(inputs: Inputs, done: Callback<Q::Answer>) -> Errand<Q> {
    let failure = use_state(|| None::<(Inputs, Failure)>);
    let standing = failure.as_ref().filter(|failed| failed.0 == inputs).map(|failed| failed.1.clone());
    let ask = Callback::from(move |query: Q| {
        let outcome = ENGINE.with_borrow_mut(|engine| engine.answer(&inputs, &query.encode(), &mut |_| {}));
        failure.set(outcome.as_ref().err().map(|error| (inputs.clone(), error.clone())));
        if let Ok(bytes) = outcome {
            done.emit(postcard::from_bytes(&bytes).expect("the engine encoded it"));
        }
    });
    Errand { ask, status: Status { current: standing.is_none(), failure: standing } }
}
