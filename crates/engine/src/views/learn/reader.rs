//! Reads a text of lessons, line by line. A mistake is noted on its slide, and reading goes on.

use std::mem::take;

use piecewise_core::internal::limit_in_words;
use piecewise_input::display::clip;

use super::course::{
    EXERCISES, Lesson, LessonItem, MOST_SLIDES, MOST_SLIDES_IN_A_LESSON, Mistake, OwnExercise,
};
use super::exercises::{KIND_NAMES, TaskName};
use super::facts::{self, FactKind};
use super::markdown;
use super::phrases::Phrases;
use super::prose::{Node, Prose};
use super::slides::{self, Piece};
use super::words::{Words, figure_of_link, split_link};
use crate::screen::keys::LONGEST_QUOTED;
use crate::views::parts::ViewPart;

/// A lesson as it is written, before it is cut into slides.
#[derive(Default)]
pub(super) struct WrittenLesson {
    name: Option<String>,
    title: String,
    phrases: Phrases,
    /// What stands before the first slide's heading is the first, and its words are the lesson's.
    pub pieces: Vec<Piece>,
    /// It says `@show none`.
    pub wants_no_fields: bool,
}

/// An `@exercise`, which waits for the rest of its slide's words.
pub(super) struct WrittenExercise {
    line: usize,
    kind: usize,
    wording: Option<Prose>,
    /// The number of the slide's items before it.
    pub place: usize,
}

impl WrittenExercise {
    pub fn pose(self, index: usize, words: &Words) -> Result<LessonItem, Mistake> {
        let found = TaskName::on_words(self.kind, &words.screen().common);
        let task = found.map_err(|cause| Mistake {
            line: self.line,
            cause,
        })?;
        Ok(LessonItem::Exercise(Box::new(OwnExercise {
            index,
            posed: task.pose(),
            task,
            wording: self.wording,
        })))
    }
}

#[derive(Default)]
struct Reader {
    lessons: Vec<WrittenLesson>,
    lesson: WrittenLesson,
    piece: Piece,
    /// What was said before the first lesson's heading, for all lessons.
    phrases: Option<Phrases>,
    /// The Markdown since the last command or heading, and its first line.
    prose: (String, usize),
}

/// Fails only past a limit.
pub(super) fn read(text: &str) -> Result<Vec<Lesson>, String> {
    let lines: Vec<&str> = text.trim_start_matches('\u{feff}').lines().collect();
    let (mut reader, mut next, mut fence) = (Reader::default(), 0, None);
    reader.piece.line = 1;
    while let Some(&whole) = lines.get(next) {
        next += 1;
        let (number, line) = (next, whole.trim());
        let mark = ["```", "~~~"].into_iter().find(|mark| {
            line.starts_with(mark) && !line[3..].trim_start_matches('`').contains('`')
        });
        if fence.is_some() || mark.is_some() {
            fence = if fence.is_none() {
                mark
            } else {
                fence.filter(|_| fence != mark)
            };
            reader.add_prose(number, whole);
        } else if let Some(question) = line.strip_prefix("@predict ") {
            // A question runs on until its answer.
            let mut question = question.to_owned();
            while let Some(more) = lines
                .get(next)
                .filter(|more| !question.ends_with("}}") && !is_structure(more.trim()))
            {
                question = question + "\n" + more.trim();
                next += 1;
            }
            reader.take(number, |reader| reader.predict(number, &question));
        } else if is_structure(line) && !line.is_empty() {
            reader.take(number, |reader| reader.structure(number, line));
        } else {
            reader.add_prose(number, whole);
        }
        if reader.lesson.pieces.len() > MOST_SLIDES_IN_A_LESSON
            || reader.lessons.len() > MOST_SLIDES
        {
            return Err(too_many());
        }
    }
    reader.end_prose();
    if fence.is_some() {
        reader.take(lines.len(), |_| {
            Err("a block of code is never closed, so it takes in all that follows.".into())
        });
    }
    reader.end_lesson(true);
    finish(reader.lessons)
}

