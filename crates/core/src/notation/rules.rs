//! Reads the factors that are given by rules: named words such as `Fibonacci(10)`, and iterated morphisms such as
//! `(a->ab, b->a)^10(a)`. They go into the reader's [`Grammar`](crate::grammar::Grammar), as do powers inside powers.

use std::collections::BTreeMap;
use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::arithmetic::{bracketed, evaluate};
use super::characters::{first_cluster, starts_exponent};
use super::reader::{ExponentBase, OutputMark, WordReader};
use super::{Error, ErrorKind, MAX_DEPTH, exponent};
use crate::Letter;
use crate::grammar::{Rule, Symbol};
use crate::word::{SUBSCRIPTS, factors};

/// Of the length of any rule's word.
pub const MOST_DIGITS: usize = 5000;
/// What a symbol in a rule costs, in letters written out.
pub(super) const RULE_COST: usize = 8;

const ARROWS: [&str; 6] = ["->", "→", "↦", "|->", r"\to", r"\mapsto"];

/// Each name without its dashes, and the images of a, b and c under the morphism that is iterated on a. Zimin words
/// have none, since each index brings a new letter.
const NAMED: [(&str, &[&str]); 5] = [
    ("fibonacci", &["ab", "a"]),
    ("tribonacci", &["ab", "ac", "a"]),
    ("thuemorse", &["ab", "ba"]),
    ("perioddoubling", &["ab", "aa"]),
    ("zimin", &[]),
];

/// If a text starts with a word's name and then a parenthesis, the name's rank and the byte of that parenthesis.
pub fn named_word_at(text: &str) -> Option<(usize, usize)> {
    NAMED.iter().enumerate().find_map(|(rank, (name, _))| {
        let mut rest = text;
        for (index, wanted) in name.chars().enumerate() {
            let start = rest
                .strip_prefix(['-', '–', '_', ' '])
                .filter(|_| index > 0)
                .unwrap_or(rest);
            rest = start.strip_prefix(|c: char| c.eq_ignore_ascii_case(&wanted))?;
        }
        let rest = rest.trim_start_matches(' ');
        rest.starts_with('(')
            .then(|| (rank, text.len() - rest.len()))
    })
}

fn after_arrow(text: &str) -> Option<&str> {
    ARROWS.iter().find_map(|arrow| text.strip_prefix(arrow))
}

/// The letter that a text starts with, and what follows the arrow after it.
fn rule_at(text: &str) -> Option<(&str, &str)> {
    let letter = first_cluster(text.trim_start());
    Some((
        letter,
        after_arrow(text.trim_start()[letter.len()..].trim_start())?,
    ))
}

fn is_separator(c: char) -> bool {
    matches!(c, ',' | ';' | '\n')
}

/// Whether a text has a named word, or a morphism in parentheses.
pub fn has_rule(text: &str) -> bool {
    let is_rule = |rest: &str| {
        named_word_at(rest).is_some() || rest.strip_prefix('(').and_then(rule_at).is_some()
    };
    text.contains('(') && text.char_indices().any(|(at, _)| is_rule(&text[at..]))
}

/// If a text is nothing but a morphism as SageMath writes it, such as `a->ab,b->a`, its first letter. Each letter must
/// have a rule and some word must grow, or else it could as well be a graph.
pub fn bare_morphism(text: &str) -> Option<&str> {
    let rules = text
        .split(is_separator)
        .filter(|rule| !rule.trim().is_empty());
    let rules: Vec<(&str, &str)> = rules.map(rule_at).collect::<Option<_>>()?;
    let is_known = |c: char| c.is_whitespace() || rules.iter().any(|rule| rule.0.starts_with(c));
    let is_closed = rules.iter().all(|rule| rule.1.chars().all(is_known));
    (is_closed && rules.iter().any(|rule| rule.1.trim().chars().count() > 1)).then(|| rules[0].0)
}

/// A word in the grammar, whose rules are all from the index `first` on.
#[derive(Clone, Copy)]
struct Part {
    first: usize,
    root: Symbol,
}

