//! What the first pass of a survey finds, and three ways to find it.

use crate::Letter;
use crate::theory::column::Column;
use crate::theory::lanes::{self, Columns};
use crate::theory::sieve::Sieve;

pub struct Report {
    /// For each chunk, r where it starts and ℓ where it ends.
    pub checkpoints: Vec<(Column, Column)>,
    /// For h and for ρ, some chunks that have all the maxima between them.
    pub suspects: [Vec<usize>; 2],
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
    mut read: impl FnMut(&mut [C; 2], [&[Letter]; 2]),
    progress: &mut dyn FnMut(f64),
) -> Vec<(C, C)> {
    let chunks = (word.len() + 1).div_ceil(stride);
    let mut columns = [zero.clone(), zero];
    let (mut starts, mut ends) = (Vec::new(), Vec::new());
    for chunk in 0..chunks {
        starts.push(columns[0].clone());
        ends.push(columns[1].clone());
        read(
            &mut columns,
            [chunk, chunks - 1 - chunk].map(|chunk| chunk_letters(word, stride, chunk)),
        );
        progress(chunk as f64 / chunks as f64);
    }
    starts.into_iter().zip(ends.into_iter().rev()).collect()
}

/// By (R4), with every chunk a suspect.
pub fn plain(word: &[Letter], size: usize, stride: usize, progress: &mut dyn FnMut(f64)) -> Report {
    let read = |[r, l]: &mut [Column; 2], [front, back]: [&[Letter]; 2]| {
        r.read_all(front);
        l.read_all(back.iter().rev());
    };
    let checkpoints = checkpoints(word, stride, Column::new(size), read, progress);
    Report {
        suspects: [(); 2].map(|()| (0..checkpoints.len()).collect()),
        checkpoints,
    }
}

/// For an alphabet that fits into [`lanes`].
pub fn in_lanes(
    word: &[Letter],
    size: usize,
    stride: usize,
    progress: &mut dyn FnMut(f64),
) -> Report {
    let read =
        |columns: &mut Columns, chunks: [&[Letter]; 2]| *columns = lanes::read(*columns, chunks);
    let ends = checkpoints(word, stride, Default::default(), read, progress);
    let best =
        |(chunk, &(r, l))| lanes::largest_sums::<true>([r, l], chunk_letters(word, stride, chunk));
    let bests: Vec<[u32; 2]> = ends.iter().enumerate().map(best).collect();
    let column = |lanes: &[i32]| {
        Column::with_values(lanes[..size].iter().map(|&value| value as u32).collect())
    };
    Report {
        checkpoints: ends.iter().map(|(r, l)| (column(r), column(l))).collect(),
        suspects: suspects(&bests),
    }
}

/// `None` where the sieve gives up, as when ties are everywhere.
pub fn sifted(
    word: &[Letter],
    size: usize,
    stride: usize,
    progress: &mut dyn FnMut(f64),
) -> Option<Report> {
    let mut report = |done: usize| progress(done as f64 / (2 * word.len() + 1) as f64);
    // The last cut may be alone in its chunk.
    let mut ends = vec![Column::new(size); usize::from(word.len().is_multiple_of(stride))];
    let mut sieve = Sieve::new(word, size, true, stride, |left| {
        ends.push(left.column());
        report(left.position());
    });
    let (mut checkpoints, mut bests) = (Vec::new(), Vec::new());
    for (start, l) in (0..).step_by(stride).zip(ends.into_iter().rev()) {
        checkpoints.push((sieve.right().column(), l));
        bests.push(sieve.sift::<true, true>(start + stride)?);
        report(word.len() + start);
    }
    Some(Report {
        checkpoints,
        suspects: suspects(&bests),
    })
}

/// For h and for ρ, the chunks whose best sum is the best of all.
fn suspects(bests: &[[u32; 2]]) -> [Vec<usize>; 2] {
    [0, 1].map(|measure| {
        let top = bests.iter().map(|best| best[measure]).max();
        (0..bests.len())
            .filter(|&chunk| Some(bests[chunk][measure]) == top)
            .collect()
    })
}
