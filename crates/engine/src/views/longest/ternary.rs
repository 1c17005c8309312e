//! The query for the family of long words on three letters, which the `longest` view shows beside its bounds.

use piecewise_core::theory::longest::Ternary;
use piecewise_core::theory::powers;
use piecewise_core::{Letter, Word};
use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Query};
use piecewise_core::internal::families::capitals;

const BLOCKS_SHOWN: usize = 40;
/// The most letters that are written out, and the most blocks whose h is computed.
const LONGEST_WRITTEN: u128 = 1_000_000;
pub const MOST_BLOCKS: usize = 120_000;
/// What a block costs, in letters.
const BLOCK_COST: usize = 100;

/// Asks for the family's word for this bound on h. It takes no input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct TernaryFamilyQuery {
    pub h: u32,
}

#[derive(Serialize, Deserialize)]
pub struct TernaryFamily {
    pub length: String,
    /// The first blocks, and whether there are more.
    pub blocks: (Vec<(String, u32)>, bool),
    /// Its text with exponents and its computed h, unless it has too many blocks.
    pub measured: Option<(String, String)>,
    pub written: Option<String>,
}

impl Query for TernaryFamilyQuery {
    /// `None` below h = 2.
    type Answer = Option<TernaryFamily>;

    fn answer(&self, job: &mut Job) -> Result<Option<TernaryFamily>, Failure> {
        let Some(family) = Ternary::new(self.h) else {
            return Ok(None);
        };
        let named = |(letter, length): (Letter, u32)| (capitals(&[letter]), length);
        let blocks = || family.blocks().map(named);
        let count = family.blocks().take(MOST_BLOCKS + 1).count();
        let mut measured = None;
        if count <= MOST_BLOCKS {
            job.afford(BLOCK_COST * count)?;
            let text: String = blocks()
                .map(|(letter, length)| format!("{letter}^{length} "))
                .collect();
            let word: Word = text.parse().expect("blocks make a word");
            measured = powers::measures(&word, usize::MAX)
                .ok()
                .map(|found| (text.trim_end().into(), found.h.to_string()));
        }
        let written = || {
            blocks()
                .map(|(letter, length)| letter.repeat(length as usize))
                .collect()
        };
        Ok(Some(TernaryFamily {
            length: family.length().to_string(),
            blocks: (blocks().take(BLOCKS_SHOWN).collect(), count > BLOCKS_SHOWN),
            measured,
            written: (family.length() <= LONGEST_WRITTEN).then(written),
        }))
    }
}
