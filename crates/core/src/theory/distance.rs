//! The subword distance δ and a shortest distinguisher, in O(|A|·(|u| + |v|)) time at worst and
//! O(|A| + |u| + |v|) space.
//!
//! This is the Hopcroft–Karp equivalence test, breadth first, on the two subsequence automata.
//! Every pair of states that it queues merges two classes, so there are at most |u| + |v| + 1.
//! Classes are convex, which spares most of them.

use super::automaton::{Automaton, DEAD};
use super::column::Column;
use super::{Distance, alphabet_size};
use crate::{Letter, progress};

/// A state of each automaton, and the pair from which they were reached.
#[derive(Clone, Copy)]
struct Pair {
    states: [u32; 2],
    parent: u32,
}

/// The states that are taken to be alike. A class is a range of each word's states.
struct Classes {
    /// For each word, union-find towards the first state of a range, as distances back.
    back: [Vec<u32>; 2],
    /// For the first state of a range, 1 + a state of the other word in its class, or else 0.
    partners: [Vec<u32>; 2],
    /// Two states of one word that are still to be joined.
    pending: Vec<(usize, [u32; 2])>,
}

impl Classes {
    fn new(words: [&[Letter]; 2]) -> Self {
        let zeros = || words.map(|word| vec![0; word.len() + 1]);
        Self {
            back: zeros(),
            partners: zeros(),
            pending: Vec::new(),
        }
    }

    fn first(&mut self, side: usize, mut state: u32) -> u32 {
        let back = &mut self.back[side];
        while back[state as usize] != 0 {
            back[state as usize] += back[(state - back[state as usize]) as usize];
            state -= back[state as usize];
        }
        state
    }

    /// Gives a range a partner. If it has one, the two are to be joined.
    fn attach(&mut self, side: usize, first: u32, partner: u32) {
        match std::mem::replace(&mut self.partners[side][first as usize], partner + 1) {
            0 => {}
            old => self.pending.push((1 - side, [old - 1, partner])),
        }
    }

    /// Says whether the two were apart.
    fn merge(&mut self, [i, j]: [u32; 2]) -> bool {
        let (first, other) = (self.first(0, i), self.first(1, j));
        let partner = self.partners[0][first as usize].checked_sub(1);
        if partner.is_some_and(|partner| self.first(1, partner) == other) {
            return false;
        }
        self.attach(0, first, j);
        self.attach(1, other, i);
        while let Some((side, [a, b])) = self.pending.pop() {
            let (low, mut high) = (self.first(side, a.min(b)), self.first(side, a.max(b)));
            while high > low {
                self.back[side][high as usize] = high - low;
                if let Some(partner) = self.partners[side][high as usize].checked_sub(1) {
                    self.attach(side, low, partner);
                }
                high = self.first(side, high - 1);
            }
        }
        true
    }
}

