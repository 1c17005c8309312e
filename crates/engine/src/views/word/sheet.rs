//! The query for the cells of a word's tables and vectors that are in sight. The view asks it as it scrolls, and
//! looks cells up in the [`Sheet`] that it gets.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Query};
use piecewise_core::Letter;
use piecewise_core::theory::Measure;

/// Asks for the cells of the tables and vectors at some cuts and letters. The input is u.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct SheetQuery {
    pub cuts: Range<usize>,
    /// The stretches of the alphabet that are in sight in any of the tables.
    pub letters: Vec<Range<usize>>,
}

/// A letter of the word, between two of the sheet's cuts.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct SheetLetter {
    pub letter: Letter,
    pub name: String,
    /// The positions, from 1, where the same letter stands before and after this one.
    pub previous: Option<usize>,
    pub next: Option<usize>,
    pub r: u32,
    pub l: u32,
}

/// One letter's row of both tables.
#[derive(PartialEq, Serialize, Deserialize)]
struct LetterRow {
    letter: usize,
    name: String,
    cells: Vec<(u32, u32)>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub length: usize,
    pub first_cut: usize,
    rows: Vec<LetterRow>,
    word_letters: Vec<SheetLetter>,
    pub h: u32,
    pub rho: u32,
}

impl Query for SheetQuery {
    type Answer = Sheet;

    fn answer(&self, job: &mut Job) -> Result<Sheet, Failure> {
        let (word, survey) = (job.written()?, job.survey()?);
        let letters = &word.letters[..];
        let mut window = survey.window(0..0, 0..0);
        let mut rows = Vec::new();
        for stretch in &self.letters {
            window = survey.window(self.cuts.clone(), stretch.clone());
            let names = word.alphabet.names().iter().enumerate();
            for (letter, name) in names.take(stretch.end).skip(stretch.start) {
                let row = letter - stretch.start;
                let columns = window.r.iter().zip(&window.l);
                rows.push(LetterRow {
                    letter,
                    name: name.clone(),
                    cells: columns.map(|(r, l)| (r[row], l[row])).collect(),
                });
            }
        }
        let entry = |(index, (&r, &l)): (usize, (&u32, &u32))| {
            let letter = letters[index];
            // A zero says that there is no such occurrence, which saves looking for it.
            let before = if r == 0 { &[] } else { &letters[..index] };
            let after = if l == 0 { &[] } else { &letters[index + 1..] };
            SheetLetter {
                letter,
                name: word.alphabet.join(&[letter]),
                previous: before
                    .iter()
                    .rposition(|&a| a == letter)
                    .map(|found| found + 1),
                next: after
                    .iter()
                    .position(|&a| a == letter)
                    .map(|found| index + found + 2),
                r,
                l,
            }
        };
        Ok(Sheet {
            length: letters.len(),
            first_cut: self.cuts.start,
            rows,
            word_letters: self
                .cuts
                .clone()
                .zip(window.r_vector.iter().zip(&window.l_vector))
                .map(entry)
                .collect(),
            h: survey.value(Measure::H),
            rho: survey.value(Measure::Rho),
        })
    }
}

impl Sheet {
    pub fn cuts(&self) -> Range<usize> {
        self.first_cut..self.first_cut + self.word_letters.len() + 1
    }

    fn row(&self, letter: usize) -> Option<&LetterRow> {
        self.rows.iter().find(|row| row.letter == letter)
    }

    /// r and ℓ at a cut and a letter, if the sheet has them.
    pub fn cell(&self, cut: usize, letter: usize) -> Option<(u32, u32)> {
        let column = cut.checked_sub(self.first_cut)?;
        self.row(letter)?.cells.get(column).copied()
    }

    /// The letter just after a cut, with its r and ℓ, if the sheet has it.
    pub fn entry(&self, cut: usize) -> Option<(&SheetLetter, u32, u32)> {
        let entry = self.word_letters.get(cut.checked_sub(self.first_cut)?)?;
        Some((entry, entry.r, entry.l))
    }

    pub fn name(&self, letter: usize) -> Option<&str> {
        Some(&self.row(letter)?.name)
    }

    /// Whether inserting `letter` at `cut` gives h.
    pub fn reaches_h(&self, cut: usize, letter: usize) -> bool {
        self.cell(cut, letter)
            .is_some_and(|(r, l)| r + l + 1 == self.h)
    }

    /// Whether removing the letter after `cut` gives ρ.
    pub fn reaches_rho(&self, cut: usize) -> bool {
        self.entry(cut)
            .is_some_and(|(_, r, l)| r + l + 1 == self.rho)
    }
}
