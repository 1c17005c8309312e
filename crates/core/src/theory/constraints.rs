//! Defining a word by the subwords that it must and must not have.
//!
//! The search is breadth first over how much of each constraint a prefix has matched. That can be
//! exponential in the number of constraints, so every search takes a limit. The terms of a language's formula are
//! such constraints too, and use the same search.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::limit::{Budget, LimitReached};
use super::{alphabet_size, distinguisher, is_subword};
use crate::Letter;

/// Words that must be subwords, and words that must not.
///
/// ```
/// use piecewise::theory::Constraints;
///
/// let abba = [0, 1, 1, 0];
/// let constraints = Constraints::defining(&abba, 1_000_000)?;
/// assert!(constraints.admit(&abba));
/// assert_eq!(constraints.word_other_than(&abba, 1_000_000)?, None);
/// # Ok::<(), piecewise::theory::LimitReached>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Constraints {
    /// Each of these must be a subword.
    pub required: Vec<Vec<Letter>>,
    /// None of these may be.
    pub forbidden: Vec<Vec<Letter>>,
}

/// A deterministic automaton that starts in state 0, among whose words [`Constraints::first_word`] looks.
pub(crate) trait Candidates {
    fn letters(&self) -> usize;
    /// `None` if no word is accepted from there.
    fn next(&self, state: u32, letter: Letter) -> Option<u32>;
    fn accepts(&self, state: u32) -> bool;
}

/// All words but one. A state is how much of that word has been read, or one past its end once they differ.
struct OtherWords<'a> {
    word: &'a [Letter],
    letters: usize,
}

impl Candidates for OtherWords<'_> {
    fn letters(&self) -> usize {
        self.letters
    }

    fn next(&self, state: u32, letter: Letter) -> Option<u32> {
        let goes_on = self.word.get(state as usize) == Some(&letter);
        Some(if goes_on {
            state + 1
        } else {
            self.word.len() as u32 + 1
        })
    }

    fn accepts(&self, state: u32) -> bool {
        state as usize != self.word.len()
    }
}

impl Constraints {
    /// Whether `word` satisfies every constraint.
    pub fn admit(&self, word: &[Letter]) -> bool {
        self.required.iter().all(|s| is_subword(s, word))
            && !self.forbidden.iter().any(|s| is_subword(s, word))
    }

    /// The first word in shortlex order that satisfies the constraints and is not `word`, over the
    /// alphabet of `word` and the constraints. Gives up after `limit` steps.
    pub fn word_other_than(
        &self,
        word: &[Letter],
        limit: usize,
    ) -> Result<Option<Vec<Letter>>, LimitReached> {
        self.search(word, &mut Budget::new(limit))
    }

    /// Constraints that `word` alone satisfies over its alphabet, with none to spare and none
    /// longer than h(`word`). Gives up after `limit` steps.
    pub fn defining(word: &[Letter], limit: usize) -> Result<Self, LimitReached> {
        let mut budget = Budget::new(limit);
        let mut constraints = Self::default();
        // A shortest distinguisher has δ + 1 ≤ h letters.
        while let Some(other) = constraints.any_other_word(word, &mut budget)? {
            let found = distinguisher(word, &other).expect("the two words differ");
            if is_subword(&found, word) {
                constraints.required.push(found)
            } else {
                constraints.forbidden.push(found)
            }
        }
        constraints.prune(|all| &mut all.required, word, &mut budget)?;
        constraints.prune(|all| &mut all.forbidden, word, &mut budget)?;
        Ok(constraints)
    }

