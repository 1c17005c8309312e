//! What the editor starts from, and what it offers to insert.

use super::course::Lesson;
use super::exercises::KIND_NAMES;
use super::facts::FACTS;
use super::phrases::PHRASES;
use super::version_1;
use crate::views::parts::VIEW_PARTS;

pub const EXAMPLE: &str = r"# My lesson

## Two words
@view compare
@set u = ABAB
@set v = ABBA
@set k = 2
We write $u \sim_k v$ if two words have the **same subwords** up to length $k$.

@predict Are {{u}} and {{v}} congruent at order {{k}}? {{congruent}}
@show tree

## Where they part
Their distance is $\delta(u, v) = {{delta}}$.

@show verdict

## Your turn
@set u = AABAB
@set v = ABABB
@exercise distinguisher
";

const COMMANDS: [&str; 8] = [
    "## A new slide",
    "@set u = ABBA",
    "@set v = ABAB",
    "@set k = 2",
    "@set l = (ab)*",
    "@view word",
    "@predict What is $h(u)$? {{h}}",
    "@note A remark that is not shown",
];

/// Texts to insert, in named groups. A text that starts with `@` or `#` needs a line of its own.
pub fn insertions() -> [(&'static str, Vec<String>); 4] {
    let shown = VIEW_PARTS.iter().map(|(name, _)| format!("@show {name}"));
    let played = VIEW_PARTS
        .iter()
        .filter(|part| part.1.has_steps())
        .map(|(name, _)| format!("@play {name}"));
    let exercises = KIND_NAMES.iter().map(|kind| format!("@exercise {kind}"));
    let phrases = PHRASES.iter().map(|phrase| format!("@say {phrase} = "));
    [
        ("Figure", shown.chain(played).collect()),
        (
            "Fact",
            FACTS
                .iter()
                .map(|fact| format!("{{{{{}}}}}", fact.0))
                .collect(),
        ),
        (
            "Command",
            COMMANDS
                .map(String::from)
                .into_iter()
                .chain(exercises)
                .collect(),
        ),
        (
            "Translation",
            ["@language fr".into()].into_iter().chain(phrases).collect(),
        ),
    ]
}

/// A text of lessons in version 2.
pub fn current(text: &str) -> String {
    version_1::convert(text).map_or_else(|| text.into(), |converted| converted.text)
}

/// The text of one of the lessons that were read from `text`.
pub fn copy_of(text: &str, lessons: &[Lesson], index: usize) -> String {
    let [start, end] = [index, index + 1].map(|index| {
        lessons
            .get(index)
            .map_or(usize::MAX, |lesson| lesson.line - 1)
    });
    let lines = current(text)
        .lines()
        .take(end)
        .skip(start)
        .collect::<Vec<_>>()
        .join("\n");
    lines.trim_end().to_owned() + "\n"
}
