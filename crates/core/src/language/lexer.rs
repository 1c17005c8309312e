//! Splits the text of an expression into tokens.
//!
//! One sign can mean different things to a textbook and to a programmer, so [`lex`] first picks a [`Dialect`] from
//! how the text starts. If a text that began as a textbook's turns out to have a programmer's sign, it is read again.
//! The spellings are in `tokens.rs`, classes in `classes.rs`, and escapes in `escapes.rs`.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Error;
use super::classes::ClassReader;
use super::escapes::{AsciiClass, Escape, Flags, escape, extension};
use super::tokens::{
    SpannedToken, Token, braced_numbers, count_bounds, is_among, is_decoration, letter_name,
    read_exponent, sign_length, token_of,
};
use super::tree::Anchor;
use crate::notation::characters::{first_cluster, is_blank, starts_exponent, visible_part};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dialect {
    /// As in books and in LaTeX.
    Textbook,
    /// The same with some sign that only programmers write. A comma outside a set is a letter, and
    /// so is what LaTeX would skip, such as `\(`.
    Mixed,
    /// It starts with an anchor or with flags. All but the programmers' operators are letters.
    Regex,
}

pub(super) struct Lexed {
    pub tokens: Vec<SpannedToken>,
    pub dialect: Dialect,
    pub odd_signs: BTreeSet<String>,
}

/// LaTeX's spaces, and what it puts around a formula.
const LATEX_SPACES: &str = r"\, \; \:";
const LATEX_ENDS: &str = r"\( \) \[ \]";
/// The operators of foma and XFST that would otherwise pass for letters and dots.
const FOMA: &str = ".o. .O. .x. .P. .p. .#. -> <- <-> => @-> @> (->) <>";

pub(super) fn lex(text: &str) -> Result<Lexed, Error> {
    let start = text.trim_start();
    let has_flags = start.starts_with("(?")
        && matches!(extension(start, 0, &mut Flags::default()), Ok((_, false)));
    if has_flags || start.starts_with('^') || start.starts_with(r"\A") {
        return Lexer::new(text, Dialect::Regex).run().map(|found| found.0);
    }
    match Lexer::new(text, Dialect::Textbook).run()? {
        (_, true) => Lexer::new(text, Dialect::Mixed).run().map(|found| found.0),
        (lexed, false) => Ok(lexed),
    }
}

/// A bracket that is open.
struct OpenBracket {
    sign: char,
    /// The flags outside it.
    flags: Flags,
    /// The braces of a font are not seen in print, so they group nothing.
    is_hidden: bool,
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    dialect: Dialect,
    tokens: Vec<SpannedToken>,
    classes: ClassReader,
    flags: Flags,
    opened: Vec<OpenBracket>,
    /// The byte of a `$` that has opened a formula, and whether an operator came before it.
    dollar: Option<(usize, bool)>,
    /// For `(`, `{` and `[`, whether the text closes it only without a backslash.
    is_closed_bare: [bool; 3],
    is_programmers: bool,
    odd_signs: BTreeSet<String>,
}

impl<'a> Lexer<'a> {
    fn new(text: &'a str, dialect: Dialect) -> Self {
        let mut classes = ClassReader::default();
        classes.is_literal = dialect != Dialect::Textbook;
        Self {
            text: text.trim_end(),
            at: text.trim_end().len() - text.trim().len(),
            dialect,
            tokens: Vec::new(),
            classes,
            flags: Flags::default(),
            opened: Vec::new(),
            dollar: None,
            is_closed_bare: [r"\)", r"\}", r"\]"]
                .map(|end| text.contains(&end[1..]) && !text.contains(end)),
            is_programmers: false,
            odd_signs: BTreeSet::new(),
        }
    }

