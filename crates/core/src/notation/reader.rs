//! Reads the text of a word: letters, groups, exponents and LaTeX.
//!
//! [`read_within`] tries `plain.rs` first. Otherwise it makes one pass. A power is kept as a range
//! of the letters and an exponent. A few letters of powers inside a power are written out, and more become rules,
//! which `rules.rs` makes.

use std::cell::OnceCell;
use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::arithmetic::{MOST_BITS, bracketed};
use super::characters::{CARETS, first_cluster, is_notation, starts_exponent, visible_part};
use super::letters::{ByteMeaning, LetterNumbering};
use super::names::first_letter;
use super::{Error, ErrorKind, MAX_DEPTH, Options, exponent, plain};
use crate::grammar::Grammar;
use crate::word::{Power, expand};
use crate::{Letter, Word, progress};

/// Bytes for each call of the fast path. Browsers swap in optimised code only between calls.
const BATCH: usize = 4096;
/// In letters. Up to this length, a base with powers in it is quicker to write out than to keep as rules.
const LONGEST_WRITTEN_BASE: usize = 64;

/// LaTeX commands that change how a word looks, not what it is.
pub const DECORATIONS: &str = "mathtt mathrm mathit mathbf mathsf mathnormal boldsymbol text texttt textrm textit \
    textbf textsf mbox tt rm it bf sf cdot quad qquad ensuremath displaystyle textstyle scriptstyle left right \
    big bigl bigr Big Bigl Bigr bigg biggl biggr Bigg Biggl Biggr";

/// A place in the output: how many letters, powers and rules came before it.
#[derive(Clone, Copy)]
pub(super) struct OutputMark {
    pub letters: usize,
    pub powers: usize,
    pub ruled: usize,
}

/// What an exponent would apply to, if one came now.
#[derive(Clone, Copy)]
pub(super) enum ExponentBase {
    Nothing,
    From(OutputMark),
    /// Another exponent, which starts at this byte.
    Exponent(usize),
}

pub(super) struct WordReader<'a> {
    pub text: &'a str,
    pub at: usize,
    pub options: Options,
    pub numbering: LetterNumbering<'a>,
    pub letters: Vec<Letter>,
    pub powers: Vec<Power>,
    /// The byte and the place of each open bracket.
    pub open: Vec<(usize, OutputMark)>,
    pub base: ExponentBase,
    /// How many more letters may be written. The count never rises again, so this bounds the time too.
    pub letters_left: usize,
    is_greek: OnceCell<bool>,
    pub grammar: Grammar,
    /// The factors that are rules, each with the number of letters before it.
    pub ruled: Vec<(usize, usize)>,
}

/// Reads a word, writing out at most `limit` letters.
pub fn read_within(text: &str, options: Options, limit: usize) -> Result<Word, Error> {
    if let Some(word) = (text.len() <= limit)
        .then(|| plain::read(text, options))
        .flatten()
    {
        return Ok(word);
    }
    let mut reader = WordReader {
        text,
        at: 0,
        options,
        numbering: LetterNumbering::new(options),
        letters: Vec::with_capacity(text.len().min(limit)),
        powers: Vec::new(),
        open: Vec::new(),
        base: ExponentBase::Nothing,
        letters_left: limit,
        is_greek: OnceCell::new(),
        grammar: Grammar::default(),
        ruled: Vec::new(),
    };
    let start = reader.mark();
    reader.read_to_end()?;
    if reader.ruled.is_empty() {
        let alphabet = reader.numbering.finish(&mut reader.letters);
        return Ok(Word::new(alphabet, reader.letters, reader.powers));
    }
    let root = reader
        .fold(start)
        .map_err(|kind| kind.at(0..text.len()))?
        .expect("it has a rule");
    let (grammar, alphabet) = reader
        .grammar
        .finish(root, |letters| reader.numbering.finish(letters));
    Ok(Word::of_rules(alphabet, grammar))
}

