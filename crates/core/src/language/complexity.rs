//! h and ρ of a piecewise testable language.
//!
//! h is 1 + the largest r(u₁, a) + ℓ(a, u₂) for which just one of u₁u₂ and u₁·a·u₂ is in the
//! language. For each transition p → q on a, the best u₁ is in the front of the words that reach
//! p, and the best u₂ in the front of the words that just one of p and q accepts.
//!
//! ρ is the same over the insertions whose longer word is in the language. `analysis.rs` calls [`measure`] once it
//! has found no obstacle, so **the automaton has no cycle other than loops**, and all here relies on that. The
//! proofs are in `docs/language-proofs.md`, Claims 1 and 7.

use rustc_hash::FxHashMap;

use super::Insertion;
use super::dfa::{Dfa, State};
use super::front::{
    Factorisation, FactorisationId, Front, FrontStore, LetterIndex, LetterSet, StateLetters,
};
use crate::Letter;
use crate::theory::limit::Budget;
use crate::theory::{LimitReached, witness};

/// The most letters that may act differently from each other, since a set of them is kept in one integer.
pub const MOST_ACTING_LETTERS: usize = LetterSet::BITS as usize;
/// What looking up a pair of states costs, in steps.
const PAIR_COST: usize = 8;
/// Witnesses up to this length are cleared of needless letters.
const LONGEST_SHORTENED: usize = 200;

/// The two measures of a piecewise testable language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Complexity {
    /// The least k such that the language is a union of classes of ∼ₖ.
    pub h: u32,
    /// The least k such that removing letters inside a class of ∼ₖ never leaves it.
    pub rho: u32,
    /// Two words that are congruent at order h − 1, unless h is 0.
    pub h_witness: Option<Insertion>,
    /// The same at order ρ − 1, with the longer word in the language.
    pub rho_witness: Option<Insertion>,
}

/// Bounds on h and ρ of a piecewise testable language, when the work on them stops early.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// Values that h and ρ reach at least, with their witnesses.
    pub lower: Complexity,
    /// The automaton's depth, which h cannot pass (Klíma and Polák, 2013).
    pub upper: u32,
    /// The work stopped because more than [`MOST_ACTING_LETTERS`] letters act differently.
    pub has_too_many_letters: bool,
}

/// A state that is to accept, and one that is to reject.
type StatePair = [State; 2];

/// An insertion, by the factorisations of the words on either side.
#[derive(Clone, Copy)]
struct BestInsertion {
    /// r + ℓ + 1.
    value: u32,
    before: FactorisationId,
    letter: LetterIndex,
    after: FactorisationId,
}

struct InsertionSearch<'a> {
    dfa: &'a Dfa,
    /// One of each set of letters that act alike. The search knows them by their index here.
    letters: Vec<Letter>,
    /// The letters that fix each state.
    loops: Vec<LetterSet>,
    /// The letters that change state on some path from each state, and on some path to it.
    ahead: Vec<LetterSet>,
    behind: Vec<LetterSet>,
    all_letters: LetterSet,
    fronts: FrontStore,
    /// The finished fronts of [`Self::suffixes`].
    pairs: FxHashMap<StatePair, Front>,
    /// The best insertion so far whose longer word is in the language. It is always a valid insertion, so it gives a
    /// lower bound if the work stops.
    entering: Option<BestInsertion>,
    /// The same with the shorter word in the language.
    leaving: Option<BestInsertion>,
}

/// h and ρ of the minimal automaton of a piecewise testable language, or bounds if a limit is passed.
pub fn measure(dfa: &Dfa, budget: &mut Budget) -> Result<Complexity, Box<Bounds>> {
    // Each component is a single state, so this is a topological order, reversed.
    let order = dfa.components().concat();
    let mut letters = dfa.distinct_letters();
    let has_too_many_letters = letters.len() > MOST_ACTING_LETTERS;
    // If there are too many letters, only the first are tried. Their words still give a lower bound.
    letters.truncate(MOST_ACTING_LETTERS);
    let mut search = InsertionSearch::new(dfa, letters);
    search.find_live_letters(&order);
    let is_finished = search.run(&order, budget).is_ok();
    let found = search.result();
    if is_finished && !has_too_many_letters {
        return Ok(found);
    }
    let upper = depth(dfa, &order);
    Err(Box::new(Bounds {
        lower: found,
        upper,
        has_too_many_letters,
    }))
}