impl WordReader<'_> {
    /// Reads a named word or a morphism, and says whether there was one.
    pub fn rule(&mut self) -> Result<bool, Error> {
        let (start, rest) = (self.at, &self.text[self.at..]);
        let word = match named_word_at(rest) {
            Some((rank, open)) => {
                let inside = self.inside(start + open)?;
                self.at = inside.end + 1;
                let index = evaluate(&self.text[inside], None)
                    .ok()
                    .and_then(|index| index.to_biguint());
                let index = index.ok_or(ErrorKind::NotAnIndex.at(start..self.at))?;
                self.named(NAMED[rank].1, &index)
            }
            None if rest.strip_prefix('(').and_then(rule_at).is_some() => {
                let (images, times, argument) = self.morphism()?;
                self.iterate(&images, &times, argument)
            }
            None => {
                let arrow = after_arrow(rest).map(|after| start..self.text.len() - after.len());
                return arrow.map_or(Ok(false), |span| Err(ErrorKind::NotAMorphism.at(span)));
            }
        };
        let word = word.map_err(|kind| kind.at(start..self.at))?;
        self.base = ExponentBase::From(self.mark());
        self.ruled
            .extend(word.map(|rule| (self.letters.len(), rule)));
        Ok(true)
    }

    /// The bytes between the bracket at `open` and the one that closes it.
    fn inside(&self, open: usize) -> Result<Range<usize>, Error> {
        let inside = bracketed(&self.text[open..]).ok_or(ErrorKind::Unclosed.at(open..open + 1))?;
        Ok(open + 1..open + 1 + inside.len())
    }

    /// Reads some bytes of the text as a word of their own.
    fn part(&mut self, span: Range<usize>) -> Result<Part, Error> {
        if self.open.len() == MAX_DEPTH {
            return Err(ErrorKind::TooDeep.at(span));
        }
        let (text, mark, first) = (self.text, self.mark(), self.grammar.rules.len());
        (self.text, self.at, self.base) = (&text[..span.end], span.start, ExponentBase::Nothing);
        self.open.push((span.start, mark));
        self.read_to_end()?;
        self.open.pop();
        self.text = text;
        Ok(Part {
            first,
            root: self.fold(mark).map_err(|kind| kind.at(span))?,
        })
    }

    /// Reads a morphism's images, its exponent and its argument.
    fn morphism(&mut self) -> Result<(BTreeMap<Letter, Part>, BigUint, Part), Error> {
        let (text, start, mut images) = (self.text, self.at, BTreeMap::new());
        let inside = self.inside(start)?;
        let (mut at, mut depth) = (inside.start, 0);
        let ends_rule = |c: char| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            depth == 0 && is_separator(c)
        };
        for rule in text[inside.clone()].split(ends_rule) {
            let span = at..at + rule.len();
            at = span.end + 1;
            if rule.trim().is_empty() {
                continue;
            }
            let fault = || ErrorKind::NotAMorphism.at(span.clone());
            let (letter, image) = rule_at(rule).ok_or_else(fault)?;
            let letter = self
                .numbering
                .letter(letter)
                .ok()
                .flatten()
                .ok_or_else(fault)?;
            if images
                .insert(letter, self.part(span.end - image.len()..span.end)?)
                .is_some()
            {
                return Err(fault());
            }
        }
        let skip_spaces = |at: usize| text.len() - text[at..].trim_start().len();
        let (times, end) = match skip_spaces(inside.end + 1) {
            at if text[at..].starts_with(starts_exponent) => exponent::read(text, at)?,
            at => (BigUint::one(), at),
        };
        if !text[skip_spaces(end)..].starts_with('(') {
            return Err(ErrorKind::MissingArgument.at(start..end));
        }
        let argument = self.part(self.inside(skip_spaces(end))?)?;
        self.at += 1;
        Ok((images, times, argument))
    }

    fn named(&mut self, images: &[&str], index: &BigUint) -> Result<Symbol, ErrorKind> {
        if !images.is_empty() {
            let mut morphism = BTreeMap::new();
            for (rank, image) in images.iter().enumerate() {
                morphism.insert(self.latin(rank)?, self.spelt(image)?);
            }
            let first = self.spelt("a")?;
            return self.iterate(&morphism, index, first);
        }
        let mut word = None;
        for rank in 0..index.to_usize().unwrap_or(usize::MAX) {
            let (letter, before) = (self.latin(rank)?, self.grammar.rules.len());
            let letter = self.grammar.letters(&[letter]);
            word = self.grammar.sequence(&mut [word, letter, word].into_iter());
            self.pay_since(before)?;
        }
        Ok(word)
    }

    /// The letters a to z, and then a₁ to z₁, and so on.
    fn latin(&mut self, rank: usize) -> Result<Letter, ErrorKind> {
        let round = Some(rank / 26)
            .filter(|&round| round > 0)
            .map_or(String::new(), |round| round.to_string());
        let index = round
            .bytes()
            .map(|digit| SUBSCRIPTS[usize::from(digit - b'0')]);
        let name: String = [char::from(b'a' + (rank % 26) as u8)]
            .into_iter()
            .chain(index)
            .collect();
        Ok(self
            .numbering
            .symbol(&name)?
            .expect("a letter is not skipped"))
    }

    fn spelt(&mut self, word: &str) -> Result<Part, ErrorKind> {
        let letters: Vec<Letter> = word
            .bytes()
            .map(|c| self.latin(usize::from(c - b'a')))
            .collect::<Result<_, _>>()?;
        Ok(Part {
            first: self.grammar.rules.len(),
            root: self.grammar.letters(&letters),
        })
    }

    /// σⁿ⁺¹(a) is σ(a) with σⁿ(b) in the place of each letter b. A letter without an image stays as it is.
    fn iterate(
        &mut self,
        images: &BTreeMap<Letter, Part>,
        times: &BigUint,
        argument: Part,
    ) -> Result<Symbol, ErrorKind> {
        let mut now = BTreeMap::new();
        for part in images.values().chain([&argument]) {
            for index in part.first..part.root.map_or(0, |root| root + 1) {
                if let Rule::Letters(letters) = self.grammar.rules[index].clone() {
                    letters.into_iter().for_each(|a| {
                        _ = now.entry(a).or_insert_with(|| self.grammar.letters(&[a]))
                    });
                }
            }
        }
        let apply = |reader: &mut Self, part: Part, now: &BTreeMap<Letter, Symbol>| {
            let before = reader.grammar.rules.len();
            let word = reader
                .grammar
                .substitute(part.first, part.root, &|letter| now[&letter]);
            // Even an image that needs no new rule takes time.
            reader.pay(part.root.map_or(1, |root| root + 1 - part.first))?;
            reader.pay_since(before).map(|()| word)
        };
        for _ in 0..times.to_usize().unwrap_or(usize::MAX) {
            let next = images
                .iter()
                .map(|(&letter, &image)| Ok((letter, apply(self, image, &now)?)));
            let next: Vec<_> = next.collect::<Result<_, ErrorKind>>()?;
            now.extend(next);
        }
        apply(self, argument, &now)
    }

    /// Takes everything since `mark` out of the output, as a rule.
    pub fn fold(&mut self, mark: OutputMark) -> Result<Symbol, ErrorKind> {
        let (before, mut parts) = (self.grammar.rules.len(), Vec::new());
        let (mut start, mut powers) = (mark.letters, &self.powers[mark.powers..]);
        let rules = self.ruled[mark.ruled..]
            .iter()
            .map(|&(at, rule)| (at, Some(rule)));
        for (end, rule) in rules.chain([(self.letters.len(), None)]) {
            let (here, later) =
                powers.split_at(powers.partition_point(|power| power.range.end <= end));
            for (base, exponent) in factors(&self.letters[..end], here, start) {
                let base = self.grammar.letters(base);
                parts.push(self.grammar.power(base, exponent));
            }
            parts.push(rule);
            (start, powers) = (end, later);
        }
        self.truncate(mark);
        let rule = self.grammar.sequence(&mut parts.into_iter());
        self.pay_since(before).map(|()| rule)
    }

    pub fn raise_as_rule(&mut self, mark: OutputMark, exponent: BigUint) -> Result<(), ErrorKind> {
        let (base, before) = (self.fold(mark)?, self.grammar.rules.len());
        let power = self.grammar.power(base, exponent);
        self.ruled
            .extend(power.map(|rule| (self.letters.len(), rule)));
        self.pay_since(before)
    }

    fn pay(&mut self, letters: usize) -> Result<(), ErrorKind> {
        self.letters_left = self
            .letters_left
            .checked_sub(letters)
            .ok_or(ErrorKind::NestedPowersTooLong)?;
        Ok(())
    }

    /// Counts the rules from an index on against the limits. Their lengths take room too.
    fn pay_since(&mut self, first: usize) -> Result<(), ErrorKind> {
        (first..self.grammar.rules.len()).try_for_each(|index| {
            match self.grammar.lengths[index].bits() as usize {
                bits if bits > MOST_DIGITS * 10 / 3 => Err(ErrorKind::NestedPowersTooLong),
                bits => self.pay(RULE_COST * self.grammar.rules[index].parts().len() + bits / 128),
            }
        })
    }
}
