//! How long a word can be, given its alphabet and a bound on h. `docs/longest.md` has the method.
//!
//! ```
//! use piecewise::theory::longest::{Search, lower_bound, upper_bound};
//!
//! let mut search = Search::new(3, 4).unwrap();
//! while !search.advance(1000) {}
//! assert_eq!(search.longest_so_far().len(), 11);
//! assert_eq!((lower_bound(3, 4), upper_bound(3, 4)), (7u32.into(), 26u32.into()));
//! ```

mod search;
mod summary;
mod ternary;

use num_bigint::BigUint;

pub use search::Search;
pub use ternary::Ternary;

/// The greatest length of a word on two letters with complexity at most `h`: ⌊h²/4⌋ + h − 1.
pub fn binary_maximum(h: u32) -> u64 {
    (u64::from(h).pow(2) / 4 + u64::from(h)).saturating_sub(1)
}

/// The block lengths of a word on two letters that reaches [`binary_maximum`].
pub fn binary_blocks(h: u32) -> impl ExactSizeIterator<Item = u32> {
    let (count, end) = (if h < 2 { 0 } else { h / 2 + 1 }, h.div_ceil(2));
    (0..count).map(move |index| end + u32::from(index > 0 && index + 1 < count))
}

/// The largest λ for which the word U(`letters`, λ), of complexity `letters`·λ + 1, is within `h`.
///
/// # Panics
/// If there are no letters, as do the two bounds.
pub fn family_parameter(letters: u32, h: u32) -> u32 {
    h.saturating_sub(1) / letters
}

/// The length (λ + 1)ᵏ − 1 of that word, after Karandikar and Schnoebelen.
pub fn lower_bound(letters: u32, h: u32) -> BigUint {
    (BigUint::from(family_parameter(letters, h)) + 1u8).pow(letters) - 1u8
}

/// Their upper bound ((h − 1)/k + 2)ᵏ − 1, rounded down.
pub fn upper_bound(letters: u32, h: u32) -> BigUint {
    let numerator = BigUint::from(h.saturating_sub(1)) + 2 * u64::from(letters);
    numerator.pow(letters) / BigUint::from(letters).pow(letters) - 1u8
}
