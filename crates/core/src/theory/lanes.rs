//! Words on at most four letters, with a whole column of (R4) in one vector register.
//!
//! A column is kept less the number of letters read. (R4) then needs no addition after its shuffle,
//! and every r + ℓ is short by the same amount, the length of the word.
//!
//! As in the sieve, r and ℓ start from the two ends in one loop, since either alone would keep the
//! processor waiting. Past the middle, each meets the other's columns, recomputed a chunk at a time.

use crate::Letter;
use crate::simd::{self, Kernel, Quad};

/// The largest alphabet that fits.
pub const LANES: usize = 4;

/// Letters between checkpoints. A chunk's columns stay in the first-level cache.
const CHUNK: usize = 512;

/// For each letter, the byte shuffle that copies its lane into all four, and −1 in the other lanes.
const MASKS: [[[i32; LANES]; 2]; LANES] = [
    [[0x0302_0100; 4], [0, -1, -1, -1]],
    [[0x0706_0504; 4], [-1, 0, -1, -1]],
    [[0x0b0a_0908; 4], [-1, -1, 0, -1]],
    [[0x0f0e_0d0c; 4], [-1, -1, -1, 0]],
];

/// A column of r and one of ℓ.
pub type Columns = [[i32; LANES]; 2];

/// The columns after r has read one stretch forwards, and ℓ another backwards.
pub fn read(columns: Columns, stretches: [&[Letter]; 2]) -> Columns {
    simd::run(Read(columns, stretches))
}

/// The largest r + ℓ in the tables of a stretch, given r before it and ℓ after it, and then the
/// largest in its vectors. The second is 0 without `WITH_VECTORS`, or without letters.
pub fn largest_sums<const WITH_VECTORS: bool>(ends: Columns, stretch: &[Letter]) -> [u32; 2] {
    simd::run(LargestSums::<WITH_VECTORS>(ends, stretch))
}

/// A letter's entry, in all lanes.
#[inline(always)]
fn entry<Q: Quad>(column: Q, letter: Letter) -> Q {
    column.shuffle(Q::new(MASKS[usize::from(letter) % LANES][0]))
}

#[inline(always)]
fn step<Q: Quad>(column: Q, letter: Letter) -> Q {
    let others = Q::new(MASKS[usize::from(letter) % LANES][1]);
    column.add(others).min(entry(column, letter))
}

/// Steps r and ℓ inwards together, until either stretch ends.
#[inline(always)]
fn converge<Q: Quad>((mut r, mut l): (Q, Q), front: &[Letter], back: &[Letter]) -> (Q, Q) {
    for (&a, &b) in front.iter().zip(back.iter().rev()) {
        (r, l) = (step(r, a), step(l, b));
    }
    (r, l)
}

struct Read<'a>(Columns, [&'a [Letter]; 2]);

impl Kernel for Read<'_> {
    type Output = Columns;

    #[inline(always)]
    fn run<Q: Quad>(self) -> Columns {
        let Self([r, l], [front, back]) = self;
        let shared = front.len().min(back.len());
        let (mut r, mut l) = converge((Q::new(r), Q::new(l)), front, back);
        for &letter in &front[shared..] {
            r = step(r, letter);
        }
        for &letter in back[..back.len() - shared].iter().rev() {
            l = step(l, letter);
        }
        [
            r.add(Q::new([front.len() as i32; LANES])).lanes(),
            l.add(Q::new([back.len() as i32; LANES])).lanes(),
        ]
    }
}

struct LargestSums<'a, const WITH_VECTORS: bool>(Columns, &'a [Letter]);

impl<const WITH_VECTORS: bool> Kernel for LargestSums<'_, WITH_VECTORS> {
    type Output = [u32; 2];

    #[inline(always)]
    fn run<Q: Quad>(self) -> [u32; 2] {
        let Self([r, l], word) = self;
        let half = word.len() / 2;
        let (front, rest) = word.split_at(half);
        let (middle, back) = rest.split_at(rest.len() - half);
        let chunks = || front.chunks(CHUNK).zip(back.rchunks(CHUNK));

        // Allocated first: a call between the loops would push r and ℓ out of their registers.
        let (mut r, mut l) = (Q::new(r), Q::new(l));
        let mut checkpoints = vec![(r, l); half.div_ceil(CHUNK)];
        let mut columns = vec![(r, l); CHUNK.min(half)];

        for ((front, back), checkpoint) in chunks().zip(&mut checkpoints) {
            *checkpoint = (r, l);
            (r, l) = converge((r, l), front, back);
        }
        // On either side of a letter, its own sum in the tables is 1 more than that in the vectors.
        let (mut best, mut best_own) = (r.add(l), Q::new([1 - word.len() as i32; LANES]));
        if let &[letter] = middle {
            best = step(r, letter).add(l).max(r.add(step(l, letter)));
            best_own = entry(best, letter);
            (r, l) = (step(r, letter), step(l, letter));
        }
        for ((front, back), &(mut early)) in chunks().zip(&checkpoints).rev() {
            let (back, columns) = (&back[..front.len()], &mut columns[..front.len()]);
            for ((&a, &b), column) in front.iter().zip(back.iter().rev()).zip(&mut *columns) {
                *column = early;
                early = (step(early.0, a), step(early.1, b));
            }
            for ((&a, &b), early) in front.iter().rev().zip(back).zip(columns.iter().rev()) {
                (r, l) = (step(r, b), step(l, a));
                let (after_b, before_a) = (r.add(early.1), early.0.add(l));
                best = best.max(after_b.max(before_a));
                if WITH_VECTORS {
                    best_own = best_own.max(entry(after_b, b).max(entry(before_a, a)));
                }
            }
        }
        let [best, best_own] = [best.lanes(), best_own.lanes()]
            .map(|lanes| (lanes.into_iter().fold(i32::MIN, Ord::max) + word.len() as i32) as u32);
        [best, if WITH_VECTORS { best_own - 1 } else { 0 }]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::Portable;

    #[test]
    fn the_portable_path_agrees_with_this_processors() {
        for length in [0, 1, 2, 7, 1024, 3001] {
            let word: Vec<Letter> = (0..length)
                .map(|i: u32| (i * i / 7 % 4) as Letter)
                .collect();
            let stretches = word.split_at(word.len() / 3).into();
            let ends = read(Columns::default(), stretches);
            assert_eq!(Read(Columns::default(), stretches).run::<Portable>(), ends);
            assert_eq!(
                LargestSums::<true>(ends, &word).run::<Portable>(),
                largest_sums::<true>(ends, &word)
            );
        }
    }
}
