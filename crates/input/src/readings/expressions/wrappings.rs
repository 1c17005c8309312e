//! The readings that remove what stands around an expression or lays it out: HTML, a name such as `L =`, a program's
//! quotes, and line breaks. `guess_expression` tries them before those of `operators`.

use super::EXPRESSION_DEFAULT;
use super::pieces::{is_letter, pieces};
use crate::readings::{Chance, Reading};
use crate::strings::{between, leading_entity};

pub const HTML: Reading = Reading {
    key: "html",
    offer: "Read the HTML",
    remark: "The HTML is read as it would be shown.",
    // Whoever spells letters out in our own notation means them as they stand.
    chance: |text| match text.contains(r"\letter{") {
        true => Chance::Possible,
        false => Chance::Likely,
    },
    rewrite: without_html,
    ..EXPRESSION_DEFAULT
};

pub const LEADING_NAME: Reading = Reading {
    key: "name",
    offer: "Take only the expression",
    remark: "The name in front is left out.",
    chance: |text| match text.trim_start().as_bytes() {
        // `a=b*` may well have the letter =.
        [name, b'=', ..] if name.is_ascii_lowercase() && *name != b'r' => Chance::Possible,
        _ => Chance::Likely,
    },
    rewrite: without_name,
    ..EXPRESSION_DEFAULT
};

pub const QUOTED_CODE: Reading = Reading {
    key: "code",
    offer: "Take only what the quotes or slashes hold",
    remark: "Only what the quotes or slashes hold is read.",
    chance: |_| Chance::Likely,
    rewrite: unquoted,
    ..EXPRESSION_DEFAULT
};

pub const WORD_PER_LINE: Reading = Reading {
    key: "lines",
    offer: "Read each line as a word",
    remark: "Each line is one word of the language.",
    chance: |text| {
        let is_word = |line: &&str| {
            line.starts_with(char::is_alphanumeric)
                && pieces(line)
                    .iter()
                    .all(|sign| is_letter(sign) || matches!(*sign, "'" | "’" | "-" | "^"))
        };
        let lines = lines(text);
        let widths: Vec<usize> = lines.iter().map(|line| line.chars().count()).collect();
        // One long word is wrapped at a fixed width.
        let is_wrapped = widths.split_last().is_some_and(|(last, full)| {
            full.iter()
                .all(|&width| width >= 50 && width == widths[0] && width >= *last)
        });
        match lines.iter().all(is_word) {
            true if is_wrapped => Chance::Possible,
            are_words => are_words.into(),
        }
    },
    rewrite: |text| {
        const BINARY_OPERATORS: [char; 7] = ['|', '+', '&', ',', '∪', '∩', '∖'];
        let lines = lines(text);
        let goes_on =
            |line: &&str| line.starts_with(BINARY_OPERATORS) || line.ends_with(BINARY_OPERATORS);
        // The line breaks stay, so that an error is shown in its own line.
        (lines.len() > 1 && !lines.iter().any(goes_on)).then(|| lines.join("|\n"))
    },
    ..EXPRESSION_DEFAULT
};

fn lines(text: &str) -> Vec<&str> {
    let lines = text.split(['\n', '\r']).map(str::trim);
    lines.filter(|line| !line.is_empty()).collect()
}

/// The tags that only choose a font or make a paragraph.
const FONT_TAGS: [&str; 11] = [
    "i", "b", "em", "strong", "var", "code", "tt", "kbd", "span", "p", "math",
];

/// Replaces the tags and entities in an expression by its own signs. A tag counts only if it is closed somewhere, since
/// `<` and `>` may be letters.
fn without_html(text: &str) -> Option<String> {
    let mut read = text.to_owned();
    for (name, open, close) in [("sup", "^{", "}"), ("sub", "_{", "}")]
        .into_iter()
        .chain(FONT_TAGS.map(|name| (name, "", "")))
    {
        let end = format!("</{name}>");
        if !read.contains(&end) {
            continue;
        }
        let (closed, start) = (read.replace(&end, close), format!("<{name}"));
        let mut parts = closed.split(&start);
        read = parts.next().unwrap_or_default().into();
        for part in parts {
            match part
                .split_once('>')
                .filter(|_| part.starts_with(['>', ' ']))
            {
                Some((_, content)) => read.extend([open, content]),
                None => read.extend([&start, part]),
            }
        }
    }
    let (mut plain, mut rest) = (String::new(), read.as_str());
    while let Some(at) = rest.find('&') {
        let (sign, after) = leading_entity(&rest[at..]).unwrap_or(("&".into(), &rest[at + 1..]));
        plain.extend([&rest[..at], &sign]);
        rest = after;
    }
    plain += rest;
    (plain != text).then_some(plain)
}

/// Whether a text is `L`, `L_1`, `L(r)`, `\mathcal{L}` or a program's variable.
fn is_name(text: &str) -> bool {
    let is_spaced = text.ends_with(' ');
    let text = text.trim();
    let stem = text
        .split_once('(')
        .filter(|_| text.ends_with(')'))
        .map_or(text, |parts| parts.0);
    let signs = pieces(stem);
    let letters = signs
        .iter()
        .filter(|sign| sign.starts_with(char::is_alphabetic))
        .count();
    let is_part = |sign: &&str| {
        is_letter(sign)
            || sign.starts_with(r"\math")
            || matches!(*sign, "_" | "{" | "}" | "'" | "′" | " ")
    };
    signs.iter().all(is_part)
        && !stem.starts_with(|c: char| c.is_ascii_digit() || c == '{')
        && (letters == 1 || (letters > 1 && (is_spaced || !stem.contains(char::is_lowercase))))
}

