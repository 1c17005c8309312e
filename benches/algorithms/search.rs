//! The search for longest words, against a plain one.

use piecewise::Letter;
use piecewise::theory::longest::Search;

use crate::measures::baseline;
use crate::meter::{measure, once, row, table};

/// Depth first, letters in order of first use, with both tables computed anew for every word.
fn plain(word: &mut Vec<Letter>, used: Letter, letters: Letter, bound: u32) -> usize {
    let mut longest = word.len();
    for letter in 0..letters.min(used + 1) {
        word.push(letter);
        if baseline(word) <= bound {
            longest = longest.max(plain(word, used.max(letter + 1), letters, bound));
        }
        word.pop();
    }
    longest
}

fn search(letters: u32, h: u32) -> usize {
    let mut search = Search::new(letters, h).expect("within the limits");
    while !search.advance(10_000) {}
    search.longest_so_far().len()
}

pub fn run() {
    table(
        "The search for longest words, on one core",
        &[
            "Letters",
            "h ≤",
            "Plain, one run (ms)",
            "Search (ms)",
            "Faster by",
        ],
    );
    let (slow, length) = once(|| plain(&mut Vec::new(), 0, 3, 6));
    assert_eq!(length, search(3, 6));
    let fast = measure(|| search(3, 6)).ms;
    row(&format!(
        "3 | 6 | {slow:.0} | {fast:.2} | {:.0}×",
        slow / fast
    ));
    for (letters, h) in [(3, 7), (4, 5)] {
        row(&format!(
            "{letters} | {h} | – | {:.2} | –",
            measure(|| search(letters, h)).ms
        ));
    }
}
