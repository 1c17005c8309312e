//! Fleischer and Kufleitner's *attribute* of each position, from its definition, in O(|u|²).
//!
//! It is the fewest jumps that lead to the position from the left end, each to the next occurrence of some letter,
//! and the same from the right. It equals (rᵢ + 1, ℓᵢ + 1). Nothing here uses the vectors, so it can check them.

use crate::Letter;

/// The attributes' first numbers, and their second ones.
pub fn attributes(word: &[Letter]) -> [Vec<u32>; 2] {
    let mut from_right = fewest_jumps(&word.iter().rev().copied().collect::<Vec<_>>());
    from_right.reverse();
    [fewest_jumps(word), from_right]
}

fn fewest_jumps(word: &[Letter]) -> Vec<u32> {
    // The fewest jumps to each cut, which is just after the letter that was jumped to.
    let mut jumps = vec![0];
    for (index, letter) in word.iter().enumerate() {
        let first_start = word[..index]
            .iter()
            .rposition(|other| other == letter)
            .map_or(0, |same| same + 1);
        jumps.push(1 + jumps[first_start..].iter().min().unwrap_or(&0));
    }
    jumps.split_off(1)
}
