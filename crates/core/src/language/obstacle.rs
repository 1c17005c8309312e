//! Decides whether a language is piecewise testable, in O(|A|²·n) for n states.
//!
//! By Klíma and Polák (2013), it is so exactly when its minimal automaton has no cycle other than loops, and no fork
//! on two letters. [`find`] returns the first such *obstacle*, which gives witnesses at every order. See
//! `docs/language-proofs.md`, "The verdict".

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::Insertion;
use super::dfa::{Dfa, State};
use crate::Letter;
use crate::theory::LimitReached;
use crate::theory::limit::Budget;

/// A part of the minimal automaton that no piecewise testable language has.
#[derive(Clone, Debug, PartialEq)]
pub enum Pattern {
    /// A word that leaves the state and comes back.
    Cycle(Vec<Letter>),
    /// Two letters, whose words lead on to two different states that both letters fix.
    Fork([Letter; 2], [State; 2]),
}

/// The evidence that a language is not piecewise testable: a [`Pattern`], its state, and the words around it.
#[derive(Clone, Debug)]
pub struct Obstacle {
    /// What was found.
    pub pattern: Pattern,
    /// Where it starts.
    pub state: State,
    /// A word that leads from the start to `state`.
    before: Vec<Letter>,
    /// A word that separates the two states that a witness reaches.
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
        Some(states) => cycle_obstacle(dfa, states, budget).map(Some),
        None => find_fork(dfa, &components.concat(), budget),
    }
}

fn cycle_obstacle(
    dfa: &Dfa,
    component: &[State],
    budget: &mut Budget,
) -> Result<Obstacle, LimitReached> {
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
fn find_fork(
    dfa: &Dfa,
    order: &[State],
    budget: &mut Budget,
) -> Result<Option<Obstacle>, LimitReached> {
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
                    _ => return fork_obstacle(dfa, state, [a, b], ends, budget).map(Some),
                };
            }
        }
    }
    Ok(None)
}

fn fork_obstacle(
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
    let mut reached_from = FxHashMap::from_iter([(start, None)]);
    let mut queue = VecDeque::new();
    let mut pair = start;
    while dfa.is_accepting(pair[0]) == dfa.is_accepting(pair[1]) {
        budget.spend(40 * dfa.letters)?;
        for letter in dfa.alphabet() {
            let next = pair.map(|state| dfa.next(state, letter));
            reached_from.entry(next).or_insert_with(|| {
                queue.push_back(next);
                Some((pair, letter))
            });
        }
        pair = queue
            .pop_front()
            .expect("the states of a minimal automaton differ");
    }
    let steps = std::iter::successors(reached_from[&pair], |step| reached_from[&step.0]);
    let mut word: Vec<Letter> = steps.map(|step| step.1).collect();
    word.reverse();
    Ok(word)
}
