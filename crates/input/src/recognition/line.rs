//! Tells whether one line looks like letters that a person wrote, or like part of a program's document. `document`
//! calls [`shape`] on each of a text's first lines, and counts the results.
//!
//! Nothing here knows a format. Prose, verse, runs of letters and the notation have no shape.

use crate::strings::is_digits;

/// What a line of a document looks like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LineShape {
    /// Tags, or the commands that frame a LaTeX document.
    Markup,
    /// `key: value` or `key = value`.
    Setting,
    /// An arrow between two things.
    Arrow,
    /// A few short cells, such as `q0 a q1` or `3,abba,2`.
    Row,
    /// A few numbers alone, which may also be the letters of a word in a list.
    Numbers,
    /// Anything else that is full of signs, numbers and identifiers.
    Program,
}

/// The most cells in a row. A word that is wrapped into lines has more letters on each.
const MOST_CELLS: usize = 6;
/// The longest word of prose, in bytes. A longer run of letters after a word or two is taken for named data.
const LONGEST_IN_PROSE: usize = 30;

pub fn shape(line: &str) -> Option<LineShape> {
    if is_markup(line) {
        Some(LineShape::Markup)
    } else if is_sentence(line) {
        None
    } else if has_arrow(line) {
        Some(LineShape::Arrow)
    } else if is_setting(line) {
        Some(LineShape::Setting)
    } else {
        row(line).or(is_program(line).then_some(LineShape::Program))
    }
}

/// Whether it has a tag that no word on the letters `<` and `>` would have by chance.
pub fn is_markup(line: &str) -> bool {
    let is_tag = |rest: &str| {
        let Some((inside, _)) = rest.split_once('>') else {
            return false;
        };
        let name = inside.trim_matches('/');
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || ":-_".contains(c));
        let has_attribute = inside.contains(' ') && inside.contains("=\"");
        has_attribute || (is_name && (name.len() < inside.len() || name.len() + 2 == line.len()))
    };
    let is_short = |rest: &&str| rest.len() < 400;
    [
        "<?xml",
        "<!",
        r"\documentclass",
        r"\usepackage",
        r"\begin{",
        r"\end{",
    ]
    .iter()
    .any(|opening| line.starts_with(opening) && line.contains(char::is_alphabetic))
        || (!looks_random(line) && line.split('<').skip(1).filter(is_short).any(is_tag))
}

/// Whether a line has too many kinds of punctuation for a document. Random text on all printable characters has every
/// short pattern somewhere, so no pattern in it is evidence.
pub fn looks_random(line: &str) -> bool {
    let signs = line.bytes().filter(u8::is_ascii_punctuation);
    let kinds = signs.fold(0u128, |seen, sign| seen | 1 << sign);
    kinds.count_ones() > if line.contains(' ') { 22 } else { 10 }
}

/// Whether it has a quoted key, as JSON and the dictionaries of most languages do.
pub fn has_quoted_key(line: &str) -> bool {
    let is_key = |before: &str| {
        let quote = before
            .trim_end()
            .chars()
            .next_back()
            .filter(|c| "\"'".contains(*c));
        let name =
            quote.and_then(|quote| before.rsplit(quote).nth(1).zip(before.rsplit(quote).nth(2)));
        name.is_some_and(|(name, _)| {
            name.chars()
                .all(|c| c.is_alphanumeric() || "_- ".contains(c))
        })
    };
    line.rsplit(':').skip(1).any(is_key)
}

pub fn has_arrow(line: &str) -> bool {
    let is_between = |arrow: &&str| {
        line.split_once(arrow).is_some_and(|(before, after)| {
            let is_named = |side: &str| side.contains(char::is_alphanumeric);
            is_named(after) && (is_named(before) || after.starts_with(' '))
        })
    };
    ["->", "=>", "::=", " → ", " ↦ "].iter().any(is_between) && !looks_random(line)
}

/// A piece between spaces, less the punctuation that prose puts around a word.
fn without_punctuation(token: &str) -> &str {
    token
        .trim_start_matches(['(', '[', '"', '\'', '*', '_', '-', '>'])
        .trim_end_matches([
            ')', ']', '"', '\'', '*', '_', '-', '.', ',', ';', ':', '!', '?',
        ])
}

/// Whether prose in some script could have this between two spaces.
fn is_prose_word(token: &str) -> bool {
    let word = without_punctuation(token);
    word == "&"
        || word
            .bytes()
            .all(|byte| !byte.is_ascii() || byte.is_ascii_alphabetic() || b"'-.,".contains(&byte))
}

/// How many words of prose a text has, and how many other pieces.
pub fn count_words(text: &str) -> (usize, usize) {
    let tokens = text
        .split_whitespace()
        .filter(|token| !without_punctuation(token).is_empty());
    let words = tokens.clone().filter(|token| is_prose_word(token)).count();
    (words, tokens.count() - words)
}

