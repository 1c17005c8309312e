//! Opening a file, by the button or by dropping it anywhere on the page.

use gloo::utils::{document, window};
use piecewise_engine::screen::{Action, Common, PageAction, U};
use piecewise_input::decode::encoding_remark;
use piecewise_input::import::{Content, Refusal, opened};
use piecewise_input::recognition::Context;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::app::browser::file::read_text;
use crate::app::browser::listen;
use crate::app::callback::{Filter, Setter};
use crate::app::components::{Notice, suggestion, these_are_letters};
use crate::app::store::{Store, StoreProps};

const ID: &str = "file-input";

/// Opens the browser's file chooser.
pub fn choose_file() {
    document()
        .get_element_by_id(ID)
        .into_iter()
        .for_each(|input| input.unchecked_into::<HtmlElement>().click());
}

#[piecewise_macros::component]
pub fn FileOpener(StoreProps { store }: &StoreProps) -> Html {
    let (open, outcome) = use_opening(store);
    use_dropped_file(open.clone());

    let onchange = open.when(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        // Emptied, so that choosing the same file again is a change too.
        input.files()?.get(0).inspect(|_| input.set_value(""))
    });
    let remedy = ("Dismiss", outcome.callback().reform(|_| None));
    html! {
        <>
            <input id={ID} data-testid={ID} type="file" hidden=true {onchange} />
            if let Some(report) = &*outcome {
                <Notice is_error={report.is_error} {remedy}>
                    <p>{ &report.message }</p>
                    if let Some((label, action)) = &report.as_letters {
                        { suggestion(label, store.on_click(action.clone())) }
                    }
                </Notice>
            }
        </>
    }
}

/// A remark on the last file, or why it was refused.
#[derive(PartialEq)]
struct FileReport {
    message: String,
    is_error: bool,
    /// The button that takes a refused file all the same. Until then, what was typed stays.
    as_letters: Option<(&'static str, Action)>,
}

type ReportState = UseStateHandle<Option<FileReport>>;

#[hook]
fn use_opening(store: &Store) -> (Callback<File>, ReportState) {
    let outcome: ReportState = use_state_eq(|| None);
    // Another file, or another word, cancels a file that is still being read. What was said of a
    // file leaves with the next word after its own.
    let (generation, is_from_file) = (use_mut_ref(|| 0u32), use_mut_ref(|| false));
    let (changes, came_from_file, say) =
        (generation.clone(), is_from_file.clone(), outcome.callback());
    use_effect_with(
        Vec::from_iter(
            store
                .descriptor
                .fields
                .iter()
                .map(|&field| store.text(field).id()),
        ),
        move |_| {
            *changes.borrow_mut() += 1;
            if !came_from_file.replace(false) {
                say.emit(None);
            }
        },
    );
    let (store, say) = (store.clone(), outcome.callback());
    let open = Callback::from(move |file: File| {
        *generation.borrow_mut() += 1;
        let own_generation = *generation.borrow();
        let (store, say, generation, is_from_file) = (
            store.clone(),
            say.clone(),
            generation.clone(),
            is_from_file.clone(),
        );
        spawn_local(async move {
            let (action, report) = open(&file, &store).await;
            if *generation.borrow() != own_generation {
                return;
            }
            say.emit(report);
            if let Some(action) = action {
                is_from_file.replace(true);
                store.send.emit(action);
            }
        });
    });
    (open, outcome)
}

/// The action that brings a file in, unless it is refused, and what there is to say of it.
async fn open(file: &File, state: &Common) -> (Option<Action>, Option<FileReport>) {
    let (name, field) = (file.name(), state.descriptor.file_field.unwrap_or(U));
    let import_action = |content| PageAction::Import(field, content, state.options).into();
    let context = Context {
        file: Some(&name),
        ..state.context(field)
    };
    let read = read_text(file).await.map_err(Refusal::from);
    if let (Ok((text, encoding)), Some(open_document)) = (&read, state.descriptor.open_document)
        && let Some(handover) = open_document(text, state)
    {
        let message = encoding.map(|encoding| encoding_remark(&name, encoding));
        return (
            Some(handover.into()),
            message.map(|message| FileReport {
                message,
                is_error: false,
                as_letters: None,
            }),
        );
    }
    match read.and_then(|(text, encoding)| Ok((opened(text, context)?, encoding))) {
        Ok((import, encoding)) => {
            let remark = import.remark.map(|remark| format!("{name}: {remark}"));
            let remark = encoding
                .map(|encoding| encoding_remark(&name, encoding))
                .or(remark);
            let report = remark.map(|message| FileReport {
                message,
                is_error: false,
                as_letters: None,
            });
            (Some(import_action(import.content)), report)
        }
        Err(refusal) => {
            let action = refusal
                .as_letters
                .map(|text| import_action(Content::new(text, context.wanted)));
            let report = FileReport {
                message: format!("{name}: {}", refusal.message),
                is_error: true,
                as_letters: action.map(|action| (these_are_letters(context.wanted), action)),
            };
            (None, Some(report))
        }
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
