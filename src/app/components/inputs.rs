//! Labelled form controls.

use std::str::FromStr;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// A field for a whole number. It reports `None` when it is empty or holds anything else.
pub fn number_input(label: Html, value: Option<u64>, on_change: Callback<Option<u64>>) -> Html {
    html! {
        <NumberInput {label} {value} {on_change} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    label: Html,
    value: Option<u64>,
    on_change: Callback<Option<u64>>,
}

/// A node for a number field that shows `value`. It is written only when the value changes, so that
/// the field can be emptied on the way to another.
#[hook]
pub fn use_number(value: Option<u64>) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), value), |(node, value)| {
        if let Some(input) = node
            .cast::<HtmlInputElement>()
            .filter(|input| input.value().parse().ok() != *value)
        {
            input.set_value(&value.map_or(String::new(), |value| value.to_string()));
        }
    });
    node
}

/// The number in the field that an event came from.
pub fn typed_number<T: FromStr>(event: &Event) -> Option<T> {
    event
        .target_unchecked_into::<HtmlInputElement>()
        .value()
        .parse()
        .ok()
}

#[piecewise_macros::component]
fn NumberInput(props: &Props) -> Html {
    let node = use_number(props.value);
    let oninput = props
        .on_change
        .reform(|event: InputEvent| typed_number(&event));
    html! {
        <label>
            { props.label.clone() }
            { " " }
            <input ref={node} type="number" autocomplete="off" min="0" {oninput} />
        </label>
    }
}

pub fn select(
    label: Html,
    options: Vec<String>,
    selected: usize,
    on_change: Callback<usize>,
) -> Html {
    html! {
        <label>
            { label }
            { " " }
            <Select {options} {selected} {on_change} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    /// For one that stands in no `label`.
    #[prop_or_default]
    pub label: Option<&'static str>,
    pub options: Vec<String>,
    pub selected: usize,
    pub on_change: Callback<usize>,
}

#[piecewise_macros::component]
pub fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    // Once the user has chosen, an option's `selected` attribute no longer has any effect.
    use_effect_with(
        (node.clone(), props.selected, props.options.len()),
        |(node, selected, _)| {
            if let Some(select) = node.cast::<HtmlSelectElement>() {
                select.set_selected_index(*selected as i32);
            }
        },
    );
    let onchange = props.on_change.reform(|event: Event| {
        event
            .target_unchecked_into::<HtmlSelectElement>()
            .selected_index() as usize
    });
    html! {
        <select ref={node} aria-label={props.label} autocomplete="off" {onchange}>
            for name in &props.options {
                <option>{ name }</option>
            }
        </select>
    }
}

pub fn checkbox(label: &'static str, checked: bool, on_change: Callback<bool>) -> Html {
    html! {
        <label>
            <input
                type="checkbox"
                autocomplete="off"
                {checked}
                onchange={on_change.reform(move |_| !checked)}
            />
            { label }
        </label>
    }
}

pub fn button(label: impl Into<Html>, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" {onclick}>{ label.into() }</button>
    }
}

/// A button that is off when it has nothing to do.
pub fn button_if(label: &'static str, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! {
        <button type="button" disabled={onclick.is_none()} {onclick}>{ label }</button>
    }
}
