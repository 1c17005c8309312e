//! The progress bar for long work.

use yew::prelude::*;

use super::inputs::button;
use crate::app::browser::worker::{self, Activity};

#[component]
pub fn ActivityBar() -> Html {
    let activity = use_state_eq(|| Activity::Idle);
    let setter = activity.setter();
    use_effect_with((), move |()| {
        worker::watch(Callback::from(move |activity| setter.set(activity)))
    });
    let Activity::Busy(fraction) = *activity else {
        return Html::default();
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
