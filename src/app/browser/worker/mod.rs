//! Long work, off the page's thread. Each lane has its own worker and its own queue.

mod connection;
mod serve;

use std::cell::RefCell;
use std::collections::VecDeque;

use gloo::timers::callback::Timeout;
use yew::Callback;

use connection::Connection;
pub use connection::News;
use piecewise_engine::queries::{BACKGROUND, Failure, Inputs};
use piecewise_engine::remote::Question;
pub use serve::serve;

/// How long work that nobody waits for may go on before its worker is stopped, in milliseconds.
/// Stopping loses what the worker remembers, so there is more patience if that is still of use.
const PATIENCE: u32 = 100;
const PATIENCE_FOR_SAME_INPUTS: u32 = 3000;

/// How long lane 0 must rest before the background starts, since an answer often brings a question.
const LULL: u32 = 50;
/// When the first worker is started, once the page is up, so that a paste need not wait for it.
const WARM_UP: u32 = 300;

struct Order {
    number: u32,
    inputs: Inputs,
    question: Question,
    /// `None` once the order is cancelled.
    listener: Option<Callback<News>>,
}

#[derive(Default)]
struct Lane {
    connection: Option<Connection>,
    queue: VecDeque<Order>,
    running: Option<Order>,
    deadline: Option<Timeout>,
    orders: u32,
}

thread_local! {
    static LANES: RefCell<Vec<Lane>> = const { RefCell::new(Vec::new()) };
    static WATCHER: RefCell<Callback<Activity>> = RefCell::new(Callback::noop());
}

/// What is being done for the views: in lane 0, or else in the background.
#[derive(Clone, Copy, PartialEq)]
pub enum Activity {
    Idle,
    /// With the fraction done, where the work can tell.
    Busy(Option<f64>),
}

/// Work may have started before the first drawing was over, so the watcher hears of that too.
pub fn watch(watcher: Callback<Activity>) {
    if is_busy(0) || is_busy(BACKGROUND) {
        watcher.emit(Activity::Busy(None));
    }
    WATCHER.set(watcher);
}

fn is_busy(lane: usize) -> bool {
    with_lane(lane, |lane| {
        lane.running.is_some() || !lane.queue.is_empty()
    })
}

fn report(lane: usize, activity: Activity) {
    if lane == 0 && activity == Activity::Idle {
        Timeout::new(LULL, || advance(BACKGROUND)).forget();
    }
    if lane == 0 || (lane == BACKGROUND && !is_busy(0)) {
        WATCHER.with_borrow(Clone::clone).emit(activity);
    }
}

fn with_lane<T>(lane: usize, work: impl FnOnce(&mut Lane) -> T) -> T {
    LANES.with_borrow_mut(|lanes| {
        lanes.resize_with(lanes.len().max(lane + 1), Lane::default);
        work(&mut lanes[lane])
    })
}

/// An order for a worker. Dropping it cancels the work.
pub struct Ticket {
    lane: usize,
    number: u32,
}

pub fn submit(lane: usize, inputs: Inputs, question: Question, listener: Callback<News>) -> Ticket {
    let number = with_lane(lane, |lane| {
        lane.orders += 1;
        lane.queue.push_back(Order {
            number: lane.orders,
            inputs,
            question,
            listener: Some(listener),
        });
        lane.orders
    });
    // Copying a long text to the worker gets a task of its own, after the one that brought it in.
    Timeout::new(0, move || advance(lane)).forget();
    Ticket { lane, number }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let index = self.lane;
        with_lane(index, |lane| {
            lane.queue.retain(|order| order.number != self.number);
            if let Some(order) = lane
                .running
                .as_mut()
                .filter(|order| order.number == self.number)
            {
                order.listener = None;
                lane.deadline = Some(Timeout::new(PATIENCE, move || lose_patience(index)));
            }
        });
    }
}

fn lose_patience(index: usize) {
    let is_still_of_use = |lane: &mut Lane| {
        let of_use = lane.running.as_ref().is_some_and(|running| {
            lane.queue
                .iter()
                .any(|order| order.inputs == running.inputs)
        });
        lane.deadline = of_use.then(|| Timeout::new(PATIENCE_FOR_SAME_INPUTS, move || stop(index)));
        of_use
    };
    if !with_lane(index, is_still_of_use) {
        stop(index);
    }
}

fn stop(index: usize) {
    hear(index, News::Done(Err(Failure::Crashed)));
}

/// Stops all that the views are waiting for.
pub fn cancel() {
    let clear = |lane: &mut Lane| -> Vec<Order> {
        if lane.running.is_some() {
            (lane.connection, lane.deadline) = (None, None);
        }
        lane.running
            .take()
            .into_iter()
            .chain(lane.queue.drain(..))
            .collect()
    };
    let orders = [0, BACKGROUND].map(|lane| with_lane(lane, clear));
    report(0, Activity::Idle);
    for listener in orders
        .into_iter()
        .flatten()
        .filter_map(|order| order.listener)
    {
        listener.emit(News::Done(Err(Failure::Cancelled)));
    }
}

/// Frees the memory of the search's workers that nobody waits for, once the page is redrawn.
pub fn end_searches() {
    let end = |lane: &mut Lane| {
        let mut orders = lane.running.iter().chain(&lane.queue);
        if orders.all(|order| order.listener.is_none()) {
            (lane.connection, lane.running, lane.deadline) = (None, None, None);
        }
    };
    let end_all =
        move || LANES.with_borrow_mut(|lanes| lanes.iter_mut().skip(BACKGROUND + 1).for_each(end));
    Timeout::new(0, end_all).forget();
}

fn connect(index: usize) -> Option<Connection> {
    Connection::open(Callback::from(move |news| hear(index, news)))
}

pub fn warm_up() {
    let start = |lane: &mut Lane| lane.connection = lane.connection.take().or_else(|| connect(0));
    Timeout::new(WARM_UP, move || with_lane(0, start)).forget();
}

/// Starts the next order, if there is one and the worker is free.
fn advance(index: usize) {
    if index == BACKGROUND && is_busy(0) {
        return;
    }
    let activity = with_lane(index, |lane| {
        if lane.running.is_some() {
            return None;
        }
        lane.running = lane.queue.pop_front();
        let Some(order) = &lane.running else {
            return Some(Activity::Idle);
        };
        lane.connection = lane.connection.take().or_else(|| connect(index));
        match &mut lane.connection {
            Some(connection) => connection.send(&order.inputs, &order.question),
            None => {
                let fail = move || hear(index, News::Done(Err(Failure::NoWorker)));
                lane.deadline = Some(Timeout::new(0, fail));
            }
        }
        Some(Activity::Busy(None))
    });
    activity
        .into_iter()
        .for_each(|activity| report(index, activity));
}

fn hear(index: usize, news: News) {
    let listener = with_lane(index, |lane| match &news {
        News::Progress(_) => lane.running.as_ref()?.listener.clone(),
        News::Done(outcome) => {
            lane.deadline = None;
            lane.connection.take_if(|_| outcome.is_err());
            lane.running.take()?.listener
        }
    });
    match news {
        News::Progress(fraction) => report(index, Activity::Busy(Some(fraction))),
        News::Done(_) => advance(index),
    }
    if let Some(listener) = listener {
        listener.emit(news);
    }
}
