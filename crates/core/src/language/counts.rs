//! Tells counts from sets of digits: `(0|1){3}` has a count, and `1{0,1}*` a set.
//!
//! Braces can be a count if they follow an operand and hold `n`, `n,m`, `n,` or `,m`. They are one
//! unless the rest of the expression gives a reason to take their digits for letters.
//!
//! [`find_counts`] runs between the lexer and the parser, since it needs all the tokens.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Error;
use super::lexer::Dialect;
use super::tokens::{SpannedToken, Token, count_bounds};

pub(super) struct Counted {
    pub tokens: Vec<SpannedToken>,
    pub has_counts: bool,
    /// The bytes of the sets that could well be counts.
    pub doubtful_sets: Vec<Range<usize>>,
}

/// Braces that can be a count.
struct PossibleCount {
    /// The indices of its tokens.
    place: Range<usize>,
    span: Range<usize>,
    numbers: String,
    bounds: Result<(u64, Option<u64>), Error>,
}

/// What stands outside all candidates.
#[derive(Default)]
struct OutsideBraces {
    digits: BTreeSet<char>,
    has_sets: bool,
}

fn digit(token: &Token) -> Option<char> {
    match token {
        Token::Letter(name) => name.parse().ok().filter(char::is_ascii_digit),
        _ => None,
    }
}

fn candidate(tokens: &[SpannedToken], open: usize) -> Option<PossibleCount> {
    if tokens[open].0 != Token::Open('{') || !tokens[..open].last()?.0.ends_operand() {
        return None;
    }
    let sign = |(token, _): &SpannedToken| digit(token).or((*token == Token::Comma).then_some(','));
    let numbers: String = tokens[open + 1..].iter().map_while(sign).collect();
    let close = open + 1 + numbers.len();
    let closer = tokens
        .get(close)
        .filter(|entry| entry.0 == Token::Close('{'))?;
    let span = tokens[open].1.start..closer.1.end;
    Some(PossibleCount {
        place: open..close + 1,
        bounds: count_bounds(&numbers, span.clone())?,
        span,
        numbers,
    })
}

impl PossibleCount {
    fn is_set(&self, tokens: &[SpannedToken], context: &OutsideBraces) -> bool {
        let before = &tokens[self.place.start - 1].0;
        let after = tokens.get(self.place.end).map(|entry| &entry.0);
        let digits = || self.numbers.chars().filter(char::is_ascii_digit);
        let are_letters = digits().all(|digit| context.digits.contains(&digit));
        let is_pair = self.numbers.contains(',');
        // In programmers' syntax no quantifier follows another, so a star after the braces suggests a set.
        let is_starred = after == Some(&Token::Star);
        let is_beside_suffix = is_starred
            || before.is_suffix()
            || matches!(after, Some(Token::OneOrMore | Token::Power(..)));
        if self.numbers.starts_with(',') || self.numbers.ends_with(',') {
            false
        } else if context.has_sets {
            let is_binary = context.digits.iter().all(|&digit| digit < '2');
            let starts_below_two = matches!(self.bounds, Ok((0 | 1, _)));
            is_pair || are_letters || starts_below_two || is_beside_suffix || !is_binary
        } else if context.digits.is_empty() || matches!(before, Token::Class(_)) {
            is_starred && self.numbers == "0,1"
        } else {
            let is_binary = digits().all(|digit| digit < '2');
            let is_choice = is_binary || (are_letters && matches!(before, Token::Letter(_)));
            (is_pair && (is_choice || is_beside_suffix || self.bounds.is_err()))
                || (is_beside_suffix && (are_letters || is_binary))
        }
    }
}

/// Puts one token in the place of each count.
pub(super) fn find_counts(tokens: Vec<SpannedToken>, dialect: Dialect) -> Result<Counted, Error> {
    let (mut candidates, mut context, mut at) = (Vec::new(), OutsideBraces::default(), 0);
    while let Some((token, _)) = tokens.get(at) {
        if let Some(found) = candidate(&tokens, at) {
            at = found.place.end;
            candidates.push(found);
        } else {
            context.digits.extend(digit(token));
            context.has_sets |= *token == Token::Open('{');
            at += 1;
        }
    }
    let is_set = |found: &PossibleCount| {
        (dialect == Dialect::Textbook || context.has_sets) && found.is_set(&tokens, &context)
    };
    let (sets, counts): (Vec<_>, Vec<_>) = candidates.into_iter().partition(is_set);
    let is_doubtful = |set: &PossibleCount| {
        let is_starred = tokens
            .get(set.place.end)
            .is_some_and(|next| next.0.is_suffix());
        let is_new = |c: char| c > '1' && !context.digits.contains(&c);
        set.bounds.is_ok()
            && !is_starred
            && !tokens[set.place.start - 1].0.is_suffix()
            && (!context.has_sets || (!set.numbers.contains(',') && set.numbers.contains(is_new)))
    };
    let mut counted = Counted {
        tokens: Vec::with_capacity(tokens.len()),
        has_counts: !counts.is_empty(),
        doubtful_sets: sets
            .into_iter()
            .filter(is_doubtful)
            .map(|set| set.span)
            .collect(),
    };
    let (mut rest, mut taken) = (tokens.into_iter(), 0);
    for count in counts {
        let (least, most) = count.bounds?;
        counted
            .tokens
            .extend(rest.by_ref().take(count.place.start - taken));
        counted.tokens.push((Token::Count(least, most), count.span));
        rest.nth(count.place.len() - 1);
        taken = count.place.end;
    }
    counted.tokens.extend(rest);
    Ok(counted)
}
