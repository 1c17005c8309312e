//! The first pass of a survey: its checkpoints, and the chunks that the sweep has to visit.
//!
//! There are three ways to make it, and a survey takes the first that works: [`by_lanes`], [`by_sieve`] and
//! [`by_columns`]. All give the same checkpoints. Chunk c has the cuts from c·`stride` to before (c + 1)·`stride`
//! and the letters after them, so the last chunk may have one cut and no letter.

use crate::Letter;
use crate::theory::column::{Column, SideColumns};
use crate::theory::lanes::{self, LaneColumns};
use crate::theory::per_measure::PerMeasure;
use crate::theory::sieve::{Sieve, Ties};

pub struct FirstPass {
    /// For each chunk, r where it starts and ℓ where it ends.
    pub checkpoints: Vec<SideColumns>,
    /// In order, every chunk that has a maximum, and perhaps some that have none.
    pub candidates: PerMeasure<Vec<usize>>,
}

pub fn chunk_letters(word: &[Letter], stride: usize, chunk: usize) -> &[Letter] {
    let rest = &word[chunk * stride..];
    &rest[..rest.len().min(stride)]
}

/// For each chunk, r where it starts and ℓ where it ends. `read` takes r forwards over one chunk,
/// and ℓ backwards over another.
fn checkpoints<C: Clone>(
    word: &[Letter],
    stride: usize,
    zero: C,
    mut read: impl FnMut(&mut SideColumns<C>, &[Letter], &[Letter]),
    progress: &mut dyn FnMut(f64),
) -> Vec<SideColumns<C>> {
    let chunks = (word.len() + 1).div_ceil(stride);
    let mut columns = SideColumns {
        r: zero.clone(),
        l: zero,
    };
    let (mut starts, mut ends) = (Vec::new(), Vec::new());
    for chunk in 0..chunks {
        starts.push(columns.r.clone());
        ends.push(columns.l.clone());
        let [front, back] =
            [chunk, chunks - 1 - chunk].map(|chunk| chunk_letters(word, stride, chunk));
        read(&mut columns, front, back);
        progress(chunk as f64 / chunks as f64);
    }
    let pairs = starts.into_iter().zip(ends.into_iter().rev());
    pairs.map(|(r, l)| SideColumns { r, l }).collect()
}

/// Works on any word, but finds no sums, so every chunk is a candidate.
pub fn by_columns(
    word: &[Letter],
    size: usize,
    stride: usize,
    progress: &mut dyn FnMut(f64),
) -> FirstPass {
    let read = |columns: &mut SideColumns, front: &[Letter], back: &[Letter]| {
        columns.r.read_all(front);
        columns.l.read_all(back.iter().rev());
    };
    let checkpoints = checkpoints(word, stride, Column::new(size), read, progress);
    FirstPass {
        candidates: PerMeasure::from_fn(|_| (0..checkpoints.len()).collect()),
        checkpoints,
    }
}

/// For an alphabet that fits into [`lanes`].
pub fn by_lanes(
    word: &[Letter],
    size: usize,
    stride: usize,
    progress: &mut dyn FnMut(f64),
) -> FirstPass {
    let read = |columns: &mut LaneColumns, front: &[Letter], back: &[Letter]| {
        *columns = lanes::read(*columns, front, back)
    };
    let ends = checkpoints(word, stride, Default::default(), read, progress);
    // These sums include the next chunk's first cut, which at worst makes one more candidate.
    let best =
        |(chunk, &ends)| lanes::largest_sums::<true>(ends, chunk_letters(word, stride, chunk));
    let bests: Vec<PerMeasure<u32>> = ends.iter().enumerate().map(best).collect();
    let column = |lanes: &[i32]| {
        Column::with_values(lanes[..size].iter().map(|&value| value as u32).collect())
    };
    let checkpoint = |ends: &LaneColumns| SideColumns {
        r: column(&ends.r),
        l: column(&ends.l),
    };
    FirstPass {
        checkpoints: ends.iter().map(checkpoint).collect(),
        candidates: candidates(&bests),
    }
}

/// `None` where the sieve gives up, as when ties are everywhere.
pub fn by_sieve(
    word: &[Letter],
    size: usize,
    stride: usize,
    progress: &mut dyn FnMut(f64),
) -> Option<FirstPass> {
    let mut report = |done: usize| progress(done as f64 / (2 * word.len() + 1) as f64);
    // The last cut may be alone in its chunk, which the sieve's backward pass then leaves out.
    let mut ends = vec![Column::new(size); usize::from(word.len().is_multiple_of(stride))];
    let mut sieve = Sieve::new(word, size, Ties::Wanted, stride, |backward| {
        ends.push(backward.column());
        report(backward.position());
    });
    let (mut checkpoints, mut bests) = (Vec::new(), Vec::new());
    for (start, l) in (0..).step_by(stride).zip(ends.into_iter().rev()) {
        checkpoints.push(SideColumns {
            r: sieve.forward().column(),
            l,
        });
        bests.push(sieve.advance_to::<true, true>(start + stride)?);
        report(word.len() + start);
    }
    Some(FirstPass {
        checkpoints,
        candidates: candidates(&bests),
    })
}

/// The chunks whose best sum is the best of all. `bests` may be too low for a chunk that has no maximum.
fn candidates(bests: &[PerMeasure<u32>]) -> PerMeasure<Vec<usize>> {
    PerMeasure::from_fn(|measure| {
        let top = bests.iter().map(|best| best[measure]).max();
        (0..bests.len())
            .filter(|&chunk| Some(bests[chunk][measure]) == top)
            .collect()
    })
}
