//! A lesson has a state of its own, so that the word of the other views is left alone. A slide that sets words has
//! another, which starts from the lesson's. The user's changes to either are mirrored in the outer state.

use std::rc::Rc;

use piecewise_engine::sentence::Sentence;
use piecewise_engine::state::{Action, State, U, View, link};
use piecewise_engine::views::compare::state::{PROBE, V};
use piecewise_engine::views::language::state::SOURCES;
use piecewise_engine::views::learn::course::Lesson;
use piecewise_engine::views::learn::facts::FactsQuery;
use piecewise_engine::views::learn::slides::Slide;
use piecewise_engine::views::learn::state::LearnAction;
use yew::prelude::*;

use crate::app::answer::{Answer, use_answer};
use crate::app::components::Notice;
use crate::app::store::Store;

/// The longest text of a lesson that goes into the link.
const LONGEST_IN_LINK: usize = 20_000;

/// A state, and what could not be read of the link that gave it.
type ReadState = (State, Vec<String>);

/// The store of a lesson or of a slide.
#[derive(Clone, PartialEq)]
pub struct OwnStore {
    pub store: Store,
    unread: Vec<String>,
}

impl OwnStore {
    /// Says what could not be read.
    pub fn notice(&self) -> Html {
        html! {
            if !self.unread.is_empty() {
                <Notice is_error=true>
                    <p>
                        { say!("Part of this lesson’s link could not be read: {}.", self.unread.join("; ")) }
                    </p>
                </Notice>
            }
        }
    }

    /// The button that leaves the lesson for a full view.
    pub fn open_in_view(&self, outer: &Store) -> Html {
        let label = say!("Open this in the {} view", self.store.view.title());
        outer.button(label, Action::Adopt(self.store.state.clone()))
    }
}

#[hook]
pub fn use_lesson_store(outer: &Store, lesson: &Lesson) -> OwnStore {
    use_edited(outer, link::read(&lesson.start), None)
}

#[hook]
pub fn use_slide_store(outer: &Store, lesson: &OwnStore, slide: &Slide) -> OwnStore {
    let setting = slide.setting.as_ref();
    let start = link::read_over(&lesson.store, setting.map_or("", |setting| &setting.keys));
    // No slide has the number 0, so one without a setting finds no edits.
    let own = use_edited(
        outer,
        start,
        Some(setting.map_or(0, |setting| setting.slide)),
    );
    if setting.is_some() {
        own
    } else {
        lesson.clone()
    }
}

/// The state `start`, unless the outer state has edits for `slide`, or for the lesson if that is `None`.
#[hook]
fn use_edited(outer: &Store, start: ReadState, slide: Option<usize>) -> OwnStore {
    let edits = &outer.views.learn.edits;
    let linked = slide
        .map_or(edits.lesson.as_ref(), |slide| edits.of_slide(slide))
        .cloned();
    // The state beside the keys that it has. It may hold a word that is too long for them.
    let kept = use_mut_ref(|| (None::<String>, start.clone()));
    let redraw = use_force_update();
    let seen = use_mut_ref(|| None);
    let now = Some((linked.clone(), start.clone()));
    // Back, Restore or a pasted link. While the outer state has yet to take up an edit, nothing has changed there.
    if seen.replace(now.clone()) != now && (linked.is_none() || kept.borrow().0 != linked) {
        let route = start.0.view.route();
        let read = linked
            .as_ref()
            .map_or(start, |keys| link::read(&format!("#/{route}?{keys}")));
        kept.replace((linked, read));
    }
    let (state, unread) = kept.borrow().1.clone();
    let send = use_callback(
        (outer.send.clone(), slide),
        move |action: Action, (outer, slide)| {
            if action.leaves_a_lesson() {
                return outer.emit(action);
            }
            let state = kept.borrow().1.0.after(action);
            let fragment = link::write(&state, LONGEST_IN_LINK).fragment;
            let keys = fragment.split_once('?').map_or("", |parts| parts.1);
            kept.replace((Some(keys.into()), (state, Vec::new())));
            outer.emit(LearnAction::Edit(*slide, keys.into()).into());
            redraw.force_update();
        },
    );
    OwnStore {
        store: Store {
            state: Rc::new(state),
            send,
        },
        unread,
    }
}

/// The text of each of a slide's items with its facts filled in, unless one of them has no value.
#[hook]
pub fn use_sentences(own: &Store, slide: &Slide) -> Answer<Vec<Option<Sentence>>> {
    let query = FactsQuery {
        texts: slide.items.iter().map(|item| item.text().into()).collect(),
        k: own.order(),
        limits: own.views.longest.limits(),
        language: (own.view == View::Language).then(|| {
            (
                SOURCES.map(|field| own.text(field).to_string()),
                own.views.language.source,
            )
        }),
    };
    use_answer(own.inputs(&[U, V, PROBE]), query)
}