impl<'a> WordReader<'a> {
    /// Reads the rest of the text, which must close the brackets that it opens.
    pub fn read_to_end(&mut self) -> Result<(), Error> {
        let (mut turn, depth) = (0, self.open.len());
        while let Some(c) = self.text[self.at..].chars().next() {
            progress::tick_at(turn, self.at, self.text.len());
            turn += 1;
            let is_read = if self.options.rules && !self.options.literal {
                self.rule()?
            } else {
                self.plain_run()
            };
            match (is_read, self.options.literal) {
                (true, _) => {}
                (_, true) => self.letter()?,
                _ if depth > 0 && self.open.len() == depth && matches!(c, ')' | '}') => {
                    return Err(ErrorKind::Unopened.at(self.at..self.at + 1));
                }
                _ => self.symbol(c)?,
            }
        }
        self.open[depth..]
            .last()
            .map_or(Ok(()), |&(at, _)| Err(ErrorKind::Unclosed.at(at..at + 1)))
    }

    pub fn mark(&self) -> OutputMark {
        OutputMark {
            letters: self.letters.len(),
            powers: self.powers.len(),
            ruled: self.ruled.len(),
        }
    }

    /// The fast path: ASCII characters that were met before as letters or as skipped, and that no
    /// accent follows. Says whether it read any.
    #[inline(never)]
    fn plain_run(&mut self) -> bool {
        let (start, before) = (self.at, self.letters.len());
        let rest = &self.text.as_bytes()[start..];
        let rest = &rest[..rest.len().min(self.letters_left).min(BATCH)];
        let mut index = 0;
        while index + 1 < rest.len() && rest[index + 1].is_ascii() {
            match self.numbering.meaning(rest[index]) {
                ByteMeaning::Letter(letter) => self.letters.push(letter),
                ByteMeaning::Skipped => {}
                ByteMeaning::Unknown => break,
            }
            index += 1;
        }
        self.at += index;
        if self.letters.len() > before {
            self.letters_left -= self.letters.len() - before;
            self.base = ExponentBase::From(OutputMark {
                letters: self.letters.len() - 1,
                ..self.mark()
            });
        }
        index > 0
    }

    fn letter(&mut self) -> Result<(), Error> {
        self.take(first_letter(&self.text[self.at..], self.options))
    }

    fn take(&mut self, cluster: &'a str) -> Result<(), Error> {
        let span = self.at..self.at + cluster.len();
        self.at = span.end;
        let letter = self.numbering.letter(cluster);
        letter
            .and_then(|letter| letter.map_or(Ok(()), |letter| self.push(letter)))
            .map_err(|kind| kind.at(span))
    }

    fn push(&mut self, letter: Letter) -> Result<(), ErrorKind> {
        self.letters_left = self.letters_left.checked_sub(1).ok_or(ErrorKind::TooLong)?;
        self.base = ExponentBase::From(self.mark());
        self.letters.push(letter);
        Ok(())
    }

    /// Reads the argument of `\symbol{94}` or `\letter{10}`: a letter by its code point or its name.
    fn letter_command(&mut self, is_code: bool) -> Result<(), ErrorKind> {
        let argument = Some(&self.text[self.at..])
            .filter(|rest| rest.starts_with('{'))
            .and_then(bracketed)
            .ok_or(ErrorKind::UnknownCommand)?;
        let name = match is_code {
            true => argument
                .parse()
                .ok()
                .and_then(char::from_u32)
                .ok_or(ErrorKind::UnknownCommand)?
                .to_string(),
            false => argument.to_owned(),
        };
        self.at += argument.len() + 2;
        self.numbering
            .symbol(&name)?
            .map_or(Ok(()), |letter| self.push(letter))
    }

