//! A slider over the whole numbers from 0.

use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub value: usize,
    pub last: usize,
    pub on_change: Callback<usize>,
}

#[piecewise_macros::component]
pub fn Slider(props: &Props) -> Html {
    let node = use_node_ref();
    // The browser clamps the value to the range it has at the time, so the range must come first.
    use_effect_with(
        (node.clone(), props.value, props.last),
        |(node, value, _)| {
            if let Some(input) = node.cast::<HtmlInputElement>() {
                input.set_value_as_number(*value as f64);
            }
        },
    );
    let oninput = props.on_change.reform(|event: InputEvent| {
        event
            .target_unchecked_into::<HtmlInputElement>()
            .value_as_number() as usize
    });
    html! {
        <input
            ref={node}
            type="range"
            autocomplete="off"
            aria-label={props.label}
            min="0"
            max={props.last.to_string()}
            {oninput}
        />
    }
}
