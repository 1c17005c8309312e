//! Nondeterministic automata with ε-moves, and the subset construction.
//!
//! `build.rs` adds states and transitions to an [`Nfa`], and then calls [`Nfa::determinise`].

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::dfa::{CELL_COST, Dfa, State};
use super::minimise::minimise;
use super::{Error, MAX_STATES};
use crate::Letter;
use crate::theory::limit::Budget;

/// It starts in [`Nfa::START`], and accepts in [`Nfa::END`] alone.
pub struct Nfa {
    letters: usize,
    moves: Vec<Vec<(Letter, State)>>,
    epsilon_moves: Vec<Vec<State>>,
}

impl Nfa {
    pub const START: State = 0;
    pub const END: State = 1;

    pub fn new(letters: usize) -> Self {
        Self {
            letters,
            moves: vec![Vec::new(); 2],
            epsilon_moves: vec![Vec::new(); 2],
        }
    }

    pub fn add_state(&mut self) -> Result<State, Error> {
        if self.moves.len() > 2 * MAX_STATES {
            return Err(Error::TooManyStates);
        }
        self.moves.push(Vec::new());
        self.epsilon_moves.push(Vec::new());
        Ok(self.moves.len() as State - 1)
    }

    /// Adds a transition. `None` makes it an ε-move.
    pub fn add_transition(&mut self, from: State, letter: Option<Letter>, to: State) {
        match letter {
            Some(letter) => self.moves[from as usize].push((letter, to)),
            None => self.epsilon_moves[from as usize].push(to),
        }
    }

    /// Lets the words of `dfa` lead from one state to another, through a copy of it.
    pub fn embed(&mut self, from: State, dfa: &Dfa, to: State) -> Result<(), Error> {
        let (offset, trap) = (self.moves.len() as State, dfa.trap());
        self.add_transition(from, None, offset);
        for state in dfa.states() {
            let copy = self.add_state()?;
            for (letter, &target) in dfa.alphabet().zip(dfa.row(state)) {
                if Some(target) != trap {
                    self.add_transition(copy, Some(letter), offset + target);
                }
            }
            if dfa.is_accepting(state) {
                self.add_transition(copy, None, to);
            }
        }
        Ok(())
    }

    /// Lets every state pass over any letter, which gives the superwords.
    pub fn allow_insertions(&mut self) {
        for (state, moves) in (0..).zip(&mut self.moves) {
            moves.extend((0..self.letters).map(|letter| (letter as Letter, state)));
        }
    }

    /// Lets every letter be left out, which gives the subwords.
    pub fn allow_deletions(&mut self) {
        for (epsilon_moves, moves) in self.epsilon_moves.iter_mut().zip(&self.moves) {
            epsilon_moves.extend(moves.iter().map(|&(_, target)| target));
        }
    }

    /// The minimal deterministic automaton of the same language.
    pub fn determinise(&self, budget: &mut Budget) -> Result<Dfa, Error> {
        let mut subsets = Subsets {
            nfa: self,
            found: Vec::new(),
            numbers: FxHashMap::default(),
            is_seen: vec![false; self.moves.len()],
        };
        subsets.number(&mut vec![Self::START], budget)?;
        let mut reached = vec![Vec::new(); self.letters];
        let (mut targets, mut accepting) = (Vec::new(), Vec::new());
        while let Some(subset) = subsets.found.get(accepting.len()).cloned() {
            accepting.push(subset.contains(&Self::END));
            for &(letter, target) in subset.iter().flat_map(|&state| &self.moves[state as usize]) {
                reached[usize::from(letter)].push(target);
            }
            for states in &mut reached {
                targets.push(subsets.number(states, budget)?);
            }
        }
        Ok(minimise(&Dfa {
            letters: self.letters,
            targets,
            accepting,
        }))
    }
}

/// The sets of states that have been reached, each closed under ε-moves.
struct Subsets<'a> {
    nfa: &'a Nfa,
    found: Vec<Rc<[State]>>,
    numbers: FxHashMap<Rc<[State]>, State>,
    is_seen: Vec<bool>,
}

impl Subsets<'_> {
    /// The number of the closure of `open`, which is left empty.
    fn number(&mut self, open: &mut Vec<State>, budget: &mut Budget) -> Result<State, Error> {
        let (mut subset, mut steps) = (Vec::new(), CELL_COST);
        while let Some(state) = open.pop() {
            steps += 4;
            if !std::mem::replace(&mut self.is_seen[state as usize], true) {
                subset.push(state);
                open.extend(&self.nfa.epsilon_moves[state as usize]);
            }
        }
        budget.spend(steps)?;
        subset
            .iter()
            .for_each(|&state| self.is_seen[state as usize] = false);
        subset.sort();
        if let Some(&number) = self.numbers.get(&subset[..]) {
            return Ok(number);
        }
        if self.found.len() == MAX_STATES {
            return Err(Error::TooManyStates);
        }
        budget.spend(4 * subset.len())?;
        let (subset, number) = (Rc::<[State]>::from(subset), self.found.len() as State);
        self.numbers.insert(subset.clone(), number);
        self.found.push(subset);
        Ok(number)
    }
}
