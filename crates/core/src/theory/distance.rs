//! The subword distance δ and a shortest distinguisher, in O(|A|·(|u| + |v|)) time at worst and
//! O(|A| + |u| + |v|) space.
//!
//! A distinguisher is a word that just one of the two subsequence automata can read. This is the Hopcroft–Karp
//! equivalence test on them: search pairs of states breadth first, merge the two states of each pair that is
//! queued, and skip a pair whose states are merged already. So at most |u| + |v| + 1 pairs are queued.
//!
//! A skipped pair is linked by a chain of pairs that earlier words reached. Any word that separates the ends of the
//! chain separates one of its links, so an earlier distinguisher is found there. See `docs/algorithms.md`,
//! "δ and a shortest distinguisher".

use super::automaton::{DEAD, SubsequenceAutomaton};
use super::column::Column;
use super::{Distance, alphabet_size};
use crate::{Letter, progress};

/// A state of each automaton, and the pair from which they were reached.
#[derive(Clone, Copy)]
struct QueuedPair {
    states: [u32; 2],
    /// An index into the queue. Only [`distinguisher`] follows it.
    parent: u32,
}

/// For each state of one word, a state of the other or none. It stores 1 + that state, or 0, because zeroed
/// memory costs nothing until it is touched, and most searches touch little.
struct StateMap(Vec<u32>);

impl StateMap {
    fn new(word: &[Letter]) -> Self {
        Self(vec![0; word.len() + 1])
    }

    fn get(&self, state: u32) -> Option<u32> {
        self.0[state as usize].checked_sub(1)
    }

    fn maps(&self, state: usize, other: usize) -> bool {
        self.0[state] as usize == other + 1
    }

    /// Returns the state that was there before.
    fn insert(&mut self, state: u32, other: u32) -> Option<u32> {
        std::mem::replace(&mut self.0[state as usize], other + 1).checked_sub(1)
    }
}

/// The classes of merged states. A `side` is 0 for the first word and 1 for the second.
///
/// A later state of a word reads a subset of what an earlier one reads. So whatever separates two states that
/// lie between i and j separates i and j too, and merging i with j may merge all between. Hence **a class is a
/// single state, or one range of each word's states.** That holds whenever `pending` is empty.
struct MergedStates {
    /// For each word, union-find towards the start of a range, as distances back. A start has 0.
    back: [Vec<u32>; 2],
    /// For the start of a range, some state of the other word in its class.
    partners: [StateMap; 2],
    /// A side, and two of its states that are in one class but perhaps not yet in one range.
    pending: Vec<(usize, [u32; 2])>,
}

impl MergedStates {
    fn new(words: [&[Letter]; 2]) -> Self {
        Self {
            back: words.map(|word| vec![0; word.len() + 1]),
            partners: words.map(StateMap::new),
            pending: Vec::new(),
        }
    }

    /// The first state of the range that has `state`. It halves the path on its way.
    fn range_start(&mut self, side: usize, mut state: u32) -> u32 {
        let back = &mut self.back[side];
        while back[state as usize] != 0 {
            back[state as usize] += back[(state - back[state as usize]) as usize];
            state -= back[state as usize];
        }
        state
    }

    /// Gives a range a partner. If it has one, the two are to be joined.
    fn set_partner(&mut self, side: usize, start: u32, partner: u32) {
        if let Some(old) = self.partners[side].insert(start, partner) {
            self.pending.push((1 - side, [old, partner]));
        }
    }

    /// Merges state i of the first word with state j of the second, and says whether they were apart.
    fn merge(&mut self, [i, j]: [u32; 2]) -> bool {
        let (start, other) = (self.range_start(0, i), self.range_start(1, j));
        let partner = self.partners[0].get(start);
        if partner.is_some_and(|partner| self.range_start(1, partner) == other) {
            return false;
        }
        self.set_partner(0, start, j);
        self.set_partner(1, other, i);
        while let Some((side, [a, b])) = self.pending.pop() {
            let (low, mut high) = (
                self.range_start(side, a.min(b)),
                self.range_start(side, a.max(b)),
            );
            // Each range up to `high` joins that of `low`, and hands over its partner.
            while high > low {
                self.back[side][high as usize] = high - low;
                if let Some(partner) = self.partners[side].get(high) {
                    self.set_partner(side, low, partner);
                }
                high = self.range_start(side, high - 1);
            }
        }
        true
    }
}

