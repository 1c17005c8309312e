//! The signs of an expression, in all their spellings.

use std::ops::Range;

use num_traits::ToPrimitive;

use super::Error;
use crate::notation::characters::{CARETS, first_cluster, is_blank, starts_exponent, visible_part};
use crate::notation::names::first_letter;
use crate::notation::reader::DECORATIONS;
use crate::notation::{self, Options, exponent};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Letter(String),
    Any,
    Epsilon,
    Nothing,
    Or,
    And,
    Without,
    /// Union or repetition.
    Plus,
    Not,
    Up,
    Down,
    Star,
    Repeat,
    Maybe,
    /// The complement, as an exponent.
    Outside,
    Power(u64),
    Open(char),
    Close(char),
    Comma,
}

/// Each token with its spellings, separated by spaces.
const SPELLINGS: [(Token, &str); 20] = [
    (Token::Any, r". Σ ∑ \Sigma"),
    (Token::Epsilon, r"ε ϵ \epsilon \varepsilon"),
    (Token::Nothing, r"∅ ⌀ \emptyset \varnothing"),
    (Token::Or, r"| ∣ ∪ ∨ \cup \mid \vee \lor"),
    (Token::And, r"& ∩ ∧ \cap \wedge \land"),
    (Token::Without, r"∖ \setminus"),
    (Token::Plus, "+"),
    (Token::Not, r"! ¬ ~ ∁ \neg \lnot \overline \complement"),
    (Token::Up, r"↑ \up \uparrow"),
    (Token::Down, r"↓ \down \downarrow"),
    (Token::Star, r"* ∗ ⋆ \ast \star"),
    (Token::Repeat, "⁺"),
    (Token::Maybe, "?"),
    (Token::Open('('), "("),
    (Token::Close('('), ")"),
    (Token::Open('{'), r"{ \{"),
    (Token::Close('{'), r"} \}"),
    (Token::Open('['), "["),
    (Token::Close('['), "]"),
    (Token::Comma, ","),
];
const SKIPPED: &str = r"$ · ⋅ \, \; \: \( \) \[ \]";

fn spelt(sign: &str) -> Option<Token> {
    let has = |spellings: &str| spellings.split(' ').any(|spelling| spelling == sign);
    SPELLINGS
        .into_iter()
        .find(|entry| has(entry.1))
        .map(|entry| entry.0)
}

pub fn tokens(text: &str) -> Result<Vec<(Token, Range<usize>)>, Error> {
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(c) = text[at..].chars().next() {
        let start = at;
        let token = if is_blank(c) {
            at += c.len_utf8();
            None
        } else if starts_exponent(c) {
            Some(raised(text, &mut at)?)
        } else {
            at += sign_length(&text[at..]);
            meaning(text, start..at)?
        };
        tokens.extend(token.map(|token| (token, start..at)));
    }
    Ok(tokens)
}

fn letter_options() -> Options {
    Options {
        indexed: true,
        ..Options::default()
    }
}

/// The bytes of the command, the sign or the letter that a text starts with.
fn sign_length(text: &str) -> usize {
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

fn meaning(text: &str, span: Range<usize>) -> Result<Option<Token>, Error> {
    let sign = visible_part(&text[span.clone()]);
    if sign.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return Ok(Some(Token::Letter(sign.into())));
    }
    let is_among = |list: &str, item: &str| list.split(' ').any(|known| known == item);
    let stands_alone = text[..span.start].ends_with(' ') && text[span.end..].starts_with(' ');
    if stands_alone && matches!(sign, "-" | "−" | "\\") {
        return Ok(Some(Token::Without));
    }
    if is_among(SKIPPED, sign)
        || sign
            .strip_prefix('\\')
            .is_some_and(|name| is_among(DECORATIONS, name))
    {
        return Ok(None);
    }
    if let Some(token) = spelt(sign) {
        return Ok(Some(token));
    }
    if let Some(escaped) = sign
        .strip_prefix('\\')
        .filter(|&rest| rest == "-" || spelt(rest).is_some())
    {
        return Ok(Some(Token::Letter(escaped.into())));
    }
    let word = notation::read(sign, letter_options()).map_err(|error| match error.kind {
        notation::ErrorKind::UnknownCommand => Error::syntax(
            r"This command is unknown. The arrows are \up and \down.",
            span,
        ),
        _ => Error::syntax(error, span),
    })?;
    Ok(word.alphabet().names().first().cloned().map(Token::Letter))
}

/// Reads an exponent, which is a number or one of `*`, `+` and `c`.
fn raised(text: &str, at: &mut usize) -> Result<Token, Error> {
    let rest = text[*at..]
        .strip_prefix(CARETS)
        .unwrap_or_default()
        .trim_start();
    let (inner, closer) = rest
        .strip_prefix('{')
        .map_or((rest, ""), |inner| (inner, "}"));
    let (sign, after) = inner.split_at(sign_length(inner));
    let token = match (sign, spelt(sign)) {
        (_, Some(Token::Star)) => Some(Token::Star),
        ("+", _) => Some(Token::Repeat),
        ("c" | "∁", _) => Some(Token::Outside),
        _ => None,
    };
    if let Some((token, after)) = token.zip(after.strip_prefix(closer)) {
        *at = text.len() - after.len();
        return Ok(token);
    }
    let (exponent, end) =
        exponent::read(text, *at).map_err(|error| Error::syntax(&error, error.span.clone()))?;
    let span = std::mem::replace(at, end)..end;
    let too_large = || Error::syntax("This exponent passes the limit of 19 digits.", span);
    exponent.to_u64().map(Token::Power).ok_or_else(too_large)
}
