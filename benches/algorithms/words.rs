//! Words to measure on.

use piecewise::Letter;

pub fn random(size: usize, length: usize, seed: u64) -> Vec<Letter> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..length).map(|_| rng.u32(..size as u32) as Letter).collect()
}
