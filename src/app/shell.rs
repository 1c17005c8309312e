//! The root component: the header with its tabs, the messages, the current view and the footer. A new view
//! gets its line in `body` and its place in `TAB_GROUPS`.

use gloo::utils::{document, document_element};
use piecewise_engine::state::{Action, View};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::markup::copy_words;
use super::browser::parts::{self, use_opening_on};
use super::browser::{listen, scroll};
use super::callback::Setter;
use super::components::{ActivityBar, Notice};
use super::help::Help;
use super::session::{LinkNotes, use_session};
use super::store::{Store, StoreProps};
use super::tools::{FileOpener, Tools};
use super::views::{blocks, class, compare, language, learn, list, longest, paper, word};

/// The tabs, under what one does there.
const TAB_GROUPS: [(&str, &[View]); 4] = [
    ("measure", &[View::Word, View::Blocks]),
    (
        "see the congruence",
        &[View::Class, View::Compare, View::Language],
    ),
    ("research", &[View::Longest, View::List, View::Paper]),
    ("study", &[View::Learn]),
];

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
        View::Language => html! {
            <language::LanguageView {store} />
        },
        View::Paper => html! {
            <paper::PaperView {store} />
        },
    }
}

#[component]
pub fn App() -> Html {
    let (store, link_notes) = use_session();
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

    use_opening_on(store.position.part.clone(), parts::find);
    // A new view starts at its top, unless it then scrolls itself.
    use_memo(store.view, |_| scroll::to_top());
    use_effect_with(!store.subject.options.literal, |&escapes| {
        let copy = Callback::from(move |event: Event| {
            copy_words(event.unchecked_ref(), escapes);
        });
        let listener = listen(&document(), "copy", copy);
        move || drop(listener)
    });

    let class = classes!(
        embedded.then_some("embedded"),
        store.position.part.is_some().then_some("opens-on-a-part")
    );
    html! {
        <>
            if !embedded {
                <PageHeader {store} />
            }
            <main
                {class}
            >
                <h1 class="unseen">{ store.view.title() }</h1>
                if embedded {
                    { store.own_tab("Open in Piecewise") }
                }
                <div
                    class="messages"
                >
                    <ActivityBar />
                    <FileOpener {store} />
                    { notices(&link_notes) }
                </div>
                <Help {store} />
                { body(store) }
            </main>
            if !embedded {
                { footer(store) }
            }
        </>
    }
}

/// On a phone, Tools unfolds the header's buttons and those of the view's input row.
#[component]
fn PageHeader(StoreProps { store }: &StoreProps) -> Html {
    let is_unfolded = use_state_eq(|| false);
    let unfolded = *is_unfolded;
    let tab = |&view: &View| store.link(view.title(), Action::Show(view), view == store.view);
    html! {
        <header class={classes!("page-header", (!unfolded).then_some("folded"))}>
            <span class="brand" translate="no">{ "Piecewise" }</span>
            <nav aria-label="Views">
                for (purpose, views) in TAB_GROUPS {
                    <div role="group" aria-label={purpose}>{ for views.iter().map(tab) }</div>
                }
            </nav>
            <button
                type="button"
                class="unfold-tools"
                aria-expanded={unfolded.to_string()}
                onclick={is_unfolded.callback().reform(move |_| !unfolded)}
            >
                { "Tools" }
            </button>
            <Tools {store} />
        </header>
    }
}

fn notices(
    LinkNotes {
        notes,
        repair,
        dismiss,
    }: &LinkNotes,
) -> Html {
    let repairs = notes.repairs.join("; ");
    let remedy = || ("Dismiss", dismiss.clone());
    html! {
        <>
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
            { store.link("Try its results", Action::Show(View::Paper), false) }
            { ". " }
            <span>
                { "Your words never leave this browser. Click any symbol for its definition." }
            </span>
        </footer>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_view_has_one_tab() {
        for view in View::ALL {
            let tabs = TAB_GROUPS.iter().flat_map(|(_, views)| *views);
            assert_eq!(
                tabs.filter(|&tab| tab == view).count(),
                1,
                "{}",
                view.title()
            );
        }
    }
}
