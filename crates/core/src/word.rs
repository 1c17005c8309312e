//! Words and their alphabets.
//!
//! A [`Word`] comes from `notation::read`, and keeps its powers unexpanded. Most algorithms take the slice of
//! [`Letter`]s that [`Word::letters`] writes out, and [`Alphabet::join`] turns such a slice back into text.

use std::ops::{Deref, Range};
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use unicode_segmentation::UnicodeSegmentation;

use crate::grammar::{Grammar, repeat_from};
use crate::letter::Letter;

/// The most letters that a word may have when written out.
pub const MAX_LETTERS: usize = 1 << 25;

/// The names of a word's letters, in code point order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    names: Arc<[String]>,
    /// Some name is so long that only a space can show where it ends.
    is_spaced: bool,
}

pub(crate) const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

impl Alphabet {
    /// `names` must be sorted and distinct, and no more than a [`Letter`] can count.
    pub(crate) fn new(names: Vec<String>) -> Self {
        let is_long = |name: &String| {
            name.len() > 1
                && name
                    .trim_end_matches(SUBSCRIPTS)
                    .graphemes(true)
                    .nth(1)
                    .is_some()
        };
        Self {
            is_spaced: names.iter().any(is_long),
            names: names.into(),
        }
    }

    /// The number of letters.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there is no letter, as for the empty word.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The names, by rank.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The letter with this name.
    pub fn letter(&self, name: &str) -> Option<Letter> {
        let rank = self
            .names
            .binary_search_by(|other| other.as_str().cmp(name));
        rank.ok().map(|rank| rank as Letter)
    }

    /// The letters of both alphabets, unless they are more than a [`Letter`] can count.
    pub fn union(&self, other: &Self) -> Option<Self> {
        let mut names = Vec::with_capacity(self.len().max(other.len()));
        let mut theirs = other.names.iter().peekable();
        for name in self.names.iter() {
            names.extend(
                std::iter::from_fn(|| theirs.next_if(|&their| their <= name))
                    .filter(|&their| their != name)
                    .cloned(),
            );
            names.push(name.clone());
        }
        names.extend(theirs.cloned());
        (names.len() <= usize::from(Letter::MAX) + 1).then(|| Self::new(names))
    }

    /// The names of `letters`, joined. There are spaces between them if the alphabet has a letter
    /// such as `10`, which could be taken for two.
    ///
    /// # Panics
    /// If a letter is not in this alphabet.
    pub fn join(&self, letters: &[Letter]) -> String {
        let mut text = String::with_capacity(letters.len());
        for &letter in letters {
            if self.is_spaced && !text.is_empty() {
                text.push(' ');
            }
            text += &self.names[usize::from(letter)];
        }
        text
    }
}

/// A stretch of a word's stored letters that stands `exponent` times, at least twice.
#[derive(Clone, Debug)]
pub(crate) struct Power {
    pub range: Range<usize>,
    pub exponent: BigUint,
}

/// A word as a sequence of powers, or as rules, so that it may be far too long to write out.
///
/// ```
/// let word: piecewise::Word = "(ab)^3 c".parse()?;
/// assert_eq!(word.length(), 7u32.into());
/// assert_eq!(word.alphabet().join(&word.letters().unwrap()), "abababc");
/// # Ok::<(), piecewise::notation::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Word {
    alphabet: Alphabet,
    stored: Letters,
    /// In order, and without overlap.
    powers: Vec<Power>,
    /// With these, it has no stored letters.
    rules: Option<Arc<Rules>>,
}

#[derive(Debug)]
struct Rules {
    grammar: Grammar,
    /// The grammar's outer powers with their bases written out, once they have been asked for.
    written: OnceLock<Vec<(Vec<Letter>, BigUint)>>,
}

impl Rules {
    /// The letters in those bases, unless they are too many to write out.
    fn in_bases(&self) -> Option<usize> {
        let lengths = self
            .grammar
            .outer_powers()
            .map(|(base, _)| &self.grammar.lengths[base]);
        lengths
            .sum::<BigUint>()
            .to_usize()
            .filter(|&sum| sum <= MAX_LETTERS)
    }

    fn written(&self) -> &[(Vec<Letter>, BigUint)] {
        let write = |(base, exponent)| {
            let mut letters = Vec::new();
            self.grammar.write(base, &mut letters);
            (letters, exponent)
        };
        self.written
            .get_or_init(|| self.grammar.outer_powers().map(write).collect())
    }
}

type Factors<'a> = Box<dyn Iterator<Item = (&'a [Letter], BigUint)> + Send + Sync + 'a>;

impl Word {
    pub(crate) fn of_rules(alphabet: Alphabet, grammar: Grammar) -> Self {
        Self {
            alphabet,
            rules: Some(Arc::new(Rules {
                grammar,
                written: OnceLock::new(),
            })),
            ..Self::default()
        }
    }

    pub(crate) fn grammar(&self) -> Option<&Grammar> {
        Some(&self.rules.as_ref()?.grammar)
    }

    /// The letters in the bases of [`Self::factors`], unless those are too many to go through.
    pub(crate) fn in_bases(&self) -> Option<usize> {
        self.rules
            .as_ref()
            .map_or(Some(self.stored.len()), |rules| rules.in_bases())
    }

    pub(crate) fn new(alphabet: Alphabet, stored: Vec<Letter>, powers: Vec<Power>) -> Self {
        Self {
            alphabet,
            stored: Letters(stored.into()),
            powers,
            rules: None,
        }
    }