struct Search<'a> {
    words: [&'a [Letter]; 2],
    automata: [Automaton<'a>; 2],
    /// The length of the words' common suffix, within which nothing tells them apart.
    shared: u32,
    classes: Classes,
    pairs: Vec<Pair>,
    /// For each state of the first word, 1 + the other state of the last pair expanded there, or 0.
    expanded: Vec<u32>,
    /// The farthest look back that costs less than a whole row.
    reach: usize,
    /// Room for the moves from one pair.
    moves: Vec<(Letter, [u32; 2])>,
}

impl<'a> Search<'a> {
    fn new(words @ [u, v]: [&'a [Letter]; 2], size: usize) -> Self {
        Self {
            automata: words.map(|word| Automaton::new(word, size)),
            words,
            shared: u
                .iter()
                .rev()
                .zip(v.iter().rev())
                .take_while(|(a, b)| a == b)
                .count() as u32,
            classes: Classes::new(words),
            pairs: Vec::new(),
            expanded: vec![0; u.len() + 1],
            reach: size / 2,
            moves: Vec::new(),
        }
    }

    /// Queues where the letters lead from a queued pair, up to one that only one side can read.
    fn expand(&mut self, index: usize) -> Option<Letter> {
        let states @ [i, j] = self.pairs[index].states;
        progress::tick_at(index, i as usize, self.words[0].len());
        match self.gap(states) {
            Some(gap) => self.list_moves_of_gap(states, gap),
            None => self.list_moves(states, |_| true),
        }
        self.expanded[i as usize] = j + 1;
        self.make_moves(index)
    }

    /// The number of letters, the same in both words, that lie between a pair and an expanded one
    /// shortly before it. Any other letter leads from both pairs to the same place.
    fn gap(&self, states: [u32; 2]) -> Option<usize> {
        let ([u, v], [i, j]) = (self.words, states.map(|state| state as usize));
        (1..=self.reach.min(i).min(j))
            .take_while(|gap| u[i - gap] == v[j - gap])
            .find(|gap| self.expanded[i - gap] as usize == j - gap + 1)
    }

    fn list_moves_of_gap(&mut self, [i, j]: [u32; 2], gap: usize) {
        let [left, right] = &self.automata;
        for back in 1..=gap {
            let (here, there) = (i as usize - back, j as usize - back);
            // Only a letter's last occurrence in the gap leads past it.
            if left.beyond(here) > i {
                self.moves.push((
                    self.words[0][here],
                    [left.beyond(here), right.beyond(there)],
                ));
            }
        }
        self.moves.sort_unstable_by_key(|&(letter, _)| letter);
    }

    fn list_moves(&mut self, [i, j]: [u32; 2], wanted: impl Fn(usize) -> bool) {
        let [left, right] = &mut self.automata;
        let targets = left.row(i).iter().zip(right.row(j)).enumerate();
        let targets = targets.filter(|&(letter, _)| wanted(letter));
        self.moves
            .extend(targets.map(|(letter, (&i, &j))| (letter as Letter, [i, j])));
    }

    fn make_moves(&mut self, parent: usize) -> Option<Letter> {
        let [m, n] = self.words.map(|word| word.len() as u32);
        for (letter, states) in self.moves.drain(..) {
            match states {
                [DEAD, DEAD] => {}
                [DEAD, _] | [_, DEAD] => return Some(letter),
                [i, j] if m - i <= self.shared && m - i == n - j => {}
                _ if self.classes.merge(states) => self.pairs.push(Pair {
                    states,
                    parent: parent as u32,
                }),
                _ => {}
            }
        }
        None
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
    let mut search = Search::new([u, v], alphabet_size(u).max(alphabet_size(v)));
    search.pairs.push(Pair {
        states: [0, 0],
        parent: 0,
    });
    // Different words have a distinguisher, so the queue cannot run out before it is found.
    (0..).find_map(|index| {
        let last = search.expand(index)?;
        Some(spell(u, &search.pairs, index, last))
    })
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
    if u == v {
        return Distance::Infinite;
    }
    // It takes r(x, a) letters before a can be the first to leave a common prefix x. So x is not
    // searched: each letter enters the search of the rest at that depth.
    let size = alphabet_size(u).max(alphabet_size(v));
    let common = u.iter().zip(v).take_while(|(a, b)| a == b).count();
    let mut prefix: Column = Column::new(size);
    prefix.read_all(&u[..common]);
    let depths = prefix.values;
    let mut search = Search::new([&u[common..], &v[common..]], size);
    let mut entries = depths.clone();
    entries.sort_unstable();
    let (mut depth, mut index) = (entries[0], 0);
    loop {
        let mut level = index..search.pairs.len();
        index = level.end;
        if entries.binary_search(&depth).is_ok() {
            search.list_moves([0, 0], |letter| depths[letter] == depth);
        }
        if search.make_moves(0).is_some() || level.any(|at| search.expand(at).is_some()) {
            return Distance::Finite(depth);
        }
        depth += 1;
    }
}

/// Whether u ∼ₖ v.
pub fn congruent(u: &[Letter], v: &[Letter], k: u32) -> bool {
    delta(u, v) >= Distance::Finite(k)
}
