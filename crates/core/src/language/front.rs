//! The best side distances of a set of words, kept as the maximal tallies of its words.
//!
//! r(u, a) ≥ n exactly when u is n blocks whose alphabets shrink from left to right, and all have
//! the letter a. A tally follows one way of cutting a word so.

use std::ops::Range;

use crate::theory::LimitReached;
use crate::theory::limit::Budget;

/// A set of letters, a bit for each.
pub type Set = u128;

/// What keeping a tally costs, in steps. It bounds the memory.
const TALLY_COST: usize = 100;

#[derive(Clone, Copy)]
pub struct Tally {
    /// The blocks that are finished.
    pub blocks: u32,
    /// The letters of the last of them, which alone the open block may have.
    allowed: Set,
    /// The letters of the open block.
    seen: Set,
    /// The tally that this one goes on from, and the letter that was read after it.
    source: Option<(u32, u8)>,
}

impl Tally {
    /// That of the empty word.
    pub fn empty(letters: Set) -> Self {
        Self {
            blocks: 0,
            allowed: letters,
            seen: 0,
            source: None,
        }
    }

    /// Whether it does as well as `other`, whatever letters follow.
    fn covers(&self, other: &Self) -> bool {
        other.allowed & !self.allowed == 0
            && (self.blocks > other.blocks
                || (self.blocks == other.blocks && other.seen & !self.seen == 0))
    }
}

/// What a front needs to know of its state, or pair of states.
#[derive(Clone, Copy)]
pub struct Site {
    /// The letters that stay there.
    pub loops: Set,
    /// The letters that may yet have to be read. Tallies forget the others.
    pub live: Set,
}

/// A front is a range of the store.
pub type Front = Range<u32>;

/// All fronts of one computation, and the one that is being made.
#[derive(Default)]
pub struct Fronts {
    store: Vec<Tally>,
    open: Vec<Tally>,
    steps: usize,
}

impl Fronts {
    /// Adds a tally to the open front, followed by any word on the site's loops.
    pub fn add(&mut self, mut tally: Tally, Site { loops, live }: Site) {
        tally.allowed &= live;
        tally.seen &= live;
        let repeated = tally.allowed & loops;
        tally.seen |= repeated;
        let closed = Tally {
            blocks: tally.blocks + 1,
            allowed: tally.seen,
            seen: repeated,
            ..tally
        };
        // A tally within the loops could gain blocks without end. In a piecewise testable
        // language it therefore never counts.
        for tally in [closed, tally]
            .into_iter()
            .filter(|tally| tally.allowed & !loops != 0)
        {
            self.steps += 2 + self.open.len();
            if !self.open.iter().any(|kept| kept.covers(&tally)) {
                self.open.retain(|kept| !tally.covers(kept));
                self.open.push(tally);
            }
        }
    }

    /// Adds the words of `front`, followed by `letter` and then by any word on the site's loops.
    pub fn extend(
        &mut self,
        front: Front,
        letter: u8,
        site: Site,
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        for index in front {
            let mut tally = self.store[index as usize];
            if tally.allowed >> letter & 1 == 1 {
                tally.seen |= 1 << letter;
                tally.source = Some((index, letter));
                self.add(tally, site);
            }
            budget.spend(1 + std::mem::take(&mut self.steps))?;
        }
        Ok(())
    }

    /// Finishes the open front.
    pub fn close(&mut self, budget: &mut Budget) -> Result<Front, LimitReached> {
        budget.spend(TALLY_COST * self.open.len())?;
        let start = self.store.len() as u32;
        self.store.append(&mut self.open);
        Ok(start..self.store.len() as u32)
    }

    /// The largest side distance to `letter` in a front, and the tally that has it.
    pub fn best(&self, front: Front, letter: u8) -> Option<(u32, u32)> {
        let fit = front.filter(|&index| self.store[index as usize].allowed >> letter & 1 == 1);
        fit.map(|index| (self.store[index as usize].blocks, index))
            .max()
    }

    /// A word that has a tally, from its last letter to its first.
    pub fn word_backwards(&self, index: u32) -> Vec<u8> {
        let members = |set: Set| (0..Set::BITS as u8).filter(move |&letter| set >> letter & 1 == 1);
        let mut word = Vec::new();
        let mut next = Some(self.store[index as usize]);
        while let Some(tally) = next {
            next = tally.source.map(|(index, _)| self.store[index as usize]);
            let letter = tally.source.map(|(_, letter)| letter);
            let (blocks, seen) = next.map_or((0, 0), |source| (source.blocks, source.seen));
            let seen = seen | letter.map_or(0, |letter| 1 << letter);
            // What the tally has beyond that was read in loops.
            if tally.blocks > blocks {
                word.extend(members(tally.seen).chain(members(tally.allowed & !seen)));
            } else {
                word.extend(members(tally.seen & !seen));
            }
            word.extend(letter);
        }
        word
    }
}
