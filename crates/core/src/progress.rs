//! How far long work has come. Like a log, it goes to whoever listens on this thread, so that any
//! loop can report without a word of it in the signatures above.
//!
//! Work of several stages reports the fraction of each in turn.

use std::cell::RefCell;

/// The steps of a loop between two reports. Shorter loops never report.
const INTERVAL: usize = 1 << 14;

type Listener = Box<dyn FnMut(f64)>;

thread_local! {
    static LISTENER: RefCell<Option<Listener>> = const { RefCell::new(None) };
}

/// Runs `work`, and tells `listener` each fraction that it reports.
pub fn watch<T>(listener: impl FnMut(f64) + 'static, work: impl FnOnce() -> T) -> T {
    let outer = LISTENER.replace(Some(Box::new(listener)));
    let result = work();
    LISTENER.set(outer);
    result
}

/// Says that this fraction of the present stage is done.
pub fn report(fraction: f64) {
    LISTENER.with_borrow_mut(|listener| listener.as_mut().map(|listener| listener(fraction)));
}

/// For each turn of a loop, counted from 0, of which there will be about `total`.
#[inline(always)]
pub fn tick(turn: usize, total: usize) {
    tick_at(turn, turn, total);
}

/// Like [`tick`], for a loop whose turns do not measure how much is `done`.
#[inline(always)]
pub fn tick_at(turn: usize, done: usize, total: usize) {
    if turn % INTERVAL == INTERVAL - 1 {
        report(done as f64 / total.max(1) as f64);
    }
}
