//! Hopcroft's minimisation, in O(|A|·n log n).
//!
//! [`minimise`] is the last step of every subset construction. It splits the states into blocks until no letter
//! leads from one block into two, and makes each block a state.

use std::ops::Range;

use super::dfa::{Dfa, State};

/// The states, arranged so that each block is a range.
struct Partition {
    members: Vec<State>,
    place: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Range<usize>>,
    /// How many states at the start of each block are marked.
    marked: Vec<usize>,
    touched: Vec<usize>,
}

impl Partition {
    fn whole(size: usize) -> Self {
        Self {
            members: (0..size as State).collect(),
            place: (0..size).collect(),
            block_of: vec![0; size],
            blocks: std::iter::once(0..size).collect(),
            marked: vec![0; size],
            touched: Vec::new(),
        }
    }

    /// Marks a state that is not marked yet.
    fn mark(&mut self, state: State) {
        let block = self.block_of[state as usize];
        if self.marked[block] == 0 {
            self.touched.push(block);
        }
        let (from, to) = (
            self.place[state as usize],
            self.blocks[block].start + self.marked[block],
        );
        self.place.swap(state as usize, self.members[to] as usize);
        self.members.swap(from, to);
        self.marked[block] += 1;
    }

    /// Separates the marked states from the others. The smaller part of a block becomes a new block.
    fn split(&mut self) {
        while let Some(block) = self.touched.pop() {
            let Range { start, end } = self.blocks[block];
            let middle = start + std::mem::take(&mut self.marked[block]);
            let (small, large) = match middle {
                _ if middle == end => continue,
                _ if middle - start <= end - middle => (start..middle, middle..end),
                _ => (middle..end, start..middle),
            };
            for &state in &self.members[small.clone()] {
                self.block_of[state as usize] = self.blocks.len();
            }
            self.blocks[block] = large;
            self.blocks.push(small);
        }
    }
}

/// The transitions, by their target and letter, as linked lists of sources.
struct Predecessors {
    letters: usize,
    first: Vec<Option<State>>,
    next: Vec<Option<State>>,
}

impl Predecessors {
    fn new(dfa: &Dfa) -> Self {
        let letters = dfa.letters;
        let mut first = vec![None; dfa.targets.len()];
        let link = |(cell, &target): (usize, &State)| {
            first[target as usize * letters + cell % letters].replace((cell / letters) as State)
        };
        let next = dfa.targets.iter().enumerate().map(link).collect();
        Self {
            letters,
            first,
            next,
        }
    }

    fn of(&self, target: State, letter: usize) -> impl Iterator<Item = State> {
        let cell = move |state: State| state as usize * self.letters + letter;
        std::iter::successors(self.first[cell(target)], move |&source| {
            self.next[cell(source)]
        })
    }
}

/// The minimal automaton, with its states in breadth-first order, so that it is unique.
pub fn minimise(dfa: &Dfa) -> Dfa {
    let sources = Predecessors::new(dfa);
    let mut partition = Partition::whole(dfa.len());
    for state in dfa.states().filter(|&state| dfa.is_accepting(state)) {
        partition.mark(state);
    }
    partition.split();
    // Every block but the first is a splitter once.
    let mut splitter = 1;
    while let Some(range) = partition.blocks.get(splitter).cloned() {
        let targets = partition.members[range].to_vec();
        for letter in 0..dfa.letters {
            for source in targets
                .iter()
                .flat_map(|&target| sources.of(target, letter))
            {
                partition.mark(source);
            }
            partition.split();
        }
        splitter += 1;
    }
    quotient(dfa, &partition)
}

fn quotient(dfa: &Dfa, partition: &Partition) -> Dfa {
    let mut numbers = vec![None; partition.blocks.len()];
    numbers[partition.block_of[0]] = Some(0);
    let (mut kept, mut targets) = (vec![0], Vec::new());
    while let Some(&state) = kept.get(targets.len() / dfa.letters) {
        for &target in dfa.row(state) {
            let number = numbers[partition.block_of[target as usize]].get_or_insert_with(|| {
                kept.push(target);
                kept.len() as State - 1
            });
            targets.push(*number);
        }
    }
    Dfa {
        letters: dfa.letters,
        targets,
        accepting: kept.iter().map(|&state| dfa.is_accepting(state)).collect(),
    }
}
