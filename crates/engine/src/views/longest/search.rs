//! The query that runs the exhaustive search for longest words a little at a time, and the guess at its size.

use std::cell::RefCell;

use piecewise_core::internal::families::capitals;
use piecewise_core::theory::longest::Search;
use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Lane, Query};

/// The longest words on one page of the result.
pub const WORDS: u64 = 12;
/// The states of a search that a worker's memory holds with room to spare.
pub const MOST_STATES: usize = 6_000_000;
/// How far one query takes a search.
const STATES_PER_QUERY: usize = 60_000;
/// Up to this size a search counts as [`Feasibility::Instant`].
const INSTANT_STATES: f64 = 100_000.0;
/// What one of its states costs, in letters.
const STATE_COST: f64 = 4.0;

/// Whether a search is expected to finish.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Feasibility {
    /// It is so short that it starts without being asked for.
    Instant,
    Feasible,
    /// It is expected to need about this many times the memory there is.
    Hopeless(u64),
    Unavailable,
}

impl Feasibility {
    pub(super) fn of(letters: u32, h: u32) -> Self {
        match Search::new(letters, h).map(|search| search.expected_states()) {
            None => Self::Unavailable,
            Some(..=INSTANT_STATES) => Self::Instant,
            Some(states) if states <= MOST_STATES as f64 => Self::Feasible,
            Some(states) => Self::Hopeless((states / MOST_STATES as f64).ceil() as u64),
        }
    }
}

/// Takes the search for longest words further, and asks where it stands. The search is kept in the cache between
/// queries. `round` makes each such query a new one, and round 0 starts a finished search again. It takes no input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct SearchQuery {
    pub letters: u32,
    pub h: u32,
    pub round: u32,
    pub page: u64,
    /// Which of the searching workers takes it.
    pub worker: usize,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum SearchStatus {
    /// With the estimated percentage done.
    Running(u32),
    OutOfRoom,
    /// With the number of longest words, and a page of them.
    Finished(u64, Vec<String>),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SearchReport {
    pub h: u32,
    pub stage: SearchStatus,
    pub longest: String,
    pub states: usize,
    /// The words accounted for: exactly, or as a mantissa and a power of ten. `None` past 10³⁰⁸.
    pub words: Option<(String, Option<String>)>,
}

/// The one search that a worker keeps, with its letters and bound.
type KeptSearch = RefCell<Option<((u32, u32), Search)>>;

cache_key!(
/// The field is the worker's number.
SearchKey(usize) => KeptSearch);

impl Query for SearchQuery {
    type Answer = SearchReport;

    fn lane(&self) -> Lane {
        Lane::Search(self.worker)
    }

    fn answer(&self, job: &mut Job) -> Result<SearchReport, Failure> {
        let (case, current) = (
            (self.letters, self.h),
            job.cached(SearchKey(self.worker), |_| Ok(KeptSearch::default()))?,
        );
        let mut current = current.borrow_mut();
        let goes_on = |(known, search): &(_, Search)| {
            *known == case && (self.round > 0 || search.count().is_none())
        };
        if !current.as_ref().is_some_and(goes_on) {
            let search = Search::new(self.letters, self.h);
            job.afford(
                search
                    .as_ref()
                    .map_or(0, |search| (STATE_COST * search.expected_states()) as usize),
            )?;
            *current = search.map(|search| (case, search));
        }
        let (_, search) = current
            .as_mut()
            .ok_or_else(|| Failure::Refused("This search is past the limits.".into()))?;
        let has_room = search.states() < MOST_STATES;
        search.advance(if has_room { STATES_PER_QUERY } else { 0 });
        let first = self.page.saturating_mul(WORDS);
        let stage = match search.count() {
            Some(count) => SearchStatus::Finished(
                count,
                search
                    .words(first..first.saturating_add(WORDS))
                    .iter()
                    .map(|word| capitals(word))
                    .collect(),
            ),
            None if has_room => SearchStatus::Running(
                (100.0 * search.states() as f64 / search.expected_states()).min(99.0) as u32,
            ),
            None => SearchStatus::OutOfRoom,
        };
        let covered = search.words_covered();
        let scientific = format!("{covered:.1e}");
        let words = match scientific.split_once('e').filter(|_| covered >= 9e15) {
            Some((mantissa, exponent)) => (mantissa.into(), Some(exponent.into())),
            None => ((covered as u64).to_string(), None),
        };
        Ok(SearchReport {
            h: self.h,
            stage,
            longest: capitals(&search.longest_so_far()),
            states: search.states(),
            words: covered.is_finite().then_some(words),
        })
    }
}
