//! What the label of an edge in DOT stands for: `drawn_text` gives the text that Graphviz draws, and
//! `symbols` the letters in it.

use super::dot_syntax::Id;
use crate::display::{is_one_character, pictured_character};
use crate::strings::{between, is_range, leading_entity};

/// How tools and textbooks write ε.
const EPSILON_NAMES: &str = concat!(
    "ε ϵ ɛ 𝜀 𝜖 λ Λ eps epsilon Epsilon EPSILON lambda ",
    r"<eps> <epsilon> @epsilon @0@ \epsilon \varepsilon \lambda"
);
/// Stands for `<br/>`, which parts letters in an acceptor, and sets the output apart in a Mealy machine.
pub const LINE_BREAK: char = '\u{2028}';
/// No script has a longer run of letters that a range would mean.
const LONGEST_RANGE: u32 = 64;

pub enum EdgeSymbol {
    Empty,
    Letter(String),
    /// Any letter that the other edges have.
    Any,
}

fn is_empty_word(name: &str) -> bool {
    EPSILON_NAMES
        .split(' ')
        .any(|empty| empty == name.trim_matches('$'))
}

/// The text that Graphviz draws for a label.
pub fn drawn_text(label: &Id) -> String {
    // LaTeX's names for ε would lose their backslash.
    if is_empty_word(&label.text) {
        return "ε".into();
    }
    unescaped(&label.text, label.is_html)
}

/// The text without its escapes and tags. In HTML, a new cell becomes a slash, since that is how a Mealy machine's
/// output is set apart.
fn unescaped(label: &str, is_html: bool) -> String {
    let (mut text, mut rest) = (String::new(), label);
    if is_html {
        rest = rest.trim();
    }
    while let Some(c) = rest.chars().next() {
        let from_here = rest;
        rest = &rest[c.len_utf8()..];
        match c {
            '\\' if !is_html && !rest.is_empty() => {
                let mut characters = rest.chars();
                text.extend(characters.next().map(|c| match c {
                    'n' | 'l' | 'r' => '\n',
                    _ => c,
                }));
                rest = characters.as_str();
            }
            '<' if is_html => {
                let (tag, after) = rest.split_once('>').unwrap_or((rest, ""));
                let tag = tag.to_ascii_lowercase();
                if (tag.starts_with("br") || tag.starts_with("td")) && !text.trim().is_empty() {
                    text.push(if tag.starts_with("br") {
                        LINE_BREAK
                    } else {
                        '/'
                    });
                }
                rest = after;
            }
            '&' => {
                let (sign, after) = leading_entity(from_here).unwrap_or((c.into(), rest));
                text += &sign;
                rest = after;
            }
            _ => text.push(c),
        }
    }
    text
}

/// The letters of a label in our own export, where every comma parts two letters, a new line only
/// wraps the drawing, and no name has another meaning.
pub fn exported_symbols(label: &str) -> Vec<EdgeSymbol> {
    let unwrapped: Vec<String> = label
        .split(r"\\")
        .map(|part| part.replace(r"\n", ""))
        .collect();
    let letter = |name: &str| {
        let text: String = name.chars().map(pictured_character).collect();
        EdgeSymbol::Letter(unescaped(&text, false))
    };
    unwrapped
        .join(r"\\")
        .split(',')
        .filter(|name| !name.is_empty())
        .map(letter)
        .collect()
}

/// Cuts at commas and new lines, but not inside brackets. A comma that starts a part is a letter.
fn parts(label: &str) -> Vec<&str> {
    let (mut parts, mut rest) = (Vec::new(), label.trim());
    while let Some(first) = rest.chars().next() {
        let tail = &rest[first.len_utf8()..];
        let is_alone = tail.starts_with(',');
        let mut depth = i32::from("([{".contains(first) && !is_alone);
        let end = tail.find(|c| {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            depth <= 0 && (c == ',' || c == '\n')
        });
        let (part, after) = rest.split_at(first.len_utf8() + end.unwrap_or(tail.len()));
        parts.push(part.trim_end());
        rest = after.get(1..).unwrap_or_default().trim_start();
    }
    parts
}

