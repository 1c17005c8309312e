//! Converts a `lessons.txt` of version 1 to version 2, so that it says what it said, on the same slides.
//!
//! Version 1 has `# name: Title`, `@start LINK`, `@slide Title`, `@set` with a link's keys, `%` comments and facts in
//! one pair of braces. Its markup is `*emphasis*`, `` `letters` `` and `$mathematics$`, with scripts in `_[…]` and
//! `^[…]`.

use std::iter::Peekable;
use std::str::Chars;

use super::slides::{Shape, split};
use super::words::set_lines;
use crate::views::View;
use crate::views::parts::ViewPart;

/// Of markup inside markup. What is deeper stays as it is written.
const DEEPEST: usize = 20;

#[derive(Default)]
pub struct Converted {
    pub text: String,
    /// For each of its lines, the line that it comes from.
    pub lines: Vec<usize>,
}

impl Converted {
    fn add(&mut self, first_line: usize, text: &str) {
        for (line, text) in (first_line..).zip(text.split('\n')) {
            self.text.extend([text, "\n"]);
            self.lines.push(line);
        }
    }
}

/// A heading, a command or a paragraph.
struct Entry {
    line: usize,
    text: String,
}

impl Entry {
    fn after(&self, command: &str) -> Option<&str> {
        self.text
            .strip_prefix(command)
            .filter(|rest| rest.is_empty() || rest.starts_with([' ', '\n']))
            .map(str::trim)
    }

    /// `None` for what is not shown.
    fn shape(&self) -> Option<Shape> {
        match (
            self.after("@show").or(self.after("@play")),
            self.after("@predict"),
        ) {
            (Some(name), _) if ViewPart::named(name).is_some_and(ViewPart::is_input) => {
                Some(Shape::Field)
            }
            (Some(_), _) => Some(Shape::Figure),
            (_, Some(question)) => Some(Shape::Question(question.chars().count())),
            _ => (!self.text.starts_with('@')).then(|| Shape::Text(self.text.chars().count())),
        }
    }
}

fn entries(text: &str) -> Vec<Entry> {
    let (mut entries, mut goes_on) = (Vec::<Entry>::new(), false);
    for (line, text) in (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, text)| !text.starts_with('%'))
    {
        match entries.last_mut() {
            _ if text.is_empty() => {}
            Some(entry) if goes_on && !text.starts_with(['#', '@']) => {
                entry.text.extend(["\n", text])
            }
            _ => entries.push(Entry {
                line,
                text: text.into(),
            }),
        }
        goes_on =
            text.starts_with("@predict") || !(text.is_empty() || text.starts_with(['#', '@']));
    }
    entries
}

/// Whether a text is of version 1: it starts with such a heading, and has nothing that version 1 refused and version 2
/// reads, or else it has a command that only version 1 knows.
fn is_version_1(entries: &[Entry]) -> bool {
    let has = |commands: &[&str]| {
        entries.iter().any(|entry| {
            commands
                .iter()
                .any(|command| entry.after(command).is_some())
        })
    };
    let is_refused = |entry: &Entry| {
        entry.text.contains("{{") || (entry.text.starts_with('#') && !entry.text.contains(':'))
    };
    let is_sound = entries
        .first()
        .is_some_and(|entry| entry.text.starts_with('#'))
        && !entries.iter().any(is_refused)
        && !has(&[
            "@view",
            "@set",
            "@exercise",
            "@name",
            "@note",
            "@say",
            "@language",
        ]);
    !has(&["@version"]) && (is_sound || has(&["@start", "@slide"]))
}

/// `None` if the text is not of version 1.
pub fn convert(text: &str) -> Option<Converted> {
    let entries = entries(text.trim_start_matches('\u{feff}'));
    if !is_version_1(&entries) {
        return None;
    }
    let mut converted = Converted::default();
    converted.add(1, "@version 2");
    for lesson in entries.chunk_by(|_, next| !next.text.starts_with('#')) {
        let heading = lesson[0].text.strip_prefix('#');
        let (name, title) = heading.map_or(("", ""), |heading| {
            heading.split_once(':').unwrap_or((heading, heading))
        });
        let title: String = title
            .trim()
            .chars()
            .map(|c| escaped(c, false, None))
            .collect();
        for line in ["", &format!("# {title}"), &format!("@name {}", name.trim())] {
            converted.add(lesson[0].line, line);
        }
        let start = lesson.iter().rfind(|entry| entry.after("@start").is_some());
        let link = start
            .and_then(|entry| entry.after("@start"))
            .unwrap_or_default();
        let (route, query) = link.split_once('?').unwrap_or((link, ""));
        add_words(
            &mut converted,
            start.unwrap_or(&lesson[0]).line,
            Some(route),
            query,
        );
        if lesson
            .iter()
            .all(|entry| entry.shape() != Some(Shape::Field))
        {
            converted.add(lesson[0].line, "@show none");
        }
        let has_titles = lesson.iter().any(|entry| entry.after("@slide").is_some());
        for section in lesson[usize::from(heading.is_some())..]
            .chunk_by(|_, next| next.after("@slide").is_none())
        {
            add_section(&mut converted, section, has_titles);
        }
    }
    Some(converted)
}

