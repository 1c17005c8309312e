//! h and ρ of a piecewise testable language.
//!
//! h is 1 + the largest r(u₁, a) + ℓ(a, u₂) for which just one of u₁u₂ and u₁·a·u₂ is in the
//! language. For each transition p → q on a, the best u₁ is in the front of the words that reach
//! p, and the best u₂ in the front of the words that just one of p and q accepts.

use rustc_hash::FxHashMap;

use super::Insertion;
use super::dfa::{Dfa, State};
use super::front::{Front, Fronts, Set, Site, Tally};
use crate::Letter;
use crate::theory::limit::Budget;
use crate::theory::{LimitReached, witness};

/// What looking up a pair of states costs, in steps.
const PAIR_COST: usize = 8;
/// Witnesses up to this length are cleared of needless letters.
const LONGEST_TIDIED: usize = 200;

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

/// What is known when the work stops early.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// Values that h and ρ reach at least, with their witnesses.
    pub lower: Complexity,
    /// The automaton's depth, which h cannot pass (Klíma and Polák, 2013).
    pub upper: u32,
    /// The work stopped because more than 128 letters act differently.
    pub has_too_many_letters: bool,
}

/// A state that is to accept, and one that is to reject.
type Pair = [State; 2];

/// An insertion, by the tallies of the words on either side.
#[derive(Clone, Copy)]
struct Record {
    value: u32,
    before: u32,
    letter: u8,
    after: u32,
}

struct Search<'a> {
    dfa: &'a Dfa,
    /// One of each set of letters that act alike. The search knows them by their index here.
    letters: Vec<Letter>,
    /// The letters that fix each state.
    loops: Vec<Set>,
    /// The letters that change state on some path from each state, and on some path to it.
    ahead: Vec<Set>,
    behind: Vec<Set>,
    everything: Set,
    fronts: Fronts,
    pairs: FxHashMap<Pair, Front>,
    /// The best insertion that enters the language, and the best that leaves it.
    records: [Option<Record>; 2],
}

