//! Lessons as the page gets them, and the query that reads them from a text.

use piecewise_core::internal::limit_in_words;
use serde::{Deserialize, Serialize};

use super::exercises::{Exercise, TaskName};
use super::facts::FactKind;
use super::phrases::Phrases;
use super::prose::Prose;
use super::slides::Slide;
use super::{reader, version_1};
use crate::query::{Failure, Job, Query};
use crate::views::parts::ViewPart;

/// The name that links use for the exercises, which no lesson may take.
pub const EXERCISES: &str = "exercises";
/// The name of the tour, which comes with the program so that every site has it. A lesson of the site may take its
/// place.
pub const TOUR: &str = "tour";
/// The limits of a text of lessons: its bytes, its slides, and the slides of one lesson.
pub const LONGEST_TEXT: usize = 500_000;
pub const MOST_SLIDES: usize = 1000;
pub const MOST_SLIDES_IN_A_LESSON: usize = 150;

/// Asks for the lessons of a text, which is its input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct LessonsQuery {
    /// It is the site's file, which may be of version 1.
    pub is_of_site: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub id: String,
    /// Where its heading is, from 1.
    pub line: usize,
    pub title: String,
    /// The link that gives its words, and its full view.
    pub start: String,
    /// There is at least one. The article is their items, in order.
    pub slides: Vec<Slide>,
    pub phrases: Phrases,
    /// It stands before the course, and has no number in it.
    pub is_tour: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mistake {
    /// From 1.
    pub line: usize,
    pub cause: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum LessonItem {
    Text(Prose),
    /// A question, which hides the rest of the lesson. The last of its facts is its answer, and is not in its nodes.
    Predict(Prose, FactKind),
    Show(ViewPart),
    /// A figure whose steps a presenter goes through.
    Play(ViewPart),
    Exercise(Box<OwnExercise>),
}

/// An exercise on the words that the teacher gave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OwnExercise {
    /// In its lesson, from 0.
    pub index: usize,
    pub task: TaskName,
    pub posed: Exercise,
    /// The teacher's own wording of its question.
    pub wording: Option<Prose>,
}

impl LessonItem {
    pub fn prose(&self) -> Option<&Prose> {
        match self {
            Self::Text(prose) | Self::Predict(prose, _) => Some(prose),
            Self::Exercise(exercise) => exercise.wording.as_ref(),
            Self::Show(_) | Self::Play(_) => None,
        }
    }

    pub fn is_question(&self) -> bool {
        matches!(self, Self::Predict(..))
    }

    pub fn input(&self) -> Option<ViewPart> {
        self.part().filter(|part| part.is_input())
    }

    pub fn figure(&self) -> Option<ViewPart> {
        self.part().filter(|part| !part.is_input())
    }

    fn part(&self) -> Option<ViewPart> {
        match *self {
            Self::Show(part) | Self::Play(part) => Some(part),
            _ => None,
        }
    }
}

impl Query for LessonsQuery {
    type Answer = Vec<Lesson>;

    fn answer(&self, job: &mut Job) -> Result<Vec<Lesson>, Failure> {
        let text = job.inputs.text();
        if text.len() > LONGEST_TEXT {
            return Err(Failure::Refused(too_long()));
        }
        job.afford(text.len())?;
        let Some(converted) = version_1::convert(text).filter(|_| self.is_of_site) else {
            return reader::read(text).map_err(Failure::Refused);
        };
        let mut lessons = reader::read(&converted.text).map_err(Failure::Refused)?;
        for mistake in lessons
            .iter_mut()
            .flat_map(|lesson| &mut lesson.slides)
            .flat_map(|slide| &mut slide.mistakes)
        {
            mistake.line = converted.lines.get(mistake.line - 1).copied().unwrap_or(1);
        }
        Ok(lessons)
    }
}

/// Asks for the lessons of the site's file, which is its input, with the tour before them.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct CourseQuery {
    /// Otherwise the text is a link's, whose lessons stand alone.
    pub is_of_site: bool,
}

impl Query for CourseQuery {
    type Answer = Vec<Lesson>;

    fn answer(&self, job: &mut Job) -> Result<Vec<Lesson>, Failure> {
        let mut lessons = LessonsQuery {
            is_of_site: self.is_of_site,
        }
        .answer(job)?;
        if self.is_of_site && lessons.iter().all(|lesson| lesson.id != TOUR) {
            let tour = reader::read(include_str!("tour.md")).map_err(Failure::Refused)?;
            lessons.splice(
                ..0,
                tour.into_iter().map(|tour| Lesson {
                    is_tour: true,
                    ..tour
                }),
            );
        }
        Ok(lessons)
    }
}

pub fn too_long() -> String {
    format!(
        "This passes the limit of {} bytes for a text of lessons.",
        limit_in_words(LONGEST_TEXT)
    )
}
