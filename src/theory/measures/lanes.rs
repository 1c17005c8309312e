//! h on at most four letters, with a whole column of (R4) in one vector register.

use crate::Letter;

/// Letters between checkpoints of ℓ. A chunk's columns stay in the first-level cache.
const CHUNK: usize = 1024;

/// For each letter, the byte shuffle that copies its lane into all four, and a 1 in that lane.
const MASKS: [[[u32; 4]; 2]; 4] = [
    [[0x0302_0100; 4], [1, 0, 0, 0]],
    [[0x0706_0504; 4], [0, 1, 0, 0]],
    [[0x0b0a_0908; 4], [0, 0, 1, 0]],
    [[0x0f0e_0d0c; 4], [0, 0, 0, 1]],
];

/// The algorithm, given a platform's names for its four operations.
macro_rules! largest_sum {
    ($word:expr, $lanes:ty, $add:ident, $min:ident, $max:ident, $shuffle:ident) => {{
        // SAFETY: a vector register is any 16 bytes.
        let lanes = |values: [u32; 4]| unsafe { std::mem::transmute::<[u32; 4], $lanes>(values) };
        let (zero, masks) = (lanes([0; 4]), MASKS.map(|pair| pair.map(lanes)));
        let step = |column: $lanes, letter: Letter| {
            let [spread, unit] = masks[usize::from(letter) % 4];
            let raised = $add(column, unit);
            $min(raised, $shuffle(raised, spread))
        };
        let mut l = zero;
        let mut ends = Vec::with_capacity($word.len() / CHUNK + 1);
        for chunk in $word.chunks(CHUNK).rev() {
            ends.push(l);
            for &letter in chunk.iter().rev() {
                l = step(l, letter);
            }
        }
        let (mut r, mut best) = (zero, l);
        let mut columns = vec![zero; CHUNK.min($word.len())];
        for (chunk, mut l) in $word.chunks(CHUNK).zip(ends.into_iter().rev()) {
            for (&letter, column) in chunk.iter().zip(&mut columns[..chunk.len()]).rev() {
                *column = l;
                l = step(l, letter);
            }
            for (&letter, &l) in chunk.iter().zip(&columns) {
                r = step(r, letter);
                best = $max(best, $add(r, l));
            }
        }
        // SAFETY: as above.
        unsafe { std::mem::transmute::<$lanes, [u32; 4]>(best) }.into_iter().max()
    }};
}

/// The largest r + ℓ of a word on the letters 0 to 3, where the processor has the instructions.
#[cfg(target_arch = "wasm32")]
#[target_feature(enable = "simd128")]
pub fn largest_sum(word: &[Letter]) -> Option<u32> {
    use std::arch::wasm32::*;
    largest_sum!(word, v128, u32x4_add, u32x4_min, u32x4_max, u8x16_swizzle)
}

#[cfg(target_arch = "x86_64")]
pub fn largest_sum(word: &[Letter]) -> Option<u32> {
    #[target_feature(enable = "sse4.1")]
    fn with_sse(word: &[Letter]) -> Option<u32> {
        use std::arch::x86_64::*;
        largest_sum!(word, __m128i, _mm_add_epi32, _mm_min_epu32, _mm_max_epu32, _mm_shuffle_epi8)
    }
    // SAFETY: the instructions are there, as just checked.
    is_x86_feature_detected!("sse4.1").then(|| unsafe { with_sse(word) })?
}