    /// Reads all the tokens, and says whether there was a sign that only programmers write.
    fn run(mut self) -> Result<(Lexed, bool), Error> {
        while let Some(c) = self.rest().chars().next() {
            let start = self.at;
            self.classes.ignores_case = self.flags.ignores_case;
            let token = match c {
                '[' => Some(Token::Class(
                    self.classes.bracketed(self.text, &mut self.at)?,
                )),
                ']' => {
                    return Err(self.error_here("This bracket closes nothing that was opened.", 1));
                }
                '(' if self.rest().starts_with("(?") && !self.rest().starts_with("(?*") => {
                    self.extension()?
                }
                '\\' if self.is_escape() => self.escape()?,
                _ if self.dialect == Dialect::Regex => self.regex_sign(c)?,
                _ => self.textbook_sign(c)?,
            };
            if let Some(token) = token {
                self.push(token, start..self.at);
            }
        }
        self.end_alternative(self.at);
        match self.dollar {
            Some((at, true)) => return Err(foma_contains_error(at)),
            Some(_) => self.note_odd_sign("$"),
            None => {}
        }
        self.odd_signs.append(&mut self.classes.odd_signs);
        let lexed = Lexed {
            tokens: self.tokens,
            dialect: self.dialect,
            odd_signs: self.odd_signs,
        };
        Ok((lexed, self.is_programmers || self.classes.is_programmers))
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn last(&self) -> Option<&Token> {
        self.tokens.last().map(|entry| &entry.0)
    }

    fn error_here(&self, message: &str, length: usize) -> Error {
        Error::syntax(message, self.at..self.at + length)
    }

    fn note_odd_sign(&mut self, sign: &str) {
        self.odd_signs.insert(sign.into());
    }

    fn push(&mut self, token: Token, span: Range<usize>) {
        let is_bar = token == Token::Or && span.len() == 1;
        if is_bar && matches!(self.last(), None | Some(Token::Open('('))) {
            self.tokens.push((Token::Epsilon, span.clone()));
        } else if is_bar || token == Token::Close('(') {
            self.end_alternative(span.start);
        }
        match token {
            Token::Open(sign) if !self.text[span.clone()].starts_with("(?") => {
                self.open(sign, false)
            }
            Token::Close(_) => {
                self.flags = self.opened.pop().map_or(self.flags, |outer| outer.flags)
            }
            _ => {}
        }
        self.tokens.push((token, span));
    }

    /// If nothing follows a `|`, that alternative is the empty word.
    fn end_alternative(&mut self, at: usize) {
        if matches!(self.tokens.last(), Some((Token::Or, span)) if span.len() == 1) {
            self.tokens.push((Token::Epsilon, at..at));
        }
    }

    fn open(&mut self, sign: char, is_hidden: bool) {
        let flags = self.flags;
        self.opened.push(OpenBracket {
            sign,
            flags,
            is_hidden,
        });
    }

    fn letter(&self, name: String) -> Token {
        match self.flags.ignores_case && name.to_lowercase() != name.to_uppercase() {
            true => Token::Class(self.classes.choice([name].into(), false)),
            false => Token::Letter(name),
        }
    }

    /// A letter that has no backslash to show that it is meant as one.
    fn bare_letter(&mut self, name: String) -> Token {
        if !name.starts_with(|c: char| c.is_alphanumeric() || c.is_whitespace()) {
            self.note_odd_sign(&name);
        }
        self.letter(name)
    }

    fn extension(&mut self) -> Result<Option<Token>, Error> {
        let mut flags = self.flags;
        let (length, is_group) = extension(self.text, self.at, &mut flags)?;
        if is_group {
            self.open('(', false);
        }
        (self.at, self.flags, self.is_programmers) = (self.at + length, flags, true);
        Ok(is_group.then_some(Token::Open('(')))
    }

    /// Whether the backslash is a programmer's. `\da` is a digit and a, but `\delta` is LaTeX's.
    fn is_escape(&self) -> bool {
        let rest = self.rest();
        let sign = &rest[..1 + rest[1..]
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count()];
        let is_known = || {
            token_of(sign).is_some() || is_decoration(sign) || is_among(r"\letter \symbol", sign)
        };
        let is_short = sign.len() <= 3 && !is_among(r"\ne \ni \nu \to \pi \pm \ge \wp \wr", sign);
        self.dialect == Dialect::Regex
            || (rest[1..].starts_with(|c: char| c.is_ascii_alphanumeric())
                && !is_known()
                && match escape(self.text, self.at) {
                    Ok(Some((_, length))) => {
                        is_short || length > 2 || self.dialect == Dialect::Mixed
                    }
                    Ok(None) => false,
                    Err(_) => is_short || (rest.starts_with(r"\b") && rest.ends_with(r"\b")),
                })
    }

    fn escape(&mut self) -> Result<Option<Token>, Error> {
        let start = self.at;
        let Some((escape, length)) = escape(self.text, start)? else {
            let escaped = first_cluster(&self.rest()[1..]);
            if escaped.is_empty() || escaped.starts_with(|c: char| c.is_ascii_alphabetic()) {
                return Err(
                    self.error_here("This escape is unknown or incomplete.", 1 + escaped.len())
                );
            }
            let after_word =
                self.rest()[1 + escaped.len()..].trim_start_matches(char::is_alphanumeric);
            if escaped == "<" && after_word.starts_with(r"\>") {
                return Err(self.error_here(r"Word boundaries, such as \<, are not supported.", 2));
            }
            self.at += 1 + escaped.len();
            return Ok(Some(self.letter(escaped.into())));
        };
        (self.at, self.is_programmers) = (start + length, true);
        Ok(Some(match escape {
            Escape::Letter(c) => Token::Class(self.classes.choice([c.into()].into(), false)),
            Escape::Anchor(anchor) => Token::Anchor(anchor),
            Escape::Class(AsciiClass { ends, is_negated }) => {
                let names = self.classes.ascii(ends, start..self.at)?;
                Token::Class(self.classes.choice(names, is_negated))
            }
        }))
    }

    fn regex_sign(&mut self, c: char) -> Result<Option<Token>, Error> {
        let (start, rest) = (self.at, self.rest());
        if let Some(numbers) = braced_numbers(rest)
            && let Some(found) = count_bounds(numbers, start..start + numbers.len() + 2)
        {
            self.at += numbers.len() + 2;
            return found.map(|(least, most)| Some(Token::Count(least, most)));
        }
        let sign = first_cluster(rest);
        self.at += sign.len();
        Ok(match sign {
            "#" if self.flags.is_verbose => {
                self.at = start + rest.find('\n').unwrap_or(rest.len());
                None
            }
            _ if is_blank(c) && (self.flags.is_verbose || !matches!(c, ' ' | '\t')) => None,
            "^" => Some(Token::Anchor(Anchor::Start)),
            "$" => Some(Token::Anchor(Anchor::End)),
            "." | "|" | "*" | "+" | "?" | "(" | ")" => token_of(sign),
            _ => {
                let name = letter_name(sign, start..self.at).ok().flatten();
                Some(self.bare_letter(name.unwrap_or_else(|| sign.into())))
            }
        })
    }

    fn textbook_sign(&mut self, c: char) -> Result<Option<Token>, Error> {
        let (start, rest) = (self.at, self.rest());
        if is_blank(c) {
            return self.blank(c).map(|()| None);
        }
        if c == '^' && matches!(self.last(), None | Some(Token::Or | Token::Open('('))) {
            (self.at, self.is_programmers) = (start + 1, true);
            return Ok(Some(Token::Anchor(Anchor::Start)));
        }
        if starts_exponent(c) {
            return read_exponent(self.text, &mut self.at).map(Some);
        }
        if self.is_bare_difference() {
            self.at += 1;
            return Ok(Some(Token::Difference));
        }
        self.at += sign_length(rest);
        let sign = visible_part(&self.text[start..self.at]);
        if sign.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return Ok(Some(self.letter(sign.into())));
        }
        let stands_alone = self.text[..start].ends_with(' ') && self.rest().starts_with(' ');
        let is_mixed = self.dialect == Dialect::Mixed;
        let is_in_set = self.opened.last().is_some_and(|open| open.sign == '{');
        Ok(match sign {
            "-" | "−" | "–" | "\\" if stands_alone => Some(Token::Difference),
            "$" => self.dollar(start)?,
            "·" | "⋅" | "∘" => None,
            "," if is_mixed && !is_in_set => Some(self.bare_letter(sign.into())),
            "!" if self.lacks_operand() && is_mixed => Some(self.bare_letter(sign.into())),
            "!" if self.lacks_operand() && self.starts_alternative() => Some(Token::Epsilon),
            "|" if self.text[..start].ends_with(" |") && self.rest().starts_with(' ') => {
                let message = "The operator || is not supported. Write | for a union.";
                return Err(Error::syntax(message, start - 1..self.at));
            }
            "{" | r"\{" if is_set_builder(self.rest()) => {
                let message = "A set given by a condition, as in {w | …}, is not supported.";
                return Err(Error::syntax(message, start..self.at));
            }
            "{" if self.is_hidden_brace(start) => {
                self.open('{', true);
                None
            }
            "}" if self.opened.last().is_some_and(|open| open.is_hidden) => {
                self.opened.pop();
                None
            }
            _ if is_decoration(sign) => None,
            _ if is_among(LATEX_SPACES, sign) || is_among(LATEX_ENDS, sign) => {
                self.latex_mark(sign, start)
            }
            _ => self.operator_or_letter(sign, start)?,
        })
    }

