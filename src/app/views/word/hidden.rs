//! The mode in which a teacher hides the values. Each step of the player reveals one cell, in the order in
//! which they are computed. [`HiddenValues`] converts between steps and cells.

use super::Store;
use piecewise_core::theory::Measure;
use piecewise_engine::views::parts::ViewPart;
use piecewise_engine::views::word::grid::{CellIndex, GridKind, L_VECTOR, VECTOR_ROWS};
use piecewise_engine::views::word::state::{Build, Stride, WordAction};
use piecewise_engine::views::word::values::Size;

/// The grids in the order in which they are revealed. `GridKind` is declared in this order too, so that
/// `kind as usize` is an index here.
const REVEAL_ORDER: [GridKind; 4] = GridKind::IN_ORDER;

#[derive(Clone, Copy, PartialEq)]
pub struct HiddenValues {
    pub size: Size,
    /// How many cells the player has revealed.
    pub step: usize,
    /// h was asked for as soon as its tables were done.
    pub has_early_h: bool,
    /// They wait for a slide's question, so no cell has just been revealed.
    is_question: bool,
}

/// A grid is revealed line by line: a table by its columns, and the vectors by their rows.
struct RevealShape {
    lines: usize,
    cells_per_line: usize,
}

impl HiddenValues {
    pub fn at(size: Size, step: usize) -> Self {
        Self {
            size,
            step,
            has_early_h: false,
            is_question: false,
        }
    }

    /// `None` if nothing is hidden.
    pub fn of(store: &Store, size: Size, only: Option<ViewPart>) -> Option<Self> {
        let hidden = Self {
            has_early_h: store.own.has_early_h,
            ..Self::at(size, store.position.step.unwrap_or(0))
        };
        match only {
            _ if !store.hides_values => None,
            Some(part) if store.display.on_slide => {
                Some(hidden.for_question(part, store.own.build))
            }
            _ => Some(hidden).filter(|hidden| hidden.step < hidden.last()),
        }
    }

    /// Hides what a question about this part can ask: a table's last column, the last r while that vector is being
    /// built, or else the sums.
    fn for_question(self, part: ViewPart, build: Build) -> Self {
        let (
            Size {
                length, letters, ..
            },
            vectors,
        ) = (self.size, self.start_of(GridKind::Vectors));
        let step = match part {
            ViewPart::RTable => self.end_of(GridKind::R) - letters,
            ViewPart::LTable => self.end_of(GridKind::L) - letters,
            ViewPart::SumTable => self.start_of(GridKind::Sum),
            ViewPart::Vectors if build == Build::Vector => {
                vectors.saturating_add(length.saturating_sub(1))
            }
            ViewPart::Vectors => vectors.saturating_add(2 * length),
            _ => 0,
        };
        Self {
            step,
            is_question: true,
            ..self
        }
    }

    /// The steps at which the stride before this step starts, and the one after it ends.
    pub fn neighbours(&self, stride: Stride) -> [usize; 2] {
        // The stride that reveals the cell of this rank. Past the cells, a step is a stride.
        let around = |rank: usize| {
            let Some(kind) = REVEAL_ORDER
                .into_iter()
                .find(|&kind| rank < self.end_of(kind))
            else {
                return rank..rank + 1;
            };
            let first = self.start_of(kind);
            let cells = match stride {
                Stride::Cell => 1,
                Stride::Line => self.shape(kind).cells_per_line,
                Stride::Grid => self.end_of(kind) - first,
            };
            let start = rank - (rank - first) % cells;
            start..start.saturating_add(cells)
        };
        let step = self.step.min(self.last());
        [around(step.saturating_sub(1)).start, around(step).end]
    }

    /// What a player's move to the step `to` comes to. h takes a press of its own after its tables, on the way back
    /// too, so `near` has the steps that one press reaches, back and on.
    pub fn towards(&self, to: usize, near: [usize; 2]) -> WordAction {
        let end = self.end_of(GridKind::Sum);
        let is_press = to.abs_diff(self.step) == 1 || near.contains(&to);
        match self.step == end && is_press && self.has_early_h == (to < end) {
            true => WordAction::RevealUpTo {
                step: end,
                has_early_h: !self.has_early_h,
            },
            false => WordAction::RevealUpTo {
                step: to,
                has_early_h: to == end && self.step > end,
            },
        }
    }

    /// Whether the tables have just been completed, and h is still hidden.
    pub fn awaits_h(&self) -> bool {
        self.step == self.end_of(GridKind::Sum) && !self.has_early_h
    }

    /// h comes out after its tables. ρ comes last, when nothing is hidden any more.
    pub fn shows(&self, measure: Measure) -> bool {
        measure == Measure::H && self.step >= self.end_of(GridKind::Sum) && !self.awaits_h()
    }

    fn shape(&self, kind: GridKind) -> RevealShape {
        let Size {
            length, letters, ..
        } = self.size;
        match kind {
            GridKind::Vectors => RevealShape {
                lines: VECTOR_ROWS,
                cells_per_line: length,
            },
            _ => RevealShape {
                lines: length + 1,
                cells_per_line: letters,
            },
        }
    }