fn after_name(text: &str) -> Option<&str> {
    let signs = ["::=", ":=", "=", "≔", "≝", "≜", r"\coloneqq", r"\triangleq"];
    let found = signs.iter().filter_map(|sign| text.split_once(sign));
    let (name, rest) = found.min_by_key(|parts| parts.0.len())?;
    (is_name(name) && !rest.starts_with(['=', '>', '*', '|', '+', '?']))
        .then_some(rest.trim_start())
}

/// What follows `L =`, or stands between foma's `regex` and `;`.
fn without_name(text: &str) -> Option<String> {
    let text = text.trim();
    if let Some(rest) = text.trim_start_matches("read ").strip_prefix("regex ") {
        return rest.strip_suffix(';').map(Into::into);
    }
    let formula = [("$$", "$$"), ("$", "$"), (r"\(", r"\)"), (r"\[", r"\]")];
    let inside = formula
        .iter()
        .find_map(|(open, close)| between(text, open, close));
    let mut rest = after_name(inside.unwrap_or(text))?;
    if unquoted(rest).is_none() {
        // As in `L = L(r) = a*`.
        rest = after_name(rest).unwrap_or(rest);
        if rest.contains('=') {
            return None;
        }
    }
    (!rest.is_empty()).then(|| rest.trim_end_matches(';').into())
}

/// What stands before the first `closer` that has no backslash, and what follows it.
fn split_at_closer<'a>(text: &'a str, closer: &str) -> Option<(&'a str, &'a str)> {
    let (mut is_escaped, mut is_in_class) = (false, false);
    let (end, _) = text.char_indices().find(|&(at, c)| {
        let is_end = !is_escaped && !is_in_class && text[at..].starts_with(closer);
        if !is_escaped && closer == "/" {
            is_in_class = c == '[' || (is_in_class && c != ']');
        }
        is_escaped = c == '\\' && !is_escaped;
        is_end
    })?;
    Some((&text[..end], &text[end + closer.len()..]))
}

/// A programmer's pattern, with its flags. It gets anchors, since those make the core read only the programmers'
/// operators, and take the textbooks' signs for letters.
fn pattern(body: &str, ignores_case: bool, is_verbose: bool) -> String {
    let flags = [(ignores_case, "(?i)"), (is_verbose, "(?x)")];
    let flags: String = flags
        .iter()
        .filter(|flag| flag.0)
        .map(|flag| flag.1)
        .collect();
    format!("{flags}^{body}$")
}

/// The expression of `/ab/i`, `"ab"`, `r"ab"` or `re.compile("ab", re.I)`.
fn unquoted(text: &str) -> Option<String> {
    let text = text.trim().trim_end_matches(';');
    if let Some(rest) = text.strip_prefix('/') {
        let (body, flags) = split_at_closer(rest, "/")?;
        let are_flags = flags.chars().all(|flag| "dgimsuvxy".contains(flag));
        return (are_flags && !body.is_empty())
            .then(|| pattern(body, flags.contains('i'), flags.contains('x')));
    }
    let is_function = |name: &str| {
        let is_about_patterns = ["re.", "regex", "pattern"]
            .iter()
            .any(|word| name.to_lowercase().contains(word));
        is_about_patterns
            && name
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || ".:_ ".contains(c))
    };
    let argument = text
        .split_once('(')
        .filter(|call| is_function(call.0))
        .map(|call| call.1.trim_start());
    let literal = argument.unwrap_or(text);
    let (prefix, rest) = literal.split_at(literal.find(['"', '\'', '`', '“', '‘'])?);
    let closer = match (prefix, rest.chars().next()?) {
        ("r#", '"') => "\"#",
        ("" | "r" | "R" | "rb" | "br" | "@", _)
            if rest.starts_with("\"\"\"") || rest.starts_with("'''") =>
        {
            &rest[..3]
        }
        ("", '“') => "”",
        ("", '‘') => "’",
        ("" | "r" | "R" | "rb" | "br" | "@", '"' | '\'' | '`') => &rest[..1],
        _ => return None,
    };
    let (body, after) = split_at_closer(&rest[closer.trim_end_matches('#').len()..], closer)?;
    let is_whole = if argument.is_some() {
        after.trim_start().starts_with([',', ')'])
    } else {
        after.is_empty()
    };
    let is_raw = !prefix.is_empty() || closer == "`";
    let unescaped = if is_raw {
        body.into()
    } else {
        body.replace(r"\\", r"\")
    };
    // Plain quotes may hold a textbook's expression as well.
    let is_code = argument.is_some() || !prefix.is_empty();
    let has_flag = |names: &[&str]| {
        after
            .split(|c: char| !c.is_ascii_alphabetic() && c != '_')
            .any(|word| names.contains(&word))
    };
    let ignores_case = has_flag(&[
        "I",
        "IGNORECASE",
        "CASE_INSENSITIVE",
        "IgnoreCase",
        "i",
        "gi",
        "ig",
    ]);
    is_whole.then(|| match is_code {
        true => pattern(
            &unescaped,
            ignores_case,
            has_flag(&["X", "VERBOSE", "COMMENTS"]),
        ),
        false => unescaped,
    })
}
