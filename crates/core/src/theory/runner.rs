//! Runs the stack algorithm of `vector.rs` over a long word, with almost no branches.
//!
//! Make a [`StackRunner`] and feed it letters with [`StackRunner::run`]. Each letter gets its *value*, which is its
//! entry of the r-vector, or of the ℓ-vector if the word is fed backwards. The sieve and `witness.rs` use it.
//!
//! Positions count from 1. Let T(v) be the last position whose value was at most v, and T(−1) = 0. T never
//! falls as v grows. For a letter that was last read at p, or with p = 0 if it is new:
//!
//! 1. its value is 1 + min {v : T(v) ≥ p};
//! 2. T(v + 1) becomes its position wherever T(v) ≥ p, and no other entry changes.
//!
//! Rule 2 is the same work for every entry, so the entries near the top are kept in vector registers. See
//! `docs/algorithms.md`, "The stack without branches".

use super::column::Column;
use crate::Letter;
use crate::simd::{self, I32x4, Kernel};

/// The most letters for one call of [`StackRunner::run`]. Browsers swap in optimised code only between calls.
pub const BATCH: usize = 2048;

/// What lies under T(0). The 0 is T(−1). Each −1 is before every p, so it never matches, and they let a
/// [`StackTop`] be loaded at any height.
const SENTINELS: [i32; 5] = [-1, -1, -1, -1, 0];
/// The entries that are kept in registers.
const TOP_ENTRIES: usize = 8;

/// The stack after some letters.
pub struct StackRunner {
    /// The sentinels, and then T(v) for each v below `height`. The last of those is `position`. The rest is
    /// room to grow, whose contents mean nothing.
    stack: Vec<i32>,
    /// For each letter, the position of its last occurrence, or 0.
    last_read: Vec<i32>,
    /// 1 + the value of the last letter, or 0 before the first.
    height: usize,
    position: usize,
    /// The most letters that will be read.
    length: usize,
}

impl StackRunner {
    /// For a word of `length` letters, on an alphabet of `size`.
    pub fn new(size: usize, length: usize) -> Self {
        let mut runner = Self {
            stack: Vec::new(),
            last_read: vec![0; size],
            height: 0,
            position: 0,
            length,
        };
        runner.reserve_batch();
        runner.stack[..SENTINELS.len()].copy_from_slice(&SENTINELS);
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

    /// The largest entry of the present column. By (R4) it is that of the last letter.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The entry of `letter` in the present column. It takes a step for each unit that this is below the height.
    #[inline(always)]
    pub fn peek(&self, letter: Letter) -> usize {
        value(
            &self.stack,
            self.height,
            self.last_read[usize::from(letter)],
        )
    }

    /// T(0), …, T(n − 1), where n is the entry of `letter` in the present column.
    pub fn lowest_positions(&self, letter: Letter) -> &[i32] {
        let previous = self.last_read[usize::from(letter)];
        let entries = &self.stack[SENTINELS.len() - 1..][..=self.height];
        &entries[1..][..entries.partition_point(|&position| position < previous)]
    }

    /// The present column: r of what was read and each letter.
    pub fn column(&self) -> Column {
        let letters = (0..self.last_read.len()).map(|letter| letter as Letter);
        Column::with_values(
            letters
                .map(|letter| self.lowest_positions(letter).len() as u32)
                .collect(),
        )
    }

    /// Reads at most [`BATCH`] letters. Each comes with some data, and `visit` gets that data and the letter's
    /// value. The run stops after the first letter for which `visit` returns `false`.
    #[inline(always)]
    pub fn run<'a, T>(
        &mut self,
        letters: impl Iterator<Item = (&'a Letter, T)>,
        visit: impl FnMut(T, u32) -> bool,
    ) {
        self.reserve_batch();
        simd::run(RunKernel {
            runner: self,
            letters,
            visit,
        });
    }

    /// Grows the stack so that a batch cannot overrun it. The height rises by at most 1 a letter, so it stays
    /// within `height + BATCH` and within the word's length.
    fn reserve_batch(&mut self) {
        let room = |entries: usize| SENTINELS.len() + entries.min(self.length) + TOP_ENTRIES;
        let needed = self.height + BATCH;
        if self.stack.len() < room(needed) {
            let length = room(needed + needed / 4);
            self.stack.reserve_exact(length - self.stack.len());
            self.stack.resize(length, 0);
        }
    }
}

/// Rule 1, on the stack in memory. The top entry is never before `previous`, so the search starts below it,
/// and goes down to T(−1).
#[inline(always)]
fn value(stack: &[i32], height: usize, previous: i32) -> usize {
    let entries = stack[SENTINELS.len() - 1..][..height].iter().rev();
    height - entries.take_while(|&&entry| entry >= previous).count()
}

/// The entries `stack[base..][..TOP_ENTRIES]`, in two registers. The top of the stack is always among them, and
/// the lanes above it repeat it, as T does. Their copies in memory are out of date until [`Self::store`].
struct StackTop<Q> {
    base: usize,
    low: Q,
    high: Q,
    /// The number of letters read, in every lane.
    position: Q,
}

impl<Q: I32x4> StackTop<Q> {
    /// Puts the top entry, which is `position`, in the first lane of `high`, to leave room on both sides.
    #[inline(always)]
    fn load(stack: &[i32], height: usize, position: i32) -> Self {
        let (low, position) = (&stack[height..][..4], Q::new([position; 4]));
        Self {
            base: height,
            low: Q::new([low[0], low[1], low[2], low[3]]),
            high: position,
            position,
        }
    }

