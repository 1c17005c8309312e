//! Reads `lessons.txt`, whose first lines explain its format.

use serde::{Deserialize, Serialize};

use super::facts;
use crate::queries::{Failure, Job, Query};

/// The name that links use for the exercises, which no lesson may take.
pub const EXERCISES: &str = "exercises";
/// In bytes. It bounds the depth of a paragraph's markup.
const LONGEST_PARAGRAPH: usize = 2000;

/// The lessons of the first input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Course;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub id: String,
    pub title: String,
    /// The link that gives its words, and its full view.
    pub start: String,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Piece {
    Text(String),
    /// A question, which hides the rest of the lesson. The last fact in it is its answer.
    Predict(String),
    Show(Exhibit),
}

/// A part of the app.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Exhibit {
    U,
    V,
    T,
    Order,
    Limits,
    Embedding,
    Verdict,
    Subwords,
    Constraints,
    Maximum,
    Walk,
    RTable,
    LTable,
    SumTable,
    Vectors,
    Blocks,
    Binary,
    Search,
    L,
    Decision,
    Monoid,
}

const EXHIBITS: [(&str, Exhibit); 21] = [
    ("u", Exhibit::U),
    ("v", Exhibit::V),
    ("t", Exhibit::T),
    ("k", Exhibit::Order),
    ("limits", Exhibit::Limits),
    ("embedding", Exhibit::Embedding),
    ("verdict", Exhibit::Verdict),
    ("subwords", Exhibit::Subwords),
    ("constraints", Exhibit::Constraints),
    ("maximum", Exhibit::Maximum),
    ("walk", Exhibit::Walk),
    ("r-table", Exhibit::RTable),
    ("l-table", Exhibit::LTable),
    ("sum-table", Exhibit::SumTable),
    ("vectors", Exhibit::Vectors),
    ("blocks", Exhibit::Blocks),
    ("binary", Exhibit::Binary),
    ("search", Exhibit::Search),
    ("l", Exhibit::L),
    ("decision", Exhibit::Decision),
    ("monoid", Exhibit::Monoid),
];

impl Query for Course {
    type Answer = Vec<Lesson>;

    fn answer(&self, job: &mut Job) -> Result<Vec<Lesson>, Failure> {
        job.afford(job.inputs.texts[0].len())?;
        read(&job.inputs.texts[0])
            .map_err(|(line, fault)| Failure::Refused(format!("lessons.txt, line {line}: {fault}")))
    }
}

/// Fails with a line's number, and what is wrong there.
fn read(text: &str) -> Result<Vec<Lesson>, (usize, String)> {
    let mut lessons = Vec::new();
    for (line, entry) in entries(text) {
        add(&mut lessons, &entry).map_err(|fault| (line, fault))?;
    }
    if lessons.is_empty() {
        Err((1, "there is no lesson.".into()))
    } else {
        Ok(lessons)
    }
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
        goes_on = !(line.is_empty()
            || ["#", "@start", "@show"]
                .iter()
                .any(|start| line.starts_with(start)));
    }
    entries
}

fn add(lessons: &mut Vec<Lesson>, entry: &str) -> Result<(), String> {
    if entry.len() > LONGEST_PARAGRAPH {
        return Err("this paragraph passes the limit of 2,000 bytes.".into());
    }
    if let Some(heading) = entry.strip_prefix('#') {
        let (id, title) = heading
            .split_once(':')
            .ok_or("a heading has the form “# name: Title”.")?;
        let id = id.trim();
        if id == EXERCISES || lessons.iter().any(|lesson| lesson.id == id) {
            return Err(format!("the name “{id}” is taken."));
        }
        lessons.push(Lesson {
            id: id.into(),
            title: title.trim().into(),
            start: String::new(),
            pieces: Vec::new(),
        });
        return Ok(());
    }
    let lesson = lessons
        .last_mut()
        .ok_or("a heading such as “# name: Title” must come first.")?;
    let (command, rest) = entry
        .split_once(' ')
        .map_or((entry, ""), |(command, rest)| (command, rest.trim()));
    match command {
        "@start" => lesson.start = rest.into(),
        "@show" => {
            let found = EXHIBITS.iter().find(|exhibit| exhibit.0 == rest);
            lesson.pieces.push(Piece::Show(
                found
                    .ok_or_else(|| format!("there is no “{rest}” to show."))?
                    .1,
            ));
        }
        "@predict" if !rest.ends_with('}') => {
            return Err("a question ends with its answer, such as {h}.".into());
        }
        "@predict" => lesson.pieces.push(Piece::Predict(facts::checked(rest)?)),
        _ if command.starts_with('@') => return Err(format!("there is no command “{command}”.")),
        _ => lesson.pieces.push(Piece::Text(facts::checked(entry)?)),
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paragraphs_run_over_lines_with_any_line_ends() {
        let text = "% note\r\n# a: One\r\n@start \
             #/word\r\nFirst\r\n{h}.\r\n\r\nNext\r\n@predict Why?\r\n{rho}\r\n@show u";
        let pieces = vec![
            Piece::Text("First {h}.".into()),
            Piece::Text("Next".into()),
            Piece::Predict("Why? {rho}".into()),
            Piece::Show(Exhibit::U),
        ];
        assert_eq!(
            read(text),
            Ok(vec![Lesson {
                id: "a".into(),
                title: "One".into(),
                start: "#/word".into(),
                pieces
            }])
        );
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
        for name in EXHIBITS
            .map(|exhibit| exhibit.0)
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
        for lesson in lessons {
            assert!(
                lesson
                    .pieces
                    .iter()
                    .any(|piece| matches!(piece, Piece::Predict(_)))
            );
            assert!(lesson.pieces.iter().any(|piece| matches!(
                piece,
                Piece::Show(Exhibit::U | Exhibit::Limits | Exhibit::L)
            )));
        }
    }
}
