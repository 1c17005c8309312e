//! The `learn` view's lessons and exercises. `docs/lessons.md` has the format of a lesson.
//!
//! A lesson's text goes through [`version_1`] if it is old, and then `reader`, which hands its prose to `markdown` and
//! `latex`, its words to [`words`], and its items to [`slides`]. The result is a [`course::Lesson`].

pub mod state;

pub mod course;
pub mod exercises;
pub mod facts;
mod latex;
mod markdown;
pub mod phrases;
pub mod prose;
mod reader;
pub mod slides;
pub mod templates;
#[cfg(test)]
mod tests;
pub mod version_1;
pub mod words;
pub mod work;

serve! {
    course::CourseQuery,
course::LessonsQuery,
    exercises::ExerciseSet,
    exercises::MarkingQuery,
exercises::TaskName,
    facts::FactsQuery,
    slides::FigureStepsQuery,
}
