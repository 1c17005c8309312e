//! The progress bar for work in a worker, with its buttons Cancel and Start again. The shell mounts it
//! once.

use yew::prelude::*;

use super::inputs::button;
use crate::app::browser::worker::{self, Activity};
use crate::app::callback::Setter;
use crate::app::interrupted;

#[piecewise_macros::component]
pub fn ActivityBar() -> Html {
    let activity = use_state_eq(|| Activity::Idle);
    let is_cancelled = use_state_eq(|| false);
    let watchers = (activity.callback(), is_cancelled.callback());
    use_effect_with((), move |()| {
        worker::watch(watchers.0);
        interrupted::watch(watchers.1);
    });
    let Activity::Busy(fraction) = *activity else {
        return html! {
            if *is_cancelled {
                <div class="activity" role="status">
                    { "Cancelled" }
                    { button("Start again", Callback::from(|_| interrupted::restart())) }
                </div>
            }
        };
    };
    let percent = fraction.map(|fraction| ((100.0 * fraction) as u32).to_string());
    // Keyed, because a progress element that has had a value does not lose it again.
    html! {
        <div class="activity">
            <label>
                { "Working " }
                <progress key={percent.is_some().to_string()} max="100" value={percent} />
            </label>
            { button("Cancel", Callback::from(|_| worker::cancel())) }
        </div>
    }
}
