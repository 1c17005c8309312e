//! The one player that steps through every algorithm.

use gloo::timers::callback::Timeout;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::Slider;
use crate::app::browser::keys::use_shortcuts;
use crate::app::browser::scroll;
use crate::app::prose::number;

/// Each speed's name, and its pause between steps in milliseconds.
const SPEEDS: [(&str, u32); 5] = [("½×", 2400), ("1×", 1200), ("2×", 600), ("4×", 300), ("16×", 75)];
const USUAL_SPEED: usize = 1;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Shown as `last` if it is past it.
    pub step: usize,
    pub last: usize,
    pub on_step: Callback<usize>,
}

#[component]
pub fn Player(props: &Props) -> Html {
    let (step, last) = (props.step.min(props.last), props.last);
    let playing = use_state_eq(|| false);
    let speed = use_state(|| USUAL_SPEED);

    let (on_step, set_playing) = (props.on_step.clone(), playing.setter());
    use_effect_with((*playing, *speed, step, last), move |&(playing, speed, step, last)| {
        set_playing.set(playing && step < last);
        let timer = (playing && step < last).then(|| Timeout::new(SPEEDS[speed].1, move || on_step.emit(step + 1)));
        move || drop(timer)
    });

    let set_playing = playing.setter();
    let go = props.on_step.reform(move |to: usize| {
        set_playing.set(false);
        to.min(last)
    });
    let by_key = go.clone();
    use_shortcuts(Callback::from(move |key: String| {
        let to = match key.as_str() {
            "ArrowRight" | "PageDown" => step + 1,
            "ArrowLeft" | "PageUp" => step.saturating_sub(1),
            _ => return false,
        };
        by_key.emit(to);
        // At the ends, a presenter's buttons go back to scrolling the page.
        to.min(last) != step
    }));

    let (on_step, state) = (props.on_step.clone(), playing.clone());
    let toggle = Callback::from(move |_| {
        if step == last {
            on_step.emit(0);
        }
        state.set(!*state);
    });
    let set_speed = speed.setter();
    let onchange =
        move |event: Event| set_speed.set(event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    let jump = |id: &'static str, label: &'static str, shape: &'static str, to: usize| {
        let onclick = go.reform(move |_| {
            // At an end the button is disabled, and the keyboard would lose its place with it.
            if to == 0 || to == last {
                scroll::focus(".player:focus-within");
            }
            to
        });
        control(id, label, shape, to == step, onclick)
    };
    let (play_label, play_shape) =
        if *playing { ("Pause", "M4 3h3v10H4zM9 3h3v10H9z") } else { ("Play", "M4 2l10 6-10 6z") };
    html! {
        <div class="player" role="group" aria-label="Step player" tabindex="-1">
            { jump("step-first", "First step", "M3 3h2v10H3zM13 3v10L6 8z", 0) }
            { jump("step-back", "Step back", "M10 2l1.5 1.5L7 8l4.5 4.5L10 14 4 8z", step.saturating_sub(1)) }
            { control("step-play", play_label, play_shape, last == 0, toggle) }
            { jump("step-next", "Step forward", "M6 2L4.5 3.5 9 8l-4.5 4.5L6 14l6-6z", last.min(step + 1)) }
            { jump("step-last", "Last step", "M11 3h2v10h-2zM3 3v10l7-5z", last) }
            <Slider label="Step" value={step} {last} on_change={go.clone()} />
            <span class="count">{ format!("Step {} of {}", number(step), number(last)) }</span>
            <select aria-label="Speed" {onchange}>
                { for SPEEDS.iter().enumerate().map(|(index, (name, _))| html! { <option selected={index == *speed}>{ *name }</option> }) }
            </select>
        </div>
    }
}

fn control(
    id: &'static str,
    label: &'static str,
    shape: &'static str,
    disabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" class="icon" data-testid={id} aria-label={label} title={label} {disabled} {onclick}>
            <svg viewBox="0 0 16 16" aria-hidden="true"><path d={shape} /></svg>
        </button>
    }
}
