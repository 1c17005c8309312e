//! Opening a file, by the button or by dropping it anywhere on the page.

use std::rc::Rc;

use gloo::utils::{document, window};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::app::answer::use_errand;
use crate::app::browser::listen;
use crate::app::callback::{Filter, Setter};
use crate::app::components::{Notice, trouble};
use crate::app::store::StoreProps;
use piecewise_engine::queries::file::{Open, Opened};
use piecewise_engine::state::list::WORDS;
use piecewise_engine::state::{Action, U, View};

const ID: &str = "file-input";
/// Room for the longest word in letters of four bytes.
const LARGEST_FILE: f64 = 150e6;

/// Opens the browser's file chooser.
pub fn choose() {
    document()
        .get_element_by_id(ID)
        .into_iter()
        .for_each(|input| input.unchecked_into::<HtmlElement>().click());
}

#[component]
pub fn FileOpener(StoreProps { store }: &StoreProps) -> Html {
    // Something to say about the last file, and whether it is an error.
    let remark = use_state_eq(|| None::<(String, bool)>);
    let setter = remark.setter();
    let arrive = store.send.reform(move |opened: Rc<Opened>| {
        let Opened {
            text,
            is_list,
            remark,
        } = Rc::unwrap_or_clone(opened);
        setter.set(remark.map(|remark| (remark, false)));
        Action::Import {
            field: if is_list { WORDS } else { U },
            text: text.into(),
            literal: !is_list,
        }
    });
    // Typing another word cancels the file.
    let errand = use_errand::<Open>(store.inputs(&[U, WORDS]), arrive);

    let (ask, setter, wants_list) = (
        errand.ask.clone(),
        remark.setter(),
        store.view == View::List,
    );
    let open = Callback::from(move |file: File| {
        let (ask, setter, name) = (ask.clone(), setter.clone(), file.name());
        setter.set(None);
        if file.size() > LARGEST_FILE {
            return setter.set(Some((
                format!("{name} is too large: the limit is 150 MB."),
                true,
            )));
        }
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => ask.emit(Open {
                    name,
                    bytes: Uint8Array::new(&buffer).to_vec(),
                    wants_list,
                }),
                Err(_) => setter.set(Some((
                    format!("{name} could not be read. Is it a folder?"),
                    true,
                ))),
            }
        });
    });
    let onchange = open.when(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        // Emptied, so that choosing the same file again is a change too.
        input.files()?.get(0).inspect(|_| input.set_value(""))
    });

    use_dropped_file(open);

    let dismiss = ("Dismiss", remark.callback().reform(|_| None));
    html! {
        <>
            <input id={ID} data-testid={ID} type="file" hidden=true {onchange} />
            { trouble(&errand.status) }
            if let Some((text, is_error)) = &*remark {
                <Notice {is_error} remedy={dismiss}>
                    <p>{ text }</p>
                </Notice>
            }
        </>
    }
}

#[hook]
fn use_dropped_file(open: Callback<File>) {
    use_effect(move || {
        let dropped = |event: &Event| {
            let data = event
                .dyn_ref::<DragEvent>()?
                .data_transfer()
                .filter(|data| data.types().includes(&"Files".into(), 0))?;
            event.prevent_default();
            data.files()?.get(0).filter(|_| event.type_() == "drop")
        };
        let listeners = ["dragover", "drop"]
            .map(|kind| listen(&window(), kind, open.when(move |event| dropped(&event))));
        move || drop(listeners)
    });
}
