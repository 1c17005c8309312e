//! The part of the sheet that is in sight.

use std::ops::Range;
use std::rc::Rc;

use piecewise_engine::queries::word::sheet::SheetQuery;
use piecewise_engine::queries::word::values::Size;
use yew::html::ImplicitClone;
use yew::prelude::*;

use super::geometry::{Geometry, GridPlacement, Medium, PAPER, SheetNeeds};
use crate::app::browser::print::use_printing;
use crate::app::browser::size::{Extent, use_extent, use_window_extent};
use crate::app::word::kind::{CellIndex, GridKind};

/// Columns drawn beyond the edges, so that a short scroll shows no gap.
const SPARE: usize = 3;
/// Up to this many columns are drawn whole, so that they scroll without any redrawing.
const FEW_COLUMNS: usize = 28;
/// Below this width `styles/present.css` leaves the page as it is.
const NARROWEST_PROJECTOR: f64 = 960.0;

#[derive(Clone, PartialEq)]
pub struct Viewport {
    /// The element that the sheet must fill.
    pub frame: NodeRef,
    pub geometry: Rc<Geometry>,
    /// In pixels.
    offset: (f64, f64),
    /// In columns and rows, so that the place is kept when their sizes change.
    set_place: UseStateSetter<(f64, f64)>,
}

impl ImplicitClone for Viewport {}

#[hook]
pub fn use_viewport(
    size: Size,
    kinds: &'static [GridKind],
    wants_plot: bool,
    presenting: bool,
) -> Viewport {
    let node = use_node_ref();
    let place = use_state_eq(|| (0.0, 0.0));
    let window = use_window_extent();
    let frame = use_extent(node.clone(), window);
    let (medium, frame) = match use_printing() {
        true => (
            Medium::Paper,
            Extent {
                width: PAPER,
                ..frame
            },
        ),
        false if presenting && window.width >= NARROWEST_PROJECTOR => (Medium::Projector, frame),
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
        offset: (
            geometry.x.clamp((place.0 * geometry.x.cell).round()),
            geometry.clamp((place.1 * geometry.metrics.row).round()),
        ),
        geometry: Rc::new(geometry),
        set_place: place.setter(),
    }
}

impl Viewport {
    /// The question whose answer has the cells to draw.
    pub fn look(&self) -> SheetQuery {
        let x = self.geometry.x;
        let cuts = if x.count <= FEW_COLUMNS {
            0..x.count
        } else {
            x.cells(self.offset.0, SPARE)
        };
        let mut letters: Vec<Range<usize>> = self
            .geometry
            .bands
            .iter()
            .map(|band| self.rows(band))
            .collect();
        letters.dedup();
        SheetQuery { cuts, letters }
    }

    pub fn rows(&self, band: &GridPlacement) -> Range<usize> {
        self.geometry.rows(band, self.offset.1)
    }

    pub fn in_sight(&self) -> Range<usize> {
        self.geometry.x.cells(self.offset.0, 0)
    }

    fn go(&self, (left, top): (f64, f64)) {
        let metrics = self.geometry.metrics;
        self.set_place.set((left / metrics.cell, top / metrics.row));
    }

    /// Scrolls to a column, and to a row in the nearest of some grids.
    pub fn reveal(&self, (column, row): CellIndex, kinds: &[GridKind]) {
        let (left, top) = self.offset;
        let bands = kinds.iter().filter_map(|&kind| self.geometry.band(kind));
        let tops = bands.map(|band| self.geometry.reveal(top, band, row));
        let nearest = tops.min_by_key(|to| (to - top).abs() as u64);
        self.go((self.geometry.x.reveal(left, column), nearest.unwrap_or(top)));
    }

    /// Scrolls by one screenful, backwards for −1 and forwards for 1.
    pub fn turn(&self, direction: f64) {
        let x = self.geometry.x;
        let screenful = (x.room / x.cell).floor() * x.cell;
        self.go((
            x.clamp(self.offset.0 + direction * screenful),
            self.offset.1,
        ));
    }

    /// Where the keyboard starts: the first cell wholly in sight.
    pub(super) fn first_in_sight(&self) -> Option<(GridKind, CellIndex)> {
        let Geometry {
            x, metrics, bands, ..
        } = &*self.geometry;
        let top = self.offset.1 + metrics.head();
        let has_cells = |band: &&GridPlacement| band.kind != GridKind::Vectors || x.count > 1;
        let band = bands
            .iter()
            .filter(has_cells)
            .find(|band| band.top + band.height > top)?;
        let row = ((top - band.top) / metrics.row).ceil() as usize;
        let column = (self.offset.0 / x.cell).ceil() as usize;
        Some((band.kind, (column, row.min(band.rows - 1))))
    }

    /// Where in the scrolled element a column is drawn, from the start of the columns.
    pub(super) fn lead(&self, column: usize) -> f64 {
        self.geometry.x.lead(self.offset.0, column)
    }

    pub(super) fn scroll(&self) -> (i32, i32) {
        (
            self.geometry.x.scroll(self.offset.0) as i32,
            self.offset.1 as i32,
        )
    }

    /// Takes up the element's scroll position, unless it has just taken that from here.
    pub(super) fn follow(&self, left: i32, top: i32) {
        let (x, left) = (self.geometry.x, f64::from(left));
        let moved = left != x.scroll(self.offset.0);
        let offset = (
            if moved {
                left * x.scale()
            } else {
                self.offset.0
            },
            top.into(),
        );
        if offset != self.offset {
            self.go(offset);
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
