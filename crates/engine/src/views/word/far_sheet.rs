//! The query for a few columns of the grids, anywhere in a word that is too long to write out.

use piecewise_core::BigUint;
use piecewise_core::internal::window;
use serde::{Deserialize, Serialize};

use super::values::{EFFORT, too_much_work};
use crate::query::{Failure, Job, Query};

/// The cuts in a window, and how many of them come before the one that is asked for.
pub const CUTS: usize = 9;
const CUTS_BEFORE: u8 = 3;
/// The most letters of a word that gets one.
pub const MOST_LETTERS: usize = 26;

/// Asks for the columns around a cut. The input is u. Numbers are in decimal digits.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FarSheetQuery {
    pub cut: String,
    /// h and ρ, by which the maxima are known.
    pub measures: [String; 2],
}

#[derive(Serialize, Deserialize)]
pub struct FarSheet {
    pub letters: Vec<String>,
    pub columns: Vec<FarColumn>,
    /// The cuts to ask for, for the windows before and after this one.
    pub neighbours: [String; 2],
}

#[derive(Serialize, Deserialize)]
pub struct FarColumn {
    pub cut: String,
    /// One for each letter.
    pub cells: Vec<Sum>,
    /// The letter just before the cut, with its entries in the vectors. The first column has none.
    pub read: Option<(usize, Sum)>,
}

#[derive(Serialize, Deserialize)]
pub struct Sum {
    /// r, ℓ and their sum.
    pub terms: [String; 3],
    pub is_max: bool,
}

impl Query for FarSheetQuery {
    /// `None` if the word has too many letters.
    type Answer = Option<FarSheet>;

    fn answer(&self, job: &mut Job) -> Result<Option<FarSheet>, Failure> {
        job.with_word(|job, word| {
            if !(1..=MOST_LETTERS).contains(&word.alphabet().len()) {
                return Ok(None);
            }
            let number = |digits: &String| digits.parse::<BigUint>().unwrap_or_default();
            let [h, rho] = self.measures.each_ref().map(number);
            let less = |cut: &BigUint, by: usize| cut - cut.min(&by.into());
            let cut = number(&self.cut).min(word.length());
            let first = less(&cut, CUTS_BEFORE.into()).min(less(&word.length(), CUTS - 1));
            let columns = job
                .bounded(EFFORT, |limit| window(word, &first, CUTS, limit))?
                .ok_or_else(too_much_work)?;
            let sum = |r: &BigUint, l: &BigUint, measure: &BigUint| Sum {
                terms: [r, l, &(r + l)].map(BigUint::to_string),
                is_max: r + l + 1u8 == *measure,
            };
            let column = |index: usize| {
                let (at, before) = (
                    &columns[index].0,
                    index.checked_sub(1).map(|index| &columns[index]),
                );
                FarColumn {
                    cut: at.cut.to_string(),
                    cells: at.r.iter().zip(&at.l).map(|(r, l)| sum(r, l, &h)).collect(),
                    read: before.and_then(|(before, letter)| {
                        letter
                            .map(usize::from)
                            .map(|a| (a, sum(&before.r[a], &at.l[a], &rho)))
                    }),
                }
            };
            Ok(Some(FarSheet {
                letters: word.alphabet().names().to_vec(),
                columns: (0..columns.len()).map(column).collect(),
                neighbours: [less(&cut, CUTS - 1), cut + (CUTS - 1)].map(|cut| cut.to_string()),
            }))
        })
    }
}
