//! The frame around every view.

use gloo::utils::{document, document_element};
use piecewise_engine::state::{Action, View, link};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::listen;
use super::browser::markup::copy_words;
use super::components::{ActivityBar, Notice};
use super::help::Help;
use super::session::{Damage, use_session};
use super::store::Store;
use super::tools::{FileOpener, Tools};
use super::{blocks, class, compare, learn, list, longest, word};

fn body(store: &Store) -> Html {
    match store.view {
        View::Word => html! {
            <word::WordView {store} />
        },
        View::Blocks => html! {
            <blocks::BlocksView {store} />
        },
        View::Compare => html! {
            <compare::CompareView {store} />
        },
        View::Class => html! {
            <class::ClassView {store} />
        },
        View::Longest => html! {
            <longest::LongestView {store} />
        },
        View::List => html! {
            <list::ListView {store} />
        },
        View::Learn => html! {
            <learn::LearnView {store} />
        },
    }
}

#[component]
pub fn App() -> Html {
    let (store, damage) = use_session();
    let (store, embedded) = (&store, store.display.embedded);
    use_effect_with(store.view, |view| {
        document().set_title(&format!("{} · Piecewise", view.title()))
    });
    // Before the views are drawn, since they measure themselves.
    use_memo(
        (store.view, store.display.presenting),
        |&(view, presenting)| {
            let class = classes!(
                format!("view-{}", view.route()),
                presenting.then_some("presenting")
            );
            document_element().set_class_name(&class.to_string());
        },
    );

    use_effect_with(!store.subject.options.literal, |&escapes| {
        let copy = Callback::from(move |event: Event| {
            copy_words(event.unchecked_ref(), escapes);
        });
        let listener = listen(&document(), "copy", copy);
        move || drop(listener)
    });

    html! {
        <>
            if !embedded {
                { masthead(store) }
            }
            <main
                class={embedded.then_some("embedded")}
            >
                <h1 class="unseen">{ store.view.title() }</h1>
                if embedded {
                    { way_out(store) }
                }
                <div
                    class="messages"
                >
                    <ActivityBar />
                    <FileOpener {store} />
                    if !damage.parts.is_empty() {
                        { damaged_link(&damage) }
                    }
                </div>
                <Help {store} />
                { body(store) }
            </main>
            if !embedded {
                { footer() }
            }
        </>
    }
}

fn masthead(store: &Store) -> Html {
    let tab = |&view: &View| store.link(view.title(), Action::Show(view), view == store.view);
    html! {
        <header class="masthead">
            <span class="brand">{ "Piecewise" }</span>
            <nav aria-label="Views">{ for View::ALL.iter().map(tab) }</nav>
            <Tools {store} />
        </header>
    }
}

fn way_out(store: &Store) -> Html {
    let href = link::write(&store.after(Action::Embed(false)), link::MAX_TEXT).fragment;
    html! {
        <a {href} target="_blank">{ "Open in Piecewise" }</a>
    }
}

fn damaged_link(damage: &Damage) -> Html {
    html! {
        <Notice is_error=true remedy={("Dismiss", damage.dismiss.reform(drop))}>
            <p>
                { "Part of this link could not be read: " }
                { damage.parts.join("; ") }
                { ". The rest is shown." }
            </p>
        </Notice>
    }
}

fn footer() -> Html {
    html! {
        <footer>
            { "After Ph. Schnoebelen and I. Vialard, " }
            <a href="https://arxiv.org/abs/2412.16560" rel="noreferrer">
                <cite>{ "On the piecewise complexity of words" }</cite>
            </a>
            { ". " }
            <span>
                { "Your words never leave this browser. Click any symbol for its definition." }
            </span>
        </footer>
    }
}
