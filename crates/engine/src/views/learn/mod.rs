//! The `learn` view's lessons and exercises. `docs/teaching.md` describes both.

pub mod state;

pub mod course;
pub mod exercises;
pub mod facts;
pub mod slides;
#[cfg(test)]
mod tests;
pub mod work;

serve! {
    course::LessonsQuery,
    exercises::ExerciseSet,
    exercises::MarkingQuery,
    facts::FactsQuery,
    slides::FigureStepsQuery,
}
