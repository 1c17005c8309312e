//! The course as pages, which are its lessons and then the exercises: which one is open, and the links to the others.

use std::rc::Rc;

use piecewise_engine::screen::PageAction;
use piecewise_engine::views::learn::course::{EXERCISES, Lesson};
use piecewise_engine::views::learn::exercises::EXERCISES_IN_A_SET;
use piecewise_engine::views::learn::state::{LearnAction, edit};
use piecewise_engine::views::paper;
use yew::prelude::*;

use super::Store;

#[derive(Clone, PartialEq)]
pub struct Pages {
    pub lessons: Rc<Vec<Lesson>>,
    /// An index of a lesson, or the one past them for the exercises.
    pub current: usize,
    /// The link names a page that is not there.
    pub is_lost: bool,
    /// They are the site's own, and the exercises follow them. A link's lessons stand alone.
    pub is_of_site: bool,
}

fn first_of(lessons: &[Lesson]) -> usize {
    lessons.iter().take_while(|lesson| lesson.is_tour).count()
}

impl Pages {
    pub fn new(lessons: Rc<Vec<Lesson>>, name: Option<&str>, is_of_site: bool) -> Self {
        let names = || {
            lessons
                .iter()
                .map(|lesson| &*lesson.id)
                .chain(is_of_site.then_some(EXERCISES))
        };
        let first = first_of(&lessons);
        let found = name.map_or(Some(first), |name| names().position(|other| other == name));
        Self {
            lessons,
            current: found.unwrap_or(first),
            is_lost: found.is_none(),
            is_of_site,
        }
    }

    /// The page that a link without a lesson opens. Only the tour can come before it.
    pub fn first(&self) -> usize {
        first_of(&self.lessons)
    }

    pub fn count(&self) -> usize {
        self.lessons.len() + usize::from(self.is_of_site)
    }

    /// What leads up to the number of a mistake's line.
    pub fn place_of_mistakes(&self) -> &'static str {
        if self.is_of_site {
            "lessons.txt, line"
        } else {
            "Line"
        }
    }

    pub fn name(&self, page: usize) -> &str {
        self.lessons
            .get(page)
            .map_or(EXERCISES, |lesson| &lesson.id)
    }

    /// With its number, if it is a lesson.
    pub fn title(&self, page: usize) -> String {
        self.lessons
            .get(page)
            .map_or("Exercises".into(), |lesson| match self.count() {
                count if count == 1 || lesson.is_tour => lesson.title.clone(),
                _ => format!("{}. {}", page + 1 - self.first(), lesson.title),
            })
    }

    pub fn slides(&self, page: usize) -> usize {
        self.lessons
            .get(page)
            .map_or(EXERCISES_IN_A_SET, |lesson| lesson.slides.len())
    }

    pub fn turn(&self, page: usize, slide: usize, press: usize) -> LearnAction {
        self.open(page, Some((slide, press)))
    }

    fn open(&self, page: usize, place: Option<(usize, usize)>) -> LearnAction {
        LearnAction::Turn {
            lesson: self.name(page).into(),
            is_first: page == self.first(),
            place,
        }
    }

    fn link(&self, store: &Store, label: Html, page: usize) -> Html {
        store.own_link(label, self.open(page, None), page == self.current)
    }

    pub fn contents(&self, store: &Store) -> Html {
        html! {
            <nav class="contents" aria-label="Lessons">
                for page in 0..self.count() {
                    { self.link(store, self.title(page).into(), page) }
                }
                if self.is_of_site && !store.display.embedded {
                    { store.link("The paper", PageAction::Show(&paper::state::DESCRIPTOR), false) }
                    { store.link("Write your own", edit("".into(), ""), false) }
                }
            </nav>
        }
    }

    /// The link from a lesson to the page after it.
    pub fn onward(&self, store: &Store) -> Html {
        let next = self.current + 1;
        if next == self.count() {
            return Html::default();
        }
        let title = self
            .lessons
            .get(next)
            .map_or("Exercises", |lesson| &lesson.title);
        self.link(
            store,
            format!(
                "{}: {title} →",
                self.lessons[self.current].phrases.say("Next")
            )
            .into(),
            next,
        )
    }
}