fn add_words(converted: &mut Converted, line: usize, route: Option<&str>, query: &str) {
    let route =
        route.map(|route| Some(route.trim_matches(['#', '/'])).filter(|route| !route.is_empty()));
    let view = route.map(|route| format!("@view {}", route.unwrap_or(View::FIRST.route())));
    for text in view.into_iter().chain(set_lines(query)) {
        converted.add(line, &text);
    }
}

/// Version 1 cut a long section by the length of its own markup, so each of those cuts is written out.
fn add_section(converted: &mut Converted, section: &[Entry], has_titles: bool) {
    let title = section[0].after("@slide");
    if let Some(title) = title {
        converted.add(section[0].line, "");
        converted.add(section[0].line, &format!("## {}", markup(title)));
    }
    for entry in section.iter().filter(|entry| entry.shape().is_none()) {
        match entry
            .after("@set")
            .map(|keys| (keys, keys.split_once('?').filter(|_| keys.starts_with('#'))))
        {
            Some((_, Some((route, query)))) => add_words(converted, entry.line, Some(route), query),
            Some((query, None)) => add_words(converted, entry.line, None, query),
            None if entry.after("@slide").or(entry.after("@start")).is_some() => {}
            None => converted.add(entry.line, &entry.text),
        }
    }
    let shapes: Vec<Shape> = section.iter().filter_map(Entry::shape).collect();
    let (mut shown, mut last) = (section.iter().filter(|entry| entry.shape().is_some()), None);
    for (index, count) in split(&shapes, title.is_some()).into_iter().enumerate() {
        for (place, entry) in shown.by_ref().take(count).enumerate() {
            if index > 0 && place == 0 {
                ["", "---"]
                    .iter()
                    .for_each(|text| converted.add(entry.line, text));
            } else if matches!(last, Some(Shape::Text(_) | Shape::Figure))
                || matches!(
                    (last, entry.shape()),
                    (Some(Shape::Question(_)), Some(Shape::Text(_)))
                )
            {
                converted.add(entry.line, "");
            }
            let text = match (entry.after("@show"), entry.after("@predict")) {
                // In a lesson that was written without slides, these two figures are meant to be stepped through.
                (Some(name @ ("blocks" | "vectors")), _) if !has_titles => format!("@play {name}"),
                (_, Some(question)) => format!("@predict {}", markup(&question.replace('\n', " "))),
                _ if entry.text.starts_with('@') => entry.text.clone(),
                _ => markup(&entry.text),
            };
            converted.add(entry.line, &text);
            last = entry.shape();
        }
    }
}

/// A character of plain text, as Markdown must have it.
fn escaped(c: char, starts_line: bool, next: Option<char>) -> String {
    match c {
        '\\' | '*' | '_' | '[' | '<' | '$' | '~' | '`' | '#' | '|' | '{' => format!("\\{c}"),
        '&' if next.is_none_or(|next| next.is_alphanumeric() || next == '#') => "\\&".into(),
        '+' | '-' | '=' | '>' | '@' if starts_line => format!("\\{c}"),
        _ => c.into(),
    }
}

fn markup(text: &str) -> String {
    prose(&mut text.chars().peekable(), None, 0)
}

fn fact(rest: &mut Peekable<Chars>) -> String {
    let inner: String = rest.by_ref().take_while(|&c| c != '}').collect();
    format!("{{{{{}}}}}", inner.replace('\n', " "))
}

fn entity(c: char) -> String {
    format!("&#{};", u32::from(c))
}

