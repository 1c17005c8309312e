//! The part of a grid that is in sight. Grids that share one scroll together.

use std::ops::Range;

use yew::prelude::*;

use super::Spot;
use super::axis::Axis;
use crate::app::browser::print::use_printing;
use crate::app::browser::width::use_width;
use piecewise_engine::queries::word::values::Size;

/// The most rows in sight at once.
const ROWS: usize = 8;
/// Cells drawn beyond the edges, so that a short scroll shows no gap.
const SPARE: Spot = (3, 1);
/// The width of the row labels, the height of a row and the least width of a cell, in pixels.
const LABEL: f64 = 68.0;
const ROW: f64 = 30.0;
const CELL: f64 = 36.0;
/// The width of a printed grid, and its most rows.
const PAPER: f64 = 670.0;
const PAPER_ROWS: usize = 26;
const SCROLL_BAR: f64 = 16.0;
/// How much larger a grid is on a projector, as `styles/present.css` makes the text.
const PRESENTED: f64 = 1.5;
const NARROWEST_PRESENTED: f64 = 720.0;

#[derive(Clone, PartialEq)]
pub struct Viewport {
    pub x: Axis,
    pub y: Axis,
    /// The grids are squeezed onto paper.
    pub printing: bool,
    label: f64,
    offset: (f64, f64),
    set_offset: UseStateSetter<(f64, f64)>,
}

/// A viewport on the tables of a word of this size, for grids as wide as `node`.
#[hook]
pub fn use_viewport(node: NodeRef, size: Size, presenting: bool) -> Viewport {
    let offset = use_state_eq(|| (0.0, 0.0));
    let width = use_width(node, 900.0);
    let printing = use_printing();
    let presenting = presenting && !printing && width >= NARROWEST_PRESENTED;
    let zoom = if presenting { PRESENTED } else { 1.0 };
    let (label, mut cell) = (
        zoom * LABEL,
        zoom * CELL.max(10.0 * size.digits as f64 + 12.0),
    );
    let (mut width, mut row, mut most_rows) = (width, zoom * ROW, ROWS);
    let fitted = |width: f64| ((width - label - SCROLL_BAR) / (size.length + 1) as f64).floor();
    if presenting {
        // A word that nearly fits is squeezed a little, since nobody scrolls from the back of a room.
        cell = fitted(width).clamp((0.75 * cell).round(), cell);
    }
    if printing {
        let least = 7.0 * (size.digits + 1) as f64;
        cell = fitted(PAPER).clamp(least, cell);
        (width, row, most_rows) = (PAPER, cell.clamp(20.0, 24.0), PAPER_ROWS);
    }
    let x = Axis {
        count: size.length + 1,
        cell,
        room: (width - label - SCROLL_BAR).max(cell),
    };
    // Half a row in sight shows that there are more.
    let rows = if size.letters > most_rows {
        most_rows as f64 - 0.5
    } else {
        size.letters as f64
    };
    let y = Axis {
        count: size.letters,
        cell: row,
        room: rows * row,
    };
    Viewport {
        x,
        y,
        printing,
        label,
        offset: (x.clamp(offset.0), y.clamp(offset.1)),
        set_offset: offset.setter(),
    }
}

impl Viewport {
    /// The cuts to draw. A short word is drawn whole, so that it scrolls without any redrawing.
    pub fn columns(&self) -> Range<usize> {
        if self.x.count <= 24 {
            0..self.x.count
        } else {
            self.x.cells(self.offset.0, SPARE.0)
        }
    }

    pub fn rows(&self) -> Range<usize> {
        self.y.cells(self.offset.1, SPARE.1)
    }

    pub fn reveal(&self, column: usize, row: Option<usize>) {
        let top = row.map_or(self.offset.1, |row| self.y.reveal(self.offset.1, row));
        self.set_offset
            .set((self.x.reveal(self.offset.0, column), top));
    }

    /// Scrolls by one screenful, backwards for −1 and forwards for 1.
    pub fn turn(&self, direction: f64) {
        let screenful = (self.x.room / self.x.cell).floor() * self.x.cell;
        self.set_offset.set((
            self.x.clamp(self.offset.0 + direction * screenful),
            self.offset.1,
        ));
    }

    pub fn in_sight(&self) -> Range<usize> {
        self.x.cells(self.offset.0, 0)
    }

    pub(super) fn first_in_sight(&self) -> Spot {
        (
            (self.offset.0 / self.x.cell).ceil() as usize,
            (self.offset.1 / self.y.cell).ceil() as usize,
        )
    }

    pub(super) fn scroll(&self) -> (i32, i32) {
        (
            self.x.scroll(self.offset.0) as i32,
            self.y.scroll(self.offset.1) as i32,
        )
    }

    /// Takes up a grid's scroll position, unless the grid has just taken it from here.
    pub(super) fn follow(&self, left: i32, top: Option<i32>) {
        let along = |axis: Axis, offset: f64, scroll: Option<i32>| match scroll.map(f64::from) {
            Some(scroll) if scroll != axis.scroll(offset) => scroll * axis.scale(),
            _ => offset,
        };
        let offset = (
            along(self.x, self.offset.0, Some(left)),
            along(self.y, self.offset.1, top),
        );
        if offset != self.offset {
            self.set_offset.set(offset);
        }
    }

    /// The sizes that a grid's cells inherit. Changing these restyles every cell.
    pub(super) fn style(&self, scrolls_down: bool) -> String {
        let room = if scrolls_down && self.y.extent() > self.y.room {
            pixels("--room", self.y.room)
        } else {
            String::new()
        };
        pixels("--label", self.label)
            + &pixels("--cell", self.x.cell)
            + &pixels("--row", self.y.cell)
            + &room
    }

    /// The size of the scrolled element, and where in it the cell at `origin` stands.
    pub(super) fn canvas_style(&self, origin: Spot, scrolls_down: bool) -> String {
        let across = pixels("width", self.label + self.x.extent())
            + &pixels("--left", self.x.lead(self.offset.0, origin.0));
        if !scrolls_down {
            return across;
        }
        across
            + &pixels("--height", self.y.extent())
            + &pixels("--top", self.y.lead(self.offset.1, origin.1))
    }
}

fn pixels(property: &str, value: f64) -> String {
    format!("{property}:{}px;", value.round() as i64)
}
