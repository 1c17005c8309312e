//! One slide of a lesson: its sentences, its question, and its figure in the state that the presses have reached.
//!
//! The first press answers the question, if there is one, and each further one is a step of a played figure. A figure
//! that comes after the question is its answer, and is blank until then.

use std::ops::Range;

use crate::app::views::parts::FigureStore;
use piecewise_engine::screen::{Action, Display};
use piecewise_engine::views::class::state::ClassAction;
use piecewise_engine::views::figure_states::FigureAction;
use piecewise_engine::views::learn::course::LessonItem;
use piecewise_engine::views::learn::slides::FigureStepsQuery;
use yew::prelude::*;

use super::Store;
use super::deck::{Place, PlaceProps};
use super::exercise::own_exercise;
use super::lesson_state::{use_facts, use_own_store};
use super::prediction::Question;
use super::slide::SlideFrame;
use super::slide_figure::{Progress, is_tall, sized};
use super::typeset::{mistakes, paragraph, prose};
use crate::app::answer::use_answer;
use crate::app::components::{Fitted, failure_notice};
use crate::app::views::parts::{fixed_inputs, view_part};

#[piecewise_macros::component]
pub fn LessonSlide(PlaceProps { store, place }: &PlaceProps) -> Html {
    let lesson = &place.pages.lessons[place.pages.current];
    let slide = &lesson.slides[place.slide - 1];
    let own = use_own_store(store, lesson, Some(slide));
    let facts = use_facts(&own, slide);
    let sentences = &facts.0;
    let figure = slide
        .items
        .iter()
        .enumerate()
        .find_map(|(index, item)| Some((index, item.figure()?)));
    let played = figure.filter(|&(index, _)| matches!(slide.items[index], LessonItem::Play(_)));
    let steps = use_answer(
        own.store.word(),
        FigureStepsQuery(played.map(|figure| figure.1)),
    );

    let sentence = |index: usize| facts.of(index, &slide.items[index]);
    let question = slide
        .items
        .iter()
        .position(LessonItem::is_question)
        .filter(|&index| sentence(index).is_some());
    let is_hidden =
        |index: usize| place.press == 0 && question.is_some_and(|question| question < index);
    let first_step = usize::from(question.is_some());
    let last_step = steps.latest.as_deref().copied().unwrap_or(0);
    let is_known = [&sentences.status, &steps.status]
        .iter()
        .all(|status| status.current || status.failure.is_some());

    let texts = |indices: Range<usize>| {
        let text = |index: usize| match (&slide.items[index], sentence(index)?) {
            (LessonItem::Text(text), values) => Some(paragraph(
                text,
                values,
                is_hidden(index).then_some("awaits-answer"),
            )),
            (LessonItem::Predict(text, kind), values) => {
                let (text, kind, phrases) = (text.clone(), kind.clone(), lesson.phrases.clone());
                Some(
                    Question {
                        text,
                        kind,
                        values: values.into(),
                        phrases,
                    }
                    .presented(place.press == 0),
                )
            }
            (LessonItem::Exercise(own), values) => {
                Some(own_exercise(store, own, values, &lesson.phrases, false))
            }
            _ => None,
        };
        html! {
            <div
                class={classes!("slide-text", (!sentences.status.current).then_some("unfinished"))}
            >
                { for indices.filter_map(text) }
            </div>
        }
    };
    let body = match figure {
        None => {
            html! {
                <div class="slide-body">
                    <Fitted largest=1.0>{ texts(0..slide.items.len()) }</Fitted>
                </div>
            }
        }
        Some((index, part)) => {
            let figure = own.figure(store, place.slide, index);
            let (progress, figure) = match played {
                Some(_) if last_step > 0 => (
                    Progress::Step(place.press.saturating_sub(first_step).min(last_step)),
                    steps_as_presses(store, &figure, place, first_step),
                ),
                _ if is_hidden(index) => (Progress::Blank, figure),
                _ => (Progress::Whole, figure),
            };
            let display = Display {
                presenting: true,
                in_handout: place.is_printed,
                ..Display::default()
            };
            html! {
                <div class={classes!("slide-body", is_tall(part).then_some("side-by-side"))}>
                    { texts(0..index) }
                    { sized(&progress.store(&figure, part, display), part, progress, &slide.inputs) }
                    { texts(index..slide.items.len()) }
                </div>
            }
        }
    };

    let inputs = match place.is_printed {
        true => fixed_inputs(&own.store, &slide.inputs),
        false => slide
            .inputs
            .iter()
            .map(|&input| view_part(&own.store, input))
            .collect(),
    };
    let is_left_out =
        |&(index, _): &(usize, &LessonItem)| sentences.status.current && sentence(index).is_none();
    let lines = slide
        .items
        .iter()
        .enumerate()
        .filter(is_left_out)
        .filter_map(|(_, item)| Some(item.prose()?.line));
    let left_out = html! {
        for line in lines {
            <p class="aside" lang="en">
                { format!("Line {line} is left out: a fact in it has no value on these words.") }
            </p>
        }
    };
    let buttons = html! {
        <>{ own.restore_button(store, lesson.phrases.say("Restore")) }{ own.open_in_view(store) }</>
    };
    let title = slide
        .title
        .as_ref()
        .map_or(lesson.title.as_str().into(), |title| prose(title, &[]));
    html! {
        <SlideFrame
            {store}
            place={place.clone()}
            presses={is_known.then_some(first_step + last_step)}
            {title}
            {inputs}
            {buttons}
        >
            if store.own.is_editing {
                { left_out }
            } else {
                { mistakes(place.pages.place_of_mistakes(), &slide.mistakes) }
            }
            { own.notice() }
            { failure_notice(&sentences.status) }
            { body }
        </SlideFrame>
    }
}

/// Sends a played figure's actions on, except that a click on one of its steps goes to that press.
fn steps_as_presses(
    outer: &Store,
    own: &FigureStore,
    place: &Place,
    first_step: usize,
) -> FigureStore {
    let place = place.clone();
    let press = outer
        .own
        .on(move |step: usize| place.at_press(step.saturating_add(first_step)));
    let (on_step, send, send_own) = (press.clone(), own.send.clone(), own.own.send.clone());
    let send = Callback::from(move |action| match action {
        Action::Step(step) => on_step.emit(step),
        _ => send.emit(action),
    });
    let send_own = Callback::from(move |action| match action {
        FigureAction::Class(ClassAction::ReadUpTo(step)) => press.emit(step),
        _ => send_own.emit(action),
    });
    let screen = own.screen();
    own.within(screen.common, own.display, send)
        .with_own(screen.own, send_own)
}
