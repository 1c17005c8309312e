//! The first members of a congruence class, in shortlex order.
//!
//! The shortest members are the normal form with its commuting stretches reordered. Every longer
//! member is a shorter one with a letter inserted where r + ℓ ≥ k.
//!
//! [`class_members`] therefore makes each length from the one before. See `docs/algorithms.md`, "Classes".

use std::collections::BTreeSet;

use super::limit::{Budget, LimitReached};
use super::normal::commuting_stretches;
use super::{alphabet_size, l_table, normal_form, r_table};
use crate::Letter;

/// The first `count` members of `word`'s class of order `k`, or the word alone if it is the only
/// one. Gives up after `limit` steps.
///
/// ```
/// let members = piecewise::theory::class_members(&[1, 0], 1, 3, 10_000)?;
/// assert_eq!(members, [vec![0, 1], vec![1, 0], vec![0, 0, 1]]);
/// # Ok::<(), piecewise::theory::LimitReached>(())
/// ```
pub fn class_members(
    word: &[Letter],
    k: u32,
    count: usize,
    limit: usize,
) -> Result<Vec<Vec<Letter>>, LimitReached> {
    let mut budget = Budget::new(limit);
    let mut members = Vec::new();
    let mut shortest = normal_form(word, k);
    let stretches: Vec<_> = commuting_stretches(&shortest, k).collect();
    while members.len() < count {
        budget.spend(shortest.len())?;
        members.push(shortest.clone());
        if !stretches
            .iter()
            .rev()
            .any(|range| next_permutation(&mut shortest[range.clone()]))
        {
            break;
        }
    }
    // Unless the list is full, `members[level..]` is every member of the greatest length so far.
    let mut level = 0;
    while level < members.len() && members.len() < count {
        let mut longer = BTreeSet::new();
        for member in &members[level..] {
            for (cut, letter) in insertions(member, alphabet_size(word), k, &mut budget)? {
                budget.spend(member.len())?;
                longer.insert([&member[..cut], &[letter], &member[cut..]].concat());
                if members.len() + longer.len() > count {
                    longer.pop_last();
                }
            }
        }
        level = members.len();
        members.extend(longer);
    }
    Ok(members)
}

fn insertions(
    word: &[Letter],
    size: usize,
    k: u32,
    budget: &mut Budget,
) -> Result<Vec<(usize, Letter)>, LimitReached> {
    budget.spend((word.len() + 1).saturating_mul(2 * size))?;
    let (r, l) = (r_table(word), l_table(word));
    let sum = |cut: usize, a: usize| r.column(cut).get(a).map_or(0, |r| r + l.column(cut)[a]);
    let places = (0..=word.len()).flat_map(|cut| (0..size).map(move |a| (cut, a)));
    Ok(places
        .filter(|&(cut, a)| sum(cut, a) >= k)
        .map(|(cut, a)| (cut, a as Letter))
        .collect())
}

/// Steps to the next ordering, or back to the first and returns false.
fn next_permutation(letters: &mut [Letter]) -> bool {
    let pivot = letters.windows(2).rposition(|pair| pair[0] < pair[1]);
    if let Some(pivot) = pivot {
        let larger = letters
            .iter()
            .rposition(|&letter| letter > letters[pivot])
            .unwrap_or(pivot);
        letters.swap(pivot, larger);
    }
    letters[pivot.map_or(0, |pivot| pivot + 1)..].reverse();
    pivot.is_some()
}