fn too_many() -> String {
    let all = limit_in_words(MOST_SLIDES);
    format!(
        "This passes the limit of {MOST_SLIDES_IN_A_LESSON} slides in a lesson, or of {all} in all."
    )
}

fn is_rule(line: &str) -> bool {
    line.len() >= 3 && line.bytes().all(|byte| byte == b'-')
}

fn heading<'a>(line: &'a str, marks: &str) -> Option<&'a str> {
    line.strip_prefix(marks)
        .filter(|rest| !rest.starts_with(['#', '/']))
        .map(str::trim)
}

/// Whether a line is blank, or is the format's own and not Markdown's.
fn is_structure(line: &str) -> bool {
    let is_heading = heading(line, "#").or(heading(line, "##")).is_some();
    line.is_empty()
        || line.starts_with('@')
        || is_heading
        || is_rule(line)
        || split_link(line).is_some()
}

impl Reader {
    fn add_prose(&mut self, number: usize, line: &str) {
        if self.prose.0.is_empty() {
            self.prose.1 = number;
        }
        self.prose.0.extend([line, "\n"]);
    }

    fn end_prose(&mut self) {
        let (text, line) = take(&mut self.prose);
        if !text.trim().is_empty() {
            let blocks = markdown::read(&text, line, &mut self.piece.mistakes);
            self.piece
                .items
                .extend(blocks.into_iter().map(LessonItem::Text));
        }
    }

    /// Takes a line of the format's own.
    fn take(&mut self, line: usize, read: impl FnOnce(&mut Self) -> Result<(), String>) {
        self.end_prose();
        if let Err(cause) = read(self) {
            self.piece.mistakes.push(Mistake { line, cause });
        }
    }

    fn end_piece(&mut self, line: usize) {
        let next = Piece {
            line,
            ..Piece::default()
        };
        self.lesson
            .pieces
            .push(std::mem::replace(&mut self.piece, next));
    }

    fn end_lesson(&mut self, is_last: bool) {
        let is_preamble = self.phrases.is_none()
            && self
                .lesson
                .pieces
                .iter()
                .chain([&self.piece])
                .all(Piece::is_blank);
        let phrases = self
            .phrases
            .get_or_insert_with(|| self.lesson.phrases.clone())
            .clone();
        // Words and mistakes before the first heading go with the first lesson.
        if is_last || !is_preamble {
            self.end_piece(0);
            self.lessons.push(take(&mut self.lesson));
        }
        self.lesson = WrittenLesson {
            phrases,
            ..WrittenLesson::default()
        };
    }

