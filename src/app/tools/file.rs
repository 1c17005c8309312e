//! Opening a file, by the button or by dropping it anywhere on the page.

use gloo::utils::{document, window};
use piecewise_engine::arrival::{language, opened};
use piecewise_engine::files::decode::guessed;
use piecewise_engine::state::language::{AUTOMATON, EXPRESSION};
use piecewise_engine::state::list::WORDS;
use piecewise_engine::state::{Action, State, U, View};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::app::browser::file::read_text;
use crate::app::browser::listen;
use crate::app::callback::{Filter, Setter};
use crate::app::components::Notice;
use crate::app::store::{Store, StoreProps};

const ID: &str = "file-input";

/// Opens the browser's file chooser.
pub fn choose() {
    document()
        .get_element_by_id(ID)
        .into_iter()
        .for_each(|input| input.unchecked_into::<HtmlElement>().click());
}

#[component]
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
            if let Some(said @ (Ok(text) | Err(text))) = &*outcome {
                <Notice is_error={said.is_err()} {remedy}>
                    <p>{ text }</p>
                </Notice>
            }
        </>
    }
}

/// A remark on the last file, or why it was refused.
type Outcome = UseStateHandle<Option<Result<String, String>>>;

#[hook]
fn use_opening(store: &Store) -> (Callback<File>, Outcome) {
    let outcome: Outcome = use_state_eq(|| None);
    // Another file, or another word, cancels a file that is still being read. What was said of a
    // file leaves with the next word after its own.
    let (turn, is_arriving) = (use_mut_ref(|| 0u32), use_mut_ref(|| false));
    let (changes, arrived, say) = (turn.clone(), is_arriving.clone(), outcome.callback());
    use_effect_with(
        [U, WORDS, EXPRESSION, AUTOMATON].map(|field| store.text(field).id()),
        move |_| {
            *changes.borrow_mut() += 1;
            if !arrived.replace(false) {
                say.emit(None);
            }
        },
    );
    let (store, say) = (store.clone(), outcome.callback());
    let open = Callback::from(move |file: File| {
        *turn.borrow_mut() += 1;
        let own_turn = *turn.borrow();
        let (store, say, turn, is_arriving) = (
            store.clone(),
            say.clone(),
            turn.clone(),
            is_arriving.clone(),
        );
        spawn_local(async move {
            let arrival = open(&file, &store).await;
            if *turn.borrow() != own_turn {
                return;
            }
            match arrival {
                Ok((action, remark)) => {
                    is_arriving.replace(true);
                    say.emit(remark.map(Ok));
                    store.send.emit(action);
                }
                Err(why) => say.emit(Some(Err(format!("{}: {why}", file.name())))),
            }
        });
    });
    (open, outcome)
}

/// The action that brings a file in, and a remark on it.
async fn open(file: &File, state: &State) -> Result<(Action, Option<String>), String> {
    let (name, (text, guess)) = (file.name(), read_text(file).await?);
    let empty = text.is_empty().then(|| format!("{name} is empty."));

    let guessed = guess.map(|encoding| guessed(&name, encoding));
    if let Some(action) = language(&name, &text, state.view == View::Language) {
        return Ok((action?.into(), guessed));
    }
    let arrival = opened(&name, text, state.view == View::List, state.subject.options)?;
    let field = if arrival.is_list { WORDS } else { U };
    Ok((
        Action::Import(field, arrival.text),
        guessed.or(empty).or(arrival.remark),
    ))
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