/// Whether it is words that end as a sentence or a line of verse does, whatever stands before them.
fn is_sentence(line: &str) -> bool {
    let end = line.trim_end_matches(['"', '\'', '”', '’', ')']);
    let last = end.trim_end_matches(['.', ',', '!', '?', '…', '。']);
    let (words, others) = count_words(line);
    last.len() < end.len()
        && last.ends_with(char::is_alphabetic)
        && words > 2 * others
        && words >= 2
        && !line.contains('=')
}

fn is_setting(line: &str) -> bool {
    let Some((key, value)) = line.split_once([':', '=']) else {
        return false;
    };
    let key = key.trim_start_matches(['-', '{', '[', ' ']).trim_end();
    let is_key = (1..=40).contains(&key.len())
        && key.split(' ').count() <= 4
        && key.contains(char::is_alphabetic)
        && key
            .chars()
            .all(|c| c.is_alphanumeric() || " _-.\"'".contains(c));
    // A speaker's name before a line of a play is no key.
    let (words, others) = count_words(value);
    let is_speech = line[..line.len() - value.len()].ends_with(':')
        && others == 0
        && (words >= 4 || !value.is_ascii())
        && !has_quoted_key(line);
    is_key && !is_speech
}

fn row(line: &str) -> Option<LineShape> {
    let is_separator = |c: char| c.is_whitespace() || ",;|()[]{}\"'".contains(c);
    let cells = line.split(is_separator).filter(|cell| !cell.is_empty());
    let cells: Vec<&str> = cells.take(MOST_CELLS + 1).collect();
    if !(2..=MOST_CELLS).contains(&cells.len()) || line.contains('^') || looks_random(line) {
        return None;
    }
    let is_number = |cell: &&str| is_digits(cell.trim_start_matches('-'));
    if cells.iter().all(is_number) {
        // Digits in groups of one width, as in `0110 1001`, are one word that is spaced for the eye.
        let is_grouped =
            cells[0].len() > 1 && cells.iter().all(|cell| cell.len() <= cells[0].len());
        return (!is_grouped).then_some(LineShape::Numbers);
    }
    let is_state = |cell: &&&str| cell.ends_with(|c: char| c.is_ascii_digit());
    let states = cells.iter().filter(is_state).count();
    let are_indexed_letters = states == cells.len() && !cells.iter().any(is_number);
    let are_cells = line.contains([',', ';', '|', '\t']) && !line.contains(' ') && line.is_ascii();
    ((states >= 2 && 2 * states >= cells.len() && !are_indexed_letters) || are_cells)
        .then_some(LineShape::Row)
}

/// Whether it starts as a comment or a directive does.
pub fn is_directive(line: &str) -> bool {
    let rest = line.trim_start_matches(['#', '%', '@', '/', '*', ';', '$', '-', '.']);
    let mark = &line[..line.len() - rest.len()];
    let is_mark =
        mark.starts_with(['#', '%', '@', '/', ';']) || (mark == "--" && line.ends_with("--"));
    is_mark && mark.len() <= 3 && rest.contains(char::is_alphabetic) && !looks_random(line)
}

/// Whether a line could be a word written with spaces: its pieces are all letters and numbers, or all long runs of
/// letters.
fn is_spelt_out(line: &str) -> bool {
    let tokens = || {
        line.split_whitespace()
            .map(|token| token.trim_matches([',', ';', '[', ']', '\'', '"']))
    };
    let is_number = |token: &str| token.parse::<f64>().is_ok() && !token.contains('.');
    let is_letter = |token: &str| {
        let stem = token.trim_end_matches(|c: char| c.is_ascii_digit() || "_{}".contains(c));
        stem.chars().count() <= 1
            || stem.starts_with('\\')
            || token.contains('^')
            || !token.is_ascii()
    };
    let is_run =
        |token: &str| token.len() >= 8 && token.bytes().all(|byte| byte.is_ascii_alphanumeric());
    !line.contains(char::is_alphanumeric)
        || tokens().all(|token| is_number(token) || is_letter(token))
        || tokens().all(is_run)
}

fn is_program(line: &str) -> bool {
    let is_bracket = line.len() <= 3 && line.contains(['{', '}', '[', ']']);
    if is_directive(line) || is_bracket {
        return true;
    }
    if !line.contains(char::is_whitespace) {
        let is_call = line.ends_with(");") || line.ends_with(").");
        let is_command = line.starts_with('\\') && line.contains('{') && !line.contains('^');
        let is_wide_row =
            line.matches(',').count() >= MOST_CELLS && !is_spelt_out(&line.replace(',', " "));
        return (is_call || is_command || is_wide_row) && line.is_ascii() && !looks_random(line);
    }
    let (words, others) = count_words(line);
    let last = line.split_whitespace().next_back().unwrap_or_default();
    let is_named_data = last.len() > LONGEST_IN_PROSE && last.is_ascii() && words + others <= 3;
    (2 * others >= words || is_named_data) && !is_spelt_out(line) && !looks_random(line)
}
