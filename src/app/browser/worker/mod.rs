//! Long work, off the page's thread. Each lane has its own worker and its own queue.

mod connection;
mod serve;

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};

use gloo::timers::callback::Timeout;
use yew::Callback;

use connection::Connection;
pub use connection::WorkerMessage;
use piecewise_engine::queries::{Failure, Inputs, Lane};
use piecewise_engine::remote::EncodedQuery;
pub use serve::serve;

/// How long work that nobody waits for may go on before its worker is stopped, in milliseconds.
/// Stopping loses what the worker remembers, so there is more patience if that is still of use.
const PATIENCE: u32 = 100;
const PATIENCE_FOR_SAME_INPUTS: u32 = 3000;

/// How long the main lane must rest before the background starts, since an answer often brings a question.
const LULL: u32 = 50;
/// When the first worker is started, once the page is up, so that a paste need not wait for it.
const WARM_UP: u32 = 300;

struct Request {
    number: u32,
    inputs: Inputs,
    question: EncodedQuery,
    /// `None` once the request is cancelled.
    listener: Option<Callback<WorkerMessage>>,
}

#[derive(Default)]
struct Queue {
    connection: Option<Connection>,
    waiting: VecDeque<Request>,
    running: Option<Request>,
    deadline: Option<Timeout>,
    submitted: u32,
}

thread_local! {
    static QUEUES: RefCell<BTreeMap<Lane, Queue>> = const { RefCell::new(BTreeMap::new()) };
    static WATCHER: RefCell<Callback<Activity>> = RefCell::new(Callback::noop());
}

/// What is being done for the views: in the main lane, or else in the background.
#[derive(Clone, Copy, PartialEq)]
pub enum Activity {
    Idle,
    /// With the fraction done, where the work can tell.
    Busy(Option<f64>),
}

/// Work may have started before the first drawing was over, so the watcher hears of that too.
pub fn watch(watcher: Callback<Activity>) {
    if is_busy(Lane::Main) || is_busy(Lane::Background) {
        watcher.emit(Activity::Busy(None));
    }
    WATCHER.set(watcher);
}

fn is_busy(lane: Lane) -> bool {
    with_queue(lane, |queue| {
        queue.running.is_some() || !queue.waiting.is_empty()
    })
}

fn report(lane: Lane, activity: Activity) {
    if lane == Lane::Main && activity == Activity::Idle {
        Timeout::new(LULL, || advance(Lane::Background)).forget();
    }
    if lane == Lane::Main || (lane == Lane::Background && !is_busy(Lane::Main)) {
        WATCHER.with_borrow(Clone::clone).emit(activity);
    }
}

fn with_queue<T>(lane: Lane, work: impl FnOnce(&mut Queue) -> T) -> T {
    QUEUES.with_borrow_mut(|queues| work(queues.entry(lane).or_default()))
}

/// A request for a worker. Dropping it cancels the work.
pub struct RequestHandle {
    lane: Lane,
    number: u32,
}

pub fn submit(
    lane: Lane,
    inputs: Inputs,
    question: EncodedQuery,
    listener: Callback<WorkerMessage>,
) -> RequestHandle {
    let number = with_queue(lane, |queue| {
        queue.submitted += 1;
        queue.waiting.push_back(Request {
            number: queue.submitted,
            inputs,
            question,
            listener: Some(listener),
        });
        queue.submitted
    });
    // Copying a long text to the worker gets a task of its own, after the one that brought it in.
    Timeout::new(0, move || advance(lane)).forget();
    RequestHandle { lane, number }
}

impl Drop for RequestHandle {
    fn drop(&mut self) {
        let lane = self.lane;
        with_queue(lane, |queue| {
            queue
                .waiting
                .retain(|request| request.number != self.number);
            if let Some(request) = queue
                .running
                .as_mut()
                .filter(|request| request.number == self.number)
            {
                request.listener = None;
                queue.deadline = Some(Timeout::new(PATIENCE, move || lose_patience(lane)));
            }
        });
    }
}

