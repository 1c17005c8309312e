//! The course as a deck: which slide is on show, and where each press leads.
//!
//! A [`Place`] is a page, one of its slides, and the presses made there. Going back from a slide's start leads to the
//! last press of the slide before, so it undoes going on.

use piecewise_engine::views::learn::course::Lesson;
use piecewise_engine::views::learn::state::LearnAction;
use yew::prelude::*;

use super::Store;
use super::lesson_slide::LessonSlide;
use super::pages::Pages;
use super::worksheet::ExerciseSlide;

/// Stands for a slide's last press, which is known only once the slide is on show.
pub const LAST_PRESS: usize = 999;

#[derive(Clone, PartialEq)]
pub struct Place {
    pub pages: Pages,
    /// From 1.
    pub slide: usize,
    pub press: usize,
    /// The slide is a page of the handout.
    pub is_printed: bool,
}

impl Place {
    pub fn at_press(&self, press: usize) -> LearnAction {
        LearnAction::Press {
            slide: self.slide,
            press,
        }
    }

    /// Where going back leads, and going on, if this slide takes that many presses.
    pub fn neighbours(&self, presses: usize) -> [Option<LearnAction>; 2] {
        let (page, slide, press) = (self.pages.current, self.slide, self.press.min(presses));
        let back = match (page, slide, press) {
            (_, _, 1..) => Some(self.at_press(press - 1)),
            (_, 2.., _) => Some(self.pages.turn(page, slide - 1, LAST_PRESS)),
            _ if page > self.pages.first() => Some(self.pages.turn(
                page - 1,
                self.pages.slides(page - 1),
                LAST_PRESS,
            )),
            _ => None,
        };
        let on = if press < presses {
            Some(self.at_press(press + 1))
        } else if slide < self.pages.slides(page) {
            Some(self.pages.turn(page, slide + 1, 0))
        } else {
            // The tour is a deck of its own.
            (self.pages.first()..self.pages.count() - 1)
                .contains(&page)
                .then(|| self.pages.turn(page + 1, 1, 0))
        };
        [back, on]
    }

    /// What a screen reader calls the slide.
    pub fn label(&self) -> String {
        let Self { pages, slide, .. } = self;
        let title = match pages.lessons.get(pages.current) {
            Some(lesson) => lesson.slides[slide - 1].summary().plain("…"),
            None => format!("Exercise {slide}"),
        };
        format!("Slide {slide} of {}: {title}", pages.slides(pages.current))
    }
}

pub fn slide_at(store: &Store, place: Place) -> Html {
    let key = format!("{} {}", place.pages.current, place.slide);
    match place.pages.current < place.pages.lessons.len() {
        true => html! {
            <LessonSlide {key} {store} {place} />
        },
        false => html! {
            <ExerciseSlide {key} {store} {place} />
        },
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub pages: Pages,
}

#[piecewise_macros::component]
pub fn Deck(Props { store, pages }: &Props) -> Html {
    let (learn, lesson) = (&store.own, pages.lessons.get(pages.current));
    let (slide, press) = match lesson.zip(store.position.step) {
        Some((lesson, answered)) => last_answer(lesson, answered),
        None => (learn.slide.unwrap_or(1), learn.press.unwrap_or(0)),
    };
    let slide = slide.clamp(1, pages.slides(pages.current));
    let place = Place {
        pages: pages.clone(),
        slide,
        press,
        is_printed: false,
    };
    html! {
        <>
            <p class="unseen" role="status">{ place.label() }</p>
            <div class="deck">{ slide_at(store, place) }</div>
        </>
    }
}

/// The slide and the press that show the last answer of an article in which so many were given.
fn last_answer(lesson: &Lesson, answered: usize) -> (usize, usize) {
    let questions = (1..)
        .zip(&lesson.slides)
        .filter(|(_, slide)| slide.has_question());
    questions
        .take(answered)
        .last()
        .map_or((1, 0), |(number, _)| (number, 1))
}

/// The properties of a slide.
#[derive(PartialEq, Properties)]
pub struct PlaceProps {
    pub store: Store,
    pub place: Place,
}
