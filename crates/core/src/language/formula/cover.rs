//! Covers a language with terms, one at a time, and then drops those that the others cover.

use super::sample::Sample;
use super::term::{TermSearch, Words};
use crate::language::dfa::Dfa;
use crate::theory::limit::Budget;
use crate::theory::{Constraints, LimitReached};

/// The most literals in a formula. A longer one would explain nothing.
pub const MOST_LITERALS: usize = 1000;

/// Each term lies within the language. Work that a limit cuts short can be taken up again, and loses one term at most.
pub struct Cover {
    language: Dfa,
    outside: Words,
    /// The words of the language that no term has yet.
    uncovered: Words,
    h: usize,
    sample: Option<Sample>,
    terms: Vec<Constraints>,
    /// How many of the last terms are known to be needed.
    needed: usize,
}

impl Cover {
    pub fn new(language: Dfa, h: usize) -> Self {
        Self {
            outside: Words::new(language.clone().complement()),
            uncovered: Words::new(language.clone()),
            language,
            h,
            sample: None,
            terms: Vec::new(),
            needed: 0,
        }
    }

    pub fn terms(&self) -> &[Constraints] {
        &self.terms
    }

    /// Goes on until the union of the terms is the language, with none to spare.
    pub fn extend(&mut self, budget: &mut Budget) -> Result<(), LimitReached> {
        let sample = match &mut self.sample {
            Some(sample) => sample,
            None => self
                .sample
                .insert(Sample::new(&self.language, self.h, budget)?),
        };
        while let Some(seed) = Constraints::default().first_word(&self.uncovered, budget)? {
            if self.terms.iter().flat_map(Constraints::all).count() > MOST_LITERALS {
                return Err(LimitReached);
            }
            let search = TermSearch {
                outside: &self.outside,
                uncovered: &self.uncovered,
                h: self.h,
                sample,
                budget,
            };
            let term = search.around(seed)?;
            self.uncovered = Words::new(without(&self.uncovered.dfa, &term, budget)?);
            self.terms.push(term);
        }
        // The last term's seed is in no other term.
        self.needed = self.needed.max(1);
        while let Some(index) = self.terms.len().checked_sub(self.needed + 1) {
            if self.is_spare(index, budget)? {
                self.terms.remove(index);
            } else {
                self.needed += 1;
            }
        }
        Ok(())
    }

    fn is_spare(&self, index: usize, budget: &mut Budget) -> Result<bool, LimitReached> {
        let term = &self.terms[index];
        let others = || self.terms[..index].iter().chain(&self.terms[index + 1..]);
        // If some word of the sample is in this term alone, the term is needed, and no automaton has to be built.
        for member in self.sample.iter().flat_map(|sample| &sample.members) {
            budget.spend(member.len() * (term.all().count() + self.terms.len()))?;
            if term.admit(member) && !others().any(|other| other.admit(member)) {
                return Ok(false);
            }
        }
        let mut alone = within(&self.language, term, budget)?;
        for other in others() {
            alone = without(&alone, other, budget)?;
        }
        Ok(!alone.accepting.contains(&true))
    }
}

/// The words of `dfa` that the term admits. The forbidden subwords come first, since they make the automata smaller.
fn within(dfa: &Dfa, term: &Constraints, budget: &mut Budget) -> Result<Dfa, LimitReached> {
    let forbidden = term
        .forbidden
        .iter()
        .map(|word| Dfa::superwords(word, dfa.letters).complement());
    let mut literals = forbidden.chain(
        term.required
            .iter()
            .map(|word| Dfa::superwords(word, dfa.letters)),
    );
    literals
        .try_fold(dfa.clone(), |dfa, literal| {
            dfa.intersection(&literal, budget)
        })
        .map_err(|_| LimitReached)
}

fn without(dfa: &Dfa, term: &Constraints, budget: &mut Budget) -> Result<Dfa, LimitReached> {
    dfa.intersection(&within(dfa, term, budget)?.complement(), budget)
        .map_err(|_| LimitReached)
}
