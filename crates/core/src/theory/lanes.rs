//! The largest r + ℓ of a word on at most four letters, with a whole column in one vector register.
//!
//! A *lane* is one of the register's four integers, and holds the entry of one letter. The lane of a letter
//! that does not occur has the entry 0 throughout, which changes no maximum. [`largest_sums`] gives h and ρ,
//! and [`read`] the columns at a survey's checkpoints.
//!
//! Inside a kernel, **each entry is stored less the number of letters that its column has read.** That
//! shortens (R4), as [`step`] shows. At any cut r and ℓ have read the whole stretch between them, so every
//! r + ℓ is too low by the same amount, and sums can be compared as they are. See `docs/algorithms.md`, "The lanes".
//!
//! A step is a few instructions with hardly a branch to mispredict, so only a method with fewer steps would be quicker.

use super::column::SideColumns;
use super::per_measure::PerMeasure;
use crate::Letter;
use crate::simd::{self, I32x4, Kernel};

/// The largest alphabet that fits.
pub const LANES: usize = 4;

/// Letters between checkpoints. A chunk's columns stay in the first-level cache.
const CHUNK: usize = 512;

/// The constants with which [`step`] reads one letter.
struct Masks {
    /// The byte shuffle that copies the letter's lane into all four.
    broadcast: [i32; LANES],
    /// −1 in the lanes of the other letters.
    others: [i32; LANES],
}

#[rustfmt::skip]
const MASKS: [Masks; LANES] = [
    Masks { broadcast: [0x0302_0100; 4], others: [0, -1, -1, -1] },
    Masks { broadcast: [0x0706_0504; 4], others: [-1, 0, -1, -1] },
    Masks { broadcast: [0x0b0a_0908; 4], others: [-1, -1, 0, -1] },
    Masks { broadcast: [0x0f0e_0d0c; 4], others: [-1, -1, -1, 0] },
];

/// A column of r and one of ℓ, with their true entries.
pub type LaneColumns = SideColumns<[i32; LANES]>;

/// The columns after r has read `front` forwards, and ℓ has read `back` backwards.
pub fn read(columns: LaneColumns, front: &[Letter], back: &[Letter]) -> LaneColumns {
    simd::run(ReadKernel {
        columns,
        front,
        back,
    })
}

/// The largest sums in a stretch, given r before it and ℓ after it. That for h includes the cuts at both
/// ends. That for ρ is 0 without `RHO`, or without letters.
pub fn largest_sums<const RHO: bool>(ends: LaneColumns, stretch: &[Letter]) -> PerMeasure<u32> {
    simd::run(SumsKernel::<RHO> { ends, stretch })
}

/// A letter's entry, in all lanes. Taking the remainder changes no valid letter, but lets the compiler drop a bounds
/// check.
#[inline(always)]
fn entry<Q: I32x4>(column: Q, letter: Letter) -> Q {
    column.shuffle(Q::new(MASKS[usize::from(letter) % LANES].broadcast))
}

/// (R4), with 1 taken from every entry for the letter b that is read: `c[b]` stays, and any other `c[a]` becomes
/// `min(c[a] − 1, c[b])`. The addition and the shuffle do not wait for each other.
#[inline(always)]
fn step<Q: I32x4>(column: Q, letter: Letter) -> Q {
    let others = Q::new(MASKS[usize::from(letter) % LANES].others);
    column.add(others).min(entry(column, letter))
}

/// Steps r forwards over `front` and ℓ backwards over `back`, until either ends. They share a loop because
/// each step waits for the one before it, so that one column alone would leave the processor idle.
#[inline(always)]
fn step_both<Q: I32x4>((mut r, mut l): (Q, Q), front: &[Letter], back: &[Letter]) -> (Q, Q) {
    for (&a, &b) in front.iter().zip(back.iter().rev()) {
        (r, l) = (step(r, a), step(l, b));
    }
    (r, l)
}

struct ReadKernel<'a> {
    columns: LaneColumns,
    front: &'a [Letter],
    back: &'a [Letter],
}