    #[inline(always)]
    fn store(&self, stack: &mut [i32]) {
        let entries = &mut stack[self.base..][..TOP_ENTRIES];
        entries[..4].copy_from_slice(&self.low.lanes());
        entries[4..].copy_from_slice(&self.high.lanes());
    }

    /// Both rules, for a letter that was last read at `previous`. Gives its value, or `None`, with nothing
    /// changed, if the registers do not suffice.
    #[inline(always)]
    fn read(&mut self, previous: i32) -> Option<usize> {
        let before = Q::new([previous - 1; 4]);
        let (low, high) = (self.low.exceeds(before), self.high.exceeds(before));
        let lowest = (low.signs() | high.signs() << 4).trailing_zeros() as usize;
        // If the first lane matches, a lower entry in memory may match too. If only the last lane matches, the new
        // top would lie above the registers.
        if !(1..TOP_ENTRIES - 1).contains(&lowest) {
            return None;
        }
        self.position = self.position.add(Q::new([1; 4]));
        // Rule 2: the masks of T(v) ≥ p, moved up one lane, choose the entries to overwrite.
        self.low = low
            .shifted_up(Q::new([0; 4]))
            .choose(self.position, self.low);
        self.high = high.shifted_up(low).choose(self.position, self.high);
        Some(self.base + lowest + 1 - SENTINELS.len())
    }
}

/// The loop of [`StackRunner::run`].
struct RunKernel<'a, I, V> {
    runner: &'a mut StackRunner,
    letters: I,
    visit: V,
}

impl<'a, T, I, V> Kernel for RunKernel<'_, I, V>
where
    I: Iterator<Item = (&'a Letter, T)>,
    V: FnMut(T, u32) -> bool,
{
    type Output = ();

    /// The loop calls nothing, which lets a browser keep it in registers.
    #[inline(always)]
    fn run<Q: I32x4>(self) {
        let Self {
            runner,
            letters,
            mut visit,
        } = self;
        let (stack, last_read) = (&mut runner.stack[..], &mut runner.last_read[..]);
        let (mut height, mut position) = (runner.height, runner.position as i32);
        let mut top = StackTop::<Q>::load(stack, height, position);
        for (&letter, extra) in letters {
            position += 1;
            let previous = std::mem::replace(&mut last_read[usize::from(letter)], position);
            let value = match top.read(previous) {
                Some(value) => value,
                None => {
                    // Only the new top is written. The entries above it are loaded as copies of it.
                    top.store(stack);
                    let value = value(stack, height, previous);
                    stack[SENTINELS.len() + value] = position;
                    top = StackTop::load(stack, value + 1, position);
                    value
                }
            };
            height = value + 1;
            if !visit(extra, value as u32) {
                break;
            }
        }
        top.store(stack);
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
                let (mut runner, mut values) =
                    (StackRunner::new(size.into(), word.len()), Vec::new());
                while runner.position() < word.len() {
                    let letters = word[runner.position()..].iter().zip(1..);
                    let visit = |count: usize, value| {
                        values.push(value);
                        count < 50
                    };
                    let run = RunKernel {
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
