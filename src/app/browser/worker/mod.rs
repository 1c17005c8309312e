//! Runs costly queries in web workers, off the page's thread.
//!
//! Each [`Lane`] has one worker and one queue, and runs one request at a time. The background lane starts a
//! request only while the main lane is idle. [`submit`] queues a query and returns a handle; dropping the
//! handle cancels it. A busy worker reads no messages, so the only way to interrupt it is to terminate it.
//! The next request then starts a new one.

mod connection;
mod serve;

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};

use gloo::timers::callback::Timeout;
use yew::Callback;

use connection::Connection;
pub use connection::WorkerMessage;
use piecewise_engine::query::{Failure, Inputs, Lane};
use piecewise_engine::remote::EncodedQuery;
pub use serve::serve;

/// How long cancelled work may go on before its worker is stopped. Stopping loses the worker's cache, so
/// the wait is longer if a waiting request is about the same texts.
const STOP_DELAY_MS: u32 = 100;
const STOP_DELAY_FOR_SAME_INPUTS_MS: u32 = 3000;

/// How long the main lane must be idle before the background starts, since an answer often leads to another
/// query.
const BACKGROUND_DELAY_MS: u32 = 50;
/// When the first worker is started, once the page is up, so that a paste need not wait for it.
const FIRST_WORKER_DELAY_MS: u32 = 300;

struct Request {
    number: u32,
    inputs: Inputs,
    query: EncodedQuery,
    /// `None` once the request is cancelled.
    listener: Option<Callback<WorkerMessage>>,
}

/// The worker and the requests of one lane.
#[derive(Default)]
struct Queue {
    connection: Option<Connection>,
    waiting: VecDeque<Request>,
    /// The one request that the worker has. Replies carry no id, so a cancelled request stays here until it
    /// is answered or its worker is stopped.
    running: Option<Request>,
    /// The timer that ends `running` if the worker does not. Dropping it cancels it.
    deadline: Option<Timeout>,
    /// How many requests there have been, which numbers the next one.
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

/// Tells `watcher` of each change of activity, and of work that began before it was there.
pub fn watch(watcher: Callback<Activity>) {
    if is_busy(Lane::Main) || is_busy(Lane::Background) {
        watcher.emit(Activity::Busy(None));
    }
    WATCHER.set(watcher);
}

pub fn is_idle() -> bool {
    QUEUES.with_borrow(|queues| {
        queues
            .values()
            .all(|queue| queue.running.is_none() && queue.waiting.is_empty())
    })
}

fn is_busy(lane: Lane) -> bool {
    with_queue(lane, |queue| {
        queue.running.is_some() || !queue.waiting.is_empty()
    })
}

fn report_activity(lane: Lane, activity: Activity) {
    if lane == Lane::Main && activity == Activity::Idle {
        Timeout::new(BACKGROUND_DELAY_MS, || start_next(Lane::Background)).forget();
    }
    if lane == Lane::Main || (lane == Lane::Background && !is_busy(Lane::Main)) {
        WATCHER.with_borrow(Clone::clone).emit(activity);
    }
}

/// `work` must call no listener: a listener may submit or drop a request, which borrows the queues again.
fn with_queue<T>(lane: Lane, work: impl FnOnce(&mut Queue) -> T) -> T {
    QUEUES.with_borrow_mut(|queues| work(queues.entry(lane).or_default()))
}

/// A request for a worker. Dropping it cancels the work.
pub struct RequestHandle {
    lane: Lane,
    number: u32,
}

/// Queues a query. `listener` gets its progress and its reply, but never before this call has returned.
pub fn submit(
    lane: Lane,
    inputs: Inputs,
    query: EncodedQuery,
    listener: Callback<WorkerMessage>,
) -> RequestHandle {
    let number = with_queue(lane, |queue| {
        queue.submitted += 1;
        queue.waiting.push_back(Request {
            number: queue.submitted,
            inputs,
            query,
            listener: Some(listener),
        });
        queue.submitted
    });
    // Copying a long text to the worker gets a task of its own, after the one that brought it in.
    Timeout::new(0, move || start_next(lane)).forget();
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
                queue.deadline = Some(Timeout::new(STOP_DELAY_MS, move || {
                    stop_unless_useful(lane)
                }));
            }
        });
    }
}

/// Stops the worker of a cancelled request, or first waits longer if a waiting request has the same inputs.
fn stop_unless_useful(lane: Lane) {
    let is_still_of_use = |queue: &mut Queue| {
        let of_use = queue.running.as_ref().is_some_and(|running| {
            queue
                .waiting
                .iter()
                .any(|request| request.inputs == running.inputs)
        });
        queue.deadline =
            of_use.then(|| Timeout::new(STOP_DELAY_FOR_SAME_INPUTS_MS, move || stop_worker(lane)));
        of_use
    };
    if !with_queue(lane, is_still_of_use) {
        stop_worker(lane);
    }
}

/// Ends the running request, which drops its worker. Its handle is gone, so it has no listener to tell.
fn stop_worker(lane: Lane) {
    on_message(lane, WorkerMessage::Done(Err(Failure::Cancelled)));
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
    report_activity(Lane::Main, Activity::Idle);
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
    Connection::open(Callback::from(move |message| on_message(lane, message)))
}

/// Starts the main lane's worker ahead of its first request.
pub fn start_first_worker() {
    let start = |queue: &mut Queue| {
        queue.connection = queue.connection.take().or_else(|| connect(Lane::Main))
    };
    Timeout::new(FIRST_WORKER_DELAY_MS, move || with_queue(Lane::Main, start)).forget();
}

/// Starts the next request, if there is one and the worker is free.
fn start_next(lane: Lane) {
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
            Some(connection) => connection.send(&request.inputs, &request.query),
            None => {
                let fail = move || on_message(lane, WorkerMessage::Done(Err(Failure::NoWorker)));
                queue.deadline = Some(Timeout::new(0, fail));
            }
        }
        Some(Activity::Busy(None))
    });
    activity
        .into_iter()
        .for_each(|activity| report_activity(lane, activity));
}

/// Passes a worker's message to the running request's listener, and starts the next request after a reply.
fn on_message(lane: Lane, message: WorkerMessage) {
    let listener = with_queue(lane, |queue| match &message {
        WorkerMessage::Progress(_) => queue.running.as_ref()?.listener.clone(),
        WorkerMessage::Done(outcome) => {
            queue.deadline = None;
            // A worker that failed is not used again. The next request starts a new one.
            queue.connection.take_if(|_| outcome.is_err());
            queue.running.take()?.listener
        }
    });
    match message {
        WorkerMessage::Progress(fraction) => report_activity(lane, Activity::Busy(Some(fraction))),
        WorkerMessage::Done(_) => start_next(lane),
    }
    if let Some(listener) = listener {
        listener.emit(message);
    }
}
