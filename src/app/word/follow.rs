//! Keeping what the user is looking at in sight.

use piecewise_core::theory::{Measure, Place};
use piecewise_engine::state::State;
use piecewise_engine::state::word::Build;
use yew::prelude::*;

use super::kind::{Kind, Spot};
use super::sheet::Viewport;
use super::veil::Veil;

/// A cell to keep in sight, in the nearest of some grids.
type Subject = (Spot, &'static [Kind]);

/// `None` while a word is typed, when everything must keep still.
fn subject(state: &State, veil: Option<&Veil>, selected: Option<Place>) -> Option<Subject> {
    if let Some(veil) = veil {
        let (kind, spot) = veil.fresh()?;
        let alone: [&[Kind]; 4] = [&[Kind::R], &[Kind::L], &[Kind::Sum], &[Kind::Vectors]];
        return Some((spot, alone[kind as usize]));
    }
    let word = &state.views.word;
    if let Some(step) = state.position.step.filter(|_| !state.display.veiled) {
        return Some(match word.build {
            Build::Table => ((step, 0), &[Kind::R]),
            Build::Vector => ((step, 0), &[Kind::Vectors]),
        });
    }
    if let Some(cut) = state.position.from {
        return Some(((cut, 0), &[]));
    }
    let place = selected.filter(|_| word.at.is_some())?;
    Some(match word.measure {
        Measure::H => (
            (place.cut, place.letter.into()),
            &[Kind::R, Kind::L, Kind::Sum],
        ),
        Measure::Rho => ((place.cut, 2), &[Kind::Vectors]),
    })
}

#[hook]
pub fn use_follow(
    state: &State,
    veil: Option<&Veil>,
    selected: Option<Place>,
    viewport: &Viewport,
) {
    let follower = viewport.clone();
    let room = (viewport.geometry.x.room, viewport.geometry.room);
    use_effect_with(
        (subject(state, veil, selected), room),
        move |&(subject, _)| {
            if let Some((spot, kinds)) = subject {
                follower.reveal(spot, kinds);
            }
        },
    );
}
