//! A lesson has a screen of its own, so that the word of the other views is left alone. A slide that sets words has
//! another, which starts from the lesson's. The user's changes to either are mirrored in the outer state.

use piecewise_engine::screen::{Action, Handover, Lapse, Screen, T, U, V, keys};
use piecewise_engine::sentence::Sentence;
use piecewise_engine::state::link;
use piecewise_engine::views::View;
use piecewise_engine::views::language::state::SOURCES;
use piecewise_engine::views::learn::course::Lesson;
use piecewise_engine::views::learn::facts::FactsQuery;
use piecewise_engine::views::learn::slides::Slide;
use piecewise_engine::views::learn::state::LearnAction;
use piecewise_engine::views::parts::FigureStates;
use yew::prelude::*;

use super::Store;
use crate::app::answer::{Answer, use_answer};
use crate::app::components::Notice;
use crate::app::views::parts::FigureStore;

/// The longest text of a lesson that goes into the link.
const LONGEST_IN_LINK: usize = 20_000;

type Figures = Screen<FigureStates>;

/// A screen, and what could not be read of the link that gave it.
type ReadState = (Figures, Vec<String>);

/// The store of a lesson or of a slide.
#[derive(Clone, PartialEq)]
pub struct OwnStore {
    pub store: FigureStore,
    /// The full view that it opens in.
    view: View,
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
        let (view, mut screen) = (self.view.descriptor(), self.store.screen());
        piecewise_engine::screen::AnyScreen::forget_position(&mut screen, Lapse::Edited);
        let texts = view
            .fields
            .iter()
            .filter_map(|&field| Some((field, screen.common.get(field)?.clone())))
            .collect();
        screen
            .common
            .descriptor
            .fields
            .iter()
            .for_each(|&field| screen.common.subject.reset(field));
        let handover = Handover {
            texts,
            ..Handover::new(view, keys::write(&screen, keys::MAX_TEXT).query())
        };
        outer.button(say!("Open this in the {} view", view.title), handover)
    }
}

#[hook]
pub fn use_lesson_store(outer: &Store, lesson: &Lesson) -> OwnStore {
    let (view, fault, query) = link::split(&lesson.start);
    let mut start = Figures::read(query);
    start.1.extend(fault);
    use_edited(outer, view, start, None)
}

#[hook]
pub fn use_slide_store(outer: &Store, lesson: &OwnStore, slide: &Slide) -> OwnStore {
    let setting = slide.setting.as_ref();
    let (view, fault, query) = match setting.map_or("", |setting| &setting.keys) {
        whole if whole.starts_with('#') => link::split(whole),
        query => (lesson.view, None, query),
    };
    let mut screen = lesson.store.screen();
    let unread = fault
        .into_iter()
        .chain(keys::read(&mut screen, query))
        .collect();
    // No slide has the number 0, so one without a setting finds no edits.
    let own = use_edited(
        outer,
        view,
        (screen, unread),
        Some(setting.map_or(0, |setting| setting.slide)),
    );
    if setting.is_some() {
        own
    } else {
        lesson.clone()
    }
}

/// The screen `start`, unless the outer state has edits for `slide`, or for the lesson if that is `None`.
#[hook]
fn use_edited(outer: &Store, view: View, start: ReadState, slide: Option<usize>) -> OwnStore {
    let edits = &outer.own.edits;
    let linked = slide
        .map_or(edits.lesson.as_ref(), |slide| edits.of_slide(slide))
        .cloned();
    // The screen beside the keys that it has. It may hold a word that is too long for them.
    let kept = use_mut_ref(|| (None::<String>, start.clone()));
    let redraw = use_force_update();
    let seen = use_mut_ref(|| None);
    let now = Some((linked.clone(), start.clone()));
    // Back, Restore or a pasted link. While the outer state has yet to take up an edit, nothing has changed there.
    if seen.replace(now.clone()) != now && (linked.is_none() || kept.borrow().0 != linked) {
        let read = linked.as_deref().map_or(start, Figures::read);
        kept.replace((linked, read));
    }
    let (screen, unread) = kept.borrow().1.clone();
    let edited = outer.own.send.clone();
    let change = Callback::from(move |change: Box<dyn FnOnce(&Figures) -> Figures>| {
        let screen = change(&kept.borrow().1.0);
        let keys = keys::write(&screen, LONGEST_IN_LINK).query();
        kept.replace((Some(keys.clone()), (screen, Vec::new())));
        edited.emit(LearnAction::Edit(slide, keys));
        redraw.force_update();
    });
    let (page, common) = (outer.send.clone(), change.clone());
    let send = Callback::from(move |action: Action| match action {
        Action::Page(_) => page.emit(action),
        _ => common.emit(Box::new(|screen| screen.after(action))),
    });
    let send_own = change.reform(|action| Box::new(|screen| screen.after_own(action)));
    let store = outer
        .within(screen.common, Default::default(), send)
        .with_own(screen.own, send_own);
    OwnStore {
        store,
        view,
        unread,
    }
}

/// The text of each of a slide's items with its facts filled in, unless one of them has no value.
#[hook]
pub fn use_sentences(own: &OwnStore, slide: &Slide) -> Answer<Vec<Option<Sentence>>> {
    let OwnStore { store, view, .. } = own;
    let query = FactsQuery {
        texts: slide.items.iter().map(|item| item.text().into()).collect(),
        k: store.order(),
        limits: store.own.longest.limits(),
        language: (*view == View::Language).then(|| {
            (
                SOURCES.map(|field| store.text(field).to_string()),
                store.own.language.source,
            )
        }),
    };
    use_answer(store.inputs(&[U, V, T]), query)
}
