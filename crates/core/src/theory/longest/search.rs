//! The exhaustive search for the longest words within a bound on h. Make a [`Search`], call [`Search::advance`]
//! until it is finished, and ask it for the words.
//!
//! It is depth first over prefixes, and rests on two facts, which `docs/longest.md` proves in "The search":
//!
//! - h never falls when a word is extended, so nothing follows a prefix that is too complex.
//! - Prefixes with the same [`PrefixSummary`] have the same continuations, so each summary is explored once.
//!
//! Words are taken up to renaming. A letter is chosen by its *recency rank*, where 0 is the letter
//! that was read last, and only one letter that has not occurred is tried.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::summary::{ByRecency, MAX_SEARCH_ALPHABET, PrefixSummary, SearchSpace};
use crate::Letter;

/// What can follow a prefix within the bound, up to renaming.
#[derive(Clone, Copy, Debug)]
struct Continuations {
    /// The length of the longest continuations.
    length: u32,
    /// How many have that length. It stops at `u64::MAX`.
    ways: u64,
    /// How many words start with the prefix, itself included.
    words: f64,
}

/// A prefix whose continuations are being tried.
#[derive(Clone, Debug)]
struct OpenPrefix {
    summary: PrefixSummary,
    /// The recency ranks below this have been tried. If the path goes on, it does so by the last of them.
    tried: usize,
    /// The empty one, and those that start with a letter whose exploration is finished.
    continuations: Continuations,
}

/// A search for the longest words within a bound on h. It can be run a little at a time.
#[derive(Clone, Debug)]
pub struct Search {
    space: SearchSpace,
    /// The summaries whose exploration is finished. Every summary that can be reached from one of these is here too.
    known: FxHashMap<PrefixSummary, Continuations>,
    /// Entry i is the present word's prefix of i letters. No summary occurs twice, or there would be words of any
    /// length within the bound. It is empty once the search is finished.
    path: Vec<OpenPrefix>,
}

/// Turns recency ranks into letters.
struct WordBuilder {
    word: Vec<Letter>,
    /// The letters by recency. Those not yet used come last and in order, so letters first appear as 0, 1, 2, …
    recent: [Letter; MAX_SEARCH_ALPHABET],
}

impl WordBuilder {
    fn new() -> Self {
        Self {
            word: Vec::new(),
            recent: std::array::from_fn(|letter| letter as Letter),
        }
    }

    fn push(&mut self, rank: usize) {
        self.word.push(self.recent[rank]);
        self.recent[..=rank].rotate_right(1);
    }
}

impl OpenPrefix {
    fn new(summary: PrefixSummary) -> Self {
        Self {
            summary,
            tried: 0,
            continuations: Continuations {
                length: 0,
                ways: 1,
                words: 1.0,
            },
        }
    }

    /// Adds the continuations that start with one letter, given what can follow that letter.
    fn include(&mut self, child: Continuations) {
        self.continuations.words += child.words;
        if child.length + 1 > self.continuations.length {
            (self.continuations.length, self.continuations.ways) = (child.length + 1, child.ways);
        } else if child.length + 1 == self.continuations.length {
            self.continuations.ways = self.continuations.ways.saturating_add(child.ways);
        }
    }
}

impl Search {
    /// The most letters that a search can have.
    pub const MAX_LETTERS: u32 = MAX_SEARCH_ALPHABET as u32;
    /// The largest bound on h.
    pub const MAX_H: u32 = 250;

    /// A search among the words on at most `letters` letters with complexity at most `h`, if
    /// neither is 0 or past its limit.
    pub fn new(letters: u32, h: u32) -> Option<Self> {
        let space = SearchSpace {
            letters: letters as usize,
            bound: h as u8,
        };
        let is_possible =
            (1..=Self::MAX_LETTERS).contains(&letters) && (1..=Self::MAX_H).contains(&h);
        is_possible.then(|| Self {
            space,
            known: FxHashMap::default(),
            path: vec![OpenPrefix::new(space.start())],
        })
    }