    fn operator_or_letter(&mut self, sign: &str, start: usize) -> Result<Option<Token>, Error> {
        if let Some(token) = token_of(sign) {
            return Ok(Some(token));
        }
        let escaped = sign.strip_prefix('\\');
        if let Some(escaped) = escaped.filter(|&rest| rest == "-" || token_of(rest).is_some()) {
            return Ok(Some(Token::Letter(escaped.into())));
        }
        let name = letter_name(sign, start..self.at)?;
        Ok(name.map(|name| match escaped {
            Some(_) => self.letter(name),
            None => self.bare_letter(name),
        }))
    }

    fn blank(&mut self, c: char) -> Result<(), Error> {
        self.at += c.len_utf8();
        let word = self.rest().split(is_blank).next().unwrap_or_default();
        if word.len() < self.rest().len() && is_among(FOMA, word) {
            let message = format!("The operator {word} of foma and XFST is not supported.");
            return Err(self.error_here(&message, word.len()));
        }
        // A programmer's space is a letter, unless it sets off an operator.
        let is_between = self
            .last()
            .is_some_and(|last| last.ends_operand() || *last == Token::Plus)
            && word.starts_with(|c: char| {
                c.is_alphanumeric() || "([.".contains(c) || (c == '\\' && word.len() > 1)
            });
        if c == ' ' && is_between && self.dialect == Dialect::Mixed {
            self.note_odd_sign("␣");
        }
        Ok(())
    }