    /// The letters that occur.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of letters, with every power counted in full.
    pub fn length(&self) -> BigUint {
        match self.grammar() {
            Some(grammar) => grammar.lengths[grammar.root()].clone(),
            None => factors(&self.stored, &self.powers, 0)
                .map(|(base, exponent)| exponent * base.len())
                .sum(),
        }
    }

    /// The word as `(base, exponent)` pairs, with no empty base and no zero exponent. Powers inside a power are
    /// written out. If that would pass [`MAX_LETTERS`], the pairs are the innermost powers, which may be too many to
    /// go through.
    pub fn factors(&self) -> impl Iterator<Item = (&[Letter], BigUint)> {
        match self
            .rules
            .as_ref()
            .filter(|rules| rules.in_bases().is_some())
        {
            Some(rules) => Box::new(
                rules
                    .written()
                    .iter()
                    .map(|(base, exponent)| (&base[..], exponent.clone())),
            ),
            None => inner_powers(self),
        }
    }

    /// The word written out, or `None` if it has more than [`MAX_LETTERS`] letters.
    pub fn letters(&self) -> Option<Arc<[Letter]>> {
        written(self).map(|letters| letters[..].into())
    }

    /// The word written out in a larger alphabet, as it must be to be compared with another word.
    /// `None` if it is too long, or if the alphabet lacks one of its letters.
    ///
    /// ```
    /// use piecewise::{Word, theory};
    ///
    /// let (u, v): (Word, Word) = ("bb".parse()?, "ab".parse()?);
    /// let alphabet = u.alphabet().union(v.alphabet()).unwrap();
    /// let found = theory::distinguisher(&u.letters_in(&alphabet).unwrap(), &v.letters_in(&alphabet).unwrap());
    /// assert_eq!(alphabet.join(&found.unwrap()), "a");
    /// # Ok::<(), piecewise::notation::Error>(())
    /// ```
    pub fn letters_in(&self, alphabet: &Alphabet) -> Option<Arc<[Letter]>> {
        written_in(self, alphabet).map(|letters| letters[..].into())
    }
}

/// Letters that are shared. Unlike an `Arc<[Letter]>`, they are made from a vector without a copy.
#[derive(Clone, Debug, Default)]
pub struct Letters(Arc<Vec<Letter>>);

impl Deref for Letters {
    type Target = [Letter];

    fn deref(&self) -> &[Letter] {
        &self.0
    }
}

impl AsRef<[Letter]> for Letters {
    fn as_ref(&self) -> &[Letter] {
        self
    }
}

/// Like [`Word::factors`], but nothing is written out, so the first few are always quick.
pub fn inner_powers(word: &Word) -> Factors<'_> {
    match word.grammar() {
        Some(grammar) => Box::new(grammar.inner_powers()),
        None => Box::new(factors(&word.stored, &word.powers, 0)),
    }
}

/// [`Word::letters`], but a word without powers shares its letters instead of copying them.
pub fn written(word: &Word) -> Option<Letters> {
    if let Some(grammar) = word.grammar() {
        let mut letters = Vec::with_capacity(
            word.length()
                .to_usize()
                .filter(|&length| length <= MAX_LETTERS)?,
        );
        grammar.write(grammar.root(), &mut letters);
        return Some(Letters(letters.into()));
    }
    if word.powers.is_empty() {
        return Some(word.stored.clone());
    }
    Some(Letters(
        expand(&word.stored, &word.powers, 0, MAX_LETTERS)?.into(),
    ))
}

/// [`Word::letters_in`], which shares the letters as [`written`] does if the alphabet is the word's own.
pub fn written_in(word: &Word, alphabet: &Alphabet) -> Option<Letters> {
    if *alphabet == word.alphabet {
        return written(word);
    }
    let names = word.alphabet.names().iter();
    let ranks: Vec<Letter> = names
        .map(|name| alphabet.letter(name))
        .collect::<Option<_>>()?;
    let letters: Vec<Letter> = written(word)?
        .iter()
        .map(|&letter| ranks[usize::from(letter)])
        .collect();
    Some(Letters(letters.into()))
}

/// The factors of `stored[start..]`, in which all of `powers` lie.
pub(crate) fn factors<'a>(
    stored: &'a [Letter],
    powers: &'a [Power],
    start: usize,
) -> impl Iterator<Item = (&'a [Letter], BigUint)> {
    let mut done = start;
    let plain = move |range: Range<usize>| (&stored[range], BigUint::from(1u8));
    let tail = powers.last().map_or(start, |power| power.range.end);
    let pairs = powers.iter().flat_map(move |Power { range, exponent }| {
        let before = std::mem::replace(&mut done, range.end)..range.start;
        [plain(before), (&stored[range.clone()], exponent.clone())]
    });
    pairs
        .chain([plain(tail..stored.len())])
        .filter(|(base, _)| !base.is_empty())
}

/// Writes out `stored[start..]`, unless that takes more than `limit` letters.
pub(crate) fn expand(
    stored: &[Letter],
    powers: &[Power],
    start: usize,
    limit: usize,
) -> Option<Vec<Letter>> {
    let length = factors(stored, powers, start).try_fold(0usize, |sum, (base, exponent)| {
        sum.checked_add(exponent.to_usize()?.checked_mul(base.len())?)
            .filter(|&sum| sum <= limit)
    })?;
    let mut letters = Vec::with_capacity(length);
    for (base, exponent) in factors(stored, powers, start) {
        let from = letters.len();
        letters.extend_from_slice(base);
        repeat_from(&mut letters, from, base.len() * exponent.to_usize()?);
    }
    Some(letters)
}
