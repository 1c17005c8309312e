//! The tokens of an expression, with all their spellings, and readers for single signs, counts and exponents.
//!
//! `lexer.rs` calls these. To give an operator another spelling, add it to [`SPELLINGS`].

use std::ops::Range;

use num_traits::ToPrimitive;

use super::Error;
use super::tree::{Anchor, Expr};
use crate::notation::characters::{CARETS, first_cluster};
use crate::notation::names::first_letter;
use crate::notation::reader::DECORATIONS;
use crate::notation::{self, Options, exponent};

/// A token with its bytes in the text.
pub(super) type SpannedToken = (Token, Range<usize>);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Letter(String),
    /// One letter out of several: `[a-z]` or `\d`.
    Class(Expr),
    Anchor(Anchor),
    Any,
    Epsilon,
    EmptySet,
    Or,
    And,
    Difference,
    /// Union or repetition.
    Plus,
    Not,
    Superwords,
    Subwords,
    Star,
    OneOrMore,
    Optional,
    /// The complement, as an exponent.
    ComplementSuffix,
    /// The least and the greatest number of copies, as an exponent.
    Power(u64, Option<u64>),
    /// The same in braces, as programmers write it.
    Count(u64, Option<u64>),
    Open(char),
    Close(char),
    Comma,
}

/// Each token with its spellings, separated by spaces.
const SPELLINGS: [(Token, &str); 18] = [
    (Token::Any, r". Σ ∑ \Sigma"),
    (
        Token::Epsilon,
        r"ε ϵ \epsilon \varepsilon \eps \lambda \Lambda",
    ),
    (
        Token::EmptySet,
        r"∅ ⌀ \emptyset \varnothing \empty \O \phi \varphi \Phi",
    ),
    (Token::Or, r"| ∣ ∪ ∨ \cup \mid \vee \lor \vert \union"),
    (Token::And, r"& ∩ ∧ \cap \wedge \land"),
    (Token::Difference, r"∖ \setminus \smallsetminus \backslash"),
    (Token::Plus, "+"),
    (
        Token::Not,
        r"! ¬ ~ ∁ \neg \lnot \overline \complement \bar \sim",
    ),
    (Token::Superwords, r"↑ \up \uparrow"),
    (Token::Subwords, r"↓ \down \downarrow"),
    (Token::Star, r"* ∗ ⋆ \ast \star"),
    (Token::OneOrMore, "⁺"),
    (Token::Optional, "?"),
    (Token::Open('('), "("),
    (Token::Close('('), ")"),
    (Token::Open('{'), r"{ \{ \lbrace"),
    (Token::Close('{'), r"} \} \rbrace"),
    (Token::Comma, ","),
];
/// LaTeX's commands that show nothing, beside those that a word may have.
const LAYOUT: &str = "mathcal mathscr mathord mathop mathbin mathrel operatorname bm circ middle";

impl Token {
    pub fn starts_operand(&self) -> bool {
        use Token::*;
        matches!(
            self,
            Letter(_)
                | Class(_)
                | Anchor(_)
                | Any
                | Epsilon
                | EmptySet
                | Not
                | Superwords
                | Subwords
                | Open(_)
        )
    }

    pub fn is_suffix(&self) -> bool {
        use Token::*;
        matches!(
            self,
            Star | OneOrMore | Optional | ComplementSuffix | Power(..) | Count(..)
        )
    }

    /// Whether an operand can end with this token. `+` does not count, since it may be a union or a repetition.
    pub fn ends_operand(&self) -> bool {
        use Token::*;
        self.is_suffix()
            || matches!(
                self,
                Letter(_) | Class(_) | Any | Epsilon | EmptySet | Close(_)
            )
    }
}

pub(super) fn is_among(list: &str, item: &str) -> bool {
    list.split(' ').any(|known| known == item)
}

pub(super) fn token_of(sign: &str) -> Option<Token> {
    SPELLINGS
        .into_iter()
        .find(|entry| is_among(entry.1, sign))
        .map(|entry| entry.0)
}

/// Whether a sign is a command that changes only how the expression looks.
pub(super) fn is_decoration(sign: &str) -> bool {
    sign.strip_prefix('\\')
        .is_some_and(|name| is_among(DECORATIONS, name) || is_among(LAYOUT, name))
}

fn letter_options() -> Options {
    Options {
        indexed: true,
        ..Options::default()
    }
}

/// The bytes of the command, the sign or the letter that a text starts with.
pub fn sign_length(text: &str) -> usize {
    let Some(rest) = text.strip_prefix('\\') else {
        return first_letter(text, letter_options()).len();
    };
    let name = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    1 + match &rest[..name] {
        "" if rest.starts_with(' ') => 0,
        "" => first_cluster(rest).len(),
        "letter" | "symbol" => rest.find('}').map_or(name, |end| end + 1),
        _ => name,
    }
}