/// The most transitions on a path without loops.
fn depth(dfa: &Dfa, order: &[State]) -> u32 {
    let mut depths = vec![0; dfa.len()];
    for &state in order {
        let onward = dfa.row(state).iter().filter(|&&target| target != state);
        depths[state as usize] = onward
            .map(|&target| depths[target as usize] + 1)
            .max()
            .unwrap_or(0);
    }
    depths[0]
}

impl<'a> InsertionSearch<'a> {
    fn new(dfa: &'a Dfa, letters: Vec<Letter>) -> Self {
        let loops_of = |state: State| {
            let fixing = letters
                .iter()
                .enumerate()
                .filter(|&(_, &a)| dfa.next(state, a) == state);
            fixing.map(|(index, _)| 1 << index).sum()
        };
        Self {
            dfa,
            loops: dfa.states().map(loops_of).collect(),
            ahead: vec![0; dfa.len()],
            behind: vec![0; dfa.len()],
            all_letters: LetterSet::MAX >> (MOST_ACTING_LETTERS - letters.len()),
            letters,
            fronts: FrontStore::default(),
            pairs: FxHashMap::default(),
            entering: None,
            leaving: None,
        }
    }

    fn letters_outside(&self, loops: LetterSet) -> impl Iterator<Item = LetterIndex> + use<> {
        (0..self.letters.len() as LetterIndex).filter(move |&letter| loops >> letter & 1 == 0)
    }

    fn next(&self, state: State, letter: LetterIndex) -> State {
        self.dfa.next(state, self.letters[usize::from(letter)])
    }

    /// Fills in `ahead` and `behind`. In all methods, `order` has each state before those that lead to it.
    fn find_live_letters(&mut self, order: &[State]) {
        for &state in order {
            for letter in self.letters_outside(self.loops[state as usize]) {
                let target = self.next(state, letter) as usize;
                self.ahead[state as usize] |= self.ahead[target] | 1 << letter;
            }
        }
        for &state in order.iter().rev() {
            for letter in self.letters_outside(self.loops[state as usize]) {
                let target = self.next(state, letter) as usize;
                self.behind[target] |= self.behind[state as usize] | 1 << letter;
            }
        }
    }

    /// Makes the front of the words that reach each state, and tries every insertion after them.
    fn run(&mut self, order: &[State], budget: &mut Budget) -> Result<(), LimitReached> {
        // For each state, the fronts of its predecessors with their letters. All are there when its turn comes.
        let mut incoming = vec![Vec::new(); order.len()];
        for &state in order.iter().rev() {
            let loops = self.loops[state as usize];
            let at = StateLetters {
                loops,
                live: self.ahead[state as usize],
            };
            if state == 0 {
                self.fronts.add(Factorisation::empty(self.all_letters), at);
            }
            for (front, letter) in std::mem::take(&mut incoming[state as usize]) {
                self.fronts.extend(front, letter, at, budget)?;
            }
            let front = self.fronts.finish(budget)?;
            // Inserting a letter that fixes the state changes no membership.
            for letter in self.letters_outside(loops) {
                incoming[self.next(state, letter) as usize].push((front.clone(), letter));
                self.try_insertion(state, front.clone(), letter, budget)?;
            }
        }
        Ok(())
    }

    /// Tries `letter` after the words that reach `state`.
    fn try_insertion(
        &mut self,
        state: State,
        front: Front,
        letter: LetterIndex,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        let Some((r, before)) = self.fronts.best(front, letter) else {
            return Ok(());
        };
        let target = self.next(state, letter);
        // The prefix matters to the suffix only by its state, so the best of each can be chosen apart.
        for (is_entering, pair) in [(true, [target, state]), (false, [state, target])] {
            let suffixes = self.suffixes(pair, budget)?;
            let best = if is_entering {
                &mut self.entering
            } else {
                &mut self.leaving
            };
            if let Some((l, after)) = self.fronts.best(suffixes, letter)
                && best.is_none_or(|best| best.value <= r + l)
            {
                *best = Some(BestInsertion {
                    value: r + l + 1,
                    before,
                    letter,
                    after,
                });
            }
        }
        Ok(())
    }