impl Kernel for ReadKernel<'_> {
    type Output = LaneColumns;

    #[inline(always)]
    fn run<Q: I32x4>(self) -> LaneColumns {
        let Self {
            columns,
            front,
            back,
        } = self;
        let shared = front.len().min(back.len());
        let (mut r, mut l) = step_both((Q::new(columns.r), Q::new(columns.l)), front, back);
        for &letter in &front[shared..] {
            r = step(r, letter);
        }
        for &letter in back[..back.len() - shared].iter().rev() {
            l = step(l, letter);
        }
        // Adding the number of letters read gives the true entries back.
        SideColumns {
            r: r.add(Q::new([front.len() as i32; LANES])).lanes(),
            l: l.add(Q::new([back.len() as i32; LANES])).lanes(),
        }
    }
}

/// r and ℓ go from the two ends to the middle, and leave checkpoints. Each then goes on through the other half,
/// where the other's columns are recomputed from those checkpoints, a chunk at a time.
struct SumsKernel<'a, const RHO: bool> {
    ends: LaneColumns,
    stretch: &'a [Letter],
}

impl<const RHO: bool> Kernel for SumsKernel<'_, RHO> {
    type Output = PerMeasure<u32>;

    #[inline(always)]
    fn run<Q: I32x4>(self) -> PerMeasure<u32> {
        let Self { ends, stretch } = self;
        // The halves are equally long, so their chunks pair up. The middle has one letter or none.
        let half = stretch.len() / 2;
        let (front, rest) = stretch.split_at(half);
        let (middle, back) = rest.split_at(rest.len() - half);
        let chunks = || front.chunks(CHUNK).zip(back.rchunks(CHUNK));

        // Allocated first: a call between the loops would push r and ℓ out of their registers.
        let (mut r, mut l) = (Q::new(ends.r), Q::new(ends.l));
        let mut checkpoints = vec![(r, l); half.div_ceil(CHUNK)];
        let mut columns = vec![(r, l); CHUNK.min(half)];

        for ((front, back), checkpoint) in chunks().zip(&mut checkpoints) {
            *checkpoint = (r, l);
            (r, l) = step_both((r, l), front, back);
        }
        // At the cut on either side of position i, the letter uᵢ has the sum rᵢ + ℓᵢ + 1. `best_own` is the
        // largest of these, and starts as the stored form of 1.
        let (mut best, mut best_own) = (r.add(l), Q::new([1 - stretch.len() as i32; LANES]));
        if let &[letter] = middle {
            // Here r and ℓ stand at different cuts, so the sum above means nothing and is replaced.
            best = step(r, letter).add(l).max(r.add(step(l, letter)));
            best_own = entry(best, letter);
            (r, l) = (step(r, letter), step(l, letter));
        }
        // Now r stands before `back` and ℓ after `front`, and the cuts from the one to the other are counted.
        for ((front, back), &(mut early)) in chunks().zip(&checkpoints).rev() {
            // Slices that are known to have equal lengths let the compiler drop the bounds checks.
            let (back, columns) = (&back[..front.len()], &mut columns[..front.len()]);
            for ((&a, &b), column) in front.iter().zip(back.iter().rev()).zip(&mut *columns) {
                *column = early;
                early = (step(early.0, a), step(early.1, b));
            }
            for ((&a, &b), &(r_before_a, l_after_b)) in
                front.iter().rev().zip(back).zip(columns.iter().rev())
            {
                (r, l) = (step(r, b), step(l, a));
                let (after_b, before_a) = (r.add(l_after_b), r_before_a.add(l));
                best = best.max(after_b.max(before_a));
                if RHO {
                    best_own = best_own.max(entry(after_b, b).max(entry(before_a, a)));
                }
            }
        }
        let [best, best_own] = [best.lanes(), best_own.lanes()].map(|lanes| {
            (lanes.into_iter().fold(i32::MIN, Ord::max) + stretch.len() as i32) as u32
        });
        PerMeasure {
            h: best,
            rho: if RHO { best_own - 1 } else { 0 },
        }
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
            let (front, back) = word.split_at(word.len() / 3);
            let columns = LaneColumns::default();
            let ends = read(columns, front, back);
            assert_eq!(
                ReadKernel {
                    columns,
                    front,
                    back
                }
                .run::<Portable>(),
                ends
            );
            assert_eq!(
                SumsKernel::<true> {
                    ends,
                    stretch: &word
                }
                .run::<Portable>(),
                largest_sums::<true>(ends, &word)
            );
        }
    }
}
