//! The minimal words that describe a language closed under subwords or under superwords.

use rustc_hash::FxHashSet;

use super::Language;
use super::complexity::{Complexity, measure};
use super::dfa::{Dfa, State};
use crate::Letter;
use crate::theory::LimitReached;
use crate::theory::limit::Budget;

/// The most minimal words that are listed.
const MOST_WORDS: usize = 10_000;

/// What a language is closed under.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Closure {
    /// It is strictly piecewise: the words that avoid some subwords.
    Subwords,
    /// It is a shuffle ideal: the words that have one of some subwords.
    Superwords,
}

impl Closure {
    /// `None` if it is closed under neither, or under both, as only ∅ and Σ* are. `found` has its h and ρ.
    pub fn of(
        language: &Language,
        found: &Complexity,
        limit: usize,
    ) -> Result<Option<Self>, LimitReached> {
        let dfa = &language.dfa;
        // ρ is 0 exactly for a language closed under subwords, and h is the larger of its ρ and its complement's.
        if found.rho == 0 {
            return Ok((found.h > 0).then_some(Self::Subwords));
        }
        if found.rho < found.h
            || dfa
                .states()
                .any(|state| dfa.is_accepting(state) && !dfa.is_sink(state))
        {
            return Ok(None);
        }
        let outside = measure(&dfa.clone().complement(), &mut Budget::new(limit))
            .map_err(|_| LimitReached)?;
        Ok((outside.rho == 0).then_some(Self::Superwords))
    }
}

/// In shortlex order: the minimal words outside a language closed under subwords, or inside one closed under
/// superwords. It gives up after `limit` steps, or 10,000 words.
pub fn minimal_words(
    language: &Language,
    closure: Closure,
    limit: usize,
) -> Result<Vec<Vec<Letter>>, LimitReached> {
    let ideal = match closure {
        Closure::Subwords => language.dfa.clone().complement(),
        Closure::Superwords => language.dfa.clone(),
    };
    let mut words = search(&ideal, &mut Budget::new(limit))?;
    words.sort_unstable_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    Ok(words)
}

/// A prefix is represented by its state, and the sorted states of the words that result from removing one of its
/// letters.
type Prefix = (State, Vec<State>);

/// A word of the ideal is minimal exactly when no word with one letter less is in it. The search is depth first, and
/// remembers the prefixes that led to no word.
fn search(ideal: &Dfa, budget: &mut Budget) -> Result<Vec<Vec<Letter>>, LimitReached> {
    let (mut words, mut word, mut fruitless) = (Vec::new(), Vec::new(), FxHashSet::default());
    // Each open prefix, with the letters still to be tried after it, and the words found before it.
    let mut open = vec![((0, Vec::new()), ideal.alphabet(), 0)];
    while let Some(((state, shorter), letters, before)) = open.last_mut() {
        let Some(letter) = letters.next() else {
            if words.len() == *before {
                fruitless.insert((*state, std::mem::take(shorter)));
            }
            open.pop();
            word.pop();
            continue;
        };
        budget.spend(20 + 8 * shorter.len())?;
        let mut next: Prefix = (
            ideal.next(*state, letter),
            shorter
                .iter()
                .map(|&q| ideal.next(q, letter))
                .chain([*state])
                .collect(),
        );
        next.1.sort_unstable();
        next.1.dedup();
        if next.1.iter().any(|&q| q == next.0 || ideal.is_accepting(q)) || fruitless.contains(&next)
        {
            continue;
        }
        word.push(letter);
        if !ideal.is_accepting(next.0) {
            open.push((next, ideal.alphabet(), words.len()));
        } else if words.len() < MOST_WORDS {
            budget.spend(word.len())?;
            words.push(word.clone());
            word.pop();
        } else {
            return Err(LimitReached);
        }
    }
    Ok(words)
}
