//! Turns the engine's numbers into the rows that the sheet draws. [`CellStyles`] decides for each cell
//! whether it is hidden, shaded, part of a maximum, or a source of the cell being explained.

use std::ops::Range;
use std::rc::Rc;

use super::hidden::HiddenValues;
use super::sheet::{Cell, DrawnRow, Heading};
use piecewise_core::theory::{Measure, Place};
use piecewise_engine::views::word::grid::{CellIndex, GridKind, L_VECTOR, R_VECTOR, SourceCells};
use piecewise_engine::views::word::sheet::Sheet;
use piecewise_engine::views::word::state::Build;

/// The test hook and the label of each row of the vectors.
pub const VECTORS: [(&str, &str); 3] = [
    ("r-vector", "$r_i$"),
    ("l-vector", "$ℓ_i$"),
    ("sum-vector", "$r_i + ℓ_i$"),
];

/// Everything that decides how a cell looks.
pub struct CellStyles<'a> {
    pub sheet: &'a Sheet,
    pub measure: Measure,
    pub selected: Option<Place>,
    /// The name of the letter at that place.
    pub selected_name: &'a str,
    /// What the player builds, and its step.
    pub building: Option<(Build, usize)>,
    pub sources: Vec<SourceCells>,
    /// The index of the letter that the rule on show reads.
    pub read: Option<usize>,
    /// Whether the maxima are of interest.
    pub has_marks: bool,
    /// Without them, the rows of sums must say what they are.
    pub has_titles: bool,
    pub hidden: Option<&'a HiddenValues>,
    /// Cells that were revealed out of turn.
    pub revealed_early: &'a [(GridKind, CellIndex)],
}

impl CellStyles<'_> {
    /// The maxima are marked only once their value is on show.
    fn is_complete(&self) -> bool {
        self.has_marks && self.building.is_none() && self.shows(self.measure)
    }

    fn shows(&self, measure: Measure) -> bool {
        self.hidden.is_none_or(|hidden| hidden.shows(measure))
    }

    pub fn headings(&self) -> Rc<[Heading]> {
        let selected = |measure: Measure, cut: usize| {
            self.is_complete()
                && self.measure == measure
                && self.selected.is_some_and(|place| place.cut == cut)
        };
        let heading = |cut: usize| Heading {
            letter: self.sheet.entry(cut).map(|(entry, ..)| entry.name.clone()),
            is_read: self.read == Some(cut),
            removed: selected(Measure::Rho, cut),
            inserted: selected(Measure::H, cut).then(|| self.selected_name.into()),
        };
        self.sheet.cuts().map(heading).collect()
    }

    /// Those of a grid's `wanted` rows that the sheet has, without a gap.
    pub fn rows(&self, kind: GridKind, wanted: Range<usize>) -> Vec<(usize, Rc<DrawnRow>)> {
        let row = |number: usize| {
            let (id, label) = match kind {
                GridKind::R => (None, "$r(i, {})$"),
                GridKind::L => (None, "$ℓ(i, {})$"),
                GridKind::Sum if !self.has_titles => (None, "$r + ℓ$, {}"),
                GridKind::Sum => (None, "{}"),
                GridKind::Vectors => {
                    let (id, label) = VECTORS[number];
                    (Some(id), label)
                }
            };
            let letter = match kind {
                GridKind::Vectors => None,
                _ => Some(self.sheet.name(number)?.to_owned().into()),
            };
            let cells = self
                .sheet
                .cuts()
                .map_while(|column| self.cell(kind, CellIndex::new(column, number)))
                .collect();
            Some((
                number,
                Rc::new(DrawnRow {
                    id,
                    label,
                    letter,
                    cells,
                }),
            ))
        };
        wanted
            .map(row)
            .skip_while(Option::is_none)
            .map_while(|row| row)
            .collect()
    }

    /// Whether the player has yet to reach a cell.
    pub fn is_hidden(
        &self,
        kind: GridKind,
        cell_index @ CellIndex { column, row }: CellIndex,
    ) -> bool {
        match self.building {
            Some((Build::Table, step)) => {
                matches!(kind, GridKind::R | GridKind::Sum) && column > step
            }
            Some((Build::Vector, step)) => {
                kind == GridKind::Vectors && row != L_VECTOR && column >= step
            }
            None => {
                self.hidden
                    .is_some_and(|hidden| hidden.covers(kind, cell_index))
                    && !self.revealed_early.contains(&(kind, cell_index))
            }
        }
    }

    fn cell(
        &self,
        kind: GridKind,
        cell_index @ CellIndex { column, row }: CellIndex,
    ) -> Option<Cell> {
        let sheet = self.sheet;
        let (r, l) = if kind == GridKind::Vectors {
            sheet.entry(column).map(|(_, r, l)| (r, l))?
        } else {
            sheet.cell(column, row)?
        };
        if self.is_hidden(kind, cell_index) {
            return Some(Cell::default());
        }
        let (value, top) = match (kind, row) {
            (GridKind::R, _) | (GridKind::Vectors, R_VECTOR) => (r, None),
            (GridKind::L, _) | (GridKind::Vectors, L_VECTOR) => (l, None),
            (GridKind::Sum, _) => (r + l, Some(sheet.h - 1)),
            (GridKind::Vectors, _) => (r + l, Some(sheet.rho - 1)),
        };
        let place = place_of(sheet, self.measure, kind, cell_index).filter(|_| self.is_complete());
        let top = top.filter(|_| kind.measure().is_some_and(|measure| self.shows(measure)));
        let just_written = match self.building {
            Some((Build::Table, step)) => kind == GridKind::R && column == step,
            Some((Build::Vector, step)) => {
                kind == GridKind::Vectors && row == R_VECTOR && column + 1 == step
            }
            None => self.hidden.and_then(HiddenValues::just_written) == Some((kind, cell_index)),
        };
        Some(Cell {
            value: Some(value),
            shade: top.map_or(0, |top| shade(value, top)),
            is_max: top == Some(value),
            marked: place.is_some(),
            selected: place.is_some() && place == self.selected,
            just_written,
            source: self.sources.iter().any(|source| {
                source.kind == kind && source.columns.contains(&column) && source.row == row
            }),
        })
    }
}

/// The maximum of `measure` that a cell is part of.
pub fn place_of(
    sheet: &Sheet,
    measure: Measure,
    kind: GridKind,
    CellIndex { column, row }: CellIndex,
) -> Option<Place> {
    let removal = |cut: usize| {
        sheet
            .entry(cut)
            .filter(|_| sheet.reaches_rho(cut))
            .map(|(entry, ..)| Place {
                cut,
                letter: entry.letter,
            })
    };
    let in_row = |place: &Place| usize::from(place.letter) == row;
    match (measure, kind) {
        (Measure::H, GridKind::Vectors) | (Measure::Rho, GridKind::Sum) => None,
        (Measure::H, _) => sheet.reaches_h(column, row).then_some(Place {
            cut: column,
            letter: row as piecewise_core::Letter,
        }),
        (Measure::Rho, GridKind::Vectors) => removal(column),
        // A vector's entry is the table's entry just before its letter, or just after it.
        (Measure::Rho, GridKind::R) => removal(column).filter(in_row),
        (Measure::Rho, GridKind::L) => removal(column.checked_sub(1)?).filter(in_row),
    }
}

/// Five for the maximum, and one less for each step below it: the sums of a long word are all
/// large and close together, so a proportional scale would show nothing.
fn shade(value: u32, top: u32) -> u8 {
    if value == 0 {
        0
    } else {
        5u32.saturating_sub(top - value) as u8
    }
}