    /// `Σ*\{ab}`: the backslash does not belong to a bracket that is closed without one.
    fn is_bare_difference(&self) -> bool {
        let bracket = [r"\(", r"\{", r"\["]
            .iter()
            .position(|start| self.rest().starts_with(start));
        bracket.is_some_and(|index| self.is_closed_bare[index])
            && self.last().is_some_and(Token::ends_operand)
    }

    fn starts_alternative(&self) -> bool {
        matches!(
            self.last(),
            None | Some(Token::Or | Token::Plus | Token::Comma | Token::Open(_))
        )
    }

    fn lacks_operand(&self) -> bool {
        let rest = self.rest().trim_start();
        rest.is_empty() || rest.starts_with(['|', '+', ')', '}', ',', '*']) || rest == "$"
    }

    /// The braces of `\mathtt{ab}`, `{\tt ab}` and `{\uparrow}`.
    fn is_hidden_brace(&self, start: usize) -> bool {
        let is_font = |sign: &str| {
            let is_long = ["\\math", "\\text", "\\bold"]
                .iter()
                .any(|start| sign.starts_with(start));
            is_decoration(sign)
                && (is_long || is_among(r"\mbox \ensuremath \operatorname \bm", sign))
        };
        let before = self.text[..start]
            .trim_end()
            .trim_end_matches(|c: char| c.is_ascii_alphabetic());
        let command = before
            .strip_suffix('\\')
            .map(|before| self.text[before.len()..start].trim_end());
        let inner = self.rest().trim_start();
        let (first, after) = inner.split_at(sign_length(inner));
        let is_operator = |token: Token| {
            matches!(
                token,
                Token::Superwords
                    | Token::Subwords
                    | Token::Or
                    | Token::And
                    | Token::Difference
                    | Token::Plus
                    | Token::Star
            ) || (token == Token::Not && first != "!")
        };
        // After `\overline` or an arrow, braces show how far it reaches.
        let is_argument = matches!(
            self.last(),
            Some(Token::Not | Token::Superwords | Token::Subwords)
        );
        let is_switch = is_among(r"\tt \rm \it \bf \sf \displaystyle \textstyle", first);
        (!is_argument && (command.is_some_and(is_font) || is_switch))
            || (after.trim_start().starts_with('}')
                && (first == r"\cdot" || token_of(first).is_some_and(is_operator)))
    }

