//! How far long work has come. Like a log, it goes to whoever listens on this thread, so that any loop can report
//! without a parameter for it in the signatures of its callers.
//!
//! Work of several stages reports the fraction of each in turn, unless it runs them as [`part`]s.
//!
//! A loop calls [`tick`] or [`report`]. A caller that wants the fractions wraps the work in [`watch`].

use std::cell::{Cell, RefCell};
use std::ops::Range;

/// The steps of a loop between two reports. Shorter loops never report.
const INTERVAL: usize = 1 << 14;

type Listener = Box<dyn FnMut(f64)>;

thread_local! {
    static LISTENER: RefCell<Option<Listener>> = const { RefCell::new(None) };
    /// Where the present part of the work starts within the whole, and its share of it.
    static PART: Cell<(f64, f64)> = const { Cell::new((0.0, 1.0)) };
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
    let (start, share) = PART.get();
    LISTENER.with_borrow_mut(|listener| {
        listener
            .as_mut()
            .map(|listener| listener(start + share * fraction))
    });
}

/// Runs `work` as the steps `steps` out of `total`, and scales what it reports to those.
pub fn part<T>(steps: Range<usize>, total: usize, work: impl FnOnce() -> T) -> T {
    let outer @ (start, share) = PART.get();
    let step = share / total.max(1) as f64;
    PART.set((start + step * steps.start as f64, step * steps.len() as f64));
    let result = work();
    report(1.0);
    PART.set(outer);
    result
}

/// Call this on each turn of a loop, counted from 0, that will have about `total` turns.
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

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::*;

    fn heard(work: impl FnOnce()) -> Vec<f64> {
        let fractions = Rc::new(RefCell::new(Vec::new()));
        let kept = fractions.clone();
        watch(move |fraction| kept.borrow_mut().push(fraction), work);
        report(0.5);
        fractions.take()
    }

    #[test]
    fn parts_nest_and_nothing_is_heard_afterwards() {
        let work = || {
            part(2..4, 4, || part(0..1, 2, || report(0.5)));
            report(0.25);
        };
        assert_eq!(heard(work), [0.625, 0.75, 1.0, 0.25]);
    }
}