/// The name of the letter that a sign spells as it would in a word, such as `a_1` or `\symbol{94}`.
pub(super) fn letter_name(sign: &str, span: Range<usize>) -> Result<Option<String>, Error> {
    let word = notation::read(sign, letter_options()).map_err(|error| match error.kind {
        notation::ErrorKind::UnknownCommand => Error::syntax(unknown_command(sign), span),
        _ => Error::syntax(error, span),
    })?;
    Ok(word.alphabet().names().first().cloned())
}

/// A programmer's escape looks like a command of LaTeX when letters follow it.
fn unknown_command(sign: &str) -> String {
    let hint = match sign.get(..2).unwrap_or_default() {
        r"\b" => r"Word boundaries (\b) are not supported.".into(),
        escape if is_among(r"\d \w \s \n \t \D \W \S", escape) => {
            format!("If {escape} is meant, start the expression with ^.")
        }
        _ => r"The arrows are \up and \down.".into(),
    };
    let shown: String = sign.chars().take(20).collect();
    format!("The command {shown} is unknown. {hint}")
}

/// The message for a count or an exponent that does not fit a `u64`.
fn too_many_digits(subject: &str) -> String {
    const MOST_DIGITS: u32 = u64::MAX.ilog10();
    format!("This {subject} passes the limit of {MOST_DIGITS} digits.")
}

/// The numbers of `3`, `2,3`, `2,` or `,3`, or `None` if the text is nothing of that shape.
pub(super) fn count_bounds(
    text: &str,
    span: Range<usize>,
) -> Option<Result<(u64, Option<u64>), Error>> {
    let (least, most) = text.split_once(',').unwrap_or((text, text));
    let (least, most) = (least.trim(), most.trim());
    let is_number = |part: &str| {
        part.bytes().all(|byte| byte.is_ascii_digit()) && (part == "0" || !part.starts_with('0'))
    };
    if !is_number(least) || !is_number(most) || (least.is_empty() && most.is_empty()) {
        return None;
    }
    let number = |part: &str| (!part.is_empty()).then(|| part.parse::<u64>()).transpose();
    let error_here = |message: &str| Err(Error::syntax(message, span));
    Some(match (number(least), number(most)) {
        (Ok(Some(least)), Ok(Some(most))) if least > most => {
            error_here("A count runs from the smaller number to the larger, as in a{2,3}.")
        }
        (Ok(least), Ok(most)) => Ok((least.unwrap_or(0), most)),
        _ => error_here(&too_many_digits("count")),
    })
}

/// What stands in the braces that a text starts with, if it is only digits, commas and spaces.
pub(super) fn braced_numbers(text: &str) -> Option<&str> {
    let inner = text.strip_prefix('{')?;
    let end = inner.find(|c| !matches!(c, '0'..='9' | ',' | ' '))?;
    inner[end..].starts_with('}').then(|| &inner[..end])
}

/// Reads an exponent, which is a number, a range `{2,3}`, or one of `*`, `+` and `c`.
pub(super) fn read_exponent(text: &str, at: &mut usize) -> Result<Token, Error> {
    let rest = text[*at..]
        .strip_prefix(CARETS)
        .unwrap_or_default()
        .trim_start();
    if let Some(numbers) = braced_numbers(rest).filter(|numbers| numbers.contains(',')) {
        let end = text.len() - rest.len() + numbers.len() + 2;
        if let Some(found) = count_bounds(numbers, *at..end) {
            *at = end;
            return found.map(|(least, most)| Token::Power(least, most));
        }
    }
    let (inner, closer) = rest
        .strip_prefix('{')
        .map_or((rest, ""), |inner| (inner, "}"));
    let (sign, after) = inner.split_at(sign_length(inner));
    let token = match (sign, token_of(sign)) {
        (_, Some(Token::Star)) => Some(Token::Star),
        ("+", _) => Some(Token::OneOrMore),
        ("c" | "C" | "∁" | r"\complement", _) => Some(Token::ComplementSuffix),
        ("R" | "ω" | r"\omega", _) => {
            let name = if sign == "R" {
                "Reversal"
            } else {
                "Infinite repetition"
            };
            let message = format!("{name} (^{sign}) is not supported.");
            return Err(Error::syntax(message, *at..text.len() - after.len()));
        }
        _ => None,
    };
    if let Some((token, after)) = token.zip(after.strip_prefix(closer)) {
        *at = text.len() - after.len();
        return Ok(token);
    }
    let (exponent, end) =
        exponent::read(text, *at).map_err(|error| Error::syntax(&error, error.span.clone()))?;
    let span = std::mem::replace(at, end)..end;
    let too_large = || Error::syntax(too_many_digits("exponent"), span);
    let exponent = exponent.to_u64().ok_or_else(too_large)?;
    Ok(Token::Power(exponent, Some(exponent)))
}
