//! The inequalities of section 3 of the paper, evaluated on given words.
//!
//! ```
//! use piecewise::theory::laws::{self, Law};
//!
//! let bounds = laws::of_concatenation(&[0, 0], &[0]);
//! let convexity = bounds.iter().find(|bound| bound.law == Law::ConvexRho).unwrap();
//! assert_eq!((convexity.left, convexity.right), (3, 3));
//! ```

use serde::{Deserialize, Serialize};

use super::subword::most_occurrences;
use super::{Distance, h, r, rho};
use crate::Letter;

/// An inequality `left ≤ right`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Law {
    /// ρ(u) + 1 ≤ h(u)
    Gap,
    /// h(u) ≤ 1 + the largest number of occurrences of one letter
    LetterCount,
    /// max(h(u), h(v)) ≤ h(uv)
    MonotoneH,
    /// max(ρ(u), ρ(v)) ≤ ρ(uv)
    MonotoneRho,
    /// ρ(uv) ≤ ρ(u) + ρ(v)
    ConvexRho,
    /// h(uv) ≤ max(h(u) + ρ(v), ρ(u) + h(v))
    ConvexH,
    /// h(uv) ≤ h(u) + h(v) − 1
    ConvexSum,
    /// r(v, t) ≤ r(uv, t)
    MonotoneSide,
    /// r(uv, t) ≤ ρ(u) + r(v, t)
    ConvexSide,
    /// h(w) ≤ min(h(u) + |v|, |u| + h(v)) for a shuffle w
    ShuffleLength,
    /// h(w) ≤ 1 + the largest |u|ₐ + |v|ₐ for a shuffle w
    ShuffleCount,
    /// h(w) ≤ h(u) + h(v) − 1 for a shuffle w. This one is false, as the paper shows.
    ShuffleGuess,
}

/// A law with its numbers filled in. It is tight when the two sides are equal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bound {
    /// The law.
    pub law: Law,
    /// The value of each term, in the order of the law's statement.
    pub terms: Vec<u32>,
    /// The side that should be smaller.
    pub left: u32,
    /// The side that should be larger.
    pub right: u32,
}

fn bound(law: Law, terms: &[u32], left: u32, right: u32) -> Bound {
    Bound {
        law,
        terms: terms.to_vec(),
        left,
        right,
    }
}

/// The laws of a single word.
pub fn of_word(u: &[Letter]) -> Vec<Bound> {
    let (h, rho, count) = (h(u), rho(u), most_occurrences(u));
    vec![
        bound(Law::Gap, &[rho, h], rho + 1, h),
        bound(Law::LetterCount, &[h, count], h, 1 + count),
    ]
}

/// Monotonicity and convexity of h and ρ.
pub fn of_concatenation(u: &[Letter], v: &[Letter]) -> Vec<Bound> {
    let [(hu, ru), (hv, rv), (huv, ruv)] =
        [u, v, &[u, v].concat()].map(|word| (h(word), rho(word)));
    vec![
        bound(Law::MonotoneH, &[hu, hv, huv], hu.max(hv), huv),
        bound(Law::MonotoneRho, &[ru, rv, ruv], ru.max(rv), ruv),
        bound(Law::ConvexRho, &[ruv, ru, rv], ruv, ru + rv),
        bound(
            Law::ConvexH,
            &[huv, hu, rv, ru, hv],
            huv,
            (hu + rv).max(ru + hv),
        ),
        bound(Law::ConvexSum, &[huv, hu, hv], huv, hu + hv - 1),
    ]
}

/// Monotonicity and convexity of r. There is nothing to say if `t` is empty.
pub fn of_side_distance(u: &[Letter], v: &[Letter], t: &[Letter]) -> Vec<Bound> {
    let (Distance::Finite(short), Distance::Finite(long)) = (r(v, t), r(&[u, v].concat(), t))
    else {
        return Vec::new();
    };
    let rho = rho(u);
    vec![
        bound(Law::MonotoneSide, &[short, long], short, long),
        bound(Law::ConvexSide, &[long, rho, short], long, rho + short),
    ]
}

/// The bounds on h(`w`), where `w` must be a shuffle of `u` and `v`.
pub fn of_shuffle(w: &[Letter], u: &[Letter], v: &[Letter]) -> Vec<Bound> {
    let ([hw, hu, hv], count) = ([w, u, v].map(h), most_occurrences(w));
    let (lu, lv) = (u.len() as u32, v.len() as u32);
    vec![
        bound(
            Law::ShuffleLength,
            &[hw, hu, lv, lu, hv],
            hw,
            (hu + lv).min(lu + hv),
        ),
        bound(Law::ShuffleCount, &[hw, count], hw, 1 + count),
        bound(Law::ShuffleGuess, &[hw, hu, hv], hw, hu + hv - 1),
    ]
}
