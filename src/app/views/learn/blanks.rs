//! The blanks of a form, and how they are read and filled.

use js_sys::Reflect;
use piecewise_engine::views::learn::phrases::Phrases;
use wasm_bindgen::JsValue;
use web_sys::Element;
use yew::prelude::*;

use piecewise_engine::views::learn::exercises::BlankKind;

pub fn blank(label: Html, entry: &BlankKind, phrases: &Phrases) -> Html {
    let control = match entry {
        BlankKind::Choice(choices) => {
            html! {
                <select class="entry">
                    <option selected=true value="">
                        { if phrases.language.is_some() { "…" } else { "Choose…" } }
                    </option>
                    for choice in choices {
                        <option value={choice.clone()}>{ phrases.say(choice) }</option>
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
                    autocapitalize="off"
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

/// Those that are marked, and then the cells for the student's own working.
fn controls(form: &Element) -> Vec<JsValue> {
    let found = [".entry", ".working"].map(|selector| form.query_selector_all(selector));
    let each = |all: web_sys::NodeList| (0..all.length()).map(move |index| all.get(index).into());
    found.into_iter().flatten().flat_map(each).collect()
}

pub fn read(form: &Element) -> Vec<String> {
    controls(form)
        .iter()
        .filter_map(|control| Reflect::get(control, &"value".into()).ok()?.as_string())
        .collect()
}

/// A blank that already has its text is left alone, since writing would move the caret.
pub fn write(form: &Element, texts: &[String]) {
    for (index, (control, old)) in controls(form).iter().zip(read(form)).enumerate() {
        let text = texts.get(index).map_or("", String::as_str);
        if old != text {
            drop(Reflect::set(control, &"value".into(), &text.into()));
        }
    }
}

/// Takes over the sending of a form, and reads it.
pub fn answers(event: &SubmitEvent) -> Vec<String> {
    event.prevent_default();
    read(&event.target_unchecked_into())
}
