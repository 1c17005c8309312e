//! Defining a word by the subwords that it must and must not have.
//!
//! The search is breadth first over how much of each constraint a prefix has matched. That can be
//! exponential in the number of constraints, so every search takes a limit.

use std::collections::{HashSet, VecDeque};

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

/// How far a prefix has got in each required word, then in each forbidden word, and last in the
/// word to avoid, or [`DIFFERS`] once it differs from that.
type Matched = Vec<u32>;
const DIFFERS: u32 = u32::MAX;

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

    fn all(&self) -> impl Iterator<Item = &Vec<Letter>> {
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
        avoid: &[Letter],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Letter>>, LimitReached> {
        let size = self
            .all()
            .map(|s| alphabet_size(s))
            .fold(alphabet_size(avoid), usize::max);
        let count = self.all().count();
        let thresholds = self.failure_thresholds(budget)?;
        let must_fail = |at: &Matched| {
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
        let start: Matched = vec![0; count + 1];
        let mut seen = HashSet::from([start.clone()]);
        // Each prefix as its last letter and the number of the prefix before that.
        let mut prefixes: Vec<(Letter, usize)> = vec![(0, 0)];
        let mut queue = VecDeque::from([(start, 0)]);
        while let Some((at, number)) = queue.pop_front() {
            budget.spend(self.required.len() * self.forbidden.len() / 8)?;
            if must_fail(&at) {
                continue;
            }
            if self
                .required
                .iter()
                .zip(&at)
                .all(|(s, &done)| done as usize == s.len())
                && at[count] as usize != avoid.len()
            {
                let trail = std::iter::successors(Some(number), |&n| Some(prefixes[n].1))
                    .take_while(|&n| n > 0);
                let mut word: Vec<Letter> = trail.map(|n| prefixes[n].0).collect();
                word.reverse();
                return Ok(Some(word));
            }
            for letter in (0..=Letter::MAX).take(size) {
                budget.spend(16 + count)?;
                let goes_on = |s: &[Letter], done: u32| s.get(done as usize) == Some(&letter);
                let mut next: Matched = self
                    .all()
                    .zip(&at)
                    .map(|(s, &done)| done + u32::from(goes_on(s, done)))
                    .collect();
                next.push(if goes_on(avoid, at[count]) {
                    at[count] + 1
                } else {
                    DIFFERS
                });
                if seen.insert(next.clone()) {
                    queue.push_back((next, prefixes.len()));
                    prefixes.push((letter, number));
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
