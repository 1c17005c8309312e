//! The buttons and the slider that step through an algorithm. The caller owns the step: [`Player`] shows
//! it, and asks for another through `on_step`.

mod playback;

use piecewise_engine::query::Inputs;
use yew::prelude::*;

use super::Slider;
use super::inputs::Select;
use crate::app::browser::scroll;
use crate::app::callback::Setter;
use crate::app::prose::number;
use playback::{Playback, SPEEDS, use_playback};

/// One of the player's buttons.
struct Control {
    test_id: &'static str,
    label: &'static str,
    /// The SVG path of its icon.
    shape: &'static str,
}

pub const PLAY_ICON: &str = "M4 2l10 6-10 6z";
pub const LAST_ICON: &str = "M11 3h2v10h-2zM3 3v10l7-5z";

const FIRST: Control = Control {
    test_id: "first",
    label: "First step",
    shape: "M3 3h2v10H3zM13 3v10L6 8z",
};
const BACK: Control = Control {
    test_id: "back",
    label: "Step back",
    shape: "M10 2l1.5 1.5L7 8l4.5 4.5L10 14 4 8z",
};
const PLAY: Control = Control {
    test_id: "play",
    label: "Play",
    shape: PLAY_ICON,
};
const PAUSE: Control = Control {
    test_id: "play",
    label: "Pause",
    shape: "M4 3h3v10H4zM9 3h3v10H9z",
};
const NEXT: Control = Control {
    test_id: "next",
    label: "Step forward",
    shape: "M6 2L4.5 3.5 9 8l-4.5 4.5L6 14l6-6z",
};
const LAST: Control = Control {
    test_id: "last",
    label: "Last step",
    shape: LAST_ICON,
};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the steps are about. Playing stops when that changes.
    pub about: Inputs,
    /// Shown as `last` if it is past it.
    pub step: usize,
    pub last: usize,
    pub on_step: Callback<usize>,
    /// What its test hooks start with. A second player in a view has another name.
    #[prop_or("step")]
    pub name: &'static str,
    /// The arrow keys and a presenter's buttons move it.
    #[prop_or(true)]
    pub has_keys: bool,
    /// Where PageUp and PageDown lead, if further than one step.
    #[prop_or_default]
    pub page_steps: Option<[usize; 2]>,
}

#[piecewise_macros::component]
pub fn Player(props: &Props) -> Html {
    let (step, last) = (props.step.min(props.last), props.last);
    let Playback {
        is_playing,
        speed,
        go,
        toggle,
        node,
    } = use_playback(
        props.about.clone(),
        step,
        last,
        props.has_keys,
        props.page_steps,
        props.on_step.clone(),
    );

    let jump = |to: usize| {
        let onclick = go.reform(move |_| {
            // At an end the button is disabled, and the keyboard would lose its place with it.
            if to == 0 || to == last {
                scroll::focus(".player:focus-within");
            }
            to
        });
        (to != step).then_some(onclick)
    };
    html! {
        <div ref={node} class="player" role="group" aria-label="Step player" tabindex="-1">
            { control(props.name, FIRST, jump(0)) }
            { control(props.name, BACK, jump(step.saturating_sub(1))) }
            { control(props.name, if is_playing { PAUSE } else { PLAY }, (last > 0).then_some(toggle)) }
            { control(props.name, NEXT, jump(last.min(step + 1))) }
            { control(props.name, LAST, jump(last)) }
            <Slider label="Step" value={step} {last} on_change={&go} />
            <span class="count" aria-live={if is_playing { "off" } else { "polite" }}>
                { format!("Step {} of {}", number(step), number(last)) }
            </span>
            <Select
                label="Speed"
                options={SPEEDS.map(|speed| speed.name.to_owned()).to_vec()}
                selected={*speed}
                on_change={speed.callback()}
            />
        </div>
    }
}

fn control(
    name: &str,
    Control {
        test_id,
        label,
        shape,
    }: Control,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    html! {
        <button
            type="button"
            class="icon"
            data-testid={format!("{name}-{test_id}")}
            aria-label={label}
            title={label}
            disabled={onclick.is_none()}
            {onclick}
        >
            { icon(shape) }
        </button>
    }
}

/// The picture on a button, from an SVG path in a square of side 16.
pub fn icon(shape: &'static str) -> Html {
    html! {
        <svg viewBox="0 0 16 16" aria-hidden="true">
            <path d={shape} />
        </svg>
    }
}
