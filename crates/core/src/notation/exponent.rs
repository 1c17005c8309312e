//! Reads one exponent: `^12`, `^ 12`, `^{12}`, `^(12)`, `¹²` or `^(3·2^2)`.
//!
//! Words and expressions both call [`read`], so an exponent has the same spellings and errors in both.

use num_bigint::BigUint;

use super::arithmetic::{bracketed, evaluate};
use super::characters::{CARETS, is_blank};
use super::{Error, ErrorKind, MAX_EXPONENT_DIGITS};

fn superscript_digit(c: char) -> Option<u8> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹"
        .chars()
        .position(|digit| digit == c)
        .map(|value| value as u8)
}

fn plain_digit(c: char) -> Option<u8> {
    c.to_digit(10).map(|value| value as u8)
}

/// Reads the exponent at byte `start`, and returns it with the byte after it.
pub fn read(text: &str, start: usize) -> Result<(BigUint, usize), Error> {
    in_digits(text, start).or_else(|error| {
        let after = text[start..]
            .trim_start_matches(CARETS)
            .trim_start_matches(is_blank);
        let Some(inside) = bracketed(after).filter(|_| error.kind == ErrorKind::ExponentNotANumber)
        else {
            return Err(error);
        };
        let end = text.len() - after.len() + inside.len() + 2;
        match evaluate(inside, None)
            .and_then(|value| value.to_biguint().ok_or(ErrorKind::NegativeExponent))
        {
            Ok(value) => Ok((value, end)),
            Err(ErrorKind::ExponentNotANumber) => Err(error),
            Err(kind) => Err(kind.at(start..end)),
        }
    })
}

fn in_digits(text: &str, start: usize) -> Result<(BigUint, usize), Error> {
    let offset = |rest: &str| text.len() - rest.len();
    // An error that reaches over the next `count` characters of `rest`.
    let error = |kind: ErrorKind, rest: &str, count: usize| {
        let more: usize = rest.chars().take(count).map(char::len_utf8).sum();
        Err(kind.at(start..offset(rest) + more))
    };

    let mut rest = &text[start..];
    let mut closer = None;
    let mut digit: fn(char) -> Option<u8> = superscript_digit;
    if let Some(after) = rest.strip_prefix(CARETS) {
        digit = plain_digit;
        rest = after.trim_start_matches(is_blank);
        closer = [('{', '}'), ('(', ')')]
            .into_iter()
            .find(|pair| rest.starts_with(pair.0))
            .map(|pair| pair.1);
        if closer.is_some() {
            rest = rest[1..].trim_start_matches(is_blank);
        }
    }

    let digits: Vec<u8> = rest
        .chars()
        .map_while(digit)
        .take(MAX_EXPONENT_DIGITS + 1)
        .collect();
    if digits.len() > MAX_EXPONENT_DIGITS {
        return error(ErrorKind::ExponentTooLarge, rest, digits.len());
    }
    rest = rest.trim_start_matches(|c| digit(c).is_some());

    let mut ahead = rest.chars();
    match (digits.is_empty(), ahead.next(), ahead.next()) {
        (true, None | Some('}' | ')' | '$'), _) => {
            return error(ErrorKind::MissingExponent, &text[start..], 1);
        }
        (true, Some('-' | '−' | '⁻'), _) => return error(ErrorKind::NegativeExponent, rest, 2),
        (true, ..) => return error(ErrorKind::ExponentNotANumber, rest, 1),
        (false, Some('.'), Some('0'..='9')) => {
            return error(ErrorKind::FractionalExponent, rest, 2);
        }
        (false, Some(','), Some('0'..='9')) => {
            return error(ErrorKind::SeparatorInExponent, rest, 2);
        }
        _ => {}
    }
    if let Some(closer) = closer {
        rest = rest.trim_start_matches(is_blank);
        match rest.strip_prefix(closer) {
            Some(after) => rest = after,
            None if rest.is_empty() => return error(ErrorKind::Unclosed, rest, 0),
            None => return error(ErrorKind::ExponentNotANumber, rest, 1),
        }
    }
    Ok((
        BigUint::from_radix_be(&digits, 10).unwrap_or_default(),
        offset(rest),
    ))
}
