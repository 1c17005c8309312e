//! A row with the parameter n, such as `a^(2^n) b^n` or `Fibonacci(n)`, which stands for a word for each n.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use piecewise_core::internal::{bare_morphism, bracketed, evaluate, named_word_at, size_in_words};
use piecewise_core::notation::{ErrorKind, MAX_EXPONENT_DIGITS};
use serde::{Deserialize, Serialize};

/// The letters that can be the parameter. Whichever it is, the page calls it n.
const PARAMETERS: [char; 5] = ['n', 'k', 'm', 'i', 'j'];
const MOST_VALUES: u64 = 10_000;
/// A row with more bytes than this is not searched for a parameter.
const LONGEST_PATTERN: usize = 1000;

/// The values of n. It is written `1..12`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ParameterRange {
    pub first: u64,
    pub last: u64,
}

impl Default for ParameterRange {
    fn default() -> Self {
        Self { first: 1, last: 12 }
    }
}

impl FromStr for ParameterRange {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let [first, last] =
            [first, last].map(|end| end.trim().parse().map_err(|_| "a range has the form 1..20"));
        Ok(Self {
            first: first?,
            last: last?,
        })
    }
}

impl fmt::Display for ParameterRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..{}", self.first, self.last)
    }
}

impl ParameterRange {
    pub fn values(self) -> Result<RangeInclusive<u64>, String> {
        match self.last.checked_sub(self.first) {
            None => Err(format!(
                "The range of n is empty: it starts at {}, and ends at {}.",
                self.first, self.last
            )),
            Some(MOST_VALUES..) => Err(format!(
                "That would be {} values of n, and the limit is {}.",
                size_in_words((self.last - self.first) as f64 + 1.0),
                size_in_words(MOST_VALUES as f64)
            )),
            Some(_) => Ok(self.first..=self.last),
        }
    }
}

/// A row with a parameter: some pieces of text, each followed by a number, and then the rest of the text.
#[derive(Debug, PartialEq)]
pub struct Pattern {
    pieces: Vec<Piece>,
    rest: String,
    parameter: char,
}

#[derive(Debug, PartialEq)]
struct Piece {
    before: String,
    expression: String,
    /// Otherwise it is the index of a named word.
    is_exponent: bool,
    /// The character of the row that it starts at, from 1.
    place: usize,
}

const RAISED: [(char, char); 19] = [
    ('⁰', '0'),
    ('¹', '1'),
    ('²', '2'),
    ('³', '3'),
    ('⁴', '4'),
    ('⁵', '5'),
    ('⁶', '6'),
    ('⁷', '7'),
    ('⁸', '8'),
    ('⁹', '9'),
    ('⁺', '+'),
    ('⁻', '-'),
    ('⁽', '('),
    ('⁾', ')'),
    ('ⁿ', 'n'),
    ('ᵏ', 'k'),
    ('ᵐ', 'm'),
    ('ⁱ', 'i'),
    ('ʲ', 'j'),
];

fn lowered(raised: char) -> Option<char> {
    RAISED
        .iter()
        .find(|pair| pair.0 == raised)
        .map(|pair| pair.1)
}

/// The bytes of an exponent that has no brackets, such as `2n`, `n+1` or `2^n`. It has no space, and a letter that goes
/// on into a longer run of letters is not its parameter unless it comes first.
fn unbracketed(text: &str) -> usize {
    let (bytes, mut end) = (text.as_bytes(), 0);
    let is_parameter = |at: usize| {
        bytes
            .get(at)
            .is_some_and(|&byte| PARAMETERS.contains(&byte.into()))
    };
    loop {
        let start = end + usize::from(end > 0);
        let digits = start
            + bytes[start.min(bytes.len())..]
                .iter()
                .take_while(|byte| byte.is_ascii_digit())
                .count();
        let is_in_a_run = digits > 0
            && bytes.get(digits + 1).is_some_and(u8::is_ascii_alphabetic)
            && !text[digits + 2..].starts_with('^');
        match digits + usize::from(is_parameter(digits) && !is_in_a_run) {
            term if term == start => return end,
            term => end = term,
        }
        if !bytes.get(end).is_some_and(|byte| b"+-*^".contains(byte)) {
            return end;
        }
    }
}

