//! Scrolls the sheet to the cell that matters: the one just revealed, the player's step, the cut that was
//! gone to, or the selected maximum.

use super::Store;
use piecewise_core::theory::{Measure, Place};
use piecewise_engine::views::word::state::Build;
use yew::prelude::*;

use super::grid::{CellIndex, GridKind, R_VECTOR, SUM_VECTOR};
use super::hidden::HiddenValues;
use super::sheet::Viewport;

/// A cell to keep in sight, in the nearest of some grids.
type FollowedCell = (CellIndex, &'static [GridKind]);

/// `None` while a word is typed, when everything must keep still.
fn followed_cell(
    store: &Store,
    hidden: Option<&HiddenValues>,
    selected: Option<Place>,
) -> Option<FollowedCell> {
    if let Some(hidden) = hidden {
        let (kind, cell_index) = hidden.just_written()?;
        let alone: &[GridKind] = match kind {
            GridKind::R => &[GridKind::R],
            GridKind::L => &[GridKind::L],
            GridKind::Sum => &[GridKind::Sum],
            GridKind::Vectors => &[GridKind::Vectors],
        };
        return Some((cell_index, alone));
    }
    let word = &store.own;
    if let Some(step) = store.position.step.filter(|_| !store.hides_values) {
        return Some(match word.build {
            Build::Table => (CellIndex::new(step, 0), &[GridKind::R]),
            Build::Vector => (CellIndex::new(step, R_VECTOR), &[GridKind::Vectors]),
        });
    }
    if let Some(cut) = store.position.from {
        return Some((CellIndex::new(cut, 0), &[]));
    }
    let place = selected.filter(|_| word.at.is_some())?;
    Some(match word.measure {
        Measure::H => (
            CellIndex::new(place.cut, place.letter.into()),
            &[GridKind::R, GridKind::L, GridKind::Sum],
        ),
        Measure::Rho => (CellIndex::new(place.cut, SUM_VECTOR), &[GridKind::Vectors]),
    })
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
    use_effect_with(
        (followed_cell(store, hidden, selected), room),
        move |&(followed_cell, _)| {
            if let Some((cell_index, kinds)) = followed_cell {
                follower.reveal(cell_index, kinds);
            }
        },
    );
}
