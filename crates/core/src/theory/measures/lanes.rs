//! h on at most four letters, with a whole column of (R4) in one vector register.
//!
//! A column is kept less the number of letters read. (R4) then needs no addition after its shuffle,
//! and every r + ℓ is short by the same amount, the length of the word.
//!
//! As in the sieve, r and ℓ start from the two ends in one loop, since either alone would keep the
//! processor waiting. Past the middle, each meets the other's columns, recomputed a chunk at a time.

use crate::Letter;
use crate::simd::{self, Kernel, Quad};

/// Letters between checkpoints. A chunk's columns stay in the first-level cache.
const CHUNK: usize = 512;

/// For each letter, the byte shuffle that copies its lane into all four, and −1 in the other lanes.
const MASKS: [[[i32; 4]; 2]; 4] = [
    [[0x0302_0100; 4], [0, -1, -1, -1]],
    [[0x0706_0504; 4], [-1, 0, -1, -1]],
    [[0x0b0a_0908; 4], [-1, -1, 0, -1]],
    [[0x0f0e_0d0c; 4], [-1, -1, -1, 0]],
];

/// The largest r + ℓ of a word on the letters 0 to 3.
pub fn largest_sum(word: &[Letter]) -> u32 {
    simd::run(LargestSum(word))
}

struct LargestSum<'a>(&'a [Letter]);

#[inline(always)]
fn step<Q: Quad>(column: Q, letter: Letter) -> Q {
    let [spread, others] = MASKS[usize::from(letter) % 4];
    column
        .add(Q::new(others))
        .min(column.shuffle(Q::new(spread)))
}

impl Kernel for LargestSum<'_> {
    type Output = u32;

    #[inline(always)]
    fn run<Q: Quad>(self) -> u32 {
        let Self(word) = self;
        let half = word.len() / 2;
        let (front, rest) = word.split_at(half);
        let (middle, back) = rest.split_at(rest.len() - half);
        let chunks = || front.chunks(CHUNK).zip(back.rchunks(CHUNK));

        // Allocated first: a call between the loops would push r and ℓ out of their registers.
        let zero = Q::new([0; 4]);
        let mut checkpoints = vec![(zero, zero); half.div_ceil(CHUNK)];
        let mut columns = vec![(zero, zero); CHUNK.min(half)];

        let (mut r, mut l) = (zero, zero);
        for ((front, back), checkpoint) in chunks().zip(&mut checkpoints) {
            *checkpoint = (r, l);
            for (&a, &b) in front.iter().zip(back.iter().rev()) {
                (r, l) = (step(r, a), step(l, b));
            }
        }
        let mut best = r.add(l);
        if let &[letter] = middle {
            best = step(r, letter).add(l).max(r.add(step(l, letter)));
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
                best = best.max(r.add(early.1).max(early.0.add(l)));
            }
        }
        let best = best.lanes().into_iter().fold(i32::MIN, Ord::max);
        (best + word.len() as i32) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_portable_path_agrees_with_this_processors() {
        for length in [0, 1, 2, 7, 1024, 3001] {
            let word: Vec<Letter> = (0..length)
                .map(|i: u32| (i * i / 7 % 4) as Letter)
                .collect();
            assert_eq!(
                LargestSum(&word).run::<simd::Portable>(),
                largest_sum(&word)
            );
        }
    }
}
