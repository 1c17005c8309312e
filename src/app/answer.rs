//! The hooks through which components ask the engine: on the spot if that is quick, and otherwise
//! in the worker.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::browser::worker::{self, News, Ticket};
use crate::shown::{Engine, Failure, Inputs, Listed};

thread_local! {
    static ENGINE: RefCell<Engine> = RefCell::new(Engine::for_page());
}

/// How an answer stands to the question being asked now.
#[derive(Clone, Default, PartialEq)]
pub struct Status {
    /// It answers this very question.
    pub current: bool,
    /// It is about the same texts at least.
    pub same_inputs: bool,
    pub failure: Option<Failure>,
    /// Asks again.
    pub retry: Callback<()>,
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

/// The latest answer that there was. It stays on show while the next is unfinished.
pub struct Answer<T> {
    pub latest: Option<Rc<T>>,
    pub status: Status,
}

/// A query in the form that is compiled once for all types of query.
#[derive(Clone)]
struct Question {
    bytes: Vec<u8>,
    lane: usize,
    decode: fn(&[u8]) -> Rc<dyn Any>,
}

impl Question {
    fn new<Q: Listed>(query: &Q) -> Self {
        let decode = |bytes: &[u8]| -> Rc<dyn Any> {
            Rc::new(postcard::from_bytes::<Q::Answer>(bytes).expect("the engine encoded it"))
        };
        Self { bytes: query.encode(), lane: query.lane(), decode }
    }
}

/// A component's line to the engine.
#[derive(Default)]
struct Desk {
    asked: Option<(Inputs, Question)>,
    /// `None` while the worker is at it.
    outcome: Option<Result<(), Failure>>,
    latest: Option<(Inputs, Rc<dyn Any>)>,
    ticket: Option<Ticket>,
}

type Shared = Rc<RefCell<Desk>>;

impl Desk {
    /// Calls `later` only if the answer had to be waited for.
    fn ask(desk: &Shared, inputs: Inputs, question: Question, later: Callback<()>) {
        let outcome = ENGINE.with_borrow_mut(|engine| engine.answer_here(&inputs, &question.bytes));
        desk.borrow_mut().close();
        desk.borrow_mut().asked = Some((inputs.clone(), question.clone()));
        if !matches!(outcome, Err(Failure::Heavy)) {
            return desk.borrow_mut().settle(outcome);
        }
        let (weak, decode) = (Rc::downgrade(desk), question.decode);
        let listener = Callback::from(move |news| {
            if let (News::Done(outcome), Some(desk)) = (news, weak.upgrade()) {
                desk.borrow_mut().settle(outcome.map(|bytes| decode(&bytes)));
                later.emit(());
            }
        });
        let ticket = worker::submit(question.lane, inputs, question.bytes, listener);
        desk.borrow_mut().ticket = Some(ticket);
    }

    /// Forgets the question, and cancels any work on it.
    fn close(&mut self) {
        (self.asked, self.outcome, self.ticket) = (None, None, None);
    }

    fn settle(&mut self, outcome: Result<Rc<dyn Any>, Failure>) {
        if let (Some((inputs, _)), Ok(answer)) = (&self.asked, &outcome) {
            self.latest = Some((inputs.clone(), answer.clone()));
        }
        self.outcome = Some(outcome.map(drop));
    }

    fn status(&self, inputs: &Inputs, retry: Callback<()>) -> Status {
        Status {
            current: self.outcome == Some(Ok(())),
            same_inputs: self.latest.as_ref().is_some_and(|latest| latest.0 == *inputs),
            failure: self.outcome.clone().and_then(Result::err),
            retry,
        }
    }
}

/// A desk, and a callback that draws its component again.
#[hook]
fn use_desk() -> (Shared, Callback<()>) {
    let (desk, update) = (use_mut_ref(Desk::default), use_force_update());
    let closing = desk.clone();
    use_effect_with((), move |()| move || closing.borrow_mut().close());
    (desk, Callback::from(move |()| update.force_update()))
}

#[hook]
pub fn use_answer<Q: Listed>(inputs: Inputs, query: Q) -> Answer<Q::Answer> {
    let (latest, status) = use_question(inputs, Question::new(&query));
    Answer { latest: latest.and_then(|latest| latest.downcast().ok()), status }
}

#[hook]
fn use_question(inputs: Inputs, question: Question) -> (Option<Rc<dyn Any>>, Status) {
    let (desk, redraw) = use_desk();
    if !desk.borrow().asked.as_ref().is_some_and(|asked| asked.0 == inputs && asked.1.bytes == question.bytes) {
        Desk::ask(&desk, inputs.clone(), question, redraw.clone());
    }
    let closing = desk.clone();
    let retry = redraw.reform(move |()| closing.borrow_mut().close());
    let desk = desk.borrow();
    (desk.latest.as_ref().map(|latest| latest.1.clone()), desk.status(&inputs, retry))
}

/// Questions asked on a click rather than on every change.
pub struct Errand<Q> {
    pub ask: Callback<Q>,
    pub status: Status,
}

/// Sends each answer to `done`. A change of the inputs cancels the errand and forgets its failure.
#[hook]
pub fn use_errand<Q: Listed>(inputs: Inputs, done: Callback<Rc<Q::Answer>>) -> Errand<Q> {
    let done =
        Callback::from(move |answer: Rc<dyn Any>| answer.downcast().into_iter().for_each(|answer| done.emit(answer)));
    let (ask, status) = use_any_errand(inputs, done);
    Errand { ask: ask.reform(|query| Question::new(&query)), status }
}

#[hook]
fn use_any_errand(inputs: Inputs, done: Callback<Rc<dyn Any>>) -> (Callback<Question>, Status) {
    let (desk, redraw) = use_desk();
    if desk.borrow().asked.as_ref().is_some_and(|asked| asked.0 != inputs) {
        desk.borrow_mut().close();
    }
    let weak = Rc::downgrade(&desk);
    let deliver = Callback::from(move |()| {
        let answer = weak.upgrade().and_then(|desk| desk.borrow_mut().latest.take());
        answer.into_iter().for_each(|(_, answer)| done.emit(answer));
        redraw.emit(());
    });
    let (asking, about) = (desk.clone(), inputs.clone());
    let ask = Callback::from(move |question| {
        Desk::ask(&asking, about.clone(), question, deliver.clone());
        deliver.emit(());
    });
    let (again, last) = (ask.clone(), desk.borrow().asked.clone());
    let retry = Callback::from(move |()| last.iter().for_each(|(_, question)| again.emit(question.clone())));
    let status = desk.borrow().status(&inputs, retry);
    (ask, status)
}
