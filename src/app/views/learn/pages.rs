//! The course as pages, which are its lessons and then the exercises: which one is open, and the links to the others.

use std::rc::Rc;

use piecewise_engine::screen::PageAction;
use piecewise_engine::views::learn::course::{EXERCISES, Lesson};
use piecewise_engine::views::learn::exercises::EXERCISES_IN_A_SET;
use piecewise_engine::views::learn::state::LearnAction;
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
}

impl Pages {
    pub fn new(lessons: Rc<Vec<Lesson>>, name: Option<&str>) -> Self {
        let names = || lessons.iter().map(|lesson| &*lesson.id).chain([EXERCISES]);
        let found = name.map_or(Some(0), |name| names().position(|other| other == name));
        Self {
            lessons,
            current: found.unwrap_or(0),
            is_lost: found.is_none(),
        }
    }

    pub fn count(&self) -> usize {
        self.lessons.len() + 1
    }

    pub fn name(&self, page: usize) -> &str {
        self.lessons
            .get(page)
            .map_or(EXERCISES, |lesson| &lesson.id)
    }

    /// With its number, if it is a lesson.
    pub fn title(&self, page: usize) -> String {
        self.lessons.get(page).map_or("Exercises".into(), |lesson| {
            format!("{}. {}", page + 1, lesson.title)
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
            is_first: page == 0,
            place,
        }
    }

    fn link(&self, store: &Store, label: Html, page: usize) -> Html {
        store.own_link(label, self.open(page, None), page == self.current)
    }

    pub fn contents(&self, store: &Store) -> Html {
        html! {
            <nav class="contents" aria-label="Lessons">
                for (page, lesson) in self.lessons.iter().enumerate() {
                    { self.link(store, html! { <>{ page + 1 }<span>{ " " }{ &lesson.title }</span></> }, page) }
                }
                { self.link(store, "Exercises".into(), self.lessons.len()) }
                { store.link("The paper", PageAction::Show(&paper::state::DESCRIPTOR), false) }
            </nav>
        }
    }

    /// The link from a lesson to the page after it.
    pub fn onward(&self, store: &Store) -> Html {
        let next = self.current + 1;
        let title = self
            .lessons
            .get(next)
            .map_or("Exercises", |lesson| &lesson.title);
        self.link(store, say!("Next: {} →", title), next)
    }
}
