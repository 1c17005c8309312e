//! A bound on searches that can grow exponentially.

use std::fmt;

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
pub struct Budget(pub usize);

impl Budget {
    pub fn spend(&mut self, steps: usize) -> Result<(), LimitReached> {
        self.0 = self.0.checked_sub(steps).ok_or(LimitReached)?;
        Ok(())
    }
}
