//! The arithmetic of scrolling along one direction of a grid.
//!
//! An *offset* is a distance into the whole grid, in pixels. Browsers cap an element's size
//! (Firefox near 17.9 million pixels), so past a safe size the scroll bar covers the grid at scale.

use std::ops::Range;

const LARGEST_ELEMENT: f64 = 8_000_000.0;
/// The grid ends this far before the scroll bar does, since at scale a rounded pixel is many cells.
const END_MARGIN: f64 = 40.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub count: usize,
    /// One cell's size, and the room there is for cells, in pixels.
    pub cell: f64,
    pub room: f64,
}

impl Axis {
    /// The size of the element that is scrolled.
    pub fn extent(self) -> f64 {
        (self.count as f64 * self.cell).min(LARGEST_ELEMENT)
    }

    fn last_offset(self) -> f64 {
        (self.count as f64 * self.cell - self.room).max(0.0)
    }

    /// Pixels of grid for each pixel scrolled.
    pub fn scale(self) -> f64 {
        if self.extent() < LARGEST_ELEMENT {
            1.0
        } else {
            self.last_offset() / (LARGEST_ELEMENT - self.room - END_MARGIN)
        }
    }

    pub fn clamp(self, offset: f64) -> f64 {
        offset.clamp(0.0, self.last_offset())
    }

    /// The scroll position that stands for `offset`.
    pub fn scroll(self, offset: f64) -> f64 {
        (offset / self.scale()).round()
    }

    /// The cells in sight, and `spare` more on either side.
    pub fn cells(self, offset: f64, spare: usize) -> Range<usize> {
        let first = (offset / self.cell) as usize;
        let end = ((offset + self.room) / self.cell).ceil() as usize;
        first.saturating_sub(spare)..self.count.min(end + spare)
    }

    /// Where in the scrolled element cell `first` must be drawn.
    pub fn drawn_at(self, offset: f64, first: usize) -> f64 {
        let drift = if self.scale() > 1.0 {
            self.scroll(offset) - offset
        } else {
            0.0
        };
        first as f64 * self.cell + drift
    }

    /// An offset at which `index` is in sight, with its neighbours where there is room: `offset`
    /// itself, the nearest one if that is near, or else the one that centres it.
    pub fn reveal(self, offset: f64, index: usize) -> f64 {
        let margin = ((self.room - self.cell) / 2.0).clamp(0.0, self.cell);
        let start = index as f64 * self.cell;
        let nearest = offset
            .min(start - margin)
            .max(start + self.cell + margin - self.room);
        self.clamp(if (nearest - offset).abs() > self.room {
            start - (self.room - self.cell) / 2.0
        } else {
            nearest
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ends_of_a_huge_grid_can_be_reached() {
        let axis = Axis {
            count: 33_554_433,
            cell: 90.0,
            room: 700.0,
        };
        assert!(axis.extent() < 17_000_000.0);
        assert_eq!(axis.cells(0.0, 0), 0..8);
        let end = axis.clamp((axis.extent() - axis.room) * axis.scale());
        assert_eq!(axis.cells(end, 0).end, axis.count);
        assert!((axis.drawn_at(end, axis.count) - (axis.extent() - END_MARGIN)).abs() < 1.0);
    }

    #[test]
    fn revealing_moves_only_when_it_must() {
        let axis = Axis {
            count: 1000,
            cell: 10.0,
            room: 100.0,
        };
        assert_eq!(
            [5, 9, 500, 999].map(|index| axis.reveal(0.0, index)),
            [0.0, 10.0, 4955.0, 9900.0]
        );
    }
}
