//! The subword distance δ and a shortest distinguisher, in O(|A|·(|u| + |v|)) time at worst and
//! O(|A| + |u| + |v|) space.
//!
//! This is the Hopcroft–Karp equivalence test, breadth first, on the two subsequence automata.
//! Every pair of states that it queues merges two classes, so there are at most |u| + |v| + 1.

use super::automaton::{Automaton, DEAD};
use super::{Distance, alphabet_size};
use crate::Letter;

/// Up to this many letters times pairs, each level is searched in alphabetical order. Beyond, it
/// is searched along the word, where one pair differs from the last in only a few transitions.
const ALPHABETICAL_WORK: usize = 1 << 18;

/// A state of each automaton, and the pair from which they were reached.
#[derive(Clone, Copy)]
struct Pair {
    states: [u32; 2],
    parent: u32,
}

/// Union-find with path halving, linking the later state to the earlier.
struct Classes(Vec<u32>);

impl Classes {
    fn root(&mut self, mut node: u32) -> u32 {
        while self.0[node as usize] != node {
            let grandparent = self.0[self.0[node as usize] as usize];
            self.0[node as usize] = grandparent;
            node = grandparent;
        }
        node
    }

    /// Says whether the two were apart.
    fn merge(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b) as usize] = a.min(b);
        a != b
    }
}

/// A shortest word that is a subword of just one of `u` and `v`, or `None` if they are equal.
/// For words of up to a few thousand letters it is the alphabetically first.
///
/// ```
/// assert_eq!(piecewise::theory::distinguisher(&[0, 1, 0, 1], &[0, 0, 1, 1]), Some(vec![1, 0]));
/// ```
pub fn distinguisher(u: &[Letter], v: &[Letter]) -> Option<Vec<Letter>> {
    if u == v {
        return None;
    }
    let size = alphabet_size(u).max(alphabet_size(v));
    let along_the_word = size.saturating_mul(u.len() + v.len()) > ALPHABETICAL_WORK;
    let (mut left, mut right) = (Automaton::new(u, size), Automaton::new(v, size));
    let offset = u.len() as u32 + 1;
    let mut classes = Classes((0..offset + v.len() as u32 + 1).collect());
    let mut pairs = Vec::with_capacity(u.len() + v.len() + 1);
    pairs.push(Pair { states: [0, 0], parent: 0 });
    let everything: Vec<Letter> = (0..=Letter::MAX).take(size).collect();

    let (mut index, mut level_end) = (0, 1);
    loop {
        if index == level_end {
            level_end = pairs.len();
            if along_the_word {
                pairs[index..].sort_unstable_by_key(|pair| pair.states[0]);
            }
        }
        // Different words have a distinguisher, so the queue cannot run out before it is found.
        let [i, j] = pairs[index].states;
        let letters = match (left.go(i), right.go(j)) {
            (Some(these), Some(those)) if along_the_word && index > 0 => [these, those],
            _ => [&everything[..], &[]],
        };
        for &letter in letters.into_iter().flatten() {
            match [left.row()[usize::from(letter)], right.row()[usize::from(letter)]] {
                [DEAD, DEAD] => {}
                [DEAD, _] | [_, DEAD] => return Some(spell(u, &pairs, index, letter)),
                states if classes.merge(states[0], offset + states[1]) => {
                    pairs.push(Pair { states, parent: index as u32 })
                }
                _ => {}
            }
        }
        index += 1;
    }
}

/// The word that leads to pair `index`, and then `last`.
fn spell(u: &[Letter], pairs: &[Pair], mut index: usize, last: Letter) -> Vec<Letter> {
    let mut word = vec![last];
    while index > 0 {
        word.push(u[pairs[index].states[0] as usize - 1]);
        index = pairs[index].parent as usize;
    }
    word.reverse();
    word
}

/// δ(u, v): the largest k with u ∼ₖ v.
pub fn delta(u: &[Letter], v: &[Letter]) -> Distance {
    distinguisher(u, v).map_or(Distance::Infinite, |word| Distance::Finite(word.len() as u32 - 1))
}

/// Whether u ∼ₖ v.
pub fn congruent(u: &[Letter], v: &[Letter], k: u32) -> bool {
    delta(u, v) >= Distance::Finite(k)
}