pub fn measure(dfa: &Dfa, budget: &mut Budget) -> Result<Complexity, Box<Bounds>> {
    let order = dfa.components().concat();
    let mut letters = dfa.distinct_letters();
    let has_too_many_letters = letters.len() > Set::BITS as usize;
    letters.truncate(Set::BITS as usize);
    let mut search = Search::new(dfa, letters);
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

impl<'a> Search<'a> {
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
            everything: Set::MAX >> (Set::BITS as usize - letters.len()),
            letters,
            fronts: Fronts::default(),
            pairs: FxHashMap::default(),
            records: [None; 2],
        }
    }

    /// The letters outside `loops`.
    fn leaving(&self, loops: Set) -> impl Iterator<Item = u8> + use<> {
        (0..self.letters.len() as u8).filter(move |&letter| loops >> letter & 1 == 0)
    }

    fn next(&self, state: State, letter: u8) -> State {
        self.dfa.next(state, self.letters[usize::from(letter)])
    }

    /// `order` has each state before those that lead to it, here and below.
    fn find_live_letters(&mut self, order: &[State]) {
        for &state in order {
            for letter in self.leaving(self.loops[state as usize]) {
                let target = self.next(state, letter) as usize;
                self.ahead[state as usize] |= self.ahead[target] | 1 << letter;
            }
        }
        for &state in order.iter().rev() {
            for letter in self.leaving(self.loops[state as usize]) {
                let target = self.next(state, letter) as usize;
                self.behind[target] |= self.behind[state as usize] | 1 << letter;
            }
        }
    }

    fn run(&mut self, order: &[State], budget: &mut Budget) -> Result<(), LimitReached> {
        let mut arrivals = vec![Vec::new(); order.len()];
        for &state in order.iter().rev() {
            let loops = self.loops[state as usize];
            let site = Site {
                loops,
                live: self.ahead[state as usize],
            };
            if state == 0 {
                self.fronts.add(Tally::empty(self.everything), site);
            }
            for (front, letter) in std::mem::take(&mut arrivals[state as usize]) {
                self.fronts.extend(front, letter, site, budget)?;
            }
            let front = self.fronts.close(budget)?;
            for letter in self.leaving(loops) {
                arrivals[self.next(state, letter) as usize].push((front.clone(), letter));
                self.insert(state, front.clone(), letter, budget)?;
            }
        }
        Ok(())
    }

    /// Tries `letter` after the words that reach `state`.
    fn insert(
        &mut self,
        state: State,
        front: Front,
        letter: u8,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        let Some((r, before)) = self.fronts.best(front, letter) else {
            return Ok(());
        };
        let target = self.next(state, letter);
        for (side, pair) in [[target, state], [state, target]].into_iter().enumerate() {
            let suffixes = self.suffixes(pair, budget)?;
            if let Some((l, after)) = self.fronts.best(suffixes, letter)
                && self.records[side].is_none_or(|record| record.value <= r + l)
            {
                self.records[side] = Some(Record {
                    value: r + l + 1,
                    before,
                    letter,
                    after,
                });
            }
        }
        Ok(())
    }

    /// Whether no word can be accepted by the first state and rejected by the second.
    fn is_hopeless(&self, [p, q]: Pair) -> bool {
        let is_sink = |state: State| self.loops[state as usize] == self.everything;
        p == q
            || (is_sink(p) && !self.dfa.is_accepting(p))
            || (is_sink(q) && self.dfa.is_accepting(q))
    }

    /// The front of the words that a pair tells apart, read from right to left.
    fn suffixes(&mut self, wanted: Pair, budget: &mut Budget) -> Result<Front, LimitReached> {
        let mut open = vec![wanted];
        let mut onward = Vec::new();
        while let Some(&pair @ [p, q]) = open.last() {
            if self.is_hopeless(pair) || self.pairs.contains_key(&pair) {
                open.pop();
                continue;
            }
            let (loops, waiting) = (self.loops[p as usize] & self.loops[q as usize], open.len());
            budget.spend(PAIR_COST * (4 + self.letters.len()))?;
            onward.clear();
            for letter in self.leaving(loops) {
                let next = pair.map(|state| self.next(state, letter));
                if !self.is_hopeless(next) {
                    match self.pairs.get(&next) {
                        Some(front) => onward.push((front.clone(), letter)),
                        None => open.push(next),
                    }
                }
            }
            if open.len() > waiting {
                continue;
            }
            let site = Site {
                loops,
                live: self.behind[p as usize] | self.behind[q as usize],
            };
            if self.dfa.is_accepting(p) && !self.dfa.is_accepting(q) {
                self.fronts.add(Tally::empty(self.everything), site);
            }
            for (front, letter) in onward.drain(..) {
                self.fronts.extend(front, letter, site, budget)?;
            }
            self.pairs.insert(pair, self.fronts.close(budget)?);
        }
        Ok(self.pairs.get(&wanted).cloned().unwrap_or_default())
    }

    fn result(&self) -> Complexity {
        let [entering, leaving] = self.records;
        let value = |record: Option<Record>| record.map_or(0, |record| record.value);
        let best = if value(leaving) > value(entering) {
            leaving
        } else {
            entering
        };
        Complexity {
            h: value(best),
            rho: value(entering),
            h_witness: best.map(|record| self.witness(record)),
            rho_witness: entering.map(|record| self.witness(record)),
        }
    }

    fn witness(&self, record: Record) -> Insertion {
        let letter = |index: u8| self.letters[usize::from(index)];
        let word = |tally: u32| self.fronts.word_backwards(tally).into_iter().map(letter);
        let before: Vec<Letter> = word(record.before).rev().collect();
        let after: Vec<Letter> = word(record.after).collect();
        tidied(
            self.dfa,
            Insertion::new(&before, letter(record.letter), &after),
            record.value,
        )
    }
}

/// Removes letters that neither the two memberships nor the congruence need.
fn tidied(dfa: &Dfa, mut insertion: Insertion, value: u32) -> Insertion {
    if insertion.longer.len() > LONGEST_TIDIED {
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
