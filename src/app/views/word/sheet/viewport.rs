//! The part of the sheet that is in sight.
//!
//! [`use_viewport`] owns the scroll offset, and the scrolled element follows it. A [`Viewport`] gives the
//! query for the cells to draw, and scrolls to a cell on request.

use std::ops::Range;
use std::rc::Rc;

use piecewise_engine::screen::Display;
use piecewise_engine::views::word::sheet::SheetQuery;
use piecewise_engine::views::word::values::Size;
use yew::html::ImplicitClone;
use yew::prelude::*;

use super::geometry::{Geometry, GridPlacement, Medium, PAPER_WIDTH, SCROLL_BAR, SheetNeeds};
use crate::app::browser::print::use_printing;
use crate::app::browser::size::{Extent, NARROWEST_PROJECTOR, use_extent, use_window_extent};
use crate::app::render::finish_drawing;
use piecewise_engine::views::word::grid::{CellIndex, GridKind};

/// Columns drawn beyond the edges, so that a short scroll shows no gap.
const SPARE_COLUMNS: usize = 3;
/// Up to this many columns are drawn whole, so that they scroll without any redrawing.
const FEW_COLUMNS: usize = 28;

/// A distance from the top left corner of the whole sheet.
#[derive(Clone, Copy, Default, PartialEq)]
struct Offset {
    left: f64,
    top: f64,
}

#[derive(Clone, PartialEq)]
pub struct Viewport {
    /// The element that the sheet must fill.
    pub frame: NodeRef,
    pub geometry: Rc<Geometry>,
    /// In pixels, and always within the sheet, since it is clamped on each render.
    offset: Offset,
    /// In columns and rows, so that the place is kept when their sizes change.
    set_place: UseStateSetter<Offset>,
    /// Hears by how many whole columns and rows the user has scrolled.
    on_scroll: Callback<CellIndex>,
}

impl ImplicitClone for Viewport {}

#[hook]
pub fn use_viewport(
    size: Size,
    kinds: &'static [GridKind],
    wants_plot: bool,
    display: &Display,
    on_scroll: Callback<CellIndex>,
) -> Viewport {
    let node = use_node_ref();
    let place = use_state_eq(Offset::default);
    let window = use_window_extent();
    let frame = use_extent(node.clone(), window, display.in_handout);
    // A handout may be made while the page is being printed, too late to hear of it.
    let (medium, frame) = match use_printing() || display.in_handout {
        _ if display.on_slide => (Medium::Slide, frame),
        true => (
            Medium::Paper,
            Extent {
                width: PAPER_WIDTH,
                ..frame
            },
        ),
        false if display.presenting && window.width >= NARROWEST_PROJECTOR => {
            (Medium::Projector, frame)
        }
        false => (Medium::Screen, frame),
    };
    let has_plot = wants_plot && medium != Medium::Projector;
    let geometry = Geometry::new(&SheetNeeds {
        medium,
        size,
        kinds,
        has_plot,
        frame,
        window,
    });
    Viewport {
        frame: node,
        offset: Offset {
            left: geometry.x.clamp((place.left * geometry.x.cell).round()),
            top: geometry.clamp((place.top * geometry.metrics.row).round()),
        },
        geometry: Rc::new(geometry),
        set_place: place.setter(),
        on_scroll,
    }
}

impl Viewport {
    /// The question whose answer has the cells to draw.
    pub fn query(&self) -> SheetQuery {
        let x = self.geometry.x;
        let cuts = if x.count <= FEW_COLUMNS {
            0..x.count
        } else {
            x.cells(self.offset.left, SPARE_COLUMNS)
        };
        let mut letters: Vec<Range<usize>> = self
            .geometry
            .placements
            .iter()
            .map(|placement| self.rows(placement))
            .collect();
        letters.dedup();
        SheetQuery { cuts, letters }
    }

    pub fn rows(&self, placement: &GridPlacement) -> Range<usize> {
        self.geometry.rows(placement, self.offset.top)
    }

    pub fn in_sight(&self) -> Range<usize> {
        self.geometry.x.cells(self.offset.left, 0)
    }

    /// A class for each edge that has more of the sheet behind it.
    pub(super) fn edges_with_more(&self) -> Classes {
        let Offset { left, top } = self.offset;
        let Geometry {
            x, height, room, ..
        } = *self.geometry;
        // The axis keeps room for a scroll bar, which a phone does not draw.
        let to_the_right = x.scroll(x.clamp(f64::MAX)) - x.scroll(left);
        classes!(
            (left > 0.0).then_some("more-left"),
            (to_the_right > SCROLL_BAR + 1.0).then_some("more-right"),
            (height - room > top + 1.0).then_some("more-below"),
        )
    }

    fn scroll_to(&self, Offset { left, top }: Offset) {
        let metrics = self.geometry.metrics;
        self.set_place.set(Offset {
            left: left / metrics.cell,
            top: top / metrics.row,
        });
        finish_drawing();
    }

    fn in_cells(&self, Offset { left, top }: Offset) -> CellIndex {
        let metrics = self.geometry.metrics;
        CellIndex::new(
            (left / metrics.cell).round() as usize,
            (top / metrics.row).round() as usize,
        )
    }