/// The letters of `a-z`, `a..z` or `[a-z0-9_]`.
fn range(part: &str) -> Option<Vec<char>> {
    let inner = between(part, "[", "]");
    let signs: Vec<char> = inner.unwrap_or(part).replace("..", "-").chars().collect();

    let (mut letters, mut rest) = (Vec::new(), &signs[..]);
    loop {
        rest = match *rest {
            [] => return (letters.len() > 1).then_some(letters),
            [low, '-', high, ref after @ ..]
                if is_range(low, high) && u32::from(high) - u32::from(low) < LONGEST_RANGE =>
            {
                // Unicode lists the final form of σ among the Greek letters.
                letters.extend((low..=high).filter(|&c| c != 'ς' && c.is_alphanumeric()));
                after
            }
            [c, ref after @ ..] if inner.is_some() && (c.is_alphanumeric() || c == '_') => {
                letters.push(c);
                after
            }
            _ => return None,
        };
        if inner.is_none() && !rest.is_empty() {
            return None;
        }
    }
}

fn symbol(name: &str) -> EdgeSymbol {
    if is_empty_word(name) {
        EdgeSymbol::Empty
    } else if name.trim_matches('$') == "Σ" {
        EdgeSymbol::Any
    } else {
        EdgeSymbol::Letter(name.chars().map(pictured_character).collect())
    }
}

/// Why a part of several characters is not the name of a letter, if it is not.
fn why_not_a_letter(part: &str) -> Option<&'static str> {
    let has = |signs: &[&str]| signs.iter().any(|sign| part.contains(sign));
    let is_tuple = part.starts_with(['(', '[']) && part.contains(',');
    let mut names = part.split(|c: char| !c.is_alphanumeric());
    let are_short = names.all(|name| name.chars().count() < 2);
    Some(if has(&["->", "→", ";", "push(", "pop("]) {
        "works a stack or a tape. Only finite automata are read, not pushdown automata or Turing machines"
    } else if has(&["/"]) || (part.contains(':') && !part.contains("::")) {
        "has an output, a weight or a stack. Only acceptors are read, not Mealy machines, \
             transducers or pushdown automata"
    } else if part.starts_with("0.") && part.parse::<f64>().is_ok() {
        "is a probability. Only acceptors are read, not Markov chains"
    } else if has(&[" & ", " | ", "&&", "||", "Σ", "[^"])
        || (are_short
            && !is_tuple
            && has(&["*", "+", "|", "&", "!", "¬", "?", "=", "[", "…", ".."]))
    {
        "is an expression or a condition. Only letters are read, with commas between them"
    } else {
        return None;
    })
}

/// What stands between the dollar signs of a formula, as dot2tex takes it.
fn without_dollars(text: &str) -> &str {
    let is_formula = |inner: &&str| !inner.contains('$') && inner.contains(char::is_alphanumeric);
    between(text, "$", "$").filter(is_formula).unwrap_or(text)
}

/// What an edge may read, or what is wrong with its label. `a|b` is a choice only in an acceptor,
/// because some Mealy machines are written so.
pub fn symbols(label: &str, is_acceptor: bool) -> Result<Vec<EdgeSymbol>, &'static str> {
    if is_one_character(label) {
        return Ok(vec![symbol(label)]);
    }
    let label = label.replace(LINE_BREAK, if is_acceptor { "\n" } else { "/" });
    let label = without_dollars(&label);
    let set = between(label, "{", "}")
        .filter(|inner| !inner.is_empty() && !inner.starts_with(',') && !inner.contains('}'));
    let mut symbols = Vec::new();
    for part in parts(set.unwrap_or(label)) {
        let part = without_dollars(part);
        // An acceptor that is drawn as a transducer repeats each letter.
        let halves = part.split_once(':').filter(|halves| halves.0 == halves.1);
        let part = halves.map_or(part, |halves| halves.0);
        let choices = [' ', '+', '|'].into_iter().find_map(|sign| {
            let choices: Vec<&str> = part.split(sign).map(str::trim).collect();
            let is_letter =
                |name: &&str| is_one_character(name) && name.starts_with(char::is_alphanumeric);
            (choices.iter().all(is_letter) && (is_acceptor || sign != '|')).then_some(choices)
        });
        if part.is_empty() {
            symbols.push(symbol(":"));
        } else if is_one_character(part) {
            symbols.push(symbol(part));
        } else if let Some(choices) = choices {
            symbols.extend(choices.into_iter().map(symbol));
        } else if let Some(letters) = range(part) {
            symbols.extend(letters.iter().map(|c| EdgeSymbol::Letter(c.to_string())));
        } else if let Some(cause) = why_not_a_letter(part) {
            return Err(cause);
        } else {
            symbols.push(symbol(part));
        }
    }
    Ok(symbols)
}
