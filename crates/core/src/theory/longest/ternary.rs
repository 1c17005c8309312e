//! Long words on three letters. `docs/longest.md` proves that their complexity is h.

use crate::Letter;

/// A word on three letters of a given complexity. It is conjectured that none is longer.
///
/// ```
/// let word = piecewise::theory::longest::Ternary::new(6).unwrap();
/// assert_eq!(word.length(), 26);
/// assert_eq!(word.blocks().take(4).collect::<Vec<_>>(), [(0, 3), (1, 4), (0, 2), (2, 4)]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ternary {
    stretches: u32,
    /// The blocks of a stretch, which alternate between two letters.
    width: u32,
    block: u32,
    /// The length of the one further block between two stretches.
    joint: u32,
}

impl Ternary {
    /// The word of complexity `h`, which must be at least 2.
    pub fn new(h: u32) -> Option<Self> {
        let (j, s) = (h / 3, h % 3);
        (h >= 2).then_some(Self {
            stretches: j + 1 + u32::from(s > 0),
            width: j + u32::from(s == 2),
            block: j + 2,
            joint: 2 - u32::from(s == 2),
        })
    }

    /// The number of its letters.
    pub fn length(&self) -> u128 {
        let [p, q, block, joint] =
            [self.stretches, self.width, self.block, self.joint].map(u128::from);
        p * q * block + (p - 1) * joint - 2
    }

    /// Its runs, each as a letter and a length.
    pub fn blocks(self) -> impl Iterator<Item = (Letter, u32)> {
        let next =
            move |pair: &[Letter; 2]| Some([3 - pair[0] - pair[1], pair[self.width as usize % 2]]);
        let pairs = std::iter::successors(Some([0, 1]), next);
        (1..=self.stretches)
            .zip(pairs)
            .flat_map(move |(stretch, pair)| {
                let is_last = stretch == self.stretches;
                (0..self.width + u32::from(!is_last)).map(move |index| {
                    let is_end = (stretch, index) == (1, 0) || (is_last && index + 1 == self.width);
                    let length = if index == self.width {
                        self.joint
                    } else {
                        self.block - u32::from(is_end)
                    };
                    (pair[index as usize % 2], length)
                })
            })
    }
}
