//! The subword distance δ and a shortest distinguisher, in O(|A|·(|u| + |v|)) time at worst and
//! O(|A| + |u| + |v|) space.
//!
//! This is the Hopcroft–Karp equivalence test, breadth first, on the two subsequence automata.
//! Every pair of states that it queues merges two classes, so there are at most |u| + |v| + 1.

use super::automaton::{Automaton, DEAD};
use super::{Distance, alphabet_size};
use crate::Letter;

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

/// The first word in shortlex order that is a subword of just one of `u` and `v`, or `None` if
/// they are equal.
///
/// ```
/// assert_eq!(piecewise::theory::distinguisher(&[0, 1, 0, 1], &[0, 0, 1, 1]), Some(vec![1, 0]));
/// ```
pub fn distinguisher(u: &[Letter], v: &[Letter]) -> Option<Vec<Letter>> {
    if u == v {
        return None;
    }
    let size = alphabet_size(u).max(alphabet_size(v));
    let (mut left, mut right) = (Automaton::new(u, size), Automaton::new(v, size));
    let offset = u.len() as u32 + 1;
    let mut classes = Classes((0..offset + v.len() as u32 + 1).collect());
    let mut pairs = Vec::with_capacity(u.len() + v.len() + 1);
    pairs.push(Pair {
        states: [0, 0],
        parent: 0,
    });

    // Different words have a distinguisher, so the queue cannot run out before it is found.
    let mut index = 0;
    loop {
        let [i, j] = pairs[index].states;
        for (letter, (&i, &j)) in left.row(i).iter().zip(right.row(j)).enumerate() {
            match [i, j] {
                [DEAD, DEAD] => {}
                [DEAD, _] | [_, DEAD] => return Some(spell(u, &pairs, index, letter as Letter)),
                states if classes.merge(i, offset + j) => pairs.push(Pair {
                    states,
                    parent: index as u32,
                }),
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
    distinguisher(u, v).map_or(Distance::Infinite, |word| {
        Distance::Finite(word.len() as u32 - 1)
    })
}

/// Whether u ∼ₖ v.
pub fn congruent(u: &[Letter], v: &[Letter], k: u32) -> bool {
    delta(u, v) >= Distance::Finite(k)
}
