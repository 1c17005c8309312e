//! Pointing at cells, with a mouse, a finger or the keyboard.
//!
//! One set of [`Handlers`] on the grid serves all cells, so that a cell needs no listener of its own.

use web_sys::Element;
use yew::prelude::*;

use super::geometry::Geometry;
use super::rows::FIRST_ARIA_INDEX;
use super::viewport::Viewport;
use crate::app::callback::Filter;
use piecewise_engine::views::word::grid::{CellIndex, GridKind};

/// A cell of the sheet: its grid, and its place in that grid.
pub type SheetCell = (GridKind, CellIndex);

pub struct Handlers {
    pub onmousemove: Callback<MouseEvent>,
    pub onmouseleave: Callback<MouseEvent>,
    pub onclick: Callback<MouseEvent>,
    pub onfocus: Callback<FocusEvent>,
    pub onblur: Callback<FocusEvent>,
    pub onkeydown: Callback<KeyboardEvent>,
}

impl Handlers {
    pub fn new(
        viewport: &Viewport,
        pointed: Option<SheetCell>,
        on_point: &Callback<Option<SheetCell>>,
        on_pick: &Callback<SheetCell>,
    ) -> Self {
        let start = pointed.or(viewport.first_in_sight());
        let (moving, clicking) = (viewport.geometry.clone(), viewport.geometry.clone());
        let (point, viewport) = (on_point.clone(), viewport.clone());
        let (point_by_key, pick_by_key) = (on_point.clone(), on_pick.clone());
        Self {
            onmousemove: on_point.when(move |event: MouseEvent| {
                Some(locate(&moving, &event)).filter(|&cell| cell.is_some() && cell != pointed)
            }),
            onmouseleave: on_point.when(|event: MouseEvent| {
                let has_focus = event.target_unchecked_into::<Element>().matches(":focus");
                (has_focus != Ok(true)).then_some(None)
            }),
            onclick: on_pick.when(move |event: MouseEvent| {
                locate(&clicking, &event).inspect(|&cell| point.emit(Some(cell)))
            }),
            onfocus: on_point.reform(move |_| start),
            onblur: on_point.reform(|_| None),
            onkeydown: Callback::from(move |event: KeyboardEvent| {
                let Some(from) = start.filter(|_| !event.alt_key()) else {
                    return;
                };
                if matches!(event.key().as_str(), "Enter" | " ") {
                    event.prevent_default();
                    pick_by_key.emit(from);
                } else if let Some(to @ (kind, cell_index)) =
                    step(&viewport.geometry, from, &event.key())
                {
                    event.prevent_default();
                    viewport.reveal_by_hand(cell_index, kind);
                    point_by_key.emit(Some(to));
                }
            }),
        }
    }
}

/// The cell in the row with `index` others above it, from the number that it shows for its column.
fn cell_at(
    geometry: &Geometry,
    index: usize,
    column: impl Fn(GridKind) -> Option<usize>,
) -> Option<SheetCell> {
    let placement = geometry
        .placements
        .iter()
        .find(|placement| index < placement.rows_before + placement.rows)?;
    Some((
        placement.kind,
        CellIndex::new(column(placement.kind)?, index - placement.rows_before),
    ))
}

/// The cell that an event came from, read from the attributes that `rows` gives it.
fn locate(geometry: &Geometry, event: &Event) -> Option<SheetCell> {
    let cell = event.target_dyn_into::<Element>()?;
    let number = |element: &Element, name: &str| element.get_attribute(name)?.parse::<usize>().ok();
    let i = number(&cell, "data-i")?;
    let index = number(&cell.parent_element()?, "aria-rowindex")? - FIRST_ARIA_INDEX;
    cell_at(geometry, index, |kind| {
        Some(i - usize::from(kind == GridKind::Vectors))
    })
}

/// Where a key leads. The arrows go on from one grid into the next.
fn step(
    geometry: &Geometry,
    from @ (kind, CellIndex { column, row }): SheetCell,
    key: &str,
) -> Option<SheetCell> {
    let index = geometry.placement(kind)?.rows_before + row;
    let (column, index) = match key {
        "ArrowLeft" => (column.saturating_sub(1), index),
        "ArrowRight" => (column + 1, index),
        "ArrowUp" => (column, index.saturating_sub(1)),
        "ArrowDown" => (column, index + 1),
        "Home" => (0, index),
        "End" => (usize::MAX, index),
        _ => return None,
    };
    let last = |kind: GridKind| {
        geometry
            .x
            .count
            .checked_sub(1 + usize::from(kind == GridKind::Vectors))
    };
    Some(cell_at(geometry, index, |kind| Some(column.min(last(kind)?))).unwrap_or(from))
}
