//! Keeping what the user is looking at in sight, in the grids and on the page.

use yew::prelude::*;

use super::kind::Kind;
use super::panels::PANELS;
use crate::app::browser::scroll::use_reveal;
use crate::app::components::grid::{Spot, Viewport};
use piecewise_core::theory::Place;

#[derive(Clone, Copy)]
pub enum Subject {
    /// As while the word is typed, when everything must keep still.
    Nothing,
    Chosen(Place),
    /// A player's step. One that is an aside in a lesson waits until it is used.
    Built {
        step: usize,
        is_aside: bool,
    },
    Revealed(Kind, Spot),
    /// h and ρ, at the end of revealing.
    Values,
}

/// `from` is a cut that the user went to, and `is_drawn` whether the grids are there yet.
#[hook]
pub fn use_follow(subject: Subject, from: Option<usize>, viewport: &Viewport, is_drawn: bool) {
    let (selector, step) = match subject {
        _ if !is_drawn => (String::new(), 0),
        Subject::Revealed(kind, (column, _)) => (
            format!(".part:has([data-testid={}])", PANELS[kind as usize].id),
            column,
        ),
        Subject::Built { step, is_aside } if step > 0 || !is_aside => {
            (".part:has(.grid):has(.player)".into(), step)
        }
        Subject::Values => (".summary".into(), 0),
        _ => (String::new(), 0),
    };
    use_reveal(&selector, step);

    let cell = match subject {
        Subject::Revealed(kind, (column, row)) => {
            Some((column, (kind != Kind::Vectors).then_some(row)))
        }
        Subject::Built { step, .. } => Some((step, None)),
        Subject::Chosen(place) if from.is_none() => {
            Some((place.cut, Some(usize::from(place.letter))))
        }
        _ => from.map(|cut| (cut, None)),
    };
    let follower = viewport.clone();
    use_effect_with((cell, viewport.x.room), move |(cell, _)| {
        cell.iter()
            .for_each(|&(column, row)| follower.reveal(column, row))
    });
}
