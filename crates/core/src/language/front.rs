//! The largest side distances of a set of words, which may be infinite, kept in finite form.
//!
//! By Lemma 2.1.2 of the paper, r(u, a) ≥ n exactly when u is n blocks whose alphabets shrink from left to right,
//! and all have the letter a. A [`Factorisation`] has what matters of one way of cutting a word so. A set of words
//! needs only the factorisations that no other covers: its Pareto front, or *front*.
//!
//! `complexity.rs` makes one front at a time, with [`FrontStore::add`] and [`FrontStore::extend`] and then
//! [`FrontStore::finish`]. Words that are read backwards give ℓ in place of r. The proofs are in
//! `docs/language-proofs.md`, Claims 4 to 6.

use std::ops::Range;

use crate::theory::LimitReached;
use crate::theory::limit::Budget;

/// A set of letters, a bit for each.
pub type LetterSet = u128;

/// The number of a letter's bit in a [`LetterSet`].
pub type LetterIndex = u8;

/// A factorisation's index in its [`FrontStore`].
pub type FactorisationId = u32;

/// What keeping a factorisation costs, in steps. It bounds the memory.
const STORAGE_COST: usize = 100;

/// A word cut into finished blocks and one open block: the (n, B, S) of the proofs. It shows that
/// r(word, a) ≥ `blocks` for each letter a of `allowed`. Always `seen` ⊆ `allowed`.
#[derive(Clone, Copy)]
pub struct Factorisation {
    /// The blocks that are finished.
    pub blocks: u32,
    /// The letters of the last finished block. The open block may have no others.
    allowed: LetterSet,
    /// The letters of the open block.
    seen: LetterSet,
    /// The factorisation that this one goes on from, and the letter that was read after it.
    source: Option<(FactorisationId, LetterIndex)>,
}

impl Factorisation {
    /// The factorisation of the empty word.
    pub fn empty(letters: LetterSet) -> Self {
        Self {
            blocks: 0,
            allowed: letters,
            seen: 0,
            source: None,
        }
    }

    /// Whether it does as well as `other`, whatever letters follow. With more blocks, `seen` does not matter: it
    /// can wait while the other finishes a block, whose letters it allows.
    fn covers(&self, other: &Self) -> bool {
        other.allowed & !self.allowed == 0
            && (self.blocks > other.blocks
                || (self.blocks == other.blocks && other.seen & !self.seen == 0))
    }
}

/// What a front needs to know of its state, or pair of states.
#[derive(Clone, Copy)]
pub struct StateLetters {
    /// The letters that stay there.
    pub loops: LetterSet,
    /// The letters that may yet have to be read. Factorisations forget the others.
    pub live: LetterSet,
}

/// A front is a range of the store.
pub type Front = Range<FactorisationId>;

/// All fronts of one computation, and the one that is being made.
#[derive(Default)]
pub struct FrontStore {
    /// The finished fronts. Nothing is removed, so every `source` stays valid.
    store: Vec<Factorisation>,
    /// The front that is being made. None of these covers another.
    open: Vec<Factorisation>,
    /// Work that is not yet charged to the budget.
    steps: usize,
}

impl FrontStore {
    /// Adds a factorisation to the open front, followed by any word on the loops.
    pub fn add(
        &mut self,
        mut factorisation: Factorisation,
        StateLetters { loops, live }: StateLetters,
    ) {
        factorisation.allowed &= live;
        factorisation.seen &= live;
        // The loops can supply each allowed letter of theirs for free. That leaves two cases: the block stays open
        // with those letters, or it is finished and the next one has them.
        let repeated = factorisation.allowed & loops;
        factorisation.seen |= repeated;
        let closed = Factorisation {
            blocks: factorisation.blocks + 1,
            allowed: factorisation.seen,
            seen: repeated,
            ..factorisation
        };
        // Finishing a second block here would allow only letters of the loops. Such a factorisation could gain
        // blocks without end, so if it ever counted, h would be infinite. The language is known to be piecewise
        // testable, and it is dropped.
        for factorisation in [closed, factorisation]
            .into_iter()
            .filter(|factorisation| factorisation.allowed & !loops != 0)
        {
            self.steps += 2 + self.open.len();
            if !self.open.iter().any(|kept| kept.covers(&factorisation)) {
                self.open.retain(|kept| !factorisation.covers(kept));
                self.open.push(factorisation);
            }
        }
    }

    /// Adds the words of `front`, followed by `letter` and then by any word on the loops.
    pub fn extend(
        &mut self,
        front: Front,
        letter: LetterIndex,
        at: StateLetters,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        for index in front {
            let mut factorisation = self.store[index as usize];
            // Alphabets only shrink, so a letter that the last block lacks ends the factorisation.
            if factorisation.allowed >> letter & 1 == 1 {
                factorisation.seen |= 1 << letter;
                factorisation.source = Some((index, letter));
                self.add(factorisation, at);
            }
            budget.spend(1 + std::mem::take(&mut self.steps))?;
        }
        Ok(())
    }

    /// Finishes the open front.
    pub fn finish(&mut self, budget: &mut Budget) -> Result<Front, LimitReached> {
        budget.spend(STORAGE_COST * self.open.len())?;
        let start = self.store.len() as u32;
        self.store.append(&mut self.open);
        Ok(start..self.store.len() as u32)
    }

    /// The largest side distance to `letter` in a front, and the factorisation that has it.
    pub fn best(&self, front: Front, letter: LetterIndex) -> Option<(u32, FactorisationId)> {
        let fit = front.filter(|&index| self.store[index as usize].allowed >> letter & 1 == 1);
        fit.map(|index| (self.store[index as usize].blocks, index))
            .max()
    }

    /// A word that has this factorisation, from its last letter to its first.
    pub fn word_backwards(&self, index: FactorisationId) -> Vec<LetterIndex> {
        let members = |set: LetterSet| {
            (0..LetterSet::BITS as LetterIndex).filter(move |&letter| set >> letter & 1 == 1)
        };
        let mut word = Vec::new();
        let mut next = Some(self.store[index as usize]);
        while let Some(factorisation) = next {
            next = factorisation
                .source
                .map(|(index, _)| self.store[index as usize]);
            let letter = factorisation.source.map(|(_, letter)| letter);
            let (blocks, seen) = next.map_or((0, 0), |source| (source.blocks, source.seen));
            let seen = seen | letter.map_or(0, |letter| 1 << letter);
            // What it has beyond its source and that letter was read in loops. `add` finishes at most one block.
            if factorisation.blocks > blocks {
                word.extend(
                    members(factorisation.seen).chain(members(factorisation.allowed & !seen)),
                );
            } else {
                word.extend(members(factorisation.seen & !seen));
            }
            word.extend(letter);
        }
        word
    }
}