    /// Whether it is plain that no word is accepted by the first state and rejected by the second. Any other pair
    /// without such a word just gets an empty front.
    fn has_no_suffix(&self, [p, q]: StatePair) -> bool {
        let is_sink = |state: State| self.loops[state as usize] == self.all_letters;
        p == q
            || (is_sink(p) && !self.dfa.is_accepting(p))
            || (is_sink(q) && self.dfa.is_accepting(q))
    }

    /// The front of the words that the first state accepts and the second rejects, read from right to left.
    fn suffixes(&mut self, wanted: StatePair, budget: &mut Budget) -> Result<Front, LimitReached> {
        // Depth first: a pair stays on `open` until all its successors have their fronts. A letter outside the
        // common loops moves at least one state on for good, so no pair waits for itself.
        let mut open = vec![wanted];
        let mut onward = Vec::new();
        while let Some(&pair @ [p, q]) = open.last() {
            if self.has_no_suffix(pair) || self.pairs.contains_key(&pair) {
                open.pop();
                continue;
            }
            let (loops, waiting) = (self.loops[p as usize] & self.loops[q as usize], open.len());
            budget.spend(PAIR_COST * (4 + self.letters.len()))?;
            onward.clear();
            for letter in self.letters_outside(loops) {
                let next = pair.map(|state| self.next(state, letter));
                if !self.has_no_suffix(next) {
                    match self.pairs.get(&next) {
                        Some(front) => onward.push((front.clone(), letter)),
                        None => open.push(next),
                    }
                }
            }
            if open.len() > waiting {
                continue;
            }
            let at = StateLetters {
                loops,
                // Going backwards, only letters on the way to these states are still read or inserted.
                live: self.behind[p as usize] | self.behind[q as usize],
            };
            if self.dfa.is_accepting(p) && !self.dfa.is_accepting(q) {
                self.fronts.add(Factorisation::empty(self.all_letters), at);
            }
            for (front, letter) in onward.drain(..) {
                self.fronts.extend(front, letter, at, budget)?;
            }
            self.pairs.insert(pair, self.fronts.finish(budget)?);
        }
        Ok(self.pairs.get(&wanted).cloned().unwrap_or_default())
    }

    fn result(&self) -> Complexity {
        let (entering, leaving) = (self.entering, self.leaving);
        let value = |found: Option<BestInsertion>| found.map_or(0, |found| found.value);
        let best = if value(leaving) > value(entering) {
            leaving
        } else {
            entering
        };
        Complexity {
            h: value(best),
            rho: value(entering),
            h_witness: best.map(|found| self.witness(found)),
            rho_witness: entering.map(|found| self.witness(found)),
        }
    }

    fn witness(&self, found: BestInsertion) -> Insertion {
        let letter = |index: LetterIndex| self.letters[usize::from(index)];
        let word = |factorisation: FactorisationId| {
            self.fronts
                .word_backwards(factorisation)
                .into_iter()
                .map(letter)
        };
        // The suffix was read from right to left, so tracing it backwards already gives its letters in order.
        let before: Vec<Letter> = word(found.before).rev().collect();
        let after: Vec<Letter> = word(found.after).collect();
        shortened(
            self.dfa,
            Insertion::new(&before, letter(found.letter), &after),
            found.value,
        )
    }
}

/// Removes letters that neither the two memberships nor the congruence need.
fn shortened(dfa: &Dfa, mut insertion: Insertion, value: u32) -> Insertion {
    if insertion.longer.len() > LONGEST_SHORTENED {
        return insertion;
    }
    let is_longer_in = dfa.accepts(&insertion.longer);
    for place in (0..insertion.longer.len()).rev() {
        if place == insertion.index {
            continue;
        }
        let mut trial = insertion.clone();
        trial.longer.remove(place);
        trial.index -= usize::from(place < trial.index);
        let (word, index) = (&trial.longer, trial.index);
        let sides = witness(&word[..index], word[index], &word[index + 1..]);
        let memberships = [dfa.accepts(word), !dfa.accepts(&trial.shorter())];
        if sides.r + sides.l + 1 >= value && memberships == [is_longer_in; 2] {
            insertion = trial;
        }
    }
    insertion
}
