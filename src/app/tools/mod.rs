//! Getting words in and results out, from any view.

pub mod export;
mod file;
mod generate;
mod share;

use yew::prelude::*;

use super::components::{Dialog, button};
use super::prose::group;
use super::store::{Store, StoreProps};
use crate::state::{Action, View};
pub use file::FileOpener;

#[derive(PartialEq, Properties)]
struct Props {
    label: &'static str,
    title: &'static str,
    children: Html,
}

/// A button that opens a dialog, whose content exists only while it is open.
#[component]
fn Opener(props: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let (opening, closing) = (is_open.setter(), is_open.setter());
    html! {
        <>
            { button("", props.label.into(), Callback::from(move |_| opening.set(true))) }
            if *is_open { <Dialog title={props.title} on_close={move |()| closing.set(false)}>{ props.children.clone() }</Dialog> }
        </>
    }
}

fn opener(label: &'static str, title: &'static str, content: Html) -> Html {
    html! { <Opener {label} {title}>{ content }</Opener> }
}

/// The other ways to a word, beside the examples.
pub fn sources(store: &Store) -> Html {
    let generate = opener("Generate", "Generate a word", html! { <generate::Generator store={store.clone()} /> });
    group("sources", [generate, button("", "Open a file".into(), Callback::from(|_| file::choose()))])
}

/// The buttons of the masthead.
#[component]
pub fn Tools(StoreProps { store }: &StoreProps) -> Html {
    let presenting = store.presenting;
    let can_export = matches!(store.view, View::Word | View::Blocks) && !presenting;
    let can_veil = store.view == View::Word && presenting && !store.veiled;
    let store = || store.clone();
    html! {
        <div class="tools">
            if can_export { { opener("Export", "Export", html! { <export::Exporter store={store()} /> }) } }
            if can_veil { { store().button("Hide values", Action::Veil(true)) } }
            { opener("Share", "Share", html! { <share::Share store={store()} /> }) }
            if !presenting { <share::CopyLink store={store()} /> }
            { button("present", if presenting { "Exit" } else { "Present" }.into(), store().on_click(Action::Present(!presenting))) }
            <button type="button" class="help" aria-label="Help" title="Shortcuts and symbols">{ "?" }</button>
        </div>
    }
}