struct PairSearch<'a> {
    words: [&'a [Letter]; 2],
    automata: [SubsequenceAutomaton<'a>; 2],
    /// The length of the words' common suffix, within which nothing tells them apart.
    common_suffix: u32,
    classes: MergedStates,
    /// The queue, in the order of the lengths of the words that reach the pairs. Nothing leaves it.
    pairs: Vec<QueuedPair>,
    /// For each state of the first word, the other state of the last pair that was expanded there.
    expanded: StateMap,
    /// The farthest look back that costs less than a whole row.
    longest_gap: usize,
    /// The moves from one pair that are yet to be queued, in the order of their letters.
    moves: Vec<(Letter, [u32; 2])>,
}

impl<'a> PairSearch<'a> {
    fn new(words @ [u, v]: [&'a [Letter]; 2], size: usize) -> Self {
        Self {
            automata: words.map(|word| SubsequenceAutomaton::new(word, size)),
            words,
            common_suffix: u
                .iter()
                .rev()
                .zip(v.iter().rev())
                .take_while(|(a, b)| a == b)
                .count() as u32,
            classes: MergedStates::new(words),
            pairs: Vec::new(),
            expanded: StateMap::new(u),
            longest_gap: size / 2,
            moves: Vec::new(),
        }
    }

    /// Queues where the letters lead from a queued pair. Returns the first letter that just one side can read.
    fn expand(&mut self, index: usize) -> Option<Letter> {
        let states @ [i, j] = self.pairs[index].states;
        progress::tick_at(index, i as usize, self.words[0].len());
        match self.gap(states) {
            Some(gap) => self.list_moves_of_gap(states, gap),
            None => self.list_moves(states, |_| true),
        }
        self.expanded.insert(i, j);
        self.queue_moves(index)
    }

    /// The number of letters, the same in both words, that lie between a pair and an expanded one
    /// shortly before it. Any other letter leads from both pairs to the same place.
    fn gap(&self, states: [u32; 2]) -> Option<usize> {
        let ([u, v], [i, j]) = (self.words, states.map(|state| state as usize));
        (1..=self.longest_gap.min(i).min(j))
            .take_while(|gap| u[i - gap] == v[j - gap])
            .find(|gap| self.expanded.maps(i - gap, j - gap))
    }

    /// Lists the moves on the letters of a gap. Those on the other letters were tried from the earlier pair.
    fn list_moves_of_gap(&mut self, [i, j]: [u32; 2], gap: usize) {
        let [left, right] = &self.automata;
        for back in 1..=gap {
            let (here, there) = (i as usize - back, j as usize - back);
            // Only a letter's last occurrence in the gap leads past it.
            if left.past_next_occurrence(here) > i {
                self.moves.push((
                    self.words[0][here],
                    [
                        left.past_next_occurrence(here),
                        right.past_next_occurrence(there),
                    ],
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

    /// Queues the targets of the listed moves, and stops at a letter that just one side can read.
    fn queue_moves(&mut self, parent: usize) -> Option<Letter> {
        let [m, n] = self.words.map(|word| word.len() as u32);
        for (letter, states) in self.moves.drain(..) {
            match states {
                [DEAD, DEAD] => {}
                [DEAD, _] | [_, DEAD] => return Some(letter),
                // The same suffix is left of both words, so nothing separates these states.
                [i, j] if m - i <= self.common_suffix && m - i == n - j => {}
                _ if self.classes.merge(states) => self.pairs.push(QueuedPair {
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
    let mut search = PairSearch::new([u, v], alphabet_size(u).max(alphabet_size(v)));
    search.pairs.push(QueuedPair {
        states: [0, 0],
        parent: 0,
    });
    // Different words have a distinguisher, so the queue cannot run out before it is found.
    (0..).find_map(|index| {
        let last = search.expand(index)?;
        Some(word_to(u, &search.pairs, index, last))
    })
}

/// The word that leads to pair `index`, and then `last`.
fn word_to(u: &[Letter], pairs: &[QueuedPair], mut index: usize, last: Letter) -> Vec<Letter> {
    let mut word = vec![last];
    while index > 0 {
        // State i is entered only on the i-th letter.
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
    let mut search = PairSearch::new([&u[common..], &v[common..]], size);
    let mut entries = depths.clone();
    entries.sort_unstable();
    let (mut depth, mut index) = (entries[0], 0);
    loop {
        // No word of at most `depth` letters is a distinguisher, and `level` has the pairs that are reached with
        // exactly so many. A letter that just one side can read from here ends one of `depth` + 1 letters.
        let mut level = index..search.pairs.len();
        index = level.end;
        if entries.binary_search(&depth).is_ok() {
            search.list_moves([0, 0], |letter| depths[letter] == depth);
        }
        if search.queue_moves(0).is_some() || level.any(|at| search.expand(at).is_some()) {
            return Distance::Finite(depth);
        }
        depth += 1;
    }
}

/// Whether u ∼ₖ v.
pub fn congruent(u: &[Letter], v: &[Letter], k: u32) -> bool {
    delta(u, v) >= Distance::Finite(k)
}
