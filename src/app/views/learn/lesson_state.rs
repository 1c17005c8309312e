//! The stores of a lesson, of its slides and of their figures. The engine's `Work` holds what they show.

use piecewise_engine::query::Inputs;
use piecewise_engine::screen::{Action, Display, Handover, T, U, V, keys};
use piecewise_engine::sentence::Value;
use piecewise_engine::state::link;
use piecewise_engine::views::View;
use piecewise_engine::views::language::state::SOURCES;
use piecewise_engine::views::learn::course::{Lesson, LessonItem};
use piecewise_engine::views::learn::facts::{FactsQuery, is_about_language};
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
        if outer.display.embedded {
            return Html::default();
        }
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

    pub fn restore_button(&self, outer: &Store, label: String) -> Html {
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
                { label }
            </button>
        }
    }
}

fn store_of(outer: &Store, screen: Figures, target: Target) -> FigureStore {
    let edit = outer
        .own
        .on(move |event| LearnAction::Edit(target.clone(), event));
    let (page, send_own) = (outer.send.clone(), edit.reform(FigureEvent::Own));
    let in_embedded_lesson = outer.display.embedded;
    let send = Callback::from(move |action: Action| match action {
        Action::Page(_) if in_embedded_lesson => {}
        Action::Page(_) => page.emit(action),
        _ => edit.emit(FigureEvent::Common(action)),
    });
    outer
        .within(
            screen.common,
            Display {
                in_embedded_lesson,
                in_handout: outer.display.in_handout,
                ..Display::default()
            },
            send,
        )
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

/// The question for some groups of facts, and the texts that it is about.
pub fn facts_query(store: &FigureStore, facts: Vec<Vec<String>>) -> (Inputs, FactsQuery) {
    let has_language = facts.iter().flatten().any(|fact| is_about_language(fact));
    let language = has_language.then(|| {
        (
            SOURCES.map(|field| store.text(field).to_string()),
            store.own.language.source,
        )
    });
    let query = FactsQuery {
        facts,
        guess: None,
        k: store.order(),
        limits: store.own.longest.limits(),
        language,
    };
    (store.inputs(&[U, V, T]), query)
}

/// The values of the facts in each of a slide's items.
pub struct SlideFacts(pub Answer<Vec<Option<Vec<Value>>>>);

impl SlideFacts {
    /// `None` if one of them has no value, so that the item is left out.
    pub fn of(&self, index: usize, item: &LessonItem) -> Option<&[Value]> {
        match item.prose().map_or(0, |prose| prose.facts.len()) {
            0 => Some(&[]),
            count => self
                .0
                .latest
                .as_ref()?
                .get(index)?
                .as_deref()
                .filter(|values| values.len() == count),
        }
    }
}

#[hook]
pub fn use_facts(own: &OwnStore, slide: &Slide) -> SlideFacts {
    let facts = slide.items.iter().map(|item| {
        item.prose()
            .map(|prose| prose.facts.clone())
            .unwrap_or_default()
    });
    let (inputs, query) = facts_query(&own.store, facts.collect());
    SlideFacts(use_answer(inputs, query))
}