    fn structure(&mut self, line: usize, text: &str) -> Result<(), String> {
        if let Some(title) = heading(text, "#") {
            self.end_lesson(false);
            self.piece.line = line;
            self.lesson.title = self.title(title, line)?.plain("");
        } else if let Some(title) = heading(text, "##") {
            self.end_piece(line);
            self.piece.title = Some(Prose::default());
            self.piece.title = Some(self.title(title, line)?);
        } else if is_rule(text) {
            self.end_piece(line);
        } else if let Some((view, query)) = split_link(text) {
            let Some(figure) = figure_of_link(view, query) else {
                self.add_prose(
                    line,
                    &format!(
                        "[{}](<{}>)",
                        view.descriptor().title,
                        text.trim_matches(['<', '>'])
                    ),
                );
                return Ok(());
            };
            self.piece.words.set_link(line, view, query)?;
            self.piece.items.push(LessonItem::Show(figure?));
        } else {
            let (command, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
            self.command(line, command, rest.trim())?;
        }
        Ok(())
    }

    fn title(&mut self, title: &str, line: usize) -> Result<Prose, String> {
        let prose = markdown::inline(title, line, &mut self.piece.mistakes);
        prose
            .facts
            .is_empty()
            .then_some(prose)
            .ok_or("a title cannot have a fact in it.".into())
    }

    fn command(&mut self, line: usize, command: &str, rest: &str) -> Result<(), String> {
        let quoted = |text: &str| clip(text, LONGEST_QUOTED);
        let part = || {
            ViewPart::named(rest).ok_or_else(|| format!("there is no “{}” to show.", quoted(rest)))
        };
        match command {
            "@note" => {}
            "@version" if rest == "2" => {}
            "@version" => return Err("this page reads version 2.".into()),
            "@name"
                if rest == EXERCISES
                    || self
                        .lessons
                        .iter()
                        .any(|lesson| lesson.name.as_deref() == Some(rest)) =>
            {
                return Err(format!("the name “{}” is taken.", quoted(rest)));
            }
            "@name" => self.lesson.name = Some(rest.into()),
            "@language" => self.lesson.phrases.set_language(rest)?,
            "@say" => self.lesson.phrases.add(rest)?,
            "@view" => self.piece.words.set_view(rest)?,
            "@set" => self.piece.words.set(line, rest)?,
            "@show" if rest == "none" => self.lesson.wants_no_fields = true,
            "@show" => self.piece.items.push(LessonItem::Show(part()?)),
            "@play" if !part()?.has_steps() => {
                return Err(format!("“{rest}” has no steps to play."));
            }
            "@play" => self.piece.items.push(LessonItem::Play(part()?)),
            "@predict" => self.predict(line, rest)?,
            "@exercise" => {
                let (name, wording) = rest.split_once(' ').unwrap_or((rest, ""));
                let kind = KIND_NAMES.iter().position(|kind| *kind == name);
                let kind = kind.ok_or_else(|| {
                    format!(
                        "there is no exercise “{}”. They are {}.",
                        quoted(name),
                        KIND_NAMES.join(", ")
                    )
                })?;
                let wording = (!wording.is_empty())
                    .then(|| markdown::inline(wording, line, &mut self.piece.mistakes));
                self.piece.exercises.push(WrittenExercise {
                    line,
                    kind,
                    wording,
                    place: self.piece.items.len(),
                });
            }
            _ => return Err(format!("there is no command “{}”.", quoted(command))),
        }
        Ok(())
    }

    fn predict(&mut self, line: usize, text: &str) -> Result<(), String> {
        let known = self.piece.mistakes.len();
        let mut question = markdown::inline(text, line, &mut self.piece.mistakes);
        match (question.nodes.pop(), question.facts.last()) {
            (Some(Node::Fact(_)), Some(answer)) => {
                let kind: FactKind = facts::kind(answer)?;
                self.piece.items.push(LessonItem::Predict(question, kind));
                Ok(())
            }
            _ if self.piece.mistakes.len() > known => Ok(()),
            _ => Err("a question ends with its answer, such as {{h}}.".into()),
        }
    }
}

fn finish(written: Vec<WrittenLesson>) -> Result<Vec<Lesson>, String> {
    let mut taken: Vec<String> = written
        .iter()
        .filter_map(|lesson| lesson.name.clone())
        .chain([EXERCISES.into()])
        .collect();
    let (mut lessons, mut count) = (Vec::new(), 0);
    for mut lesson in written {
        let id = lesson.name.take().unwrap_or_else(|| {
            let words = lesson
                .title
                .split(|c: char| !c.is_alphanumeric())
                .filter(|word| !word.is_empty());
            let name = words.collect::<Vec<_>>().join("-").to_lowercase();
            let is_free = !name.is_empty() && !taken.contains(&name);
            if is_free {
                name
            } else {
                format!("{name}.{}", lessons.len() + 1)
            }
        });
        taken.push(id.clone());
        let (title, phrases) = (take(&mut lesson.title), take(&mut lesson.phrases));
        let line = lesson.pieces[0].line.max(1);
        let (start, slides) = slides::cut(lesson);
        count += slides.len();
        if slides.len() > MOST_SLIDES_IN_A_LESSON || count > MOST_SLIDES {
            return Err(too_many());
        }
        lessons.push(Lesson {
            is_tour: false,
            id,
            line,
            title,
            start,
            slides,
            phrases,
        });
    }
    Ok(lessons)
}
