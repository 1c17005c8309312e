//! The visible cells of a word's tables and vectors.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::queries::{Failure, Job, Query};
use piecewise_core::Letter;
use piecewise_core::theory::{Measure, Window};

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Look {
    pub cuts: Range<usize>,
    pub letters: Range<usize>,
}

/// A letter of the word, between two of the sheet's cuts.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub letter: Letter,
    pub name: String,
    /// The positions, from 1, where the same letter stands before and after this one.
    pub previous: Option<usize>,
    pub next: Option<usize>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub length: usize,
    pub first_cut: usize,
    pub first_letter: usize,
    /// The names of the rows.
    pub names: Vec<String>,
    pub entries: Vec<Entry>,
    pub window: Window,
    pub h: u32,
    pub rho: u32,
}

impl Query for Look {
    type Answer = Sheet;

    fn answer(&self, job: &mut Job) -> Result<Sheet, Failure> {
        let (word, survey) = (job.written()?, job.survey()?);
        let letters = &word.letters[..];
        let window = survey.window(self.cuts.clone(), self.letters.clone());
        let entry = |(index, (&r, &l)): (usize, (&u32, &u32))| {
            let letter = letters[index];
            // A zero says that there is no such occurrence, which saves looking for it.
            let before = if r == 0 { &[] } else { &letters[..index] };
            let after = if l == 0 { &[] } else { &letters[index + 1..] };
            Entry {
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
            }
        };
        Ok(Sheet {
            length: letters.len(),
            first_cut: self.cuts.start,
            first_letter: self.letters.start,
            names: word
                .alphabet
                .names()
                .iter()
                .take(self.letters.end)
                .skip(self.letters.start)
                .cloned()
                .collect(),
            entries: self
                .cuts
                .clone()
                .zip(window.r_vector.iter().zip(&window.l_vector))
                .map(entry)
                .collect(),
            window,
            h: survey.value(Measure::H),
            rho: survey.value(Measure::Rho),
        })
    }
}

impl Sheet {
    pub fn cuts(&self) -> Range<usize> {
        self.first_cut..self.first_cut + self.window.r.len()
    }

    /// r and ℓ at a cut and a letter, if the sheet has them.
    pub fn cell(&self, cut: usize, letter: usize) -> Option<(u32, u32)> {
        let (column, row) = (
            cut.checked_sub(self.first_cut)?,
            letter.checked_sub(self.first_letter)?,
        );
        Some((
            *self.window.r.get(column)?.get(row)?,
            self.window.l[column][row],
        ))
    }

    /// The letter just after a cut, with its r and ℓ, if the sheet has it.
    pub fn entry(&self, cut: usize) -> Option<(&Entry, u32, u32)> {
        let column = cut.checked_sub(self.first_cut)?;
        Some((
            self.entries.get(column)?,
            self.window.r_vector[column],
            self.window.l_vector[column],
        ))
    }

    pub fn name(&self, letter: usize) -> Option<&str> {
        self.names
            .get(letter.checked_sub(self.first_letter)?)
            .map(String::as_str)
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
