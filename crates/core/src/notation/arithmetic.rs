//! The value of an exponent or an index that has sums, products and powers, such as `2^n + 3(n − 1)`.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::characters::{CARETS, is_blank};
use super::{ErrorKind, MAX_DEPTH, MAX_EXPONENT_DIGITS};

/// Ten bits make a little over three digits.
pub(super) const MOST_BITS: u64 = (MAX_EXPONENT_DIGITS * 10 / 3) as u64;

type Value = Result<BigInt, ErrorKind>;

/// `parameter` is a letter that stands for a number.
pub fn evaluate(text: &str, parameter: Option<(char, u64)>) -> Value {
    let mut reader = Reader {
        rest: text,
        parameter,
        depth: 0,
    };
    let value = reader.sum()?;
    reader
        .peek()
        .map_or(Ok(value), |_| Err(ErrorKind::ExponentNotANumber))
}

struct Reader<'a> {
    rest: &'a str,
    parameter: Option<(char, u64)>,
    depth: usize,
}

fn within_limit(value: BigInt) -> Value {
    Some(value)
        .filter(|value| value.bits() <= MOST_BITS)
        .ok_or(ErrorKind::ExponentTooLarge)
}

impl Reader<'_> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start_matches(is_blank);
        self.rest.chars().next()
    }

    /// Passes the next character if it is one of `signs`.
    fn take(&mut self, signs: &[char]) -> Option<char> {
        let sign = self.peek().filter(|next| signs.contains(next))?;
        self.rest = &self.rest[sign.len_utf8()..];
        Some(sign)
    }

    fn sum(&mut self) -> Value {
        const SIGNS: [char; 3] = ['+', '-', '−'];
        let (mut sum, mut sign) = (BigInt::ZERO, self.take(&SIGNS).or(Some('+')));
        while let Some(taken) = sign {
            let term = self.product()?;
            (sum, sign) = (
                if taken == '+' { sum + term } else { sum - term },
                self.take(&SIGNS),
            );
        }
        within_limit(sum)
    }

    /// A factor needs no sign before it, unless it starts with a digit.
    fn product(&mut self) -> Value {
        let mut product = self.power()?;
        let letter = self.parameter.map(|parameter| parameter.0);
        while self.take(&['*', '·', '⋅', '×']).is_some()
            || self
                .peek()
                .is_some_and(|next| "({".contains(next) || Some(next) == letter)
        {
            product = within_limit(product * self.power()?)?;
        }
        Ok(product)
    }

    fn power(&mut self) -> Value {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(ErrorKind::TooDeep);
        }
        let mut value = self.atom()?;
        if self.take(&CARETS).is_some() {
            let exponent = self.power()?;
            if exponent.is_negative() {
                return Err(ErrorKind::NegativeExponent);
            }
            // The powers of 0, 1 and −1 depend only on whether the exponent is odd, even or 0.
            let exponent = match exponent.to_u32() {
                _ if value.bits() <= 1 && exponent.is_positive() => 2 - u32::from(exponent.bit(0)),
                Some(small) if value.bits().saturating_sub(1) * u64::from(small) <= MOST_BITS => {
                    small
                }
                _ => return Err(ErrorKind::ExponentTooLarge),
            };
            value = within_limit(value.pow(exponent))?;
        }
        self.depth -= 1;
        Ok(value)
    }

    fn atom(&mut self) -> Value {
        if let Some(open) = self.take(&['(', '{']) {
            let value = self.sum()?;
            let close = self.take(&[if open == '(' { ')' } else { '}' }]);
            return close.map(|_| value).ok_or(ErrorKind::ExponentNotANumber);
        }
        if let Some((_, value)) = self
            .parameter
            .filter(|&(letter, _)| self.take(&[letter]).is_some())
        {
            return Ok(value.into());
        }
        let (digits, rest) = self
            .rest
            .split_at(self.rest.bytes().take_while(u8::is_ascii_digit).count());
        self.rest = rest;
        match digits.len() {
            ..=MAX_EXPONENT_DIGITS => digits.parse().map_err(|_| ErrorKind::ExponentNotANumber),
            _ => Err(ErrorKind::ExponentTooLarge),
        }
    }
}

/// What stands between the bracket that a text starts with and the one that closes it.
pub fn bracketed(text: &str) -> Option<&str> {
    let (open, close) = [('(', ')'), ('{', '}')]
        .into_iter()
        .find(|pair| text.starts_with(pair.0))?;
    let mut depth = 0;
    let end = text.find(|c| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    })?;
    Some(&text[1..end])
}