    /// The step at which all of a grid is revealed.
    pub fn end_of(&self, kind: GridKind) -> usize {
        let cells = |&kind: &GridKind| {
            self.shape(kind)
                .lines
                .saturating_mul(self.shape(kind).cells_per_line)
        };
        REVEAL_ORDER[..=kind as usize]
            .iter()
            .map(cells)
            .fold(0, usize::saturating_add)
    }

    fn start_of(&self, kind: GridKind) -> usize {
        (kind as usize)
            .checked_sub(1)
            .map_or(0, |before| self.end_of(REVEAL_ORDER[before]))
    }

    /// The step after the last cell, which reveals ρ.
    pub fn last(&self) -> usize {
        self.end_of(GridKind::Vectors).min(i32::MAX as usize) + 1
    }

    /// Turns a column into its rank in the order of revealing, and back. Only ℓ differs: it goes from right
    /// to left.
    fn mirrored(&self, kind: GridKind, CellIndex { column, row }: CellIndex) -> CellIndex {
        match (kind, row) {
            (GridKind::L, _) => CellIndex::new(self.size.length.saturating_sub(column), row),
            (GridKind::Vectors, L_VECTOR) => {
                CellIndex::new(self.size.length.saturating_sub(column + 1), row)
            }
            _ => CellIndex { column, row },
        }
    }

    /// Whether a cell is still hidden.
    pub fn covers(&self, kind: GridKind, cell_index: CellIndex) -> bool {
        let CellIndex { column, row } = self.mirrored(kind, cell_index);
        let (line, place) = if kind == GridKind::Vectors {
            (row, column)
        } else {
            (column, row)
        };
        line.saturating_mul(self.shape(kind).cells_per_line)
            .saturating_add(place)
            .saturating_add(self.start_of(kind))
            >= self.step
    }

    /// The cell that the last step revealed.
    pub fn just_written(&self) -> Option<(GridKind, CellIndex)> {
        let rank = self.step.checked_sub(1).filter(|_| !self.is_question)?;
        let kind = REVEAL_ORDER
            .into_iter()
            .find(|&kind| rank < self.end_of(kind))?;
        let (rank, width) = (rank - self.start_of(kind), self.shape(kind).cells_per_line);
        let (line, place) = (rank / width, rank % width);
        Some((
            kind,
            self.mirrored(
                kind,
                if kind == GridKind::Vectors {
                    CellIndex::new(place, line)
                } else {
                    CellIndex::new(line, place)
                },
            ),
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stride_back_undoes_a_stride_on() {
        let at = |step| {
            HiddenValues::at(
                Size {
                    length: 7,
                    letters: 3,
                    digits: 1,
                    widest: 1,
                },
                step,
            )
        };
        for (stride, expected) in [(Stride::Cell, 94), (Stride::Line, 28), (Stride::Grid, 5)] {
            let (mut step, mut presses) = (0, 0);
            while step < at(0).last() {
                let next = at(step).neighbours(stride)[1];
                assert_eq!(at(next).neighbours(stride)[0], step);
                (step, presses) = (next, presses + 1);
            }
            assert_eq!(presses, expected);
        }
    }

    #[test]
    fn going_back_hides_what_going_on_revealed_and_h_by_itself() {
        let size = Size {
            length: 2,
            letters: 2,
            digits: 1,
            widest: 1,
        };
        let press = |(step, has_early_h), side: usize| {
            let here = HiddenValues {
                has_early_h,
                ..HiddenValues::at(size, step)
            };
            let near = here.neighbours(Stride::Line);
            let WordAction::RevealUpTo { step, has_early_h } = here.towards(near[side], near)
            else {
                unreachable!()
            };
            (step, has_early_h)
        };
        let places: Vec<_> =
            std::iter::successors(Some((0, false)), |&place| Some(press(place, 1)))
                .take(14)
                .collect();
        assert_eq!(
            places[8..12],
            [(16, false), (18, false), (18, true), (20, false)]
        );
        assert!(places.windows(2).all(|pair| press(pair[1], 0) == pair[0]));
    }

    #[test]
    fn each_step_reveals_one_cell_that_was_hidden() {
        for (length, letters) in [(0, 1), (1, 1), (5, 3)] {
            let at = |step| {
                HiddenValues::at(
                    Size {
                        length,
                        letters,
                        digits: 1,
                        widest: 1,
                    },
                    step,
                )
            };
            assert_eq!(at(0).last(), 3 * (length + 1) * letters + 3 * length + 1);
            for step in 1..at(0).last() {
                let (kind, cell_index) = at(step).just_written().unwrap();
                assert!(
                    at(step - 1).covers(kind, cell_index) && !at(step).covers(kind, cell_index)
                );
            }
            assert!(at(0).just_written().is_none() && at(at(0).last()).just_written().is_none());
        }
    }
}
