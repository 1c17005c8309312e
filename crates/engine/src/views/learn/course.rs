//! Reads `lessons.txt`, whose first lines explain its format.

use serde::{Deserialize, Serialize};

use super::facts;
use super::slides::{self, Section, Slide};
use crate::query::{Failure, Job, Query};
use crate::views::parts::ViewPart;
use piecewise_core::internal::limit_in_words;

/// The name that links use for the exercises, which no lesson may take.
pub const EXERCISES: &str = "exercises";
/// In bytes. It bounds the depth of a paragraph's markup.
const LONGEST_PARAGRAPH: usize = 2000;

/// Asks for the lessons of a file. The input is the text of `lessons.txt`.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct LessonsQuery;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub id: String,
    pub title: String,
    /// The link that gives its words, and its full view.
    pub start: String,
    /// There is at least one. The article is their items, in order.
    pub slides: Vec<Slide>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum LessonItem {
    Text(String),
    /// A question, which hides the rest of the lesson. The last fact in it is its answer.
    Predict(String),
    Show(ViewPart),
    /// A figure whose steps a presenter goes through.
    Play(ViewPart),
}

impl LessonItem {
    /// Its text, with the facts still to be filled in.
    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) | Self::Predict(text) => text,
            Self::Show(_) | Self::Play(_) => "",
        }
    }

    pub fn is_question(&self) -> bool {
        matches!(self, Self::Predict(_))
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
            Self::Text(_) | Self::Predict(_) => None,
        }
    }
}

const VIEW_PARTS: [(&str, ViewPart); 27] = [
    ("u", ViewPart::U),
    ("v", ViewPart::V),
    ("t", ViewPart::T),
    ("k", ViewPart::Order),
    ("limits", ViewPart::Limits),
    ("embedding", ViewPart::Embedding),
    ("verdict", ViewPart::Verdict),
    ("subwords", ViewPart::Subwords),
    ("tree", ViewPart::Tree),
    ("class-map", ViewPart::ClassMap),
    ("class-nest", ViewPart::ClassNest),
    ("arches", ViewPart::Arches),
    ("constraints", ViewPart::Constraints),
    ("maximum", ViewPart::Maximum),
    ("walk", ViewPart::Walk),
    ("r-table", ViewPart::RTable),
    ("l-table", ViewPart::LTable),
    ("sum-table", ViewPart::SumTable),
    ("vectors", ViewPart::Vectors),
    ("blocks", ViewPart::Blocks),
    ("binary", ViewPart::Binary),
    ("search", ViewPart::Search),
    ("l", ViewPart::L),
    ("automaton", ViewPart::Automaton),
    ("decision", ViewPart::Decision),
    ("formula", ViewPart::Formula),
    ("monoid", ViewPart::Monoid),
];

impl Query for LessonsQuery {
    type Answer = Vec<Lesson>;

    fn answer(&self, job: &mut Job) -> Result<Vec<Lesson>, Failure> {
        job.afford(job.inputs.text().len())?;
        read(job.inputs.text())
            .map_err(|(line, fault)| Failure::Refused(format!("lessons.txt, line {line}: {fault}")))
    }
}

/// A lesson as it is written, before it is cut into slides.
struct WrittenLesson {
    id: String,
    title: String,
    start: String,
    /// Never empty: the first has whatever comes before any `@slide`.
    sections: Vec<Section>,
}

/// Fails with a line's number, and what is wrong there.
pub(super) fn read(text: &str) -> Result<Vec<Lesson>, (usize, String)> {
    let mut lessons = Vec::new();
    for (line, entry) in entries(text) {
        add(&mut lessons, &entry).map_err(|fault| (line, fault))?;
    }
    if lessons.is_empty() {
        return Err((1, "there is no lesson.".into()));
    }
    let cut = |WrittenLesson {
                   id,
                   title,
                   start,
                   sections,
               }| Lesson {
        id,
        title,
        start,
        slides: slides::cut(sections),
    };
    Ok(lessons.into_iter().map(cut).collect())
}

/// Headings, commands and paragraphs, each with the number of its first line.
fn entries(text: &str) -> Vec<(usize, String)> {
    let mut entries: Vec<(usize, String)> = Vec::new();
    let mut goes_on = false;
    for (number, line) in (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.starts_with('%'))
    {
        match entries.last_mut() {
            _ if line.is_empty() => {}
            Some((_, entry)) if goes_on && !line.starts_with(['#', '@']) => {
                *entry += &format!(" {line}")
            }
            _ => entries.push((number, line.into())),
        }
        goes_on =
            line.starts_with("@predict") || !(line.is_empty() || line.starts_with(['#', '@']));
    }
    entries
}

