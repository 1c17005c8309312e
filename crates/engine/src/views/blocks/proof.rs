//! The r-vectors and ℓ-vectors of the words before and after a step, which show why the step is sound.
//! `DerivationQuery` adds them to its answer if the words are short.

use piecewise_core::Letter;
use piecewise_core::theory::blocks::{Reduction, Step};
use piecewise_core::theory::{l_vector, r_vector};
use serde::{Deserialize, Serialize};

/// The most letters of a word whose vectors are shown.
pub const LONGEST_PROOF: usize = 60;

#[derive(Serialize, Deserialize)]
pub struct Vectors {
    /// The word, in which the first block's letter is 0 and the other is 1.
    pub letters: Vec<Letter>,
    pub r: Vec<u32>,
    pub l: Vec<u32>,
}

#[derive(Serialize, Deserialize)]
pub struct Proof {
    /// The vectors before the step, and the index of the first isolated letter that the step removes.
    pub before: Option<(Vectors, usize)>,
    pub after: Vectors,
}

impl Vectors {
    fn new(lengths: &[usize]) -> Self {
        let run = |(index, &length): (usize, &usize)| vec![index as Letter % 2; length];
        let letters: Vec<Letter> = lengths.iter().enumerate().flat_map(run).collect();
        Self {
            r: r_vector(&letters),
            l: l_vector(&letters),
            letters,
        }
    }

    pub fn sum(&self, index: usize) -> u32 {
        self.r[index] + self.l[index]
    }

    pub fn largest_sum(&self) -> Option<u32> {
        (0..self.letters.len()).map(|index| self.sum(index)).max()
    }
}

fn short_lengths(word: &Reduction) -> Option<Vec<usize>> {
    let mut room = LONGEST_PROOF;
    let fitted = word.blocks().map(|length| {
        let length = usize::try_from(length).ok()?;
        room = room.checked_sub(length)?;
        Some(length)
    });
    fitted.collect()
}

impl Proof {
    pub(super) fn new(earlier: Option<&(Reduction, Step)>, word: &Reduction) -> Option<Self> {
        let before = match earlier {
            Some((earlier, step)) => {
                let lengths = short_lengths(earlier)?;
                let isolated = match *step {
                    Step::Pair { index } => index,
                    Step::Single { index } => index + 1,
                };
                Some((Vectors::new(&lengths), lengths[..isolated].iter().sum()))
            }
            None => None,
        };
        Some(Self {
            before,
            after: Vectors::new(&short_lengths(word)?),
        })
    }
}
