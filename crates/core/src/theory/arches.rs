//! A word's arches (Hébrard, 1991) and a shortest word that is not its subword, in O(|A| + |u|).
//!
//! An arch is a shortest factor that has every letter, cut off greedily from the left. Every word of as many letters
//! as there are arches is a subword. The arches' last letters, and then one that the rest lacks, are a shortest word
//! that is not (Kosche, Koß, Manea and Siemer, arXiv:2108.13968).

use crate::Letter;

/// The arch factorisation of a word.
pub struct Arches {
    /// The cuts at which the arches end.
    pub ends: Vec<usize>,
    /// A shortest word that is not a subword.
    pub absent: Vec<Letter>,
}

impl Arches {
    /// The arches of `word`, over an alphabet of `size` letters.
    pub fn new(word: &[Letter], size: usize) -> Self {
        // A letter has been seen in the current arch if its mark is that arch's number, from 1.
        let (mut ends, mut marks, mut seen) = (Vec::new(), vec![0; size], 0);
        for (index, &letter) in word.iter().enumerate() {
            let arch = ends.len() + 1;
            seen += usize::from(std::mem::replace(&mut marks[usize::from(letter)], arch) != arch);
            if seen == size {
                ends.push(index + 1);
                seen = 0;
            }
        }
        let lacking = marks.iter().position(|&mark| mark <= ends.len());
        let mut absent: Vec<Letter> = ends.iter().map(|&end| word[end - 1]).collect();
        absent.push(lacking.unwrap_or(0) as Letter);
        Self { ends, absent }
    }
}
