//! The numbers of an export, apart from any format.
//!
//! `WordExportQuery` builds [`Tables`] or an [`ExportedDerivation`] for the whole word, and the LaTeX, SVG, CSV and
//! JSON writers each take either.

use piecewise_core::theory::blocks::{Reduction, Step};
use piecewise_core::theory::{Measure, Survey};
use piecewise_core::{Alphabet, BigUint, Letter};

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    R,
    L,
    Sum,
}

impl Quantity {
    /// Its name in CSV and JSON.
    pub fn key(self) -> &'static str {
        match self {
            Self::R => "r",
            Self::L => "l",
            Self::Sum => "sum",
        }
    }

    fn of(self, r: u32, l: u32) -> u32 {
        match self {
            Self::R => r,
            Self::L => l,
            Self::Sum => r + l,
        }
    }
}

pub struct GridRow {
    pub quantity: Quantity,
    /// `None` for a vector.
    pub letter: Option<String>,
    pub cells: Vec<GridCell>,
}

#[derive(Clone, Copy)]
pub struct GridCell {
    pub value: u32,
    /// Whether r + ℓ is largest here.
    pub is_max: bool,
}

/// A table or the vectors.
pub struct ExportedGrid {
    /// The measure whose maxima are marked. For h the cells are on the cuts, for ρ on the letters.
    pub measure: Measure,
    pub rows: Vec<GridRow>,
}

pub struct Tables {
    pub word: Vec<String>,
    pub h: u32,
    pub rho: u32,
    /// The r-table, the ℓ-table, their sum and the vectors, or some of them.
    pub grids: Vec<ExportedGrid>,
}

impl Tables {
    pub fn new(alphabet: &Alphabet, letters: &[Letter]) -> Self {
        let survey = Survey::new(letters);
        let (h, rho) = (survey.value(Measure::H), survey.value(Measure::Rho));
        let window = survey.window(0..usize::MAX, 0..usize::MAX);
        let row = |quantity: Quantity,
                   letter: Option<&String>,
                   pairs: &mut dyn Iterator<Item = (u32, u32)>| {
            let value = if letter.is_some() { h } else { rho };
            GridRow {
                quantity,
                letter: letter.cloned(),
                cells: pairs
                    .map(|(r, l)| GridCell {
                        value: quantity.of(r, l),
                        is_max: r + l + 1 == value,
                    })
                    .collect(),
            }
        };
        let quantities = [Quantity::R, Quantity::L, Quantity::Sum];
        let table = |quantity| {
            let of_letter = |(a, name)| {
                row(
                    quantity,
                    Some(name),
                    &mut window
                        .r
                        .iter()
                        .zip(&window.l)
                        .map(|(r, l): (&Vec<u32>, &Vec<u32>)| (r[a], l[a])),
                )
            };
            ExportedGrid {
                measure: Measure::H,
                rows: alphabet.names().iter().enumerate().map(of_letter).collect(),
            }
        };
        let vector = |quantity| {
            row(
                quantity,
                None,
                &mut window
                    .r_vector
                    .iter()
                    .copied()
                    .zip(window.l_vector.iter().copied()),
            )
        };
        let vectors = ExportedGrid {
            measure: Measure::Rho,
            rows: quantities.map(vector).into(),
        };
        let word = letters
            .iter()
            .map(|&letter| alphabet.join(&[letter]))
            .collect();
        Self {
            word,
            h,
            rho,
            grids: quantities.map(table).into_iter().chain([vectors]).collect(),
        }
    }
}

impl ExportedGrid {
    pub fn columns(&self) -> usize {
        self.rows[0].cells.len()
    }

    /// The number over a column: a cut from 0, or a position from 1.
    pub fn index(&self, column: usize) -> usize {
        column + usize::from(self.measure == Measure::Rho)
    }

    /// The digits of its widest number.
    pub fn digits(&self) -> usize {
        self.rows
            .iter()
            .flat_map(|row| &row.cells)
            .map(|cell| cell.value)
            .max()
            .unwrap_or(0)
            .to_string()
            .len()
    }
}

/// The blocks at one stage of a reduction.
pub struct DerivationLine {
    /// The step that led here.
    pub step: Option<Step>,
    pub lengths: Vec<BigUint>,
    pub pairs: usize,
}

pub struct ExportedDerivation {
    /// The letters of the first and second blocks.
    pub letters: Vec<String>,
    pub stages: Vec<DerivationLine>,
    pub terms: Vec<BigUint>,
    pub remainder: BigUint,
    pub rho: BigUint,
}

impl ExportedDerivation {
    pub fn new(letters: Vec<String>, mut reduction: Reduction) -> Self {
        let stage = |reduction: &Reduction, step| DerivationLine {
            step,
            lengths: reduction.blocks().cloned().collect(),
            pairs: reduction.pairs(),
        };
        let mut stages = vec![stage(&reduction, None)];
        while let Some(step) = reduction.next() {
            stages.push(stage(&reduction, Some(step)));
        }
        let outcome = reduction.finish();
        Self {
            letters,
            stages,
            terms: outcome.terms,
            remainder: outcome.remainder,
            rho: outcome.rho,
        }
    }

    /// Each term of the formula, and whether it is the largest.
    pub fn marked_terms(&self) -> impl Iterator<Item = (&BigUint, bool)> {
        let largest = self.terms.iter().max();
        self.terms
            .iter()
            .map(move |term| (term, Some(term) == largest))
    }

    /// A stage's blocks, each with its letter and whether the next step replaces it.
    pub fn blocks(&self, stage: usize) -> impl Iterator<Item = (&str, &BigUint, bool)> {
        let is_replaced = self
            .stages
            .get(stage + 1)
            .and_then(|next| next.step)
            .map_or(0..0, Step::consumed);
        self.stages[stage]
            .lengths
            .iter()
            .enumerate()
            .map(move |(i, length)| {
                (
                    self.letters[i % 2].as_str(),
                    length,
                    is_replaced.contains(&i),
                )
            })
    }
}

impl DerivationLine {
    /// The rule that led here, as CSV and JSON name it.
    pub fn rule_key(&self) -> &'static str {
        match self.step {
            None => "start",
            Some(Step::Pair { .. }) => "pair",
            Some(Step::Single { .. }) => "single",
        }
    }

    /// The rule that led here, as a figure names it.
    pub fn rule_caption(&self) -> &'static str {
        match self.step {
            None => "the word",
            Some(Step::Pair { .. }) => "pair removed",
            Some(Step::Single { .. }) => "single absorbed",
        }
    }
}