    fn scroll_by_hand(&self, offset: Offset) {
        if self.in_cells(offset) != self.in_cells(self.offset) {
            self.on_scroll.emit(self.in_cells(offset));
        }
        self.scroll_to(offset);
    }

    /// Gives the state the place that the sheet is at, unless that is its start.
    pub fn report_place(&self) {
        let place = Some(self.in_cells(self.offset)).filter(|&place| place != CellIndex::default());
        place
            .into_iter()
            .for_each(|place| self.on_scroll.emit(place));
    }

    /// Scrolls by so many columns and rows from the start, unless the sheet is within half a cell of that.
    pub fn go_to(&self, place: CellIndex) {
        let metrics = self.geometry.metrics;
        if place != self.in_cells(self.offset) {
            self.scroll_to(Offset {
                left: place.column as f64 * metrics.cell,
                top: place.row as f64 * metrics.row,
            });
        }
    }

    /// Scrolls to a column, and to a row in the nearest of some grids.
    pub fn reveal(&self, cell_index: CellIndex, kinds: &[GridKind]) {
        self.scroll_to(self.showing(cell_index, kinds));
    }

    /// The same, for the cell that the user has moved to.
    pub(super) fn reveal_by_hand(&self, cell_index: CellIndex, kind: GridKind) {
        self.scroll_by_hand(self.showing(cell_index, &[kind]));
    }

    /// Whether a cell is in sight in one of some grids.
    pub fn shows(&self, cell_index: CellIndex, kinds: &[GridKind]) -> bool {
        let Offset { left, top } = self.showing(cell_index, kinds);
        (left - self.offset.left).abs() + (top - self.offset.top).abs()
            < self.geometry.metrics.row / 2.0
    }

    fn showing(&self, CellIndex { column, row }: CellIndex, kinds: &[GridKind]) -> Offset {
        let Offset { left, top } = self.offset;
        let placements = kinds
            .iter()
            .filter_map(|&kind| self.geometry.placement(kind));
        let tops = placements.map(|placement| self.geometry.reveal(top, placement, row));
        let nearest = tops.min_by_key(|to| (to - top).abs() as u64);
        Offset {
            left: self.geometry.x.reveal(left, column),
            top: nearest.unwrap_or(top),
        }
    }

    /// Scrolls by one screenful, backwards for −1 and forwards for 1.
    pub fn turn(&self, direction: f64) {
        let x = self.geometry.x;
        let screenful = (x.room / x.cell).floor() * x.cell;
        self.scroll_by_hand(Offset {
            left: x.clamp(self.offset.left + direction * screenful),
            ..self.offset
        });
    }

    /// Where the keyboard starts: the first cell wholly in sight.
    pub(super) fn first_in_sight(&self) -> Option<(GridKind, CellIndex)> {
        let Geometry {
            x,
            metrics,
            placements,
            ..
        } = &*self.geometry;
        let top = self.offset.top + metrics.head();
        let has_cells =
            |placement: &&GridPlacement| placement.kind != GridKind::Vectors || x.count > 1;
        let placement = placements
            .iter()
            .filter(has_cells)
            .find(|placement| placement.top + placement.height > top)?;
        let row = ((top - placement.top) / metrics.row).ceil() as usize;
        let column = (self.offset.left / x.cell).ceil() as usize;
        Some((
            placement.kind,
            CellIndex::new(column, row.min(placement.rows - 1)),
        ))
    }

    /// Where in the scrolled element a column is drawn, from the start of the columns.
    pub(super) fn drawn_at(&self, column: usize) -> f64 {
        self.geometry.x.drawn_at(self.offset.left, column)
    }

    pub(super) fn scroll(&self) -> (i32, i32) {
        (
            self.geometry.x.scroll(self.offset.left) as i32,
            self.offset.top as i32,
        )
    }

    /// Takes up the element's scroll position, unless it has just taken that from here.
    pub(super) fn follow(&self, left: i32, top: i32) {
        let (x, left) = (self.geometry.x, f64::from(left));
        // At scale the scroll position is coarser than the offset, so one that has not moved must not
        // replace it.
        let moved = left != x.scroll(self.offset.left);
        let offset = Offset {
            left: if moved {
                left * x.scale()
            } else {
                self.offset.left
            },
            top: top.into(),
        };
        if offset != self.offset {
            self.scroll_by_hand(offset);
        }
    }

    /// The sizes that the sheet's parts inherit. Changing these restyles every cell.
    pub fn style(&self) -> String {
        let metrics = self.geometry.metrics;
        pixels(&[
            ("--gutter", metrics.gutter),
            ("--label", metrics.label),
            ("--cell", metrics.cell),
            ("--row", metrics.row),
            ("--head", metrics.head()),
            ("--gap", metrics.gap),
            ("--type", metrics.font),
        ])
    }
}

/// A `style` attribute.
pub fn pixels(properties: &[(&str, f64)]) -> String {
    let declare =
        |(property, value): &(&str, f64)| format!("{property}:{}px;", value.round() as i64);
    properties.iter().map(declare).collect()
}
