//! Labelled form controls.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::app::callback::{Filter, Setter};

/// A field for a whole number. It reports `None` when it is empty, and says so if it holds anything else.
pub fn number_input(label: Html, value: Option<u64>, on_change: Callback<Option<u64>>) -> Html {
    html! {
        <NumberInput {label} {value} {on_change} />
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: Html,
    pub value: Option<u64>,
    pub on_change: Callback<Option<u64>>,
    /// It reports only on Enter or when it is left, and not each number on the way.
    #[prop_or_default]
    pub waits: bool,
}

/// Whatever the browser takes for a number counts if it is whole, such as 1e5.
fn typed_number(input: &HtmlInputElement) -> Option<u64> {
    let number = Some(input.value_as_number())
        .filter(|number| number.fract() == 0.0 && (0.0..1e19).contains(number));
    input
        .value()
        .parse()
        .ok()
        .or(number.map(|number| number as u64))
}

#[piecewise_macros::component]
pub fn NumberInput(props: &Props) -> Html {
    let (node, is_wrong) = (use_node_ref(), use_state_eq(|| false));
    // It is written only when the value changes, so that the field can be emptied on the way to another.
    let set_wrong = is_wrong.setter();
    use_effect_with((node.clone(), props.value), move |(node, value)| {
        if let Some(input) = node
            .cast::<HtmlInputElement>()
            .filter(|input| typed_number(input) != *value)
        {
            input.set_value(&value.map_or(String::new(), |value| value.to_string()));
            set_wrong.set(false);
        }
    });
    let set_wrong = is_wrong.callback();
    let report = props.on_change.when(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let number = typed_number(&input);
        let is_wrong = number.is_none()
            && (!input.value().is_empty() || input.matches(":invalid") == Ok(true));
        set_wrong.emit(is_wrong);
        (!is_wrong).then_some(number)
    });
    html! {
        <label class="number-input">
            { props.label.clone() }
            { " " }
            <input
                ref={node}
                type="number"
                autocomplete="off"
                min="0"
                oninput={(!props.waits).then(|| report.reform(|event: InputEvent| event.into()))}
                onchange={props.waits.then(|| report.clone())}
            />
            if *is_wrong {
                <span class="notice" role="status" data-testid="error">
                    { "This needs a whole number, from 0 on, of at most 19 digits." }
                </span>
            }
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
