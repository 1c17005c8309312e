//! The buttons beside the grids' titles, and the player under the sheet.

use piecewise_engine::queries::word::values::Size;
use piecewise_engine::state::Action;
use piecewise_engine::state::word::WordAction;
use yew::prelude::*;

use super::grid::GridKind;
use super::hidden::HiddenValues;
use crate::app::components::{LAST_ICON, PLAY_ICON, Player, icon};
use crate::app::store::Store;

/// Builds a grid step by step or, while values are hidden, reveals all of it.
pub fn control(store: &Store, kind: GridKind, hidden: Option<&HiddenValues>) -> Html {
    let (label, shape, action) = match (hidden, kind.build()) {
        (Some(hidden), _) if hidden.step < hidden.end_of(kind) => (
            "Reveal it all",
            LAST_ICON,
            Action::Step(hidden.end_of(kind)),
        ),
        (None, Some(build)) if !store.display.hides_values => (
            "Build it step by step",
            PLAY_ICON,
            WordAction::Play(Some(build)).into(),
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
            onclick={store.on_click(action)}
        >
            { icon(shape) }
        </button>
    }
}

/// The player that builds a grid.
pub fn build_player(store: &Store, step: usize, last: usize) -> Html {
    html! {
        <div class="player-bar">
            <Player {step} {last} on_step={store.on(Action::Step)} />
            { store.button("Close the player", WordAction::Play(None)) }
        </div>
    }
}

/// The player that reveals hidden values. Between the tables and the vectors, it stops for h.
pub fn reveal_player(
    store: &Store,
    size: Size,
    hidden: Option<HiddenValues>,
    reveal_h: &Callback<()>,
) -> Html {
    let step = store.position.step.unwrap_or(0);
    let last = HiddenValues {
        size,
        step,
        has_early_h: false,
    }
    .last();
    let (go, reveal_h) = (store.on(Action::Step), reveal_h.clone());
    let on_step = Callback::from(move |to: usize| match hidden {
        Some(hidden) if hidden.awaits_h() && to == step + 1 => reveal_h.emit(()),
        _ => go.emit(to),
    });
    let close = if step < last {
        "Show the values"
    } else {
        "Close the player"
    };
    html! {
        <div class="player-bar">
            <Player {step} {last} {on_step} />
            { store.button(close, Action::HideValues(false)) }
        </div>
    }
}
