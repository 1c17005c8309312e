//! The hooks through which components ask the engine.
//!
//! `use_answer(inputs, query)` asks whenever its arguments change, and `use_on_demand` asks on a click. A
//! query is first tried on the page, and goes to a worker if the engine finds it too costly. Meanwhile the
//! last answer stays on show, and its [`Status`] says that it is not current. `components::answered` draws
//! an answer with that status.

use std::cell::RefCell;
use std::rc::Rc;

use piecewise_engine::query::{Engine, Failure, Inputs};
use piecewise_engine::remote::{EncodedQuery, Remote, decode};
use yew::html::ImplicitClone;
use yew::prelude::*;

use super::browser::worker::{self, RequestHandle, WorkerMessage};
use super::interrupted::{restart, use_restart};

thread_local! {
    static ENGINE: RefCell<Engine> = RefCell::new(Engine::within_a_frame());
}

/// What the page may do itself while the browser waits to print it, in frames for each stage of a query.
const FRAMES_FOR_PRINTING: usize = 40;

/// The browser prints without waiting for a worker. So while `is_on`, the components within the caller get their
/// answers from the page itself, if that takes less than about a second each.
#[hook]
pub fn use_long_work(is_on: bool) {
    let allow = |frames| ENGINE.with_borrow_mut(|engine| engine.allow_frames(frames));
    allow(if is_on { FRAMES_FOR_PRINTING } else { 1 });
    use_effect_with((), move |()| move || allow(1));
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

impl ImplicitClone for Status {}

impl Status {
    /// The class that dims what is out of date.
    pub fn class(&self) -> Option<&'static str> {
        (!self.current).then_some("stale")
    }

    /// Whether the query failed for another reason than a text that cannot be read.
    pub fn is_refused(&self) -> bool {
        self.failure
            .as_ref()
            .is_some_and(|failure| *failure != Failure::Unreadable)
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

impl<T> Answer<T> {
    /// The answer to this very question.
    pub fn current(&self) -> Option<&T> {
        self.latest.as_deref().filter(|_| self.status.current)
    }

    /// Whether a view's further parts are worth showing. They would only repeat a refusal.
    pub fn is_usable(&self) -> bool {
        self.latest.is_some() && !self.status.is_refused()
    }
}

/// A query, and the texts that it is about.
struct Question<Q> {
    inputs: Inputs,
    query: Rc<Q>,
}

/// An answer, and the texts that it is about.
struct Received<T> {
    inputs: Inputs,
    answer: Rc<T>,
}

/// What one call of a hook remembers between renders.
///
/// `outcome` and `handle` always belong to `asked`, because `close` clears the three together.
struct QueryState<Q: Remote> {
    asked: Option<Question<Q>>,
    /// `None` while a worker is at it.
    outcome: Option<Result<(), Failure>>,
    /// The last answer that arrived, which may be to an earlier question.
    latest: Option<Received<Q::Answer>>,
    handle: Option<RequestHandle>,
}

type SharedQueryState<Q> = Rc<RefCell<QueryState<Q>>>;

impl<Q: Remote> QueryState<Q> {
    /// Calls `later` only if the answer had to be waited for.
    fn ask(query_state: &SharedQueryState<Q>, inputs: Inputs, query: Rc<Q>, later: Callback<()>) {
        let outcome = ENGINE.with_borrow_mut(|engine| engine.answer(&inputs, &*query));
        query_state.borrow_mut().close();
        query_state.borrow_mut().asked = Some(Question {
            inputs: inputs.clone(),
            query: query.clone(),
        });
        if !matches!(outcome, Err(Failure::Heavy)) {
            return query_state.borrow_mut().settle(outcome);
        }
        // The old handle was dropped above, and its listener with it, so a reply can only be to `asked`.
        // The listener holds the state weakly: otherwise the queue would keep alive the handle that cancels
        // it.
        let weak = Rc::downgrade(query_state);
        let listener = Callback::from(move |message| {
            if let (WorkerMessage::Done(reply), Some(query_state)) = (message, weak.upgrade()) {
                query_state
                    .borrow_mut()
                    .settle(reply.and_then(|reply| decode::<Q>(&reply)));
                later.emit(());
            }
        });
        let handle = worker::submit(query.lane(), inputs, EncodedQuery::new(&*query), listener);
        query_state.borrow_mut().handle = Some(handle);
    }

    /// Forgets the question, and cancels any work on it.
    fn close(&mut self) {
        (self.asked, self.outcome, self.handle) = (None, None, None);
    }

    /// Records the outcome of `asked`. A failure leaves `latest` as it is, so that it stays on show.
    fn settle(&mut self, outcome: Result<Q::Answer, Failure>) {
        let inputs = self.asked.as_ref().map(|asked| asked.inputs.clone());
        self.outcome = Some(outcome.map(|answer| {
            let answer = Rc::new(answer);
            self.latest = inputs.map(|inputs| Received { inputs, answer });
        }));
    }

    fn status(&self, inputs: &Inputs, retry: Callback<()>) -> Status {
        Status {
            current: self.outcome == Some(Ok(())),
            same_inputs: self
                .latest
                .as_ref()
                .is_some_and(|latest| latest.inputs == *inputs),
            failure: self.outcome.clone().and_then(Result::err),
            retry,
        }
    }
}

/// The state of one query, and a callback that draws its component again. Unmounting cancels the work.
#[hook]
fn use_query_state<Q: Remote>() -> (SharedQueryState<Q>, Callback<()>) {
    let query_state = use_mut_ref(|| QueryState::<Q> {
        asked: None,
        outcome: None,
        latest: None,
        handle: None,
    });
    let update = use_force_update();
    let closing = query_state.clone();
    use_effect_with((), move |()| move || closing.borrow_mut().close());
    (query_state, Callback::from(move |()| update.force_update()))
}

/// Asks whenever the inputs or the query change.
#[hook]
pub fn use_answer<Q: Remote>(inputs: Inputs, query: Q) -> Answer<Q::Answer> {
    let (query_state, redraw) = use_query_state::<Q>();

    // Asking during the render, and not in an effect, puts a quick answer in the same frame as its input.
    let is_asked = |asked: &Question<Q>| asked.inputs == inputs && *asked.query == query;
    if !query_state.borrow().asked.as_ref().is_some_and(is_asked) {
        QueryState::ask(&query_state, inputs.clone(), Rc::new(query), redraw.clone());
    }
    let closing = query_state.clone();
    let status = query_state
        .borrow()
        .status(&inputs, Callback::from(|()| restart()));
    use_restart(
        status.failure.clone(),
        redraw.reform(move |()| closing.borrow_mut().close()),
    );
    let latest = query_state
        .borrow()
        .latest
        .as_ref()
        .map(|latest| latest.answer.clone());
    Answer { latest, status }
}

/// Questions asked on a click rather than on every change.
pub struct OnDemand<Q> {
    pub ask: Callback<Q>,
    pub status: Status,
}

/// Sends each answer to `done`. A change of the inputs cancels the work and forgets its failure.
#[hook]
pub fn use_on_demand<Q: Remote>(inputs: Inputs, done: Callback<Rc<Q::Answer>>) -> OnDemand<Q> {
    let (query_state, redraw) = use_query_state::<Q>();
    if query_state
        .borrow()
        .asked
        .as_ref()
        .is_some_and(|asked| asked.inputs != inputs)
    {
        query_state.borrow_mut().close();
    }
    let weak = Rc::downgrade(&query_state);
    let deliver = Callback::from(move |()| {
        let latest = weak
            .upgrade()
            .and_then(|query_state| query_state.borrow_mut().latest.take());
        if let Some(Received { answer, .. }) = latest {
            done.emit(answer);
        }
        redraw.emit(());
    });
    let (asking, about) = (query_state.clone(), inputs.clone());
    let ask = Callback::from(move |query: Rc<Q>| {
        QueryState::ask(&asking, about.clone(), query, deliver.clone());
        deliver.emit(());
    });
    let again = ask.clone();
    let last = query_state
        .borrow()
        .asked
        .as_ref()
        .map(|asked| asked.query.clone());
    let retry = Callback::from(move |()| last.iter().for_each(|query| again.emit(query.clone())));
    let status = query_state.borrow().status(&inputs, retry);
    OnDemand {
        ask: ask.reform(Rc::new),
        status,
    }
}
