//! Keeping what the user is looking at in sight.

use piecewise_core::theory::{Measure, Place};
use piecewise_engine::state::State;
use piecewise_engine::state::word::Build;
use yew::prelude::*;

use super::hidden::HiddenValues;
use super::kind::{CellIndex, GridKind};
use super::sheet::Viewport;

/// A cell to keep in sight, in the nearest of some grids.
type FollowedCell = (CellIndex, &'static [GridKind]);

/// `None` while a word is typed, when everything must keep still.
fn subject(
    state: &State,
    hidden: Option<&HiddenValues>,
    selected: Option<Place>,
) -> Option<FollowedCell> {
    if let Some(hidden) = hidden {
        let (kind, spot) = hidden.fresh()?;
        let alone: [&[GridKind]; 4] = [
            &[GridKind::R],
            &[GridKind::L],
            &[GridKind::Sum],
            &[GridKind::Vectors],
        ];
        return Some((spot, alone[kind as usize]));
    }
    let word = &state.views.word;
    if let Some(step) = state.position.step.filter(|_| !state.display.hides_values) {
        return Some(match word.build {
            Build::Table => ((step, 0), &[GridKind::R]),
            Build::Vector => ((step, 0), &[GridKind::Vectors]),
        });
    }
    if let Some(cut) = state.position.from {
        return Some(((cut, 0), &[]));
    }
    let place = selected.filter(|_| word.at.is_some())?;
    Some(match word.measure {
        Measure::H => (
            (place.cut, place.letter.into()),
            &[GridKind::R, GridKind::L, GridKind::Sum],
        ),
        Measure::Rho => ((place.cut, 2), &[GridKind::Vectors]),
    })
}

#[hook]
pub fn use_follow(
    state: &State,
    hidden: Option<&HiddenValues>,
    selected: Option<Place>,
    viewport: &Viewport,
) {
    let follower = viewport.clone();
    let room = (viewport.geometry.x.room, viewport.geometry.room);
    use_effect_with(
        (subject(state, hidden, selected), room),
        move |&(subject, _)| {
            if let Some((spot, kinds)) = subject {
                follower.reveal(spot, kinds);
            }
        },
    );
}
