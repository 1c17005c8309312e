//! The stack algorithm at its fastest, for the passes over a long word.

use std::ops::Range;

use super::column::Column;
use crate::Letter;

/// Entries of the stack, below its top, that are compared at once with no branch to mispredict.
pub const GLANCE: usize = 4;
/// Letters for each call of a hot loop. Browsers swap in optimised code only between calls.
pub const BATCH: usize = 2048;

/// The stack algorithm of [`Stack`](crate::theory::Stack), cut down to its values.
pub struct Runner<'a> {
    /// Positions, above [`GLANCE`] zeros that are before every position.
    stack: &'a mut [u32],
    last: &'a mut [u32],
    /// At least 1: before any letter, the top entry is one more zero.
    pub height: usize,
}

impl Runner<'_> {
    /// The value of the lowest entry from `previous` on, plus 1, if it is within a glance below the
    /// entry whose value is `above` − 1.
    #[inline(always)]
    fn glance(&self, above: usize, previous: u32) -> Option<usize> {
        let below = &self.stack[above - 1..][..GLANCE];
        let since = |depth: usize| usize::from(below[depth] >= previous);
        (since(0) == 0).then(|| above - since(1) - since(2) - since(3))
    }

    /// r of what was read, and `letter`.
    #[inline(always)]
    pub fn peek(&self, letter: Letter) -> usize {
        let previous = self.last[usize::from(letter)];
        // The top entry is the last letter read, which no occurrence comes after. One glance nearly
        // always does, and is kept out of the loop, each turn of which costs a browser a check.
        let (mut above, mut found) = (self.height, self.glance(self.height, previous));
        while found.is_none() && previous != 0 {
            above -= GLANCE;
            found = self.glance(above, previous);
        }
        found.unwrap_or(0)
    }

    #[inline(always)]
    pub fn read(&mut self, letter: Letter, position: u32) -> u32 {
        let value = self.peek(letter);
        self.stack[GLANCE + value] = position;
        self.last[usize::from(letter)] = position;
        self.height = value + 1;
        value as u32
    }
}

/// A runner's memory between batches.
pub struct Track {
    stack: Vec<u32>,
    last: Vec<u32>,
    pub height: usize,
}

impl Track {
    pub fn new(size: usize) -> Self {
        Self {
            stack: Vec::new(),
            last: vec![0; size],
            height: 1,
        }
    }

    /// The track after some letters, on an alphabet of `size` letters.
    pub fn after<'a>(size: usize, mut letters: impl ExactSizeIterator<Item = &'a Letter>) -> Self {
        let mut track = Self::new(size);
        for done in (0..letters.len()).step_by(BATCH) {
            track.reserve(BATCH, usize::MAX);
            track.read_batch(done, letters.by_ref().take(BATCH));
        }
        track
    }

    #[inline(never)]
    fn read_batch<'a>(&mut self, done: usize, letters: impl Iterator<Item = &'a Letter>) {
        let mut runner = self.runner();
        for (position, &letter) in (done as u32 + 1..).zip(letters) {
            runner.read(letter, position);
        }
        self.height = runner.height;
    }

    /// Takes two runners from the ends of a word over some letters on their own halves, and notes
    /// their values in `vector`.
    #[inline(never)]
    pub fn record(
        tracks: &mut [Self; 2],
        word: &[Letter],
        vector: &mut [u32],
        steps: Range<usize>,
    ) {
        let [mut right, mut left] = tracks.each_mut().map(Self::runner);
        let vector = &mut vector[..word.len()];
        for index in steps {
            let mirror = word.len() - 1 - index;
            vector[index] = right.read(word[index], index as u32 + 1);
            vector[mirror] = left.read(word[mirror], index as u32 + 1);
        }
        [tracks[0].height, tracks[1].height] = [right.height, left.height];
    }

    /// The positions at the bottom of the stack, as many as r of what was read and `letter`.
    pub fn below(&self, letter: Letter) -> &[u32] {
        let previous = self.last[usize::from(letter)];
        if previous == 0 {
            return &[];
        }
        let positions = &self.stack[GLANCE..][..self.height];
        &positions[..=positions.partition_point(|&position| position < previous)]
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

    /// Makes room for `more` entries, unless the stack would then be higher than `most`.
    pub fn reserve(&mut self, more: usize, most: usize) -> Option<()> {
        let needed = Some(GLANCE + self.height + more).filter(|&needed| needed <= most)?;
        if needed > self.stack.len() {
            let length = most.min(needed + needed / 4);
            self.stack.reserve_exact(length - self.stack.len());
            self.stack.resize(length, 0);
        }
        Some(())
    }

    #[inline(always)]
    pub fn runner(&mut self) -> Runner<'_> {
        Runner {
            stack: &mut self.stack,
            last: &mut self.last,
            height: self.height,
        }
    }
}
