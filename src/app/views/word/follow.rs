//! Scrolls the sheet to where the user left it, or else to the cell that matters: the one just revealed, the player's
//! step, the cut that was gone to, or the selected maximum.

use super::Store;
use piecewise_core::theory::{Measure, Place};
use piecewise_engine::views::word::state::Build;
use yew::prelude::*;

use super::hidden::HiddenValues;
use super::sheet::Viewport;
use piecewise_engine::views::word::grid::{CellIndex, GridKind, R_VECTOR, SUM_VECTOR};

/// A cell to keep in sight, in the nearest of some grids.
type FollowedCell = (CellIndex, &'static [GridKind]);

/// `None` while a word is typed, when everything must keep still.
fn followed_cell(
    store: &Store,
    hidden: Option<&HiddenValues>,
    selected: Option<Place>,
) -> Option<FollowedCell> {
    let word = &store.own;
    let selected = selected
        .filter(|_| word.at.is_some())
        .map(|place| cell_of(word.measure, place));
    if let Some(hidden) = hidden.filter(|_| selected.is_none()) {
        let (kind, cell_index) = hidden.just_written()?;
        let alone: &[GridKind] = match kind {
            GridKind::R => &[GridKind::R],
            GridKind::L => &[GridKind::L],
            GridKind::Sum => &[GridKind::Sum],
            GridKind::Vectors => &[GridKind::Vectors],
        };
        return Some((cell_index, alone));
    }
    if let Some(step) = store.position.step.filter(|_| !store.hides_values) {
        return Some(match word.build {
            Build::Table => (CellIndex::new(step, 0), &[GridKind::R]),
            Build::Vector => (CellIndex::new(step, R_VECTOR), &[GridKind::Vectors]),
        });
    }
    if let Some(cut) = store.position.from {
        return Some((CellIndex::new(cut, 0), &[]));
    }
    selected
}

pub fn cell_of(measure: Measure, place: Place) -> FollowedCell {
    match measure {
        Measure::H => (
            CellIndex::new(place.cut, place.letter.into()),
            &[GridKind::R, GridKind::L, GridKind::Sum],
        ),
        Measure::Rho => (CellIndex::new(place.cut, SUM_VECTOR), &[GridKind::Vectors]),
    }
}

#[hook]
pub fn use_follow(
    store: &Store,
    hidden: Option<&HiddenValues>,
    selected: Option<Place>,
    viewport: &Viewport,
) {
    let follower = viewport.clone();
    let room = (viewport.geometry.x.room, viewport.geometry.room);
    let (scroll, keeps_still) = (store.own.scroll, store.own.keeps_still);
    // The selection is unknown for a moment while a worker finds it.
    let is_selecting = store.own.at.is_some();
    use_effect_with(
        (
            followed_cell(store, hidden, selected),
            scroll,
            keeps_still,
            room,
        ),
        move |&(followed_cell, ..)| match (scroll, followed_cell) {
            (Some(scroll), _) => follower.go_to(scroll),
            (None, Some((cell_index, kinds))) => follower.reveal(cell_index, kinds),
            (None, None) if keeps_still => follower.report_place(),
            (None, None) if is_selecting => {}
            (None, None) => follower.go_to(CellIndex::default()),
        },
    );
}