fn lose_patience(lane: Lane) {
    let is_still_of_use = |queue: &mut Queue| {
        let of_use = queue.running.as_ref().is_some_and(|running| {
            queue
                .waiting
                .iter()
                .any(|request| request.inputs == running.inputs)
        });
        queue.deadline = of_use.then(|| Timeout::new(PATIENCE_FOR_SAME_INPUTS, move || stop(lane)));
        of_use
    };
    if !with_queue(lane, is_still_of_use) {
        stop(lane);
    }
}

fn stop(lane: Lane) {
    hear(lane, WorkerMessage::Done(Err(Failure::Crashed)));
}

/// Stops all that the views are waiting for.
pub fn cancel() {
    let clear = |queue: &mut Queue| -> Vec<Request> {
        if queue.running.is_some() {
            (queue.connection, queue.deadline) = (None, None);
        }
        queue
            .running
            .take()
            .into_iter()
            .chain(queue.waiting.drain(..))
            .collect()
    };
    let requests = [Lane::Main, Lane::Background].map(|lane| with_queue(lane, clear));
    report(Lane::Main, Activity::Idle);
    for listener in requests
        .into_iter()
        .flatten()
        .filter_map(|request| request.listener)
    {
        listener.emit(WorkerMessage::Done(Err(Failure::Cancelled)));
    }
}

/// Frees the memory of the search's workers that nobody waits for, once the page is redrawn.
pub fn end_searches() {
    let end = |queue: &mut Queue| {
        let mut requests = queue.running.iter().chain(&queue.waiting);
        if requests.all(|request| request.listener.is_none()) {
            (queue.connection, queue.running, queue.deadline) = (None, None, None);
        }
    };
    let end_all = move || {
        QUEUES.with_borrow_mut(|queues| {
            queues
                .range_mut(Lane::Search(0)..)
                .for_each(|(_, queue)| end(queue))
        })
    };
    Timeout::new(0, end_all).forget();
}

fn connect(lane: Lane) -> Option<Connection> {
    Connection::open(Callback::from(move |message| hear(lane, message)))
}

pub fn warm_up() {
    let start = |queue: &mut Queue| {
        queue.connection = queue.connection.take().or_else(|| connect(Lane::Main))
    };
    Timeout::new(WARM_UP, move || with_queue(Lane::Main, start)).forget();
}

/// Starts the next request, if there is one and the worker is free.
fn advance(lane: Lane) {
    if lane == Lane::Background && is_busy(Lane::Main) {
        return;
    }
    let activity = with_queue(lane, |queue| {
        if queue.running.is_some() {
            return None;
        }
        queue.running = queue.waiting.pop_front();
        let Some(request) = &queue.running else {
            return Some(Activity::Idle);
        };
        queue.connection = queue.connection.take().or_else(|| connect(lane));
        match &mut queue.connection {
            Some(connection) => connection.send(&request.inputs, &request.question),
            None => {
                let fail = move || hear(lane, WorkerMessage::Done(Err(Failure::NoWorker)));
                queue.deadline = Some(Timeout::new(0, fail));
            }
        }
        Some(Activity::Busy(None))
    });
    activity
        .into_iter()
        .for_each(|activity| report(lane, activity));
}

fn hear(lane: Lane, message: WorkerMessage) {
    let listener = with_queue(lane, |queue| match &message {
        WorkerMessage::Progress(_) => queue.running.as_ref()?.listener.clone(),
        WorkerMessage::Done(outcome) => {
            queue.deadline = None;
            queue.connection.take_if(|_| outcome.is_err());
            queue.running.take()?.listener
        }
    });
    match message {
        WorkerMessage::Progress(fraction) => report(lane, Activity::Busy(Some(fraction))),
        WorkerMessage::Done(_) => advance(lane),
    }
    if let Some(listener) = listener {
        listener.emit(message);
    }
}
