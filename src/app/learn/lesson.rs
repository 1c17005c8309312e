//! One lesson, as far as its first open question.

use std::rc::Rc;

use piecewise_engine::queries::learn::course::{Lesson, LessonItem};
use piecewise_engine::queries::learn::facts::FactsQuery;
use piecewise_engine::queries::learn::sentence::Sentence;
use piecewise_engine::state::compare::{PROBE, V};
use piecewise_engine::state::language::SOURCES;
use piecewise_engine::state::{Action, U, View};
use yew::prelude::*;

use super::lesson_state::use_lesson_state;
use super::prediction::Prediction;
use super::typeset::{heading, set};
use super::view_part::view_part;
use crate::app::answer::use_answer;
use crate::app::components::{Notice, failure_notice};
use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub lesson: Rc<Lesson>,
    /// The link to the next page.
    pub onward: Option<Html>,
}

#[component]
pub fn LessonPage(
    Props {
        store,
        lesson,
        onward,
    }: &Props,
) -> Html {
    let (own, unread) = use_lesson_state(store, &lesson.start);
    let answer = use_answer(own.inputs(&[U, V, PROBE]), fill(lesson, &own));

    let has_failed = answer.status.failure.is_some();
    let sentences = answer.latest.as_deref().map_or(&[][..], Vec::as_slice);
    let adopt = Action::Adopt(own.state.clone());
    html! {
        <div class="lesson">
            { heading(lesson.title.as_str().into()) }
            if !unread.is_empty() {
                <Notice is_error=true>
                    <p>
                        { say!("Part of this lesson’s link could not be read: {}.", unread.join("; ")) }
                    </p>
                </Notice>
            }
            { failure_notice(&answer.status) }
            <div
                class={(!answer.status.current).then_some("unfinished")}
            >
                if answer.latest.is_some() || has_failed {
                    { pieces(store, &own, lesson, sentences) }
                }
            </div>
            <div class="buttons lesson-end">
                { store.button(say!("Open this in the {} view", own.view.title()), adopt) }
                { onward.clone() }
            </div>
        </div>
    }
}

fn fill(lesson: &Lesson, own: &Store) -> FactsQuery {
    let text = |piece: &LessonItem| match piece {
        LessonItem::Text(text) | LessonItem::Predict(text) => text.clone(),
        LessonItem::Show(_) => String::new(),
    };
    FactsQuery {
        texts: lesson.pieces.iter().map(text).collect(),
        k: own.order(),
        limits: own.views.longest.limits(),
        language: (own.view == View::Language).then(|| {
            (
                SOURCES.map(|field| own.text(field).to_string()),
                own.views.language.source,
            )
        }),
    }
}

/// The outer state's step counts the questions that have been answered.
fn pieces(outer: &Store, own: &Store, lesson: &Lesson, sentences: &[Option<Sentence>]) -> Html {
    let (mut nodes, mut questions) = (Vec::new(), 0);
    for (index, piece) in lesson.pieces.iter().enumerate() {
        questions += usize::from(matches!(piece, LessonItem::Predict(_)));
        match (piece, sentences.get(index).cloned().flatten()) {
            (&LessonItem::Show(part), _) => nodes.push(html! {
                <div key={index} class="lesson-figure">{ view_part(own, part) }</div>
            }),
            (LessonItem::Text(_), Some(sentence)) => nodes.push(html! {
                <p key={index} class="text">{ set(&sentence) }</p>
            }),
            (LessonItem::Predict(_), Some(question)) => {
                let is_open = questions > outer.position.step.unwrap_or(0);
                let on_open =
                    outer.on(move |again: bool| Action::Step(questions - usize::from(again)));
                let presenting = outer.display.presenting;
                nodes.push(html! {
                    <Prediction key={index} {question} {is_open} {on_open} {presenting} />
                });
                if is_open {
                    break;
                }
            }
            (_, None) => {}
        }
    }
    nodes.into_iter().collect()
}
