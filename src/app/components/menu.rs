//! A button that unfolds a small panel over the page.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: Html,
    pub children: Html,
}

#[piecewise_macros::component]
pub fn Menu(Props { label, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let listeners = ["click", "keyup"].map(|kind| {
            let node = node.clone();
            EventListener::new(&gloo::utils::window(), kind, move |event| {
                close_if_done(&node, event);
            })
        });
        move || drop(listeners)
    });
    html! {
        <details ref={node} class="anchor menu">
            <summary>{ label.clone() }</summary>
            <div class="popup">{ children.clone() }</div>
        </details>
    }
}

/// Folds an open menu on Escape, once a button in it is pressed, or when the user goes elsewhere.
fn close_if_done(node: &NodeRef, event: &Event) -> Option<()> {
    let menu = node
        .cast::<Element>()
        .filter(|menu| menu.has_attribute("open"))?;
    let target: Element = event.target()?.dyn_into().ok()?;
    if menu.contains(Some(&target)) {
        let is_done = match event.dyn_ref::<KeyboardEvent>() {
            Some(key) => key.key() == "Escape",
            None => target.closest("button, a").ok()?.is_some(),
        };
        let summary = menu.first_element_child().filter(|_| is_done)?;
        summary.unchecked_into::<HtmlElement>().focus().ok()?;
    }
    menu.remove_attribute("open").ok()
}
