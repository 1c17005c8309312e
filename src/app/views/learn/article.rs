//! A lesson as an article that a student reads, as far as its first open question.

use std::rc::Rc;

use piecewise_engine::views::learn::course::{Lesson, LessonItem};
use piecewise_engine::views::learn::state::LearnAction;
use yew::prelude::*;

use super::Store;
use super::lesson_state::{use_own_store, use_sentences};
use super::prediction::Prediction;
use super::slide_figure::needed_for_question;
use super::typeset::heading;
use crate::app::browser::scroll::use_opening_on;
use crate::app::components::failure_notice;
use crate::app::components::set;
use crate::app::views::parts::{fixed_inputs, view_part};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub lesson: Rc<Lesson>,
    /// The link to the next page.
    pub onward: Html,
}

#[piecewise_macros::component]
pub fn Article(
    Props {
        store,
        lesson,
        onward,
    }: &Props,
) -> Html {
    let own = use_own_store(store, lesson, None);
    let linked = store
        .own
        .slide
        .map(|slide| format!("[data-slide='{slide}']"));
    use_opening_on(linked.clone());
    html! {
        <div class={classes!("lesson", linked.map(|_| "opens-on-a-part"))}>
            { heading(lesson.title.as_str().into()) }
            { own.notice() }
            <Sections {store} {lesson} index=0 />
            <div class="buttons lesson-end">
                { own.open_in_view(store) }
                if store.own.work.is_edited(&own.target) {
                    { own.restore_button(store) }
                }
                { onward.clone() }
            </div>
        </div>
    }
}

/// The questions of the slides before this index.
fn questions_before(lesson: &Lesson, index: usize) -> usize {
    lesson
        .slides
        .iter()
        .take(index)
        .filter(|slide| slide.has_question())
        .count()
}

/// How many questions have been answered: as many as the step says, or else as a presenter had on the linked slide.
fn answered(store: &Store, lesson: &Lesson) -> usize {
    let learn = &store.own;
    let slides_done = learn
        .slide
        .unwrap_or(1)
        .saturating_sub(usize::from(learn.press.unwrap_or(0) == 0));
    store
        .position
        .step
        .unwrap_or(questions_before(lesson, slides_done))
}

#[derive(PartialEq, Properties)]
struct SectionsProps {
    store: Store,
    lesson: Rc<Lesson>,
    index: usize,
}

/// The slide at `index`, and those after it unless its question is open. Only its own facts say whether it has one.
#[piecewise_macros::component]
fn Sections(
    &SectionsProps {
        ref store,
        ref lesson,
        index,
    }: &SectionsProps,
) -> Html {
    let slide = &lesson.slides[index];
    let of_slide = use_own_store(store, lesson, Some(slide));
    let answer = use_sentences(&of_slide, slide);
    if answer.latest.is_none() && answer.status.failure.is_none() {
        return Html::default();
    }

    let number = questions_before(lesson, index + 1);
    let (mut nodes, mut is_open) = (Vec::new(), false);
    for (key, item) in slide.items.iter().enumerate() {
        match (
            item,
            answer
                .latest
                .as_ref()
                .and_then(|sentences| sentences[key].clone()),
        ) {
            (&(LessonItem::Show(part) | LessonItem::Play(part)), _) => nodes.push(html! {
                <div {key} class="lesson-figure">
                    { view_part(&of_slide.figure(store, index + 1, key), part) }
                </div>
            }),
            (LessonItem::Text(_), Some(sentence)) => nodes.push(html! {
                <p {key} class="text">{ set(&sentence) }</p>
            }),
            (LessonItem::Predict(_), Some(question)) => {
                is_open = number > answered(store, lesson);
                let target = of_slide.item(index + 1, key);
                let guess = store.own.work.guess(&target, &question);
                let asked = question.clone();
                let on_answer = store
                    .own
                    .on(move |guess: Option<String>| LearnAction::Predict {
                        target: target.clone(),
                        question: asked.clone(),
                        answered: number - usize::from(guess.is_none()),
                        guess: guess.filter(|guess| !guess.is_empty()),
                    });
                nodes.push(html! {
                    <Prediction {key} {question} {is_open} {guess} {on_answer} />
                });
                if is_open {
                    let figure = slide.items[key..].iter().find_map(LessonItem::figure);
                    nodes.extend(
                        figure
                            .and_then(|part| needed_for_question(&of_slide.store, part))
                            .map(|blank| {
                                html! {
                                    <div key="blank" class="lesson-figure">{ blank }</div>
                                }
                            }),
                    );
                    break;
                }
            }
            (_, None) => {}
        }
    }
    let class = classes!((!answer.status.current).then_some("unfinished"));
    html! {
        <>
            <div {class} data-slide={(index + 1).to_string()} tabindex="-1">
                if let Some(title) = slide.title.as_ref().filter(|_| !slide.is_continued) {
                    <h3>{ say!(title) }</h3>
                    if slide.setting.is_some() {
                        { fixed_inputs(&of_slide.store, &slide.inputs) }
                        { of_slide.notice() }
                    }
                }
                { failure_notice(&answer.status) }
                { nodes.into_iter().collect::<Html>() }
            </div>
            if !is_open && index + 1 < lesson.slides.len() {
                <Sections {store} {lesson} index={index + 1} />
            }
        </>
    }
}
