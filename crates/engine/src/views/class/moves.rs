//! The single letters that can be inserted or removed without leaving a class.

use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Query};
use piecewise_core::Letter;
use piecewise_core::notation::spell;

/// Letters in a page of the word, and the most insertions offered at one cut.
pub const PAGE: usize = 40;
const OFFERS: usize = 6;

/// Asks which letters can be inserted or removed within u's class, for a page of cuts that starts at `from`. The
/// input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct MovesQuery {
    pub k: u32,
    pub from: usize,
}

#[derive(Serialize, Deserialize)]
pub struct MovesAtCut {
    pub cut: usize,
    pub insertions: Vec<(Letter, String)>,
    pub more_insertions: usize,
    /// The letter after the cut, and whether it can be removed.
    pub letter: Option<(String, bool)>,
}

impl Query for MovesQuery {
    type Answer = Vec<MovesAtCut>;

    fn answer(&self, job: &mut Job) -> Result<Vec<MovesAtCut>, Failure> {
        let (word, survey) = (job.written()?, job.survey()?);
        let from = self.from.min(word.letters.len().saturating_sub(1));
        let window = survey.window(from..from + PAGE + 1, 0..usize::MAX);
        let moves_at = |(offset, (r, l)): (usize, (&Vec<u32>, &Vec<u32>))| {
            let insertable = (0..=Letter::MAX)
                .zip(r.iter().zip(l))
                .filter(|(_, (r, l))| *r + *l >= self.k);
            let mut insertable = insertable.map(|(letter, _)| letter);
            let letter = window.r_vector.get(offset).map(|r| {
                (
                    word.alphabet.join(&word.letters[from + offset..][..1]),
                    r + window.l_vector[offset] >= self.k,
                )
            });
            let insertions = insertable
                .by_ref()
                .take(OFFERS)
                .map(|letter| (letter, word.alphabet.join(&[letter])))
                .collect();
            MovesAtCut {
                cut: from + offset,
                insertions,
                more_insertions: insertable.count(),
                letter,
            }
        };
        Ok(window
            .r
            .iter()
            .zip(&window.l)
            .enumerate()
            .map(moves_at)
            .collect())
    }
}

/// Asks for the text of u with a letter inserted at a cut, or else with the one after it removed. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct EditedWordQuery {
    pub cut: usize,
    pub insert: Option<Letter>,
}

impl Query for EditedWordQuery {
    type Answer = String;

    fn answer(&self, job: &mut Job) -> Result<String, Failure> {
        let word = job.written()?;
        let rest = word
            .letters
            .iter()
            .skip(self.cut + usize::from(self.insert.is_none()));
        let letters: Vec<Letter> = word
            .letters
            .iter()
            .take(self.cut)
            .chain(&self.insert)
            .chain(rest)
            .copied()
            .collect();
        Ok(spell(
            &word.alphabet,
            &letters,
            job.readings().options(job.inputs.options),
        ))
    }
}
