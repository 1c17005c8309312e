//! Finds one term: required and forbidden subwords that a given word meets, and no word outside the language.

use super::sample::{Choice, Sample};
use crate::Letter;
use crate::language::dfa::{Dfa, State};
use crate::theory::constraints::Candidates;
use crate::theory::limit::Budget;
use crate::theory::{Constraints, LimitReached, is_subword};

/// The words of a minimal automaton, to be searched.
pub struct Words {
    pub dfa: Dfa,
    trap: Option<State>,
}

impl Words {
    pub fn new(dfa: Dfa) -> Self {
        Self {
            trap: dfa.trap(),
            dfa,
        }
    }
}

impl Candidates for Words {
    fn letters(&self) -> usize {
        self.dfa.letters
    }

    fn next(&self, state: State, letter: Letter) -> Option<State> {
        Some(self.dfa.next(state, letter)).filter(|&target| Some(target) != self.trap)
    }

    fn accepts(&self, state: State) -> bool {
        self.dfa.is_accepting(state)
    }
}

pub struct TermSearch<'a> {
    pub outside: &'a Words,
    pub uncovered: &'a Words,
    pub h: usize,
    /// The words that the search comes across are added to this sample.
    pub sample: &'a mut Sample,
    pub budget: &'a mut Budget,
}

impl TermSearch<'_> {
    /// A term that has `seed`, and that is as wide as changes of one letter can make it.
    pub fn around(mut self, seed: Vec<Letter>) -> Result<Constraints, LimitReached> {
        let mut term = Constraints::default();
        while let Some(other) = self.word_outside(&term)? {
            let is_uncovered = |word: &&[Letter]| self.uncovered.dfa.accepts(word);
            let mut members = admitted(&self.sample.members, &term, self.budget)?;
            members.retain(is_uncovered);
            members.insert(0, &seed);
            let mut others = admitted(&self.sample.others, &term, self.budget)?;
            others.insert(0, &other);
            let subword = Choice::best(&members, &others, self.h, self.budget)?;
            if is_subword(&subword, &seed) {
                &mut term.required
            } else {
                &mut term.forbidden
            }
            .push(subword);
        }
        self.sample.members.push(seed);
        while self.widen(&mut term)? {}
        Ok(term)
    }

    /// A word outside the language that the term admits. The sample is the cheaper place to find one.
    fn word_outside(&mut self, term: &Constraints) -> Result<Option<Vec<Letter>>, LimitReached> {
        for word in self.sample.others.iter().rev() {
            self.budget.spend(2 * word.len() + 4)?;
            if term.admit(word) {
                return Ok(Some(word.clone()));
            }
        }
        let found = term.first_word(self.outside, self.budget)?;
        self.sample.others.extend(found.clone());
        Ok(found)
    }

    /// Takes `wider` for the term if it stays within the language, and says whether it did.
    fn accept(&mut self, term: &mut Constraints, wider: Constraints) -> Result<bool, LimitReached> {
        let is_inside = self.word_outside(&wider)?.is_none();
        if is_inside {
            *term = wider;
        }
        Ok(is_inside)
    }

    /// Goes over the literals once, and says whether any was dropped or weakened.
    fn widen(&mut self, term: &mut Constraints) -> Result<bool, LimitReached> {
        let before = term.clone();
        for index in (0..term.forbidden.len()).rev() {
            let mut wider = term.clone();
            wider.forbidden.remove(index);
            self.accept(term, wider)?;
        }
        for index in (0..term.required.len()).rev() {
            let mut wider = term.clone();
            wider.required.remove(index);
            if !self.accept(term, wider)? {
                self.shorten(term, index)?;
            }
        }
        for index in 0..term.forbidden.len() {
            self.lengthen(term, index)?;
        }
        Ok(*term != before)
    }

    fn shorten(&mut self, term: &mut Constraints, index: usize) -> Result<(), LimitReached> {
        for position in (0..term.required[index].len()).rev() {
            let mut wider = term.clone();
            wider.required[index].remove(position);
            if !wider.required[index].is_empty() {
                self.accept(term, wider)?;
            }
        }
        Ok(())
    }

    /// A longer word is harder to read, so it must bring the term a word that is still uncovered.
    fn lengthen(&mut self, term: &mut Constraints, index: usize) -> Result<(), LimitReached> {
        let word = term.forbidden[index].clone();
        // The words that the term would gain without this literal.
        let mut gained = term.clone();
        gained.required.push(gained.forbidden.remove(index));
        if word.len() >= self.h || gained.first_word(self.uncovered, self.budget)?.is_none() {
            return Ok(());
        }
        for cut in 0..=word.len() {
            for letter in self
                .outside
                .dfa
                .alphabet()
                .filter(|letter| word.get(cut) != Some(letter))
            {
                let mut wider = term.clone();
                wider.forbidden[index].insert(cut, letter);
                if self.word_outside(&wider)?.is_some() {
                    continue;
                }
                gained.forbidden.clone_from(&wider.forbidden);
                if gained.first_word(self.uncovered, self.budget)?.is_some() {
                    *term = wider;
                    return Ok(());
                }
            }
        }
        Ok(())
    }
}

fn admitted<'a>(
    words: &'a [Vec<Letter>],
    term: &Constraints,
    budget: &mut Budget,
) -> Result<Vec<&'a [Letter]>, LimitReached> {
    budget.spend(words.iter().map(|word| 2 * word.len() + 4).sum())?;
    Ok(words
        .iter()
        .map(Vec::as_slice)
        .filter(|word| term.admit(word))
        .collect())
}
