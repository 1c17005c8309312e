//! The buttons beside the grids' titles, and the player under the sheet.

use piecewise_engine::screen::Action;
use piecewise_engine::views::word::state::{Stride, WordAction};
use piecewise_engine::views::word::values::Size;
use yew::prelude::*;

use super::Store;
use super::hidden::HiddenValues;
use crate::app::components::inputs::select;
use crate::app::components::{LAST_ICON, PLAY_ICON, Player, icon};
use piecewise_engine::views::word::grid::GridKind;

/// Builds a grid step by step or, while values are hidden, reveals all of it.
pub fn control(store: &Store, kind: GridKind, hidden: Option<&HiddenValues>) -> Html {
    let (label, shape, onclick) = match (hidden, kind.build()) {
        _ if store.display.on_slide => return Html::default(),
        (Some(hidden), _) if hidden.step < hidden.end_of(kind) => (
            "Reveal it all",
            LAST_ICON,
            store.on_click(Action::Step(hidden.end_of(kind))),
        ),
        (None, Some(build)) if !store.hides_values => (
            "Build it step by step",
            PLAY_ICON,
            store.own.on_click(WordAction::Play(Some(build))),
        ),
        _ => return Html::default(),
    };
    html! {
        <button
            type="button"
            class="icon"
            aria-label={label}
            title={label}
            aria-describedby={format!("{}-title", kind.id())}
            {onclick}
        >
            { icon(shape) }
        </button>
    }
}

/// The player that builds a grid.
pub fn build_player(store: &Store, step: usize, last: usize) -> Html {
    html! {
        <div class="player-bar">
            <Player about={store.word()} {step} {last} on_step={store.on(Action::Step)} />
            { store.own.button("Close the player", WordAction::Play(None)) }
        </div>
    }
}

const STRIDES: [(Stride, &str); 3] = [
    (Stride::Cell, "a cell"),
    (Stride::Line, "a column"),
    (Stride::Grid, "a grid"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub size: Size,
}

/// The player that reveals hidden values. Between the tables and the vectors, it stops for h.
#[piecewise_macros::component]
pub fn RevealPlayer(&Props { ref store, size }: &Props) -> Html {
    let stride = store.own.stride;
    let step = store.position.step.unwrap_or(0);
    let mut here = HiddenValues::at(size, step);
    here.has_early_h = store.own.has_early_h;
    let (last, page_steps) = (here.last(), here.neighbours(stride));
    let on_step = store.own.on(move |to| here.towards(to, page_steps));
    let choose_stride = store
        .own
        .on(|index: usize| WordAction::SetStride(STRIDES[index].0));
    let close = if step < last {
        "Show the values"
    } else {
        "Close the player"
    };
    let strides = STRIDES.map(|stride| stride.1.into()).into();
    html! {
        <div class="player-bar reveals">
            <Player about={store.word()} {step} {last} {on_step} {page_steps} />
            { select("PageDown:".into(), strides, stride as usize, choose_stride) }
            { store.button(close, Action::HideValues(false)) }
        </div>
    }
}
