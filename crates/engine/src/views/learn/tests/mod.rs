//! Tests of reading lessons in both versions, and of the work that is done in them.

mod format;
mod version_1;
mod work;

use super::course::{Lesson, LessonItem, LessonsQuery};
use crate::query::{Engine, Failure, Inputs};

fn read_as(text: &str, is_of_site: bool) -> Result<Vec<Lesson>, Failure> {
    let inputs = Inputs {
        texts: vec![text.into()],
        ..Inputs::default()
    };
    Engine::unbounded().answer(&inputs, &LessonsQuery { is_of_site })
}

fn read(text: &str) -> Vec<Lesson> {
    read_as(text, true).unwrap()
}

fn mistakes(lessons: &[Lesson]) -> Vec<(usize, &str)> {
    let slides = lessons.iter().flat_map(|lesson| &lesson.slides);
    slides
        .flat_map(|slide| &slide.mistakes)
        .map(|mistake| (mistake.line, &*mistake.cause))
        .collect()
}

/// Each slide's items: t for a text, q for a question, f for a figure, i for a field and e for an exercise.
fn shape(lesson: &Lesson) -> String {
    let sign = |item: &LessonItem| match item {
        LessonItem::Text(_) => 't',
        LessonItem::Predict(..) => 'q',
        LessonItem::Exercise(_) => 'e',
        _ if item.input().is_some() => 'i',
        _ => 'f',
    };
    let signs: Vec<String> = lesson
        .slides
        .iter()
        .map(|slide| slide.items.iter().map(sign).collect())
        .collect();
    signs.join(" ")
}
