//! A modal dialog. The browser keeps the focus inside it, and closes it on Escape.
//!
//! Most callers want [`DialogButton`], which also keeps track of whether it is open.

use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::inputs::button;
use crate::app::browser::scroll::find;
use crate::app::callback::Setter;

/// Closes the open dialog through its element, which gives the focus back to where it was.
pub fn close_dialog() {
    if let Some(dialog) = find("dialog[open]") {
        dialog.unchecked_into::<HtmlDialogElement>().close();
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub on_close: Callback<()>,
    pub children: Html,
}

#[piecewise_macros::component]
pub fn Dialog(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        drop(
            node.cast::<HtmlDialogElement>()
                .map(|dialog| dialog.show_modal()),
        )
    });
    let close = Callback::from(|_| close_dialog());
    html! {
        <dialog ref={node} aria-label={props.title} onclose={props.on_close.reform(drop)}>
            <div class="title">
                <h2>{ props.title }</h2>
                { button("Close", close) }
            </div>
            { props.children.clone() }
        </dialog>
    }
}

#[derive(PartialEq, Properties)]
pub struct DialogButtonProps {
    pub label: &'static str,
    #[prop_or_default]
    pub hint: Option<&'static str>,
    pub title: &'static str,
    pub children: Html,
}

/// A button that opens a dialog, whose content exists only while it is open.
#[piecewise_macros::component]
pub fn DialogButton(props: &DialogButtonProps) -> Html {
    let is_open = use_state_eq(|| false);
    html! {
        <>
            <button type="button" title={props.hint} onclick={is_open.callback().reform(|_| true)}>
                { props.label }
            </button>
            if *is_open {
                <Dialog title={props.title} on_close={is_open.callback().reform(|()| false)}>
                    { props.children.clone() }
                </Dialog>
            }
        </>
    }
}
