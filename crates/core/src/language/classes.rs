//! Classes of letters: `[a-z]`, `[^ab]`, `[[:alpha:]]` and `\d`.
//!
//! The lexer has one [`ClassReader`] for the whole text, because the limit on ranges is for all of them together.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Error;
use super::escapes::{AsciiClass, Escape, escape, named_class};
use super::tokens::{is_decoration, letter_name, sign_length};
use super::tree::Expr;
use crate::notation::MAX_ALPHABET;
use crate::notation::characters::{first_cluster, is_blank, visible_part};
use crate::numbers::limit_in_words;

/// Reads the classes of one expression.
#[derive(Default)]
pub(super) struct ClassReader {
    /// The letters that ranges have stood for.
    letters_in_ranges: usize,
    pub ignores_case: bool,
    /// If set, white space is a letter, and `a_1` is three letters.
    pub is_literal: bool,
    /// Whether a class had something that only programmers write.
    pub is_programmers: bool,
    pub odd_signs: BTreeSet<String>,
}

enum ClassMember {
    Letter(String),
    Class(AsciiClass),
    Skipped,
}

impl ClassReader {
    /// The expression for any one of these letters or, if negated, for any other letter.
    pub fn choice(&self, mut names: BTreeSet<String>, is_negated: bool) -> Expr {
        if self.ignores_case {
            let cases = names
                .iter()
                .flat_map(|name| [name.to_lowercase(), name.to_uppercase()]);
            let cases: Vec<String> = cases.filter(|case| first_cluster(case) == case).collect();
            names.extend(cases);
        }
        match is_negated {
            true => Expr::Except(names),
            false => Expr::joined(names.into_iter().map(Expr::Letter).collect(), Expr::Union),
        }
    }

    /// The letters of a named class.
    pub fn ascii(&mut self, ends: &str, span: Range<usize>) -> Result<BTreeSet<String>, Error> {
        let mut names = BTreeSet::new();
        for pair in ends.as_bytes().chunks(2) {
            names.extend(
                self.range(pair[0].into(), pair[1].into(), span.clone())?
                    .map(String::from),
            );
        }
        Ok(names)
    }

    fn range(
        &mut self,
        low: char,
        high: char,
        span: Range<usize>,
    ) -> Result<impl Iterator<Item = char> + use<>, Error> {
        self.letters_in_ranges += (low..=high).count();
        if self.letters_in_ranges > MAX_ALPHABET {
            let message = format!(
                "The ranges pass the limit of {} letters altogether.",
                limit_in_words(MAX_ALPHABET)
            );
            return Err(Error::syntax(message, span));
        }
        Ok(low..=high)
    }

    /// Reads the square brackets at `at`, and moves past them.
    pub fn bracketed(&mut self, text: &str, at: &mut usize) -> Result<Expr, Error> {
        let (opener, letters_in_ranges) = (*at, self.letters_in_ranges);
        let is_negated = text[opener + 1..].starts_with('^');
        self.is_programmers |= is_negated;
        *at += 1 + usize::from(is_negated);
        let (mut names, mut parts) = (BTreeSet::new(), Vec::new());
        // A bracket that comes first is a letter, if another one follows to close the class.
        if let Some(rest) = text[*at..].strip_prefix(']')
            && rest
                .find(['[', ']'])
                .is_some_and(|next| rest[next..].starts_with(']'))
        {
            names.insert("]".into());
            *at += 1;
        }
        while !text[*at..].starts_with(']') {
            let start = *at;
            if start == text.len() {
                return Err(Error::syntax(
                    "This bracket is never closed.",
                    opener..opener + 1,
                ));
            }
            match self.member(text, at, !self.is_literal)? {
                ClassMember::Skipped => {}
                ClassMember::Class(AsciiClass {
                    ends,
                    is_negated: false,
                }) => names.extend(self.ascii(ends, start..*at)?),
                ClassMember::Class(AsciiClass {
                    ends,
                    is_negated: true,
                }) => {
                    let others = self.ascii(ends, start..*at)?;
                    parts.push(self.choice(others, true));
                }
                ClassMember::Letter(low) => self.letter_or_range(low, text, at, &mut names)?,
            }
        }
        *at += 1;
        // Nobody means a union by `[a-z]+[0-9]`.
        self.is_programmers |=
            self.letters_in_ranges > letters_in_ranges && text[*at..].starts_with('+');
        if parts.is_empty() {
            return Ok(self.choice(names, is_negated));
        }
        parts.extend((!names.is_empty()).then(|| self.choice(names, false)));
        let either = Expr::joined(parts, Expr::Union);
        Ok(match is_negated {
            true => Expr::Intersection(vec![Expr::Any, Expr::Not(either.into())]),
            false => either,
        })
    }

