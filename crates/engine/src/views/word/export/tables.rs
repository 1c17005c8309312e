//! The numbers of a word's tables and vectors, apart from any format.

use piecewise_core::theory::{Measure, Survey};
use piecewise_core::{Alphabet, Letter};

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
        let row = |quantity: Quantity, letter: Option<usize>| {
            let value = if letter.is_some() { h } else { rho };
            let cell = |(r, l): (&u32, &u32)| GridCell {
                value: quantity.of(*r, *l),
                is_max: r + l + 1 == value,
            };
            let columns = window.r.iter().zip(&window.l);
            let entries = window.r_vector.iter().zip(&window.l_vector);
            GridRow {
                quantity,
                letter: letter.map(|a| alphabet.names()[a].clone()),
                cells: match letter {
                    Some(a) => columns.map(|(r, l)| cell((&r[a], &l[a]))).collect(),
                    None => entries.map(cell).collect(),
                },
            }
        };
        let quantities = [Quantity::R, Quantity::L, Quantity::Sum];
        let table = |quantity| ExportedGrid {
            measure: Measure::H,
            rows: (0..alphabet.len())
                .map(|a| row(quantity, Some(a)))
                .collect(),
        };
        let vectors = ExportedGrid {
            measure: Measure::Rho,
            rows: quantities.map(|quantity| row(quantity, None)).into(),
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
