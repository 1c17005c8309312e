//! The blanks of a form, whose content the browser keeps until it is read.

use js_sys::Reflect;
use wasm_bindgen::JsValue;
use web_sys::Element;
use yew::prelude::*;

use piecewise_engine::views::learn::exercises::BlankKind;

pub fn blank(label: Html, entry: &BlankKind) -> Html {
    let control = match entry {
        BlankKind::Choice(choices) => {
            html! {
                <select class="entry">
                    <option selected=true>{ "Choose…" }</option>
                    for choice in choices {
                        <option value={choice.clone()}>{ choice }</option>
                    }
                </select>
            }
        }
        _ => {
            let (class, inputmode) = if *entry == BlankKind::Word {
                ("entry word", "text")
            } else {
                ("entry", "numeric")
            };
            html! {
                <input
                    {class}
                    {inputmode}
                    pattern={(*entry == BlankKind::Number).then_some(" *[0-9]* *")}
                    dir="ltr"
                    autocapitalize="characters"
                    autocomplete="off"
                    autocorrect="off"
                    spellcheck="false"
                />
            }
        }
    };
    html! {
        <label>{ label }{ " " }{ control }</label>
    }
}

fn controls(form: &Element) -> Vec<JsValue> {
    let Ok(all) = form.query_selector_all(".entry") else {
        return Vec::new();
    };
    (0..all.length())
        .map(|index| all.get(index).into())
        .collect()
}

pub fn read(form: &Element) -> Vec<String> {
    controls(form)
        .iter()
        .filter_map(|control| Reflect::get(control, &"value".into()).ok()?.as_string())
        .collect()
}

pub fn write(form: &Element, texts: &[String]) {
    for (control, text) in controls(form).iter().zip(texts) {
        drop(Reflect::set(control, &"value".into(), &text.into()));
    }
}

/// Takes over the sending of a form, and reads it.
pub fn answers(event: &SubmitEvent) -> Vec<String> {
    event.prevent_default();
    read(&event.target_unchecked_into())
}
