//! The frame around every view, and the owner of the state.

use std::rc::Rc;

use yew::prelude::*;

use super::blocks::BlocksView;
use super::browser::history::History;
use super::class::ClassView;
use super::compare::CompareView;
use super::components::{ActivityBar, notice};
use super::help::Help;
use super::learn::LearnView;
use super::list::ListView;
use super::longest::LongestView;
use super::prose::paragraph;
use super::store::Store;
use super::tools::{FileOpener, Tools};
use super::word::WordView;
use crate::state::{Action, Change, State, View, link};

struct Session {
    state: Rc<State>,
    /// What could not be read in the link that was opened.
    damage: Vec<String>,
    /// The last action's kind, or `None` if the state came from the address.
    change: Option<Change>,
}

enum Event {
    Acted(Action),
    Opened(Rc<State>, Vec<String>),
    Dismissed,
}

impl Reducible for Session {
    type Action = Event;

    fn reduce(self: Rc<Self>, event: Event) -> Rc<Self> {
        let (state, damage, change) = match event {
            Event::Acted(action) => {
                let change = action.change();
                let damage = if change == Change::Detail { self.damage.clone() } else { Vec::new() };
                (Rc::new(self.state.after(action)), damage, Some(change))
            }
            Event::Opened(state, damage) => (state, damage, None),
            Event::Dismissed => (self.state.clone(), Vec::new(), Some(Change::Detail)),
        };
        Rc::new(Self { state, damage, change })
    }
}

#[component]
pub fn App() -> Html {
    let session = use_reducer(|| {
        let (state, damage) = History::opened();
        Session { state: Rc::new(state), damage, change: None }
    });
    let history = use_memo(session.dispatcher(), |session| {
        let session = session.clone();
        History::watch(move |state, damage| session.dispatch(Event::Opened(Rc::new(state), damage)))
    });
    let send = use_callback(session.dispatcher(), |action: Action, session| session.dispatch(Event::Acted(action)));
    use_effect_with((session.state.clone(), session.change), move |(state, change)| {
        if let Some(change) = *change {
            history.record(state.clone(), change);
        }
    });
    use_effect_with(session.state.view, |&view| {
        gloo::utils::document().set_title(&format!("{} · Piecewise", view.title()))
    });

    // Before the views are drawn, since they measure themselves.
    use_memo(session.state.presenting, |&presenting| {
        gloo::utils::document_element().set_class_name(if presenting { "presenting" } else { "" })
    });

    let store = Store { state: session.state.clone(), send };
    let dispatcher = session.dispatcher();
    let damage = (!session.damage.is_empty()).then(|| {
        let message = format!("Part of this link could not be read: {}. The rest is shown.", session.damage.join("; "));
        notice(
            paragraph(message.into()),
            true,
            Some(("Dismiss", Callback::from(move |_| dispatcher.dispatch(Event::Dismissed)))),
        )
    });
    html! {
        <>
            if !store.embedded {
                <header class="masthead">
                    <span class="brand">{ "Piecewise" }</span>
                    <nav aria-label="Views">{ for View::ALL.map(|view| store.link(view.title().into(), Action::Show(view), view == store.view)) }</nav>
                    <Tools store={store.clone()} />
                </header>
            }
            <main class={store.embedded.then_some("embedded")}>
                <h1 class="unseen">{ store.view.title() }</h1>
                if store.embedded {
                    <a href={link::write(&store.after(Action::Embed(false)), link::MAX_TEXT).fragment} target="_blank">{ "Open in Piecewise" }</a>
                }
                <ActivityBar />
                <FileOpener store={store.clone()} />
                <Help store={store.clone()} />
                { damage }
                { body(store.clone()) }
            </main>
            if !store.embedded {
                <footer>
                    { "After Ph. Schnoebelen and I. Vialard, " }
                    <a href="https://arxiv.org/abs/2412.16560" rel="noreferrer"><cite>{ "On the piecewise complexity of words" }</cite></a>
                    { ". " }<span>{ "Your words never leave this browser. Click any symbol for its definition." }</span>
                </footer>
            }
        </>
    }
}

impl View {
    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Word => "Word",
            Self::Blocks => "Blocks",
            Self::Compare => "Compare",
            Self::Class => "Class",
            Self::Longest => "Longest",
            Self::List => "List",
            Self::Learn => "Learn",
        }
    }
}

fn body(store: Store) -> Html {
    match store.view {
        View::Word => html! { <WordView {store} /> },
        View::Blocks => html! { <BlocksView {store} /> },
        View::Compare => html! { <CompareView {store} /> },
        View::Class => html! { <ClassView {store} /> },
        View::Longest => html! { <LongestView {store} /> },
        View::List => html! { <ListView {store} /> },
        View::Learn => html! { <LearnView {store} /> },
    }
}
