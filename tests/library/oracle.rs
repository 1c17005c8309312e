//! The definitions, on sets of subwords, with no theorem used.

use std::collections::{BTreeSet, HashMap};

use piecewise::Letter;
use piecewise::theory::Distance;

pub use crate::subwords::subwords;
use crate::words;

pub type Subwords = BTreeSet<Vec<Letter>>;

pub fn is_subword(s: &[Letter], word: &[Letter]) -> bool {
    let mut rest = word.iter();
    s.iter().all(|a| rest.any(|b| a == b))
}

pub fn congruent(u: &[Letter], v: &[Letter], k: u32) -> bool {
    subwords(u, k as usize) == subwords(v, k as usize)
}

pub fn delta(u: &[Letter], v: &[Letter]) -> Distance {
    if u == v {
        Distance::Infinite
    } else {
        Distance::Finite((0..).find(|&k| !congruent(u, v, k + 1)).unwrap())
    }
}

pub fn rho(u: &[Letter]) -> u32 {
    let all = subwords(u, u.len());
    (0..)
        .find(|&k| all.iter().all(|s| s == u || !congruent(s, u, k)))
        .unwrap()
}

/// h of every word up to `length`: the first order at which it is alone in its class, among all
/// words of up to two letters more.
pub fn h_of_all(size: Letter, length: usize) -> HashMap<Vec<Letter>, u32> {
    let universe = words::all(size, length + 2);
    let mut found = HashMap::new();
    for k in 0..=length + 1 {
        let mut classes: HashMap<Subwords, Vec<&Vec<Letter>>> = HashMap::new();
        universe
            .iter()
            .for_each(|word| classes.entry(subwords(word, k)).or_default().push(word));
        for class in classes
            .values()
            .filter(|class| class.len() == 1 && class[0].len() <= length)
        {
            found.entry(class[0].clone()).or_insert(k as u32);
        }
    }
    found
}
