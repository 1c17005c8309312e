//! h on at most four letters, with a whole column of (R4) in one vector register.
//!
//! A column is kept less the number of letters read. (R4) then needs no addition after its shuffle,
//! and every r + ℓ is short by the same amount, the length of the word.
//!
//! As in the sieve, r and ℓ start from the two ends in one loop, since either alone would keep the
//! processor waiting. Past the middle, each meets the other's columns, recomputed a chunk at a time.

use crate::Letter;

/// Letters between checkpoints. A chunk's columns stay in the first-level cache.
const CHUNK: usize = 512;

/// For each letter, the byte shuffle that copies its lane into all four, and −1 in the other lanes.
const MASKS: [[[i32; 4]; 2]; 4] = [
    [[0x0302_0100; 4], [0, -1, -1, -1]],
    [[0x0706_0504; 4], [-1, 0, -1, -1]],
    [[0x0b0a_0908; 4], [-1, -1, 0, -1]],
    [[0x0f0e_0d0c; 4], [-1, -1, -1, 0]],
];

/// The algorithm, given a platform's names for its four operations.
macro_rules! largest_sum {
    ($word:expr, $lanes:ty, $add:ident, $min:ident, $max:ident, $shuffle:ident) => {{
        // SAFETY: a vector register is any 16 bytes.
        let lanes = |values: [i32; 4]| unsafe { std::mem::transmute::<[i32; 4], $lanes>(values) };
        let (zero, masks) = (lanes([0; 4]), MASKS.map(|pair| pair.map(lanes)));
        let step = |column: $lanes, letter: Letter| {
            let [spread, others] = masks[usize::from(letter) % 4];
            $min($add(column, others), $shuffle(column, spread))
        };
        let half = $word.len() / 2;
        let (front, rest) = $word.split_at(half);
        let (middle, back) = rest.split_at(rest.len() - half);
        let chunks = || front.chunks(CHUNK).zip(back.rchunks(CHUNK));

        // Allocated first: a call between the loops would push r and ℓ out of their registers.
        let [mut checkpoints, mut columns] =
            [half.div_ceil(CHUNK), CHUNK.min(half)].map(|length| vec![(zero, zero); length]);
        let (mut r, mut l) = (zero, zero);
        for ((front, back), checkpoint) in chunks().zip(&mut checkpoints) {
            *checkpoint = (r, l);
            for (&a, &b) in front.iter().zip(back.iter().rev()) {
                (r, l) = (step(r, a), step(l, b));
            }
        }
        let mut best = $add(r, l);
        if let &[letter] = middle {
            best = $max($add(step(r, letter), l), $add(r, step(l, letter)));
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
                best = $max(best, $max($add(r, early.1), $add(early.0, l)));
            }
        }
        // SAFETY: as above.
        let best = unsafe { std::mem::transmute::<$lanes, [i32; 4]>(best) }.into_iter().max();
        best.map(|best| (best + $word.len() as i32) as u32)
    }};
}

/// The largest r + ℓ of a word on the letters 0 to 3, where the processor has the instructions.
#[cfg(target_arch = "wasm32")]
#[target_feature(enable = "simd128")]
pub fn largest_sum(word: &[Letter]) -> Option<u32> {
    use std::arch::wasm32::*;
    largest_sum!(word, v128, i32x4_add, i32x4_min, i32x4_max, u8x16_swizzle)
}

#[cfg(target_arch = "x86_64")]
pub fn largest_sum(word: &[Letter]) -> Option<u32> {
    #[target_feature(enable = "sse4.1")]
    fn with_sse(word: &[Letter]) -> Option<u32> {
        use std::arch::x86_64::*;
        largest_sum!(word, __m128i, _mm_add_epi32, _mm_min_epi32, _mm_max_epi32, _mm_shuffle_epi8)
    }
    // SAFETY: the instructions are there, as just checked.
    is_x86_feature_detected!("sse4.1").then(|| unsafe { with_sse(word) })?
}
