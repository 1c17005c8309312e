//! The algorithm of [`Stack`](crate::theory::Stack) cut down to its values, for passes over a long
//! word.
//!
//! Entry v of the stack is the last position whose value was at most v. Reading a letter puts its
//! position above each entry that is no earlier than its previous occurrence. That is the same work
//! for every entry, so the top of the stack is kept in vector registers.

use super::column::Column;
use crate::Letter;
use crate::simd::{self, Kernel, Quad};

/// The most letters for one call of [`Runner::run`]. Browsers swap in optimised code only between calls.
pub const BATCH: usize = 2048;

/// What lies under the entry for 0. A new letter's previous occurrence is taken to be at 0.
const FLOOR: [i32; 5] = [-1, -1, -1, -1, 0];
/// The entries that are kept in registers.
const WINDOW: usize = 8;

pub struct Runner {
    stack: Vec<i32>,
    /// For each letter, the position of its last occurrence, from 1.
    last: Vec<i32>,
    height: usize,
    position: usize,
    length: usize,
}

impl Runner {
    /// For a word of `length` letters, on an alphabet of `size`.
    pub fn new(size: usize, length: usize) -> Self {
        let mut runner = Self {
            stack: Vec::new(),
            last: vec![0; size],
            height: 0,
            position: 0,
            length,
        };
        runner.make_room();
        runner.stack[..FLOOR.len()].copy_from_slice(&FLOOR);
        runner
    }

    /// The runner after some letters.
    pub fn after<'a>(size: usize, mut letters: impl ExactSizeIterator<Item = &'a Letter>) -> Self {
        let mut runner = Self::new(size, letters.len());
        while letters.len() > 0 {
            runner.run(
                letters.by_ref().take(BATCH).map(|letter| (letter, ())),
                |(), _| true,
            );
        }
        runner
    }

    /// The number of letters read.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The largest r of what was read and any letter.
    pub fn height(&self) -> usize {
        self.height
    }

    /// r of what was read and `letter`, in as many steps as that is less than the height.
    #[inline(always)]
    pub fn peek(&self, letter: Letter) -> usize {
        value(&self.stack, self.height, self.last[usize::from(letter)])
    }

    /// The positions at the bottom of the stack, as many as r of what was read and `letter`.
    pub fn below(&self, letter: Letter) -> &[i32] {
        let previous = self.last[usize::from(letter)];
        let entries = &self.stack[FLOOR.len() - 1..][..=self.height];
        &entries[1..][..entries.partition_point(|&position| position < previous)]
    }

    /// The column of what was read.
    pub fn column(&self) -> Column {
        let letters = (0..self.last.len()).map(|letter| letter as Letter);
        Column::with_values(
            letters
                .map(|letter| self.below(letter).len() as u32)
                .collect(),
        )
    }

    /// Reads letters, and shows `visit` the value of each with what came with it, until it says `false`.
    #[inline(always)]
    pub fn run<'a, T>(
        &mut self,
        letters: impl Iterator<Item = (&'a Letter, T)>,
        visit: impl FnMut(T, u32) -> bool,
    ) {
        self.make_room();
        simd::run(Run {
            runner: self,
            letters,
            visit,
        });
    }

    /// For another batch. The stack never takes much more than the word's length.
    fn make_room(&mut self) {
        let room = |entries: usize| FLOOR.len() + entries.min(self.length) + WINDOW;
        let needed = self.height + BATCH;
        if self.stack.len() < room(needed) {
            let length = room(needed + needed / 4);
            self.stack.reserve_exact(length - self.stack.len());
            self.stack.resize(length, 0);
        }
    }
}

/// The value of a letter that was last read at `previous`.
#[inline(always)]
fn value(stack: &[i32], height: usize, previous: i32) -> usize {
    let entries = stack[FLOOR.len() - 1..][..height].iter().rev();
    height - entries.take_while(|&&entry| entry >= previous).count()
}