    /// Drops from one of the two lists whatever is not needed to define `word`, and sorts the rest.
    fn prune(
        &mut self,
        list: fn(&mut Self) -> &mut Vec<Vec<Letter>>,
        word: &[Letter],
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        for index in (0..list(self).len()).rev() {
            let candidate = list(self).remove(index);
            if self.any_other_word(word, budget)?.is_some() {
                list(self).insert(index, candidate);
            }
        }
        list(self).sort_unstable_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        Ok(())
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Vec<Letter>> {
        self.required.iter().chain(&self.forbidden)
    }

    /// Any other word that fits. Most are one letter away, where they are cheap to find.
    fn any_other_word(
        &self,
        word: &[Letter],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Letter>>, LimitReached> {
        for cut in 0..=word.len() {
            let insertions = (0..=Letter::MAX)
                .take(alphabet_size(word))
                .map(|a| [&word[..cut], &[a], &word[cut..]].concat());
            let removal = word
                .get(cut + 1..)
                .map(|rest| [&word[..cut], rest].concat());
            for neighbour in removal.into_iter().chain(insertions) {
                budget.spend((1 + self.all().count() / 8) * word.len())?;
                if self.admit(&neighbour) {
                    return Ok(Some(neighbour));
                }
            }
        }
        self.search(word, budget)
    }

    fn search(
        &self,
        word: &[Letter],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Letter>>, LimitReached> {
        let letters = self
            .all()
            .map(|s| alphabet_size(s))
            .fold(alphabet_size(word), usize::max);
        self.first_word(&OtherWords { word, letters }, budget)
    }

    /// The first of the candidates, in shortlex order, that satisfies the constraints.
    pub(crate) fn first_word(
        &self,
        candidates: &impl Candidates,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Letter>>, LimitReached> {
        let count = self.all().count();
        let thresholds = self.failure_thresholds(budget)?;
        // `at` has how far a prefix has got in each required word, then in each forbidden word, and last its state
        // among the candidates.
        let must_fail = |at: &[u32]| {
            let (required, forbidden) = at.split_at(self.required.len());
            self.forbidden
                .iter()
                .zip(forbidden)
                .any(|(s, &done)| done as usize == s.len())
                || thresholds.iter().zip(required).any(|(rows, &done)| {
                    rows[done as usize]
                        .iter()
                        .zip(forbidden)
                        .any(|(threshold, done)| done >= threshold)
                })
        };
        let mut next = vec![0; count + 1];
        let start = Rc::<[u32]>::from(&next[..]);
        let mut seen = FxHashSet::from_iter([start.clone()]);
        // Each prefix, in the order of the search, with its last letter and the index of the prefix before that.
        let mut prefixes: Vec<(Rc<[u32]>, Letter, usize)> = vec![(start, 0, 0)];
        for index in 0.. {
            let Some((at, ..)) = prefixes.get(index).cloned() else {
                break;
            };
            budget.spend(self.required.len() * self.forbidden.len() / 8)?;
            if must_fail(&at) {
                continue;
            }
            let has_required = self
                .required
                .iter()
                .zip(&*at)
                .all(|(s, &done)| done as usize == s.len());
            if has_required && candidates.accepts(at[count]) {
                let trail = std::iter::successors(Some(index), |&n| Some(prefixes[n].2))
                    .take_while(|&n| n > 0);
                let mut word: Vec<Letter> = trail.map(|n| prefixes[n].1).collect();
                word.reverse();
                return Ok(Some(word));
            }
            for letter in (0..=Letter::MAX).take(candidates.letters()) {
                budget.spend(16 + count)?;
                let Some(state) = candidates.next(at[count], letter) else {
                    continue;
                };
                for ((next, &done), s) in next.iter_mut().zip(&*at).zip(self.all()) {
                    *next = done + u32::from(s.get(done as usize) == Some(&letter));
                }
                next[count] = state;
                if !seen.contains(&next[..]) {
                    let next = Rc::<[u32]>::from(&next[..]);
                    seen.insert(next.clone());
                    prefixes.push((next, letter, index));
                }
            }
        }
        Ok(None)
    }

    /// For each required word, each point in it and each forbidden word: the least progress in the
    /// forbidden word from which the rest of the required word would complete it.
    fn failure_thresholds(&self, budget: &mut Budget) -> Result<Vec<Vec<Vec<u32>>>, LimitReached> {
        let rows = |required: &Vec<Letter>| {
            budget.spend((required.len() + 1).saturating_mul(self.forbidden.len() + 8))?;
            let mut rows = vec![
                self.forbidden
                    .iter()
                    .map(|s| s.len() as u32)
                    .collect::<Vec<u32>>(),
            ];
            for letter in required.iter().rev() {
                let later = rows[rows.len() - 1].iter().zip(&self.forbidden);
                rows.push(
                    later
                        .map(|(&from, s)| {
                            from - u32::from(s[..from as usize].last() == Some(letter))
                        })
                        .collect(),
                );
            }
            rows.reverse();
            Ok(rows)
        };
        self.required.iter().map(rows).collect()
    }
}
