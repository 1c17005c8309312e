//! The root component: the header with its tabs, the messages, the view on show and the footer. It knows the views
//! only by their descriptors.

mod header;
mod help;
mod history;
mod keys;
mod session;
mod share;
mod work;

use piecewise_engine::views::learn::course::TOUR;
use piecewise_engine::views::learn::state as learn;
use std::rc::Rc;

use gloo::utils::document;
use piecewise_engine::screen::{Action, PageAction};
use piecewise_engine::views::paper;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::listen;
use super::browser::markup::copy_words;
use super::browser::scroll::use_opening_on;
use super::components::{ActivityBar, Notice};
use super::store::Store;
use super::tools::FileOpener;
use super::views;
use header::PageHeader;
use help::Help;
use session::{Session, use_session};

const UNKEPT: &str = "The browser has no room to keep a text this long. It stays while this page is open, and a reload \
    loses it.";

#[piecewise_macros::component]
pub fn App() -> Html {
    let (session, send_event, send) = use_session();
    let state = session.state();
    let store = &Store::new(state.clone(), send);
    let embedded = store.display.embedded;
    let parts = state.screen().parts();
    let part = parts
        .iter()
        .find(|part| store.position.part.as_deref() == Some(part.name));
    use_opening_on(part.map(|part| format!("[data-part={}]", part.name)));
    use_effect_with(!store.subject.options.literal, |&escapes| {
        let copy = Callback::from(move |event: Event| {
            copy_words(event.unchecked_ref(), escapes);
        });
        let listener = listen(&document(), "copy", copy);
        move || drop(listener)
    });

    let class = classes!(
        embedded.then_some("embedded"),
        part.is_some().then_some("opens-on-a-part")
    );
    html! {
        <>
            if !embedded {
                <PageHeader {store} state={state.clone()} send={&send_event} />
            }
            <main
                {class}
            >
                <h1 class="unseen">{ store.descriptor.title }</h1>
                if embedded {
                    { store.own_tab("Open in Piecewise") }
                }
                <div
                    class="messages"
                >
                    <ActivityBar />
                    <FileOpener {store} />
                    { notices(&session) }
                </div>
                <Help {store} />
                if !embedded && !store.descriptor.question.is_empty() {
                    <Question question={store.descriptor.question} send={&store.send} />
                }
                { views::body(state.view, store, &send_event) }
            </main>
            if !embedded {
                { footer(store) }
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct QuestionProps {
    question: &'static str,
    send: Callback<Action>,
}

/// It does not take the store, so typing never redraws it.
#[piecewise_macros::component]
fn Question(QuestionProps { question, send }: &QuestionProps) -> Html {
    let fresh = Store::new(Rc::default(), send.clone());
    html! {
        <p class="view-question">
            { say!(question) }
            { " " }
            { fresh.link("New to this?", learn::open(TOUR), false) }
        </p>
    }
}

fn notices(session: &Rc<Session>) -> Html {
    let notes = session.notes();
    let on_click = |handle: fn(&Rc<Session>)| {
        let session = session.clone();
        Callback::from(move |_| handle(&session))
    };
    let (repairs, repair) = (notes.repairs.join("; "), on_click(Session::repair));
    let remedy = || ("Dismiss", on_click(Session::dismiss_notes));
    html! {
        <>
            if session.has_unkept_text() {
                <Notice>
                    <p data-testid="unkept">{ UNKEPT }</p>
                </Notice>
            }
            if let Some(offer) = &notes.offer {
                <Notice remedy={remedy()}>
                    <p>{ say!("This link may have been damaged on its way: {}.", offer.fault) }</p>
                    <button type="button" data-testid="suggestion" onclick={repair}>
                        { "Repair it" }
                    </button>
                </Notice>
            }
            if !notes.repairs.is_empty() {
                <Notice remedy={remedy()}>
                    <p>
                        { say!("This link was damaged on its way, and has been repaired: {}.", repairs) }
                    </p>
                </Notice>
            }
            if !notes.unread.is_empty() {
                <Notice is_error=true remedy={remedy()}>
                    <p>
                        { say!("Part of this link could not be read: {}. The rest is shown.", notes.unread.join("; ")) }
                    </p>
                </Notice>
            }
        </>
    }
}

fn footer(store: &Store) -> Html {
    html! {
        <footer>
            { "After Ph. Schnoebelen and I. Vialard, " }
            <a href="https://arxiv.org/abs/2412.16560" rel="noreferrer">
                <cite>{ "On the piecewise complexity of words" }</cite>
            </a>
            { ". " }
            { store.link("Try its results", PageAction::Show(&paper::state::DESCRIPTOR), false) }
            { ". " }
            <span>
                { "Your words never leave this browser. Click any symbol for its definition." }
            </span>
        </footer>
    }
}
