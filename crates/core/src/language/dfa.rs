//! Complete deterministic automata, and searches of their graphs.
//!
//! `nfa.rs` makes them. The one that a `Language` holds is minimal, with its states in breadth-first order, so two
//! languages on one alphabet are equal exactly when their automata are.

use std::collections::VecDeque;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Letter;

/// A state's number. The start is 0.
pub type State = u32;

/// A complete deterministic automaton, on at least one letter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(super) letters: usize,
    /// A row of targets for each state.
    pub(super) targets: Vec<State>,
    pub(super) accepting: Vec<bool>,
}

impl Dfa {
    pub(super) fn len(&self) -> usize {
        self.accepting.len()
    }

    /// Every state.
    pub fn states(&self) -> std::ops::Range<State> {
        0..self.len() as State
    }

    /// Where each letter leads from `state`.
    pub fn row(&self, state: State) -> &[State] {
        &self.targets[state as usize * self.letters..][..self.letters]
    }

    /// Where one letter leads.
    pub fn next(&self, state: State, letter: Letter) -> State {
        self.row(state)[usize::from(letter)]
    }

    /// Whether a word may end here.
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepting[state as usize]
    }

    /// Whether no letter leaves this state.
    pub fn is_sink(&self, state: State) -> bool {
        self.row(state).iter().all(|&target| target == state)
    }

    /// The rejecting sink. A minimal automaton has at most one.
    pub fn trap(&self) -> Option<State> {
        self.states()
            .find(|&state| !self.is_accepting(state) && self.is_sink(state))
    }

    /// Where a word leads.
    pub fn after(&self, state: State, word: &[Letter]) -> State {
        word.iter().fold(state, |state, &a| self.next(state, a))
    }

    /// Whether a word is in the language.
    pub fn accepts(&self, word: &[Letter]) -> bool {
        self.is_accepting(self.after(0, word))
    }

    pub(super) fn complement(mut self) -> Self {
        self.accepting
            .iter_mut()
            .for_each(|accepts| *accepts ^= true);
        self
    }

    /// The first of each set of letters that act alike.
    pub(super) fn distinct_letters(&self) -> Vec<Letter> {
        let mut seen = FxHashSet::default();
        let action = |a: Letter| {
            self.states()
                .map(|state| self.next(state, a))
                .collect::<Vec<_>>()
        };
        self.alphabet()
            .filter(|&a| seen.insert(action(a)))
            .collect()
    }

    pub(super) fn alphabet(&self) -> impl Iterator<Item = Letter> + use<> {
        (0..self.letters).map(|letter| letter as Letter)
    }

    /// The strongly connected components, each before those that lead to it.
    pub(super) fn components(&self) -> Vec<Vec<State>> {
        let edges = self.states().flat_map(|state| {
            let mut targets = self.row(state).to_vec();
            targets.sort_unstable();
            targets.dedup();
            targets.into_iter().map(move |target| (state, target))
        });
        components(edges)
    }

    /// A shortest word that leads from one state to another, which it must be able to reach.
    pub(super) fn path(&self, from: State, to: State) -> Vec<Letter> {
        let mut reached_from = FxHashMap::default();
        let mut queue = VecDeque::from([from]);
        while let Some(state) = queue.pop_front().filter(|&state| state != to) {
            for letter in self.alphabet() {
                let target = self.next(state, letter);
                if target != from && !reached_from.contains_key(&target) {
                    reached_from.insert(target, (state, letter));
                    queue.push_back(target);
                }
            }
        }
        let steps = std::iter::successors(reached_from.get(&to), |step| reached_from.get(&step.0));
        let mut word: Vec<Letter> = steps.map(|step| step.1).collect();
        word.reverse();
        word
    }
}

/// The strongly connected components of a graph, each before those that lead to it.
pub(super) fn components(edges: impl IntoIterator<Item = (u32, u32)>) -> Vec<Vec<u32>> {
    let graph = DiGraph::<(), ()>::from_edges(edges.into_iter().collect::<Vec<_>>());
    kosaraju_scc(&graph)
        .into_iter()
        .map(|nodes| nodes.into_iter().map(|node| node.index() as u32).collect())
        .collect()
}
