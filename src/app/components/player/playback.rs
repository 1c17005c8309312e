//! The player's timer and keyboard shortcuts, as the hook [`use_playback`].

use gloo::timers::callback::Timeout;
use piecewise_engine::query::Inputs;
use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::keys::{Move, use_moves};
use crate::app::browser::scroll;
use crate::app::callback::Setter;

pub struct Speed {
    pub name: &'static str,
    /// The pause between two steps.
    pause_ms: u32,
}

pub const SPEEDS: [Speed; 5] = [
    Speed {
        name: "½×",
        pause_ms: 2400,
    },
    Speed {
        name: "1×",
        pause_ms: 1200,
    },
    Speed {
        name: "2×",
        pause_ms: 600,
    },
    Speed {
        name: "4×",
        pause_ms: 300,
    },
    Speed {
        name: "16×",
        pause_ms: 75,
    },
];
const USUAL_SPEED: usize = 1;

pub struct Playback {
    pub is_playing: bool,
    pub speed: UseStateHandle<usize>,
    /// Goes to a step, and stops playing.
    pub go: Callback<usize>,
    pub toggle: Callback<MouseEvent>,
    /// For the player's element.
    pub node: NodeRef,
}

#[hook]
pub fn use_playback(
    about: Inputs,
    step: usize,
    last: usize,
    has_keys: bool,
    page_steps: Option<[usize; 2]>,
    on_step: Callback<usize>,
) -> Playback {
    let playing = use_state_eq(|| false);
    let stop = playing.setter();
    use_effect_with(about, move |_| stop.set(false));
    let speed = use_state(|| USUAL_SPEED);

    // A step forward may reveal something without moving, so the clock counts its own ticks.
    let ticks = use_state(|| 0u32);
    let (advance, set_playing) = (on_step.clone(), playing.callback());
    use_effect_with(
        (*playing, *speed, step, last, *ticks),
        move |&(playing, speed, step, last, count)| {
            let goes_on = playing && step < last;
            if !goes_on {
                set_playing.emit(false);
            }
            let tick = move || {
                advance.emit(step + 1);
                ticks.set(count + 1);
            };
            let timer = goes_on.then(|| Timeout::new(SPEEDS[speed].pause_ms, tick));
            move || drop(timer)
        },
    );

    let set_playing = playing.callback();
    let go = on_step.reform(move |to: usize| {
        set_playing.emit(false);
        to.min(last)
    });
    let node = use_node_ref();
    let (by_key, player) = (go.clone(), node.clone());
    let [page_up, page_down] = page_steps.unwrap_or([step.saturating_sub(1), step + 1]);
    use_moves(Callback::from(move |wanted: Move| {
        let to = match wanted {
            _ if !has_keys
                || !player
                    .cast()
                    .is_some_and(|player| takes(&player, wanted, step)) =>
            {
                return false;
            }
            Move::StepOn => step + 1,
            Move::StepBack => step.saturating_sub(1),
            Move::PageOn => page_down,
            Move::PageBack => page_up,
            Move::First => 0,
            Move::Last => last,
        };
        // At the ends, a presenter's buttons go back to scrolling the page.
        (to.min(last) != step).then(|| by_key.emit(to)).is_some()
    }));

    let is_playing = *playing;
    let toggle = playing.callback().reform(move |_| {
        if step == last {
            on_step.emit(0);
        }
        !is_playing
    });
    Playback {
        is_playing,
        speed,
        go,
        toggle,
        node,
    }
}

/// Whether a move is meant for this player. A lesson has several, so there it must be on the screen. For a presenter's
/// buttons it always must, and one that is only a part of its view must have been started, or have the focus.
fn takes(player: &Element, wanted: Move, step: usize) -> bool {
    let is_within = |selector: &str| matches!(player.closest(selector), Ok(Some(_)));
    match !matches!(wanted, Move::StepOn | Move::StepBack) {
        true => {
            scroll::is_in_sight(player)
                && (step > 0 || !is_within("[data-part]:not(:focus-within)"))
        }
        false => !is_within(".lesson") || scroll::is_in_sight(player),
    }
}
