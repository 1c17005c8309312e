//! The first words inside or outside a language, which serve as examples, and the length of its longest word, by
//! which `build.rs` refuses a count that is too large.

use super::Language;
use super::dfa::{Dfa, State};
use crate::Letter;

/// The first `count` words in shortlex order that are inside a language, or outside it. There are
/// fewer if there are no more. It reads each transition at most `count` times.
pub fn first_words(language: &Language, inside: bool, count: usize) -> Vec<Vec<Letter>> {
    language.dfa.first_words(inside, count)
}

impl Dfa {
    /// A breadth-first search meets words in shortlex order. Each prefix of one of the first `count`
    /// words is among the first `count` that reach its state, so no state needs more visits.
    pub(super) fn first_words(&self, inside: bool, count: usize) -> Vec<Vec<Letter>> {
        let is_wanted = |state: State| self.is_accepting(state) == inside;
        let is_dead = |state: State| !is_wanted(state) && self.is_sink(state);
        let mut visits_left: Vec<usize> = self
            .states()
            .map(|state| if is_dead(state) { 0 } else { count })
            .collect();
        // A word is its state, its last letter, and the index of the word before that letter.
        let mut words: Vec<(State, Letter, usize)> = vec![(0, 0, 0)];
        let mut found: Vec<usize> = Vec::from_iter(is_wanted(0).then_some(0));
        let mut next = 0;
        while next < words.len() && found.len() < count {
            for (letter, &target) in self.alphabet().zip(self.row(words[next].0)) {
                if visits_left[target as usize] > 0 {
                    visits_left[target as usize] -= 1;
                    found.extend(is_wanted(target).then_some(words.len()));
                    words.push((target, letter, next));
                }
            }
            next += 1;
        }
        let spelt = |mut index: usize| {
            let mut word = Vec::new();
            while index > 0 {
                word.push(words[index].1);
                index = words[index].2;
            }
            word.reverse();
            word
        };
        found.into_iter().take(count).map(spelt).collect()
    }

    /// The length of the longest word of a minimal automaton, if there is one.
    pub(super) fn longest(&self) -> Option<usize> {
        let trap = self.trap()?;
        let mut lengths: Vec<Option<usize>> = vec![None; self.len()];
        for state in self.components().concat() {
            if state != trap {
                // A target comes before its source, so only a cycle leaves it without a length.
                let mut targets = self.row(state).iter().filter(|&&target| target != trap);
                let longer =
                    |most: usize, &target: &State| Some(most.max(lengths[target as usize]? + 1));
                lengths[state as usize] = Some(targets.try_fold(0, longer)?);
            }
        }
        lengths[0]
    }
}
