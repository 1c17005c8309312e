//! What keeps a language from being piecewise testable, found in O(|A|²·n).
//!
//! By Klíma and Polák (2013), it is so exactly when its minimal automaton has no cycle other than
//! loops, and no fork on two letters.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::Insertion;
use super::dfa::{Dfa, State};
use crate::Letter;
use crate::theory::LimitReached;
use crate::theory::limit::Budget;

/// A pattern in the minimal automaton.
#[derive(Clone, Debug, PartialEq)]
pub enum Pattern {
    /// A word that leaves the state and comes back.
    Cycle(Vec<Letter>),
    /// Two letters, whose words lead on to two different states that both letters fix.
    Fork([Letter; 2], [State; 2]),
}

/// A pattern, its state, and how to make witnesses of it.
#[derive(Clone, Debug)]
pub struct Obstacle {
    /// What was found.
    pub pattern: Pattern,
    /// Where it starts.
    pub state: State,
    before: Vec<Letter>,
    after: Vec<Letter>,
    /// How often a fork's two letters must be repeated to reach its ends.
    rounds: usize,
}

impl Obstacle {
    /// The letters that each further order adds to a witness.
    pub fn period(&self) -> usize {
        match &self.pattern {
            Pattern::Cycle(word) => word.len(),
            Pattern::Fork(letters, _) => letters.len(),
        }
    }

    /// Two words that are congruent at order `k`, of which just one is in the language.
    pub fn witness(&self, k: usize) -> Insertion {
        let (before, after) = (&self.before[..], &self.after[..]);
        match &self.pattern {
            Pattern::Cycle(word) => {
                Insertion::new(&[before, &word.repeat(k)].concat(), word[0], after)
            }
            Pattern::Fork(letters, _) => {
                let rest = [&letters.repeat(k.max(self.rounds)), after].concat();
                Insertion::new(before, letters[1], &rest)
            }
        }
    }
}

pub fn find(dfa: &Dfa, budget: &mut Budget) -> Result<Option<Obstacle>, LimitReached> {
    budget.spend(10 * dfa.targets.len())?;
    let components = dfa.components();
    match components.iter().rfind(|states| states.len() > 1) {
        Some(states) => cycle(dfa, states, budget).map(Some),
        None => fork(dfa, &components.concat(), budget),
    }
}

fn cycle(dfa: &Dfa, component: &[State], budget: &mut Budget) -> Result<Obstacle, LimitReached> {
    let mut others = component.to_vec();
    others.sort_unstable();
    let state = others.remove(0);
    let (letter, &next) = dfa
        .alphabet()
        .zip(dfa.row(state))
        .find(|(_, target)| others.binary_search(target).is_ok())
        .expect("each state of a component leads to another");
    Ok(Obstacle {
        pattern: Pattern::Cycle([vec![letter], dfa.path(next, state)].concat()),
        state,
        before: dfa.path(0, state),
        after: separator(dfa, [state, next], budget)?,
        rounds: 0,
    })
}

/// `order` has each state before those that lead to it.
fn fork(dfa: &Dfa, order: &[State], budget: &mut Budget) -> Result<Option<Obstacle>, LimitReached> {
    let letters = dfa.distinct_letters();
    // The one state that both letters fix, among those that they lead to.
    let mut end = vec![0; dfa.len()];
    for (index, &a) in letters.iter().enumerate() {
        for &b in &letters[index + 1..] {
            budget.spend(order.len())?;
            for &state in order {
                end[state as usize] = state;
                let ends = [a, b].map(|letter| end[dfa.next(state, letter) as usize]);
                end[state as usize] = match ends {
                    [other, same] | [same, other] if same == state || same == other => other,
                    _ => return forked(dfa, state, [a, b], ends, budget).map(Some),
                };
            }
        }
    }
    Ok(None)
}

fn forked(
    dfa: &Dfa,
    state: State,
    letters: [Letter; 2],
    ends: [State; 2],
    budget: &mut Budget,
) -> Result<Obstacle, LimitReached> {
    let round = |states: &[State; 2]| Some(states.map(|state| dfa.after(state, &letters)));
    let rounds = std::iter::successors(Some([state, dfa.next(state, letters[1])]), round);
    Ok(Obstacle {
        pattern: Pattern::Fork(letters, ends),
        state,
        before: dfa.path(0, state),
        after: separator(dfa, ends, budget)?,
        rounds: rounds.take_while(|&states| states != ends).count(),
    })
}

/// A shortest word that just one of two states accepts.
fn separator(
    dfa: &Dfa,
    start: [State; 2],
    budget: &mut Budget,
) -> Result<Vec<Letter>, LimitReached> {
    let mut arrivals = FxHashMap::from_iter([(start, None)]);
    let mut queue = VecDeque::new();
    let mut pair = start;
    while dfa.is_accepting(pair[0]) == dfa.is_accepting(pair[1]) {
        budget.spend(40 * dfa.letters)?;
        for letter in dfa.alphabet() {
            let next = pair.map(|state| dfa.next(state, letter));
            arrivals.entry(next).or_insert_with(|| {
                queue.push_back(next);
                Some((pair, letter))
            });
        }
        pair = queue
            .pop_front()
            .expect("the states of a minimal automaton differ");
    }
    let steps = std::iter::successors(arrivals[&pair], |step| arrivals[&step.0]);
    let mut word: Vec<Letter> = steps.map(|step| step.1).collect();
    word.reverse();
    Ok(word)
}