fn add(lessons: &mut Vec<WrittenLesson>, entry: &str) -> Result<(), String> {
    if entry.len() > LONGEST_PARAGRAPH {
        return Err(format!(
            "this paragraph passes the limit of {} bytes.",
            limit_in_words(LONGEST_PARAGRAPH)
        ));
    }
    if let Some(heading) = entry.strip_prefix('#') {
        let (id, title) = heading
            .split_once(':')
            .ok_or("a heading has the form “# name: Title”.")?;
        let id = id.trim();
        if id == EXERCISES || lessons.iter().any(|lesson| lesson.id == id) {
            return Err(format!("the name “{id}” is taken."));
        }
        lessons.push(WrittenLesson {
            id: id.into(),
            title: title.trim().into(),
            start: String::new(),
            sections: vec![Section::default()],
        });
        return Ok(());
    }
    let lesson = lessons
        .last_mut()
        .ok_or("a heading such as “# name: Title” must come first.")?;
    let (command, rest) = entry
        .split_once(' ')
        .map_or((entry, ""), |(command, rest)| (command, rest.trim()));
    let section = lesson
        .sections
        .last_mut()
        .expect("a lesson starts with a section");
    match command {
        "@start" => lesson.start = rest.into(),
        "@slide" if rest.is_empty() || rest.contains('{') => {
            return Err("a slide needs a title, with no fact in it.".into());
        }
        "@slide" => lesson.sections.push(Section {
            title: Some(rest.into()),
            ..Section::default()
        }),
        "@set" if section.title.is_none() || section.keys.is_some() => {
            return Err("“@set” belongs to a “@slide”, and each has at most one.".into());
        }
        "@set" if !rest.contains('=') => {
            return Err("“@set” takes a link’s keys, such as u=AB&k=3.".into());
        }
        "@set" => section.keys = Some(rest.into()),
        _ => section.items.push(item(command, rest, entry)?),
    }
    Ok(())
}

/// `entry` is the whole of which `command` is the first word.
fn item(command: &str, rest: &str, entry: &str) -> Result<LessonItem, String> {
    let part = || {
        let found = VIEW_PARTS.iter().find(|view_part| view_part.0 == rest);
        found
            .map(|found| found.1)
            .ok_or_else(|| format!("there is no “{rest}” to show."))
    };
    match command {
        "@show" => part().map(LessonItem::Show),
        "@play" if !part()?.has_steps() => Err(format!("“{rest}” has no steps to play.")),
        "@play" => part().map(LessonItem::Play),
        "@predict" if !rest.ends_with('}') => {
            Err("a question ends with its answer, such as {h}.".into())
        }
        "@predict" => facts::checked(rest).map(LessonItem::Predict),
        _ if command.starts_with('@') => Err(format!("there is no command “{command}”.")),
        _ => facts::checked(entry).map(LessonItem::Text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paragraphs_run_over_lines_with_any_line_ends() {
        let text = "% note\r\n# a: One\r\n@start \
             #/word\r\nFirst\r\n{h}.\r\n\r\nNext\r\n@predict Why?\r\n{rho}\r\n@show u";
        let pieces = vec![
            LessonItem::Text("First {h}.".into()),
            LessonItem::Text("Next".into()),
            LessonItem::Predict("Why? {rho}".into()),
            LessonItem::Show(ViewPart::U),
        ];
        let [lesson] = &read(text).unwrap()[..] else {
            panic!()
        };
        assert_eq!(
            [&lesson.id, &lesson.title, &lesson.start],
            ["a", "One", "#/word"]
        );
        assert_eq!(lesson.slides[0].items, pieces);
    }

    #[test]
    fn a_mistake_is_named_with_its_line() {
        for (text, line, cause) in [
            ("", 1, "no lesson"),
            ("Hello", 1, "must come first"),
            ("# Title", 1, "the form"),
            ("# a: A\n\n# a: B", 3, "taken"),
            ("# exercises: A", 1, "taken"),
            ("# a: A\n@show cake", 2, "cake"),
            ("# a: A\n@play tree", 2, "no steps"),
            ("# a: A\n@slide", 2, "title"),
            ("# a: A\n@set u=AB", 2, "belongs to"),
            ("# a: A\n@slide B\n@set AB", 3, "keys"),
            ("# a: A\n@shout", 2, "@shout"),
            ("# a: A\n@predict Why?", 2, "its answer"),
            ("# a: A\n\nIt is {big}.", 3, "big"),
            ("# a: A\nIt is {h", 2, "never closed"),
            ("# a: A\n{h of a^}", 2, "a^"),
            (&format!("# a: A\n{}", "$*".repeat(2000)), 2, "limit"),
        ] {
            let fault = read(text).unwrap_err();
            assert!(
                fault.0 == line && fault.1.contains(cause),
                "{text}: {fault:?}"
            );
        }
    }

    #[test]
    fn the_file_lists_every_exhibit_and_each_of_its_lessons_has_a_word_and_a_question() {
        let text = include_str!("../../../../../static/lessons.txt");
        let manual: Vec<&str> = text
            .lines()
            .take_while(|line| line.starts_with('%'))
            .flat_map(|line| line.split([' ', ',', '.']))
            .collect();
        for name in VIEW_PARTS
            .map(|view_part| view_part.0)
            .into_iter()
            .chain(facts::names())
        {
            assert!(manual.contains(&name), "{name}");
        }
        let lessons = read(text).unwrap();
        // Links name these.
        let ids = [
            "subwords",
            "congruence",
            "complexity",
            "reduced",
            "table",
            "vectors",
            "blocks",
            "longest",
            "languages",
        ];
        assert_eq!(
            lessons.iter().map(|lesson| &lesson.id).collect::<Vec<_>>(),
            ids
        );
        for Lesson { slides, .. } in lessons {
            assert!(slides.iter().any(Slide::has_question));
            for slide in slides {
                assert!(!slide.inputs.is_empty() && !slide.is_continued, "{slide:?}");
            }
        }
    }
}
