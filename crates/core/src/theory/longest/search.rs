//! An exhaustive depth-first search that visits each [`Summary`] once, however many words have it.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::summary::{MAX_LETTERS, Rules, Summary, Vector};
use crate::Letter;

/// What can follow a prefix.
#[derive(Clone, Copy, Debug)]
struct Future {
    /// The most letters, and in how many ways, up to renaming.
    length: u32,
    ways: u64,
    /// How many words start with the prefix, itself included.
    words: f64,
}

/// A prefix whose continuations are being tried.
#[derive(Clone, Debug)]
struct Frame {
    summary: Summary,
    /// How many of its letters have been tried, the last of them perhaps not to the end.
    tried: usize,
    future: Future,
}

/// A search for the longest words within a bound on h. It can be run a little at a time.
#[derive(Clone, Debug)]
pub struct Search {
    rules: Rules,
    known: FxHashMap<Summary, Future>,
    path: Vec<Frame>,
}

/// A word in the making, with its letters from the most recently read.
struct Speller {
    word: Vec<Letter>,
    recent: [Letter; MAX_LETTERS],
}

impl Speller {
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

impl Frame {
    fn new(summary: Summary) -> Self {
        Self {
            summary,
            tried: 0,
            future: Future {
                length: 0,
                ways: 1,
                words: 1.0,
            },
        }
    }

    fn include(&mut self, child: Future) {
        self.future.words += child.words;
        if child.length + 1 > self.future.length {
            (self.future.length, self.future.ways) = (child.length + 1, child.ways);
        } else if child.length + 1 == self.future.length {
            self.future.ways = self.future.ways.saturating_add(child.ways);
        }
    }
}

impl Search {
    /// The most letters that a search can have.
    pub const MAX_LETTERS: u32 = MAX_LETTERS as u32;
    /// The largest bound on h.
    pub const MAX_H: u32 = 250;

    /// A search among the words on at most `letters` letters with complexity at most `h`, if
    /// neither is 0 or past its limit.
    pub fn new(letters: u32, h: u32) -> Option<Self> {
        let rules = Rules {
            letters: letters as usize,
            bound: h as u8,
        };
        let is_possible =
            (1..=Self::MAX_LETTERS).contains(&letters) && (1..=Self::MAX_H).contains(&h);
        is_possible.then(|| Self {
            rules,
            known: FxHashMap::default(),
            path: vec![Frame::new(rules.start())],
        })
    }

    /// Takes up to `steps` more steps, and says whether the search is finished.
    pub fn advance(&mut self, steps: usize) -> bool {
        let mut next = Vec::new();
        for _ in 0..steps {
            let Some(frame) = self.path.last_mut() else {
                break;
            };
            if frame.tried == self.rules.choices(&frame.summary) {
                let (summary, future) = (std::mem::take(&mut frame.summary), frame.future);
                self.known.insert(summary, future);
                self.path.pop();
                self.path
                    .last_mut()
                    .into_iter()
                    .for_each(|parent| parent.include(future));
                continue;
            }
            frame.tried += 1;
            if self
                .rules
                .step(&frame.summary, frame.tried - 1, &mut next)
                .is_some()
            {
                match self.known.get(&next[..]) {
                    Some(&future) => frame.include(future),
                    None => self.path.push(Frame::new(next[..].into())),
                }
            }
        }
        self.path.is_empty()
    }

    /// The distinct situations met so far. Each takes some 150 bytes.
    pub fn states(&self) -> usize {
        self.known.len() + self.path.len()
    }

    /// A guess at the situations that the whole search will meet, fitted to finished searches.
    pub fn expected_states(&self) -> f64 {
        let letters = self.rules.letters as f64;
        (0.55 * letters - 0.8).max(0.2)
            * f64::from(self.rules.bound - 1).powi(self.rules.letters as i32 + 1)
            + 1.0
    }

    /// The words accounted for so far, up to renaming. Exact below 2⁵³, and infinite past [`f64::MAX`].
    pub fn words_covered(&self) -> f64 {
        self.whole().map_or_else(
            || self.path.iter().map(|frame| frame.future.words).sum(),
            |whole| whole.words,
        )
    }

    /// Once the search is finished, how many words reach the maximum, up to renaming.
    /// `u64::MAX` stands for that many or more.
    pub fn count(&self) -> Option<u64> {
        self.whole().map(|whole| whole.ways)
    }

    /// Once the search is finished, those of them whose ranks in alphabetical order are in `ranks`.
    /// Their letters appear in the order 0, 1, 2, …
    pub fn words(&self, ranks: Range<u64>) -> Vec<Vec<Letter>> {
        let Some(whole) = self.whole() else {
            return Vec::new();
        };
        (ranks.start..ranks.end.min(whole.ways))
            .map(|rank| self.complete(Speller::new(), &self.rules.start(), whole.length, rank))
            .collect()
    }

    /// A longest word among those accounted for.
    pub fn longest_so_far(&self) -> Vec<Letter> {
        let reach = |&(depth, frame): &(usize, &Frame)| depth + frame.future.length as usize;
        let Some((depth, frame)) = self.path.iter().enumerate().max_by_key(reach) else {
            return self.words(0..1).concat();
        };
        let mut speller = Speller::new();
        self.path[..depth]
            .iter()
            .for_each(|frame| speller.push(frame.tried - 1));
        self.complete(speller, &frame.summary, frame.future.length, 0)
    }

    fn whole(&self) -> Option<Future> {
        self.known.get(&self.rules.start()).copied()
    }

    /// Adds the continuation of `length` letters that has this rank among those known.
    fn complete(
        &self,
        mut speller: Speller,
        summary: &[Vector],
        length: u32,
        mut rank: u64,
    ) -> Vec<Letter> {
        let (mut here, mut next) = (summary.to_vec(), Vec::new());
        for left in (0..length).rev() {
            let mut choices: Vec<usize> = (0..self.rules.choices(&here)).collect();
            choices.sort_unstable_by_key(|&choice| speller.recent[choice]);
            for choice in choices {
                let future = self
                    .rules
                    .step(&here, choice, &mut next)
                    .and_then(|()| self.known.get(&next[..]));
                let ways = future
                    .filter(|future| future.length == left)
                    .map_or(0, |future| future.ways);
                if rank < ways {
                    speller.push(choice);
                    break;
                }
                rank -= ways;
            }
            std::mem::swap(&mut here, &mut next);
        }
        speller.word
    }
}
