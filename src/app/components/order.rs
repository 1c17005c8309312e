//! The control for the order k.

use yew::prelude::*;

use super::Slider;
use super::inputs::number_input;
use crate::app::callback::Filter;
use crate::app::store::Store;
use piecewise_engine::screen::Action;

/// A value to mark under the slider.
#[derive(Clone, PartialEq)]
pub struct Threshold {
    pub value: u32,
    pub symbol: &'static str,
    /// The class that colours it.
    pub class: &'static str,
}

/// A number field that sets k.
pub fn order_input(store: &Store, label: Html) -> Html {
    let on_change = store
        .send
        .when(|k: Option<u64>| Some(Action::SetOrder(Some(k?.try_into().ok()?))));
    number_input(label, Some(store.order().into()), on_change)
}

/// A number field for any k, and a slider that reaches a little past the thresholds.
pub fn order(store: &Store, thresholds: &[Threshold]) -> Html {
    html! {
        <Order {store} thresholds={thresholds.to_vec()} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    thresholds: Vec<Threshold>,
}

#[piecewise_macros::component]
fn Order(Props { store, thresholds }: &Props) -> Html {
    let k = store.order();
    // The k that the slider last set, and how far it reached then. Its own moves must not change that.
    let slid = use_mut_ref(|| (0, 0));
    let reach = Some(*slid.borrow())
        .filter(|slid| slid.0 == k)
        .map_or(k, |slid| slid.1);
    let last = thresholds
        .iter()
        .map(|threshold| threshold.value + 2)
        .fold(reach.max(6), u32::max);
    let slide = store.on(move |k: usize| {
        slid.replace((k as u32, last));
        Action::SetOrder(Some(k as u32))
    });
    let tick = |&Threshold {
                    value,
                    symbol,
                    class,
                }: &Threshold| {
        let style = format!("left:{}%", 100 * u64::from(value) / u64::from(last));
        html! {
            <span class={classes!("accent", class)} {style}>
                <var translate="no">{ symbol }</var>
            </span>
        }
    };
    html! {
        <div class="order">
            { order_input(store, say!("$k$ =")) }
            <div class="track">
                <Slider
                    label="The order k"
                    value={k as usize}
                    last={last as usize}
                    on_change={slide}
                />
                <div class="ticks" aria-hidden="true">{ for thresholds.iter().map(tick) }</div>
            </div>
        </div>
    }
}
