//! Complete deterministic automata, and searches of their graphs.
//!
//! `nfa.rs` makes them. The one that a `Language` holds is minimal, with its states in breadth-first order, so two
//! languages on one alphabet are equal exactly when their automata are.

use std::collections::BTreeMap;
use std::collections::VecDeque;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use rustc_hash::{FxHashMap, FxHashSet};

use super::minimise::minimise;
use super::{Error, MAX_STATES};
use crate::Letter;
use crate::theory::limit::Budget;

/// What a transition costs, in steps, to store and then to minimise.
pub(super) const CELL_COST: usize = 30;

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

    /// The accepting states, in order.
    pub fn accepting_states(&self) -> impl Iterator<Item = State> {
        self.states().filter(|&state| self.is_accepting(state))
    }

    /// The transitions that leave some states, with the letters for each pair of states.
    pub fn edges(&self, states: &[State]) -> BTreeMap<[State; 2], Vec<Letter>> {
        let mut edges: BTreeMap<[State; 2], Vec<Letter>> = BTreeMap::new();
        for &state in states {
            for (letter, &target) in (0..=Letter::MAX).zip(self.row(state)) {
                edges.entry([state, target]).or_default().push(letter);
            }
        }
        edges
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

    /// The minimal automaton of the words that have `word` as a subword.
    pub(super) fn superwords(word: &[Letter], letters: usize) -> Self {
        let row = |state: usize| {
            (0..letters).map(move |a| {
                (state + usize::from(word.get(state) == Some(&(a as Letter)))) as State
            })
        };
        Self {
            letters,
            targets: (0..=word.len()).flat_map(row).collect(),
            accepting: (0..=word.len()).map(|state| state == word.len()).collect(),
        }
    }

    /// The minimal automaton of the words that both accept.
    pub(super) fn intersection(&self, other: &Self, budget: &mut Budget) -> Result<Self, Error> {
        let traps = [self.trap(), other.trap()];
        let (mut pairs, mut numbers) = (vec![[0; 2]], FxHashMap::from_iter([([0; 2], 0)]));
        let (mut targets, mut accepting) = (Vec::new(), Vec::new());
        // All pairs that contain a rejecting sink accept nothing, so the first such pair stands for them all.
        let mut dead = None;
        while let Some(&[p, q]) = pairs.get(accepting.len()) {
            budget.spend(CELL_COST * self.letters)?;
            accepting.push(self.is_accepting(p) && other.is_accepting(q));
            for (&p, &q) in self.row(p).iter().zip(other.row(q)) {
                let is_dead = traps[0] == Some(p) || traps[1] == Some(q);
                let pair = if is_dead {
                    *dead.get_or_insert([p, q])
                } else {
                    [p, q]
                };
                targets.push(*numbers.entry(pair).or_insert_with(|| {
                    pairs.push(pair);
                    pairs.len() as State - 1
                }));
            }
            if pairs.len() > MAX_STATES {
                return Err(Error::TooManyStates);
            }
        }
        Ok(minimise(&Self {
            letters: self.letters,
            targets,
            accepting,
        }))
    }

    /// The same automaton without the letters that move no state, and the letters that are left. At least one letter
    /// must move a state.
    pub(super) fn without_idle_letters(&self) -> (Self, Vec<Letter>) {
        let moves = |&a: &Letter| self.states().any(|state| self.next(state, a) != state);
        let kept: Vec<Letter> = self.alphabet().filter(moves).collect();
        let targets = self
            .states()
            .flat_map(|state| kept.iter().map(move |&a| self.next(state, a)))
            .collect();
        (
            Self {
                letters: kept.len(),
                targets,
                accepting: self.accepting.clone(),
            },
            kept,
        )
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