impl Pattern {
    /// `None` if the row has no parameter. Without the reading `rules`, a row is read as the links of earlier releases
    /// need: an exponent without brackets is one letter, and only three names count, each alone with the index n.
    pub fn read(row: &str, has_rules: bool) -> Option<Self> {
        if row.len() > LONGEST_PATTERN || !row.contains(['^', '(', '>']) && row.is_ascii() {
            return None;
        }
        if let Some(first) = bare_morphism(row).filter(|_| has_rules) {
            return Self::read(&format!("({})^n({first})", row.trim()), true);
        }
        // On its own, ⁿ is also a letter of phonetic writing.
        if !has_rules && !row.contains(['^', ')']) {
            return None;
        }
        let (has_names, mut pieces, mut start) =
            (has_rules || is_released_name(row), Vec::new(), 0);
        for (at, sign) in row.char_indices() {
            let after = &row[at + sign.len_utf8()..];
            let (from, expression, end) = match named_word_at(&row[at..]).filter(|_| has_names) {
                _ if at < start => continue,
                Some((_, open)) => match bracketed(&row[at + open..]) {
                    Some(inside) => (
                        at + open + 1,
                        inside.to_owned(),
                        at + open + 1 + inside.len(),
                    ),
                    None => continue,
                },
                None if sign == '^' => {
                    let length = match bracketed(after) {
                        Some(inside) => inside.len() + 2,
                        None if has_rules => unbracketed(after),
                        None => usize::from(after.starts_with(PARAMETERS)),
                    };
                    (at, after[..length].to_owned(), at + 1 + length)
                }
                None if sign == 'ⁿ' && !has_rules => (at, "n".into(), at + sign.len_utf8()),
                None if has_rules => {
                    let end =
                        row.len() - row[at..].trim_start_matches(|c| lowered(c).is_some()).len();
                    (at, row[at..end].chars().filter_map(lowered).collect(), end)
                }
                None => continue,
            };
            if expression.contains(PARAMETERS) && !expression.contains('\\') {
                let place = row[..from].chars().count() + 1 + usize::from(sign == '^');
                pieces.push(Piece {
                    before: row[start..from].into(),
                    expression,
                    is_exponent: from == at,
                    place,
                });
                start = end;
            }
        }
        let parameter = pieces
            .first()?
            .expression
            .chars()
            .find(|c| PARAMETERS.contains(c))?;
        Some(Self {
            pieces,
            rest: row[start..].into(),
            parameter,
        })
    }

    /// The word for one n, in the notation.
    pub fn text(&self, n: u64) -> Result<String, String> {
        let mut text = String::new();
        for (index, piece) in self.pieces.iter().enumerate() {
            let what = if piece.is_exponent {
                "exponent"
            } else {
                "index"
            };
            let value = evaluate(&piece.expression, Some((self.parameter, n))).map_err(|kind| match kind {
                ErrorKind::ExponentTooLarge => {
                    format!("At n = {n} an {what} passes the limit of {MAX_EXPONENT_DIGITS} digits.")
                }
                ErrorKind::NegativeExponent => format!("At n = {n} an exponent is negative. Start the range later."),
                _ => format!(
                    "At character {}: An {what} is made of numbers and one parameter, with + − * and ^, \
                     as in 2n + 1 or 2^n.",
                    piece.place
                ),
            })?;
            let value = value.to_biguint().ok_or_else(|| {
                format!("At n = {n} an {what} is negative. Start the range later.")
            })?;
            // Braces keep a digit that follows out of the exponent.
            let after = self
                .pieces
                .get(index + 1)
                .map_or(&self.rest, |next| &next.before)
                .trim_start();
            let is_apart = after.is_empty()
                || after.starts_with(|c: char| c.is_alphabetic() || c == '(' || c == ')');
            text += &piece.before;
            text += &match (piece.is_exponent, is_apart) {
                (false, _) => value.to_string(),
                (true, true) => format!("^{value}"),
                (true, false) => format!("^{{{value}}}"),
            };
        }
        Ok(text + &self.rest)
    }
}

/// Whether a row is `Fibonacci(n)`, `Thue-Morse(n)` or `Zimin(n)`. These need no reading, and exports spell them out.
pub fn is_released_name(row: &str) -> bool {
    let name = row
        .trim()
        .strip_suffix("(n)")
        .map(|name| name.replace(['-', '–', ' '], "").to_lowercase());
    name.is_some_and(|name| ["fibonacci", "thuemorse", "zimin"].contains(&&*name))
}
