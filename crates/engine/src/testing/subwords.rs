//! Sets of subwords, straight from the definition. The tests of the engine and of the library (`tests/library`)
//! both check against this file, so it must use nothing but the standard library.

use std::collections::BTreeSet;

/// The subwords of at most `longest` letters.
pub fn subwords<T: Copy + Ord>(word: &[T], longest: usize) -> BTreeSet<Vec<T>> {
    let mut set = BTreeSet::from([vec![]]);
    for &letter in word {
        let short = set.iter().filter(|s| s.len() < longest);
        let longer: Vec<_> = short.map(|s| [s, &[letter][..]].concat()).collect();
        set.extend(longer);
    }
    set
}