    fn symbol(&mut self, c: char) -> Result<(), Error> {
        let span = self.at..self.at + c.len_utf8();
        match c {
            // With an accent on it, any character is a letter.
            _ if !is_notation(c)
                || visible_part(first_cluster(&self.text[self.at..])).len() > span.len() =>
            {
                return self.letter();
            }
            // A look-alike of the caret is a letter where it cannot be one.
            _ if CARETS[1..].contains(&c) && exponent::read(self.text, self.at).is_err() => {
                return self.letter();
            }
            _ if starts_exponent(c) => return self.exponent(),
            '\\' => return self.command(),
            '(' | '{' if self.open.len() == MAX_DEPTH => return Err(ErrorKind::TooDeep.at(span)),
            '(' | '{' => {
                self.open.push((self.at, self.mark()));
                self.base = ExponentBase::Nothing;
            }
            ')' | '}' => match self.open.pop() {
                Some((at, mark)) if (self.text.as_bytes()[at] == b'(') == (c == ')') => {
                    self.base = ExponentBase::From(mark)
                }
                Some((at, _)) => return Err(ErrorKind::Unclosed.at(at..at + 1)),
                None => return Err(ErrorKind::Unopened.at(span)),
            },
            '$' => {}
            '·' | '⋅' => self.base = ExponentBase::Nothing,
            'ε' | 'ϵ' if !self.is_greek() => self.base = ExponentBase::From(self.mark()),
            _ => return self.letter(),
        }
        self.at = span.end;
        Ok(())
    }

    /// Among other Greek letters, ε is a letter and not the empty word.
    fn is_greek(&self) -> bool {
        let other_greek = |c: char| matches!(c, 'Ά'..='ώ' | 'ἀ'..='ῼ') && c != 'ε';
        *self
            .is_greek
            .get_or_init(|| self.text.chars().any(other_greek))
    }

    fn command(&mut self) -> Result<(), Error> {
        let start = self.at;
        self.at += 1;
        let rest = &self.text[self.at..];
        let name = &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()];
        self.at += name.len();
        match (name, rest.chars().next()) {
            ("", Some(',' | ';' | ':' | '!' | ' ' | '(' | ')' | '[' | ']')) => self.at += 1,
            ("", Some(_)) => return self.take(first_cluster(rest)),
            ("epsilon" | "varepsilon", _) => self.base = ExponentBase::From(self.mark()),
            ("symbol" | "letter", _) => {
                return self
                    .letter_command(name == "symbol")
                    .map_err(|kind| kind.at(start..self.at));
            }
            _ if DECORATIONS.split(' ').any(|known| known == name) => {}
            _ => return Err(ErrorKind::UnknownCommand.at(start..self.at)),
        }
        Ok(())
    }

    fn exponent(&mut self) -> Result<(), Error> {
        let start = self.at;
        let (exponent, end) = exponent::read(self.text, start)?;
        self.at = end;
        match std::mem::replace(&mut self.base, ExponentBase::Exponent(start)) {
            ExponentBase::Nothing => Err(ErrorKind::MissingBase.at(start..end)),
            ExponentBase::Exponent(first) => Err(ErrorKind::DoubleExponent.at(first..end)),
            ExponentBase::From(mark) => self
                .raise(mark, exponent)
                .map_err(|kind| kind.at(start..end)),
        }
    }

    /// Raises everything since `mark` to a power.
    fn raise(&mut self, mark: OutputMark, exponent: BigUint) -> Result<(), ErrorKind> {
        let range: Range<usize> = mark.letters..self.letters.len();
        let has_rules = self.ruled.len() > mark.ruled;
        if exponent.is_one() || (range.is_empty() && !has_rules) {
            return Ok(());
        }
        match &mut self.powers[mark.powers..] {
            _ if exponent.is_zero() => self.truncate(mark),
            _ if has_rules => self.raise_as_rule(mark, exponent)?,
            [] => self.powers.push(Power { range, exponent }),
            [inner] if inner.range == range => {
                inner.exponent *= exponent;
                if inner.exponent.bits() > MOST_BITS {
                    return Err(ErrorKind::ExponentTooLarge);
                }
            }
            inner => {
                let Some(base) = expand(&self.letters, inner, range.start, LONGEST_WRITTEN_BASE)
                else {
                    return self.raise_as_rule(mark, exponent);
                };
                let left = self.letters_left.checked_sub(base.len() - range.len());
                self.letters_left = left.ok_or(ErrorKind::NestedPowersTooLong)?;
                self.truncate(mark);
                self.letters.extend(base);
                self.powers.push(Power {
                    range: range.start..self.letters.len(),
                    exponent,
                });
            }
        }
        Ok(())
    }

    pub fn truncate(&mut self, mark: OutputMark) {
        self.ruled.truncate(mark.ruled);
        self.letters.truncate(mark.letters);
        self.powers.truncate(mark.powers);
    }
}
