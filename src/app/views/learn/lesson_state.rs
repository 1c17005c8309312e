//! The stores of a lesson, of its slides and of their figures. The engine's `Work` holds what they show.

use piecewise_engine::screen::{Action, Handover, T, U, V, keys};
use piecewise_engine::sentence::Sentence;
use piecewise_engine::state::link;
use piecewise_engine::views::View;
use piecewise_engine::views::language::state::SOURCES;
use piecewise_engine::views::learn::course::Lesson;
use piecewise_engine::views::learn::facts::FactsQuery;
use piecewise_engine::views::learn::slides::Slide;
use piecewise_engine::views::learn::state::LearnAction;
use piecewise_engine::views::learn::work::{FigureEvent, Figures, Target, without_place};
use yew::prelude::*;

use super::Store;
use crate::app::answer::{Answer, use_answer};
use crate::app::components::Notice;
use crate::app::views::parts::FigureStore;

/// The store of a lesson or of a slide.
#[derive(Clone, PartialEq)]
pub struct OwnStore {
    pub store: FigureStore,
    pub target: Target,
    /// The full view that it opens in.
    view: View,
    unread: Vec<String>,
}

impl OwnStore {
    /// The target of one of a slide's items.
    pub fn item(&self, slide: usize, index: usize) -> Target {
        Target {
            item: Some((slide, index)),
            ..self.target.clone()
        }
    }

    /// The store of the figure that is this item.
    pub fn figure(&self, outer: &Store, slide: usize, index: usize) -> FigureStore {
        let target = self.item(slide, index);
        store_of(
            outer,
            outer.own.work.figure(&target, &self.store.screen()),
            target,
        )
    }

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
        let (view, mut screen) = (self.view.descriptor(), without_place(&self.store.screen()));
        let texts = view
            .fields
            .iter()
            .filter_map(|&field| Some((field, screen.common.get(field)?.clone())))
            .collect();
        for &field in screen.common.descriptor.fields {
            screen.common.subject.reset(field);
        }
        let handover = Handover {
            texts,
            ..Handover::new(view, keys::write(&screen, keys::MAX_TEXT).query())
        };
        outer.button(say!("Open this in the {} view", view.title), handover)
    }

    pub fn restore_button(&self, outer: &Store) -> Html {
        let owner = if self.target.setting.is_some() {
            "slide"
        } else {
            "lesson"
        };
        html! {
            <button
                type="button"
                title={format!("Back to the {owner}’s own words (R)")}
                aria-keyshortcuts="R"
                disabled={!outer.own.work.is_edited(&self.target)}
                onclick={outer.own.on_click(LearnAction::Restore(self.target.clone()))}
            >
                { "Restore" }
            </button>
        }
    }
}

fn store_of(outer: &Store, screen: Figures, target: Target) -> FigureStore {
    let edit = outer
        .own
        .on(move |event| LearnAction::Edit(target.clone(), event));
    let (page, send_own) = (outer.send.clone(), edit.reform(FigureEvent::Own));
    let send = Callback::from(move |action: Action| match action {
        Action::Page(_) => page.emit(action),
        _ => edit.emit(FigureEvent::Common(action)),
    });
    outer
        .within(screen.common, Default::default(), send)
        .with_own(screen.own, send_own)
}

/// The store of a slide, which is the lesson's unless the slide sets words. Without a slide, it is the lesson's.
#[hook]
pub fn use_own_store(outer: &Store, lesson: &Lesson, slide: Option<&Slide>) -> OwnStore {
    let setting = slide.and_then(|slide| slide.setting.clone());
    let link = setting
        .as_ref()
        .map(|setting| &setting.keys)
        .filter(|keys| keys.starts_with('#'));
    let (view, fault, _) = link::split(link.unwrap_or(&lesson.start));
    let target = Target {
        start: lesson.start.clone(),
        setting,
        item: None,
    };
    // Reading makes new texts, and a long one would be measured anew each time.
    let read = use_memo(
        (target.clone(), outer.own.work.screens()),
        |(target, work)| work.screen(target),
    );
    let (screen, unread) = (*read).clone();
    OwnStore {
        store: store_of(outer, screen, target.clone()),
        target,
        view,
        unread: fault.into_iter().chain(unread).collect(),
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