fn prose(rest: &mut Peekable<Chars>, closer: Option<char>, depth: usize) -> String {
    let mut text = String::new();
    while let Some(c) = rest.next().filter(|&c| Some(c) != closer) {
        let line = text.rsplit('\n').next().unwrap_or_default();
        match c {
            '{' => text += &fact(rest),
            '$' if depth < DEEPEST => {
                let formula = math(rest, Some('$'), depth + 1);
                // Two formulas side by side would make a `$$`.
                let gap = if text.ends_with('$') { "\u{2060}" } else { "" };
                text.extend((!formula.is_empty()).then(|| format!("{gap}${formula}$")));
            }
            '`' => {
                let code = rest
                    .by_ref()
                    .take_while(|&c| c != '`')
                    .collect::<String>()
                    .replace('\n', " ");
                let pad = if code.starts_with(' ') && code.ends_with(' ') && code.trim() != "" {
                    " "
                } else {
                    ""
                };
                let gap = if text.ends_with('`') { "\u{2060}" } else { "" };
                text.extend((!code.is_empty()).then(|| format!("{gap}`{pad}{code}{pad}`")));
            }
            '*' if depth < DEEPEST => {
                let inner = prose(rest, Some('*'), depth + 1);
                emphasise(&mut text, &inner, rest);
            }
            // After digits alone, these would start a numbered list.
            '.' | ')' if !line.is_empty() && line.bytes().all(|byte| byte.is_ascii_digit()) => {
                text.extend(['\\', c])
            }
            _ => {
                text += &escaped(
                    c,
                    line.is_empty() && (depth == 0 || !text.is_empty()),
                    rest.peek().copied(),
                )
            }
        }
    }
    text
}

/// Markdown takes no star beside a space inside it, nor one between a sign inside and a letter outside.
fn emphasise(text: &mut String, inner: &str, rest: &mut Peekable<Chars>) {
    let (core, is_sign) = (inner.trim(), |c: char| !c.is_alphanumeric());
    text.push_str(&inner[..inner.len() - inner.trim_start().len()]);
    if core.is_empty() {
        return;
    }
    let before = text.chars().next_back();
    if before == Some('*') {
        text.pop();
    } else {
        if let Some(letter) = before.filter(|&c| !is_sign(c) && core.starts_with(is_sign)) {
            text.pop();
            text.push_str(&entity(letter));
        }
        text.push('*');
    }
    text.extend([core, "*", &inner[inner.trim_end().len()..]]);
    if core.ends_with(is_sign) && text.ends_with('*') {
        text.extend(rest.next_if(|c| c.is_alphanumeric()).map(entity));
    }
}

fn math(rest: &mut Peekable<Chars>, closer: Option<char>, depth: usize) -> String {
    let (mut formula, mut last) = (String::new(), ' ');
    while let Some(c) = rest.next().filter(|&c| Some(c) != closer) {
        let is_between_words = std::mem::replace(&mut last, c).is_alphanumeric()
            && rest.peek().is_some_and(|next| next.is_alphanumeric());
        formula += &if c.is_whitespace() && is_between_words {
            r"\ ".into()
        } else {
            math_piece(c, rest, depth)
        };
    }
    formula.trim().into()
}

fn math_piece(c: char, rest: &mut Peekable<Chars>, depth: usize) -> String {
    let ahead: String = rest.clone().take(2).collect();
    let group = |inner: String| {
        if inner.chars().count() == 1 {
            inner
        } else {
            format!("{{{inner}}}")
        }
    };
    match c {
        '{' => fact(rest),
        '_' | '^' if depth < DEEPEST => match rest.next() {
            Some('[') => format!("{c}{}", group(math(rest, Some(']'), depth + 1))),
            Some(first) => format!("{c}{}", group(math_piece(first, rest, depth + 1))),
            None => String::new(),
        },
        // These end at their sign even if that is past the formula's end, and their content is no mathematics.
        '*' | '`' => {
            let inner: String = rest.by_ref().take_while(|&other| other != c).collect();
            let letters = inner.chars().map(|c| {
                if c.is_whitespace() {
                    r"\ ".into()
                } else {
                    math_sign(c)
                }
            });
            format!(
                "\\{}{{{}}}",
                if c == '*' { "mathit" } else { "mathtt" },
                letters.collect::<String>()
            )
        }
        'm' if ["in", "ax"].contains(&&*ahead) => {
            format!("\\m{} ", String::from_iter(rest.by_ref().take(2)))
        }
        _ => math_sign(c),
    }
}

fn math_sign(c: char) -> String {
    match c {
        '#' | '%' | '&' | '$' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\backslash ".into(),
        '~' => r"\sim ".into(),
        '^' => "ˆ".into(),
        '\n' => " ".into(),
        _ => c.into(),
    }
}