    fn latex_mark(&mut self, sign: &str, start: usize) -> Option<Token> {
        if self.dialect == Dialect::Mixed {
            return Some(Token::Letter(sign[1..].into()));
        }
        // The ends of a formula have the end of the text, or a space, on their outer side.
        let is_outermost = match sign {
            r"\(" | r"\[" => self.text[..start].chars().next_back().is_none_or(is_blank),
            r"\)" | r"\]" => self.rest().chars().next().is_none_or(is_blank),
            _ => true,
        };
        if !is_outermost {
            self.note_odd_sign(sign);
        }
        None
    }

    /// A `$` is one end of a formula, an anchor, or foma's "contains".
    fn dollar(&mut self, start: usize) -> Result<Option<Token>, Error> {
        if self.rest().starts_with('$') {
            self.at += 1;
            return Ok(None);
        }
        let follows_operator = self.last().is_some_and(|last| !last.ends_operand())
            && self
                .rest()
                .starts_with(|c: char| c.is_alphanumeric() || "[(?.".contains(c));
        let is_attached = self.text[..start].ends_with(|c| !is_blank(c));
        let ends_alternative = self.rest().is_empty() || self.rest().starts_with(['|', ')']);
        match self.dollar.take() {
            Some((_, true)) if follows_operator => return Err(foma_contains_error(start)),
            Some(_) if follows_operator && (!is_attached || self.last() == Some(&Token::Not)) => {
                return Err(foma_contains_error(start));
            }
            Some(_) => {}
            None if is_attached && ends_alternative => return Ok(Some(Token::Anchor(Anchor::End))),
            None => self.dollar = Some((start, follows_operator)),
        }
        Ok(None)
    }
}

/// Whether what follows a brace is `w ∈ …`, or `w | …` with words about w.
fn is_set_builder(inside: &str) -> bool {
    let Some(rest) = inside.trim_start().strip_prefix(['s', 'u', 'v', 'w', 'x']) else {
        return false;
    };
    let (variable, rest) = (&inside.trim_start()[..1], rest.trim_start());
    let condition = ["|", ":", r"\mid"]
        .iter()
        .find_map(|bar| rest.strip_prefix(bar));
    let is_about_it = |condition: &str| {
        let condition = condition.split(['{', '}']).next().unwrap_or_default();
        let mut words = condition.split(|c: char| !c.is_alphanumeric());
        words.any(|word| word == variable) && condition.trim().contains(' ')
    };
    rest.starts_with('∈') || rest.starts_with(r"\in") || condition.is_some_and(is_about_it)
}

fn foma_contains_error(at: usize) -> Error {
    let message = "The operator $ of foma, “contains”, is not supported. Write (.*a.*) for $a.";
    Error::syntax(message, at..at + 1)
}
