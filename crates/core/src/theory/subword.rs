//! The subword order, and shuffles.
//!
//! A subword is a subsequence: its letters need not be neighbours. [`is_subword`] tests for one, [`embed`] gives
//! its places, and [`unshuffle`] splits a word into two given subwords.

use std::collections::HashSet;

use super::alphabet_size;
use super::limit::{Budget, LimitReached};
use crate::Letter;
use crate::random::Random;

/// The leftmost indices in `word` of as many of `subword`'s first letters as can be placed.
///
/// ```
/// assert_eq!(piecewise::theory::embed(&[1, 0, 0], &[0, 1, 1, 0]), [1, 3]);
/// ```
pub fn embed(subword: &[Letter], word: &[Letter]) -> Vec<usize> {
    let mut rest = word.iter().enumerate();
    subword
        .iter()
        .map_while(|a| rest.find(|(_, b)| a == *b).map(|(index, _)| index))
        .collect()
}

/// Whether `subword` ≼ `word`.
pub fn is_subword(subword: &[Letter], word: &[Letter]) -> bool {
    let mut rest = word.iter();
    subword.iter().all(|a| rest.any(|b| a == b))
}

/// If `w` is a shuffle of `u` and `v`, the indices at which it can take its letters from `u`.
/// This takes up to |u|·|v| steps, and gives up after `limit`.
///
/// ```
/// use piecewise::theory::unshuffle;
/// assert_eq!(unshuffle(&[0, 1, 1, 0], &[0, 0], &[1, 1], 1000), Ok(Some(vec![0, 3])));
/// ```
pub fn unshuffle(
    w: &[Letter],
    u: &[Letter],
    v: &[Letter],
    limit: usize,
) -> Result<Option<Vec<usize>>, LimitReached> {
    if w.len() != u.len() + v.len() {
        return Ok(None);
    }
    let mut budget = Budget::new(limit);
    let mut seen = HashSet::new();
    // Depth first: `indices` holds u's letters on the way to the state just taken from `open`.
    let (mut open, mut indices) = (vec![(0, 0)], Vec::new());
    while let Some((mut i, mut j)) = open.pop() {
        indices.truncate(i);
        loop {
            let Some(letter) = w.get(i + j) else {
                return Ok(Some(indices));
            };
            budget.spend(8)?;
            match (u.get(i) == Some(letter), v.get(j) == Some(letter)) {
                (true, true) if !seen.insert((i, j)) => break,
                (true, from_v) => {
                    open.extend(from_v.then_some((i, j + 1)));
                    indices.push(i + j);
                    i += 1;
                }
                (false, true) => j += 1,
                (false, false) => break,
            }
        }
    }
    Ok(None)
}

/// A shuffle of `u` and `v`. Every interleaving is as likely as any other.
pub fn random_shuffle(u: &[Letter], v: &[Letter], random: &mut Random) -> Vec<Letter> {
    let (mut u, mut v) = (u.iter(), v.iter());
    let mut next = || {
        if random.below((u.len() + v.len()).max(1)) < u.len() {
            u.next()
        } else {
            v.next()
        }
    };
    std::iter::from_fn(|| next().copied()).collect()
}

/// The most times that one letter occurs: the length of the longest subword on one letter.
pub fn most_occurrences(word: &[Letter]) -> u32 {
    let mut counts = vec![0; alphabet_size(word)];
    word.iter()
        .for_each(|&letter| counts[usize::from(letter)] += 1);
    counts.into_iter().max().unwrap_or(0)
}