    /// Adds the letter that was just read, or the range that it starts.
    fn letter_or_range(
        &mut self,
        low: String,
        text: &str,
        at: &mut usize,
        names: &mut BTreeSet<String>,
    ) -> Result<(), Error> {
        let is_literal = self.is_literal;
        let is_skipped = |c: char| !is_literal && is_blank(c);
        let rest = text[*at..].trim_start_matches(is_skipped);
        let high = rest
            .strip_prefix('-')
            .map(|high| high.trim_start_matches(is_skipped));
        let Some(high) = high.filter(|high| !high.is_empty() && !high.starts_with(']')) else {
            names.insert(low);
            return Ok(());
        };
        let dash = text.len() - rest.len();
        *at = text.len() - high.len();
        // The end of a range has no index, so that `[a-z_0-9]` has two ranges.
        let high = match self.member(text, at, false)? {
            ClassMember::Letter(high) => high.parse::<char>().ok(),
            _ => None,
        };
        let Some((low, high)) = low
            .parse::<char>()
            .ok()
            .zip(high)
            .filter(|ends| ends.0 <= ends.1)
        else {
            let message =
                r"A range runs up from one character to another, as in [a-z]. Write \- for a dash.";
            return Err(Error::syntax(message, dash..dash + 1));
        };
        let range = self.range(low, high, dash..dash + 1)?;
        names.extend(range.filter(|&c| !is_skipped(c)).map(String::from));
        Ok(())
    }

    fn member(
        &mut self,
        text: &str,
        at: &mut usize,
        is_indexed: bool,
    ) -> Result<ClassMember, Error> {
        let (start, rest) = (*at, &text[*at..]);
        if let Some(inner) = rest.strip_prefix("[:") {
            let name = inner.strip_prefix('^').unwrap_or(inner);
            let length = name.bytes().take_while(u8::is_ascii_alphabetic).count();
            if name[length..].starts_with(":]") {
                *at = text.len() - name.len() + length + 2;
                self.is_programmers = true;
                let message = "This class is unknown. The classes are POSIX’s, such as [:alpha:].";
                let ends = named_class(&name[..length])
                    .ok_or_else(|| Error::syntax(message, start..*at))?;
                let is_negated = inner.starts_with('^');
                return Ok(ClassMember::Class(AsciiClass { ends, is_negated }));
            }
        }
        if rest.starts_with("&&") || (rest.starts_with("| ") && text[..start].ends_with(' ')) {
            let message = "Square brackets hold letters alone, and no operator such as && or foma’s |. \
                 Write a group in parentheses.";
            return Err(Error::syntax(message, start..start + 1));
        }
        if rest.starts_with('\\') {
            return self.escaped(text, at);
        }
        let sign = if is_indexed {
            &rest[..sign_length(rest)]
        } else {
            first_cluster(rest)
        };
        *at += sign.len();
        // These suggest that the brackets were meant as a set, as a group or as a POSIX class.
        let is_between = || {
            text[..start].ends_with(char::is_alphanumeric)
                && text[*at..].trim_start().starts_with(char::is_alphanumeric)
        };
        if (matches!(sign, "," | "|") && is_between())
            || (sign == ":" && text[..start].ends_with('['))
        {
            self.odd_signs.insert(sign.into());
        }
        if sign.chars().all(is_blank) && !(self.is_literal && sign == " ") {
            let is_at_an_end = text[..start].ends_with('[') != text[*at..].starts_with(']');
            if sign == " " && (is_at_an_end || text[..start].ends_with('[')) {
                self.odd_signs.insert("␣".into());
            }
            return Ok(ClassMember::Skipped);
        }
        Ok(match visible_part(sign) {
            sign if sign.chars().count() == 1 && (sign.is_ascii() || "εϵ·⋅¹²³".contains(sign)) => {
                ClassMember::Letter(sign.into())
            }
            sign => {
                letter_name(sign, start..*at)?.map_or(ClassMember::Skipped, ClassMember::Letter)
            }
        })
    }

    fn escaped(&mut self, text: &str, at: &mut usize) -> Result<ClassMember, Error> {
        let start = *at;
        let sign = &text[start..start + sign_length(&text[start..])];
        let is_latex =
            is_decoration(sign) || sign.starts_with(r"\letter") || sign.starts_with(r"\symbol");
        if !is_latex {
            if let Some((escape, length)) = escape(text, start)? {
                *at += length;
                self.is_programmers = true;
                return match escape {
                    Escape::Letter(c) => Ok(ClassMember::Letter(c.into())),
                    Escape::Class(class) => Ok(ClassMember::Class(class)),
                    Escape::Anchor(_) => Err(Error::syntax(
                        "An anchor cannot stand in a class.",
                        start..*at,
                    )),
                };
            }
            let escaped = first_cluster(&text[start + 1..]);
            if !escaped.is_empty() && !escaped.starts_with(|c: char| c.is_ascii_alphabetic()) {
                *at += 1 + escaped.len();
                return Ok(ClassMember::Letter(escaped.into()));
            }
        }
        *at += sign.len();
        Ok(letter_name(sign, start..*at)?.map_or(ClassMember::Skipped, ClassMember::Letter))
    }
}
