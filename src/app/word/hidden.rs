//! Hidden values, and the order in which they are revealed: the order in which they are computed.

use super::kind::CellIndex;
use super::kind::GridKind;
use piecewise_core::theory::Measure;
use piecewise_engine::queries::word::values::Size;
use piecewise_engine::state::State;

const KINDS: [GridKind; 4] = [GridKind::R, GridKind::L, GridKind::Sum, GridKind::Vectors];

#[derive(Clone, Copy, PartialEq)]
pub struct HiddenValues {
    pub size: Size,
    /// How many cells the player has revealed.
    pub step: usize,
    /// h was asked for as soon as its tables were done.
    pub has_early_h: bool,
}

impl HiddenValues {
    /// `None` if nothing is hidden.
    pub fn of(state: &State, size: Size, has_early_h: bool) -> Option<Self> {
        Some(Self {
            size,
            step: state.position.step.unwrap_or(0),
            has_early_h,
        })
        .filter(|hidden| state.display.hides_values && hidden.step < hidden.last())
    }

    /// Whether the tables have just been completed, and h is still hidden.
    pub fn awaits_h(&self) -> bool {
        self.step == self.end_of(GridKind::Sum) && !self.has_early_h
    }

    /// h comes out after its tables. ρ comes last, when nothing is hidden any more.
    pub fn shows(&self, measure: Measure) -> bool {
        measure == Measure::H && self.step >= self.end_of(GridKind::Sum) && !self.awaits_h()
    }

    /// The lines of a grid that are revealed one after another, and the cells in each.
    fn shape(&self, kind: GridKind) -> (usize, usize) {
        if kind == GridKind::Vectors {
            (3, self.size.length)
        } else {
            (self.size.length + 1, self.size.letters)
        }
    }

    /// The step at which all of a grid is revealed.
    pub fn end_of(&self, kind: GridKind) -> usize {
        let cells = |&kind: &GridKind| self.shape(kind).0.saturating_mul(self.shape(kind).1);
        KINDS[..=kind as usize]
            .iter()
            .map(cells)
            .fold(0, usize::saturating_add)
    }

    fn start_of(&self, kind: GridKind) -> usize {
        (kind as usize)
            .checked_sub(1)
            .map_or(0, |before| self.end_of(KINDS[before]))
    }

    /// The step after the last cell, which reveals ρ.
    pub fn last(&self) -> usize {
        self.end_of(GridKind::Vectors).min(i32::MAX as usize) + 1
    }

    /// A cell's column, or the column of a rank: ℓ goes from right to left.
    fn mirrored(&self, kind: GridKind, (column, row): CellIndex) -> CellIndex {
        match (kind, row) {
            (GridKind::L, _) => (self.size.length.saturating_sub(column), row),
            (GridKind::Vectors, 1) => (self.size.length.saturating_sub(column + 1), row),
            _ => (column, row),
        }
    }

    pub fn covers(&self, kind: GridKind, spot: CellIndex) -> bool {
        let (column, row) = self.mirrored(kind, spot);
        let (line, place) = if kind == GridKind::Vectors {
            (row, column)
        } else {
            (column, row)
        };
        line.saturating_mul(self.shape(kind).1)
            .saturating_add(place)
            .saturating_add(self.start_of(kind))
            >= self.step
    }

    /// The cell that the last step revealed.
    pub fn fresh(&self) -> Option<(GridKind, CellIndex)> {
        let rank = self.step.checked_sub(1)?;
        let kind = KINDS.into_iter().find(|&kind| rank < self.end_of(kind))?;
        let (rank, width) = (rank - self.start_of(kind), self.shape(kind).1);
        let (line, place) = (rank / width, rank % width);
        Some((
            kind,
            self.mirrored(
                kind,
                if kind == GridKind::Vectors {
                    (place, line)
                } else {
                    (line, place)
                },
            ),
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_step_reveals_one_cell_that_was_hidden() {
        for (length, letters) in [(0, 1), (1, 1), (5, 3)] {
            let at = |step| HiddenValues {
                size: Size {
                    length,
                    letters,
                    digits: 1,
                    widest: 1,
                },
                step,
                has_early_h: false,
            };
            assert_eq!(at(0).last(), 3 * (length + 1) * letters + 3 * length + 1);
            for step in 1..at(0).last() {
                let (kind, spot) = at(step).fresh().unwrap();
                assert!(at(step - 1).covers(kind, spot) && !at(step).covers(kind, spot));
            }
            assert!(at(0).fresh().is_none() && at(at(0).last()).fresh().is_none());
        }
    }
}