/// The entries from `base` on. Those above the top repeat it.
struct Window<Q> {
    base: usize,
    low: Q,
    high: Q,
    position: Q,
}

impl<Q: Quad> Window<Q> {
    /// With the top, which is `position`, in its middle.
    #[inline(always)]
    fn open(stack: &[i32], height: usize, position: i32) -> Self {
        let (low, position) = (&stack[height..][..4], Q::new([position; 4]));
        Self {
            base: height,
            low: Q::new([low[0], low[1], low[2], low[3]]),
            high: position,
            position,
        }
    }

    #[inline(always)]
    fn close(&self, stack: &mut [i32]) {
        let entries = &mut stack[self.base..][..WINDOW];
        entries[..4].copy_from_slice(&self.low.lanes());
        entries[4..].copy_from_slice(&self.high.lanes());
    }

    /// The value of a letter that was last read at `previous`, if all that it changes is in here.
    #[inline(always)]
    fn read(&mut self, previous: i32) -> Option<usize> {
        let before = Q::new([previous - 1; 4]);
        let (low, high) = (self.low.exceeds(before), self.high.exceeds(before));
        let lowest = (low.signs() | high.signs() << 4).trailing_zeros() as usize;
        if !(1..WINDOW - 1).contains(&lowest) {
            return None;
        }
        self.position = self.position.add(Q::new([1; 4]));
        self.low = low.raised(Q::new([0; 4])).choose(self.position, self.low);
        self.high = high.raised(low).choose(self.position, self.high);
        Some(self.base + lowest + 1 - FLOOR.len())
    }
}

struct Run<'a, I, V> {
    runner: &'a mut Runner,
    letters: I,
    visit: V,
}

impl<'a, T, I, V> Kernel for Run<'_, I, V>
where
    I: Iterator<Item = (&'a Letter, T)>,
    V: FnMut(T, u32) -> bool,
{
    type Output = ();

    /// The loop calls nothing, which lets a browser keep it in registers.
    #[inline(always)]
    fn run<Q: Quad>(self) {
        let Self {
            runner,
            letters,
            mut visit,
        } = self;
        let (stack, last) = (&mut runner.stack[..], &mut runner.last[..]);
        let (mut height, mut position) = (runner.height, runner.position as i32);
        let mut window = Window::<Q>::open(stack, height, position);
        for (&letter, extra) in letters {
            position += 1;
            let previous = std::mem::replace(&mut last[usize::from(letter)], position);
            let value = match window.read(previous) {
                Some(value) => value,
                None => {
                    window.close(stack);
                    let value = value(stack, height, previous);
                    stack[FLOOR.len() + value] = position;
                    window = Window::open(stack, value + 1, position);
                    value
                }
            };
            height = value + 1;
            if !visit(extra, value as u32) {
                break;
            }
        }
        window.close(stack);
        (runner.height, runner.position) = (height, position as usize);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::theory::r_vector;

    #[test]
    fn with_and_without_vector_instructions_it_gives_the_r_vector() {
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..500 {
            let (size, longest_run) = (rng.u16(1..40), rng.usize(1..12));
            let mut word = Vec::new();
            for _ in 0..rng.usize(..150) {
                let common = rng.u16(1..=size);
                word.extend(vec![rng.u16(..common); rng.usize(1..=longest_run)]);
            }
            for is_portable in [false, true] {
                let (mut runner, mut values) = (Runner::new(size.into(), word.len()), Vec::new());
                while runner.position() < word.len() {
                    let letters = word[runner.position()..].iter().zip(1..);
                    let visit = |count: usize, value| {
                        values.push(value);
                        count < 50
                    };
                    let run = Run {
                        runner: &mut runner,
                        letters,
                        visit,
                    };
                    if is_portable {
                        run.run::<simd::Portable>()
                    } else {
                        simd::run(run)
                    }
                }
                assert_eq!(values, r_vector(&word), "{word:?}");
            }
        }
    }
}
