//! A bound on searches that can grow exponentially.
//!
//! A function that takes a `limit` makes a [`Budget`] of it, and calls [`Budget::spend`] with `?` as it works.
//! Counting steps, and not time, gives the same outcome on every machine.

use std::fmt;

use crate::progress;

/// The steps between two reports of progress.
const INTERVAL: usize = 1 << 18;

/// A search used up the steps that it was allowed, and has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LimitReached;

impl fmt::Display for LimitReached {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the search reached its limit")
    }
}

impl std::error::Error for LimitReached {}

/// The steps that are left. A step is about the work of looking at one letter.
///
/// A search cannot know how far it is from its answer, so its progress is that towards its limit.
pub struct Budget {
    limit: usize,
    left: usize,
    /// Progress is reported again when only this many steps are left.
    due: usize,
}

impl Budget {
    /// With this many steps.
    pub fn new(limit: usize) -> Self {
        Self {
            limit,
            left: limit,
            due: limit.saturating_sub(INTERVAL),
        }
    }

    /// Fails if there are not that many left.
    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), LimitReached> {
        self.left = self.left.checked_sub(steps).ok_or(LimitReached)?;
        if self.left < self.due {
            self.report();
        }
        Ok(())
    }

    /// The steps so far.
    pub fn spent(&self) -> usize {
        self.limit - self.left
    }

    #[cold]
    fn report(&mut self) {
        self.due = self.left.saturating_sub(INTERVAL);
        progress::report(1.0 - self.left as f64 / self.limit as f64);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_reports_its_way_to_the_limit_and_a_short_one_nothing() {
        let search = |limit: usize| {
            let (mut budget, (sender, heard)) = (Budget::new(limit), std::sync::mpsc::channel());
            let listener = move |fraction| sender.send(fraction).unwrap();
            progress::watch(listener, || while budget.spend(100).is_ok() {});
            heard.try_iter().collect::<Vec<f64>>()
        };
        let fractions = search(10_000_000);
        assert!(
            fractions.is_sorted() && fractions[0] < 0.1 && fractions[fractions.len() - 1] > 0.9
        );
        assert!(search(10_000).is_empty());
    }
}
