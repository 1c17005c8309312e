//! The buttons beside the grids' titles, and the player under the sheet.

use piecewise_engine::screen::Action;
use piecewise_engine::views::word::state::WordAction;
use piecewise_engine::views::word::values::Size;
use yew::prelude::*;

use super::Store;
use super::grid::GridKind;
use super::hidden::{HiddenValues, Stride};
use crate::app::callback::Setter;
use crate::app::components::inputs::select;
use crate::app::components::{LAST_ICON, PLAY_ICON, Player, icon};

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
            <Player {step} {last} on_step={store.on(Action::Step)} />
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
    pub hidden: Option<HiddenValues>,
    pub reveal_h: Callback<()>,
}

/// The player that reveals hidden values. Between the tables and the vectors, it stops for h.
#[piecewise_macros::component]
pub fn RevealPlayer(
    &Props {
        ref store,
        size,
        hidden,
        ref reveal_h,
    }: &Props,
) -> Html {
    let stride = use_state_eq(|| Stride::Line as usize);
    let step = store.position.step.unwrap_or(0);
    let here = HiddenValues::at(size, step);
    let (last, page_steps) = (here.last(), here.neighbours(STRIDES[*stride].0));
    let (go, reveal_h) = (store.on(Action::Step), reveal_h.clone());
    let on_step = Callback::from(move |to: usize| match hidden {
        Some(hidden) if hidden.awaits_h() && [step + 1, page_steps[1]].contains(&to) => {
            reveal_h.emit(())
        }
        _ => go.emit(to),
    });
    let close = if step < last {
        "Show the values"
    } else {
        "Close the player"
    };
    let strides = STRIDES.map(|stride| stride.1.into()).into();
    html! {
        <div class="player-bar reveals">
            <Player {step} {last} {on_step} {page_steps} />
            { select("PageDown:".into(), strides, *stride, stride.callback()) }
            { store.button(close, Action::HideValues(false)) }
        </div>
    }
}
