//! What counts as one letter, and when two are the same.

use std::collections::{BTreeMap, HashMap};

use unicode_normalization::UnicodeNormalization;

use super::characters::{fold, is_invisible, is_notation};
use super::{ErrorKind, Options};
use crate::{Alphabet, Letter};

/// The letter that a cluster stands for, or `None` if it is skipped.
fn name(cluster: &str, options: Options) -> Option<String> {
    let cluster = cluster.trim_matches(is_invisible);
    if cluster.chars().all(char::is_whitespace) {
        let kept = match cluster {
            "\r" | "\r\n" => "\n",
            "\u{a0}" | "\u{202f}" => " ",
            other => other,
        };
        return (options.keep_spaces && !kept.is_empty()).then(|| kept.to_owned());
    }
    Some(if options.ignore_case {
        fold(cluster).nfc().collect()
    } else {
        cluster.nfc().collect()
    })
}

/// Numbers the letters of a text in order of first use.
pub struct Numbering<'a> {
    options: Options,
    by_name: BTreeMap<String, Letter>,
    /// Clusters seen so far, with `None` for those that are skipped. The array has the single
    /// bytes that mean the same wherever they stand.
    plain: [Option<Option<Letter>>; 256],
    seen: HashMap<&'a str, Option<Letter>>,
}

impl<'a> Numbering<'a> {
    pub fn new(options: Options) -> Self {
        Self {
            options,
            by_name: BTreeMap::new(),
            plain: [None; 256],
            seen: HashMap::new(),
        }
    }

    pub fn letter(&mut self, cluster: &'a str) -> Result<Option<Letter>, ErrorKind> {
        self.seen
            .get(cluster)
            .copied()
            .map_or_else(|| self.learn(cluster), Ok)
    }

    #[inline(always)]
    pub fn plain(&self, byte: u8) -> Option<Option<Letter>> {
        self.plain[usize::from(byte)]
    }

    /// The letter for a character that was asked for by its number, which may be a space.
    pub fn symbol(&mut self, c: char) -> Result<Option<Letter>, ErrorKind> {
        let name = name(
            c.encode_utf8(&mut [0; 4]),
            Options {
                keep_spaces: true,
                ..self.options
            },
        );
        name.map(|name| self.number(name)).transpose()
    }

    #[cold]
    fn learn(&mut self, cluster: &'a str) -> Result<Option<Letter>, ErrorKind> {
        let letter = name(cluster, self.options)
            .map(|name| self.number(name))
            .transpose()?;
        if let &[byte] = cluster.as_bytes()
            && byte != b'\r'
            && (self.options.literal || !is_notation(char::from(byte)))
        {
            self.plain[usize::from(byte)] = Some(letter);
        }
        self.seen.insert(cluster, letter);
        Ok(letter)
    }

    fn number(&mut self, name: String) -> Result<Letter, ErrorKind> {
        if let Some(&letter) = self.by_name.get(&name) {
            return Ok(letter);
        }
        let letter =
            Letter::try_from(self.by_name.len()).map_err(|_| ErrorKind::TooManyDistinctLetters)?;
        self.by_name.insert(name, letter);
        Ok(letter)
    }

    /// Renumbers `letters` by rank, in the alphabet of those that occur.
    pub fn finish(self, letters: &mut [Letter]) -> Alphabet {
        let mut occurs = vec![false; self.by_name.len()];
        for &letter in &*letters {
            occurs[usize::from(letter)] = true;
        }
        let mut ranks = vec![0; occurs.len()];
        let mut names = Vec::new();
        for (name, letter) in self.by_name {
            if occurs[usize::from(letter)] {
                ranks[usize::from(letter)] = names.len() as Letter;
                names.push(name);
            }
        }
        for letter in letters {
            *letter = ranks[usize::from(*letter)];
        }
        Alphabet::new(names)
    }
}
