//! The queries of the `longest` view, which has no inputs but its two numbers.

pub mod state;
pub mod ternary;

use std::cell::RefCell;

use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Lane, Query};
use piecewise_core::internal::families::capitals;
use piecewise_core::theory::longest::{self, Search};
use piecewise_core::{BigUint, MAX_LETTERS};

serve! {
    BoundsQuery,
    SearchQuery,
    ternary::TernaryFamilyQuery,
}

/// The bounds on h in the table, ending with the user's.
const ROWS: u32 = 12;
pub const WORDS: u64 = 12;
const BLOCKS_SHOWN: usize = 12;
/// The states of a search that a worker's memory holds with room to spare.
const MOST_STATES: usize = 6_000_000;
/// How far one query takes a search.
const STATES_PER_QUERY: usize = 60_000;
/// Up to this size a search counts as [`Feasibility::Instant`].
const INSTANT_STATES: f64 = 100_000.0;
/// What one of its states costs, in letters.
const STATE_COST: f64 = 4.0;

/// Asks what is known of the longest words on some letters with a bound on h. It takes no input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct BoundsQuery {
    pub letters: u32,
    pub h: u32,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct BoundsRow {
    pub h: u32,
    /// The lower and the upper bound, each with its logarithm for the plot.
    pub bounds: [(String, f64); 2],
    /// On two letters, the theorem's value.
    pub theorem: Option<u64>,
    /// On three letters, the length of our family's word, with its logarithm.
    pub ternary: Option<(String, f64)>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Feasibility {
    /// It is so short that it starts without being asked for.
    Instant,
    Feasible,
    /// It is expected to need about this many times the memory there is.
    Hopeless(u64),
    Unavailable,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    pub rows: Vec<BoundsRow>,
    pub prospect: Feasibility,
    /// λ, and the text of U(k, λ) unless it is too long to open.
    pub family: (u32, Option<String>),
    pub binary: Binary,
}

/// The theorem on two letters, for the same bound.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Binary {
    pub h: u32,
    pub length: u64,
    /// The first blocks of a longest word, how many there are, and its text.
    pub blocks: Vec<u32>,
    pub count: usize,
    pub text: String,
}

/// U(0) is empty, and U(k) = (U(k − 1) aₖ)^λ U(k − 1).
fn family(letters: u32, lambda: u32) -> Option<String> {
    let inner = BigUint::from(lambda + 1).pow(letters - 1) * 4u8;
    let step =
        |word: String, letter: u32| match (capitals(&[letter as piecewise_core::Letter]), lambda) {
            (_, 0) => word,
            (letter, 1) => format!("{word}{letter}{word}"),
            (letter, _) if word.is_empty() => format!("{letter}^{lambda}"),
            (letter, _) => format!("({word}{letter})^{lambda}{word}"),
        };
    (inner <= MAX_LETTERS.into() && (letters <= 14 || lambda == 0))
        .then(|| (0..letters).fold(String::new(), step))
}

impl Binary {
    fn new(h: u32) -> Self {
        let count = longest::binary_blocks(h).len();
        let blocks: Vec<u32> = longest::binary_blocks(h).take(BLOCKS_SHOWN).collect();
        let run = |index: usize, length: u32| format!("{}^{length}", ["A", "B"][index % 2]);
        let text = if count <= BLOCKS_SHOWN {
            blocks
                .iter()
                .enumerate()
                .map(|(index, &length)| run(index, length))
                .collect::<Vec<_>>()
                .join(" ")
        } else {
            let (end, inner) = (blocks[0], blocks[1]);
            let odd = if count % 2 == 1 {
                run(1, inner) + " "
            } else {
                String::new()
            };
            format!(
                "A^{end} (B^{inner} A^{inner})^{} {odd}{}",
                (count - 2) / 2,
                run(count - 1, end)
            )
        };
        Self {
            h,
            length: longest::binary_maximum(h),
            blocks,
            count,
            text,
        }
    }
}

impl Query for BoundsQuery {
    type Answer = Bounds;

    fn answer(&self, _: &mut Job) -> Result<Bounds, Failure> {
        let Self { letters, h } = *self;
        if !(1..=26).contains(&letters) || !(1..=1_000_000_000).contains(&h) {
            return Err(Failure::Refused(
                "Choose from 1 to 26 letters, and a bound on h from 1 to a billion.".into(),
            ));
        }
        let plotted = |bound: BigUint| {
            (
                bound.to_string(),
                bound.to_f64().unwrap_or(f64::MAX).ln_1p(),
            )
        };
        let row = |h: u32| BoundsRow {
            h,
            bounds: [
                longest::lower_bound(letters, h),
                longest::upper_bound(letters, h),
            ]
            .map(plotted),
            theorem: (letters == 2).then(|| longest::binary_maximum(h)),
            ternary: longest::Ternary::new(h)
                .filter(|_| letters == 3)
                .map(|word| plotted(word.length().into())),
        };
        let prospect = Search::new(letters, h).map_or(Feasibility::Unavailable, |search| {
            match search.expected_states() / MOST_STATES as f64 {
                _ if search.expected_states() <= INSTANT_STATES => Feasibility::Instant,
                ..=1.0 => Feasibility::Feasible,
                times => Feasibility::Hopeless(times.ceil() as u64),
            }
        });
        let lambda = longest::family_parameter(letters, h);
        Ok(Bounds {
            rows: (h.saturating_sub(ROWS) + 1..=h).map(row).collect(),
            prospect,
            family: (lambda, family(letters, lambda)),
            binary: Binary::new(h),
        })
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
/// With the worker's number.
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

#[cfg(test)]
mod tests {
    use super::*;
    use piecewise_core::{Word, theory};

    fn measured(text: &str) -> (usize, u32) {
        let letters = text.parse::<Word>().unwrap().letters().unwrap();
        (letters.len(), theory::h(&letters))
    }

    #[test]
    fn the_offered_texts_have_the_stated_lengths_and_complexities() {
        for (letters, lambda) in [(1, 5), (2, 0), (2, 3), (3, 1), (3, 2), (4, 3)] {
            let length = longest::lower_bound(letters, letters * lambda + 1)
                .to_usize()
                .unwrap();
            assert_eq!(
                measured(&family(letters, lambda).unwrap()),
                (length, letters * lambda + 1)
            );
        }
        for h in 1..40 {
            assert_eq!(
                measured(&Binary::new(h).text),
                (longest::binary_maximum(h) as usize, h)
            );
        }
    }
}