    /// Takes up to `steps` more steps, and says whether the search is finished.
    pub fn advance(&mut self, steps: usize) -> bool {
        let mut next = Vec::new();
        for _ in 0..steps {
            let Some(prefix) = self.path.last_mut() else {
                break;
            };
            // Once every letter has been tried, the prefix's continuations are complete.
            if prefix.tried == self.space.choices(&prefix.summary) {
                let (summary, continuations) =
                    (std::mem::take(&mut prefix.summary), prefix.continuations);
                self.known.insert(summary, continuations);
                self.path.pop();
                self.path
                    .last_mut()
                    .into_iter()
                    .for_each(|parent| parent.include(continuations));
                continue;
            }
            prefix.tried += 1;
            if self
                .space
                .step(&prefix.summary, prefix.tried - 1, &mut next)
                .is_some()
            {
                match self.known.get(&next[..]) {
                    Some(&continuations) => prefix.include(continuations),
                    None => self.path.push(OpenPrefix::new(next[..].into())),
                }
            }
        }
        self.path.is_empty()
    }

    /// The states met so far. A state stands for prefixes that have the same continuations.
    /// Each takes some 150 bytes.
    pub fn states(&self) -> usize {
        self.known.len() + self.path.len()
    }

    /// A guess at the states that the whole search will meet, fitted to finished searches.
    pub fn expected_states(&self) -> f64 {
        let letters = self.space.letters as f64;
        (0.55 * letters - 0.8).max(0.2)
            * f64::from(self.space.bound - 1).powi(self.space.letters as i32 + 1)
            + 1.0
    }

    /// The words accounted for so far, up to renaming. Exact below 2⁵³, and infinite past [`f64::MAX`].
    pub fn words_covered(&self) -> f64 {
        self.of_empty_word().map_or_else(
            || {
                self.path
                    .iter()
                    .map(|prefix| prefix.continuations.words)
                    .sum()
            },
            |all| all.words,
        )
    }

    /// Once the search is finished, how many words reach the maximum, up to renaming.
    /// `u64::MAX` stands for that many or more.
    pub fn count(&self) -> Option<u64> {
        self.of_empty_word().map(|all| all.ways)
    }

    /// Once the search is finished, those of them whose ranks in alphabetical order are in `ranks`.
    /// Their letters appear in the order 0, 1, 2, …
    pub fn words(&self, ranks: Range<u64>) -> Vec<Vec<Letter>> {
        let Some(all) = self.of_empty_word() else {
            return Vec::new();
        };
        (ranks.start..ranks.end.min(all.ways))
            .map(|rank| self.complete(WordBuilder::new(), &self.space.start(), all.length, rank))
            .collect()
    }

    /// A longest word among those accounted for.
    pub fn longest_so_far(&self) -> Vec<Letter> {
        let reach =
            |&(depth, prefix): &(usize, &OpenPrefix)| depth + prefix.continuations.length as usize;
        let Some((depth, prefix)) = self.path.iter().enumerate().max_by_key(reach) else {
            return self.words(0..1).concat();
        };
        let mut builder = WordBuilder::new();
        self.path[..depth]
            .iter()
            .for_each(|prefix| builder.push(prefix.tried - 1));
        self.complete(builder, &prefix.summary, prefix.continuations.length, 0)
    }

    /// The continuations of the empty word, which are known only when the search is finished.
    fn of_empty_word(&self) -> Option<Continuations> {
        self.known.get(&self.space.start()).copied()
    }

    /// Appends one of the known continuations of `length` letters: the one that has `earlier` others before it in
    /// alphabetical order. No continuation that the search has counted for `summary` may be longer, and more than
    /// `earlier` must be so long.
    fn complete(
        &self,
        mut builder: WordBuilder,
        summary: &[ByRecency],
        length: u32,
        mut earlier: u64,
    ) -> Vec<Letter> {
        let (mut here, mut next) = (summary.to_vec(), Vec::new());
        for left in (0..length).rev() {
            let mut choices: Vec<usize> = (0..self.space.choices(&here)).collect();
            choices.sort_unstable_by_key(|&choice| builder.recent[choice]);
            for choice in choices {
                let continuations = self
                    .space
                    .step(&here, choice, &mut next)
                    .and_then(|()| self.known.get(&next[..]));
                // What follows a letter of a longest continuation is itself a longest one.
                let ways = continuations
                    .filter(|continuations| continuations.length == left)
                    .map_or(0, |continuations| continuations.ways);
                if earlier < ways {
                    builder.push(choice);
                    break;
                }
                earlier -= ways;
            }
            std::mem::swap(&mut here, &mut next);
        }
        builder.word
    }
}
