//! Gives the letters of a text their names and numbers.
//!
//! `reader.rs` passes each letter's text, called a *cluster*, to a [`LetterNumbering`]. Clusters with the same name,
//! after Unicode normalisation and the options, are one letter. [`LetterNumbering::finish`] makes the alphabet.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use unicode_normalization::UnicodeNormalization;

use super::characters::{fold, is_notation, visible_part};
use super::names::{canonical, is_separator};
use super::{ErrorKind, Options};
use crate::{Alphabet, Letter};

/// The letter that a cluster stands for, or `None` if it is skipped.
fn name(cluster: &str, options: Options) -> Option<String> {
    let cluster = visible_part(cluster);
    if options.separated && cluster.chars().all(is_separator) {
        return None;
    }
    if cluster.chars().all(char::is_whitespace) {
        let kept = match cluster {
            "\r" | "\r\n" => "\n",
            "\u{a0}" | "\u{202f}" => " ",
            other => other,
        };
        return (options.keep_spaces && !kept.is_empty()).then(|| kept.to_owned());
    }
    let name = if options.separated || options.indexed {
        canonical(cluster)
    } else {
        cluster.into()
    };
    Some(
        if options.ignore_case {
            fold(&name)
        } else {
            name
        }
        .nfc()
        .collect(),
    )
}

/// What a single byte stands for, wherever it is.
#[derive(Clone, Copy)]
pub enum ByteMeaning {
    /// It has not been met yet, or its meaning depends on what is around it.
    Unknown,
    Skipped,
    Letter(Letter),
}

/// Numbers the letters of a text in order of first use.
pub struct LetterNumbering<'a> {
    options: Options,
    by_name: BTreeMap<String, Letter>,
    bytes: [ByteMeaning; 256],
    /// Clusters seen so far, with `None` for those that are skipped.
    seen: FxHashMap<&'a str, Option<Letter>>,
}

impl<'a> LetterNumbering<'a> {
    pub fn new(options: Options) -> Self {
        Self {
            options,
            by_name: BTreeMap::new(),
            bytes: [ByteMeaning::Unknown; 256],
            seen: FxHashMap::default(),
        }
    }

    pub fn letter(&mut self, cluster: &'a str) -> Result<Option<Letter>, ErrorKind> {
        self.seen
            .get(cluster)
            .copied()
            .map_or_else(|| self.add_cluster(cluster), Ok)
    }

    #[inline(always)]
    pub fn meaning(&self, byte: u8) -> ByteMeaning {
        self.bytes[usize::from(byte)]
    }

    /// The letter with a name that was spelt out, and which may be a space or a separator.
    pub fn symbol(&mut self, spelt: &str) -> Result<Option<Letter>, ErrorKind> {
        let name = name(
            spelt,
            Options {
                keep_spaces: true,
                ignore_case: self.options.ignore_case,
                ..Options::default()
            },
        );
        name.map(|name| self.number(name)).transpose()
    }

    #[cold]
    fn add_cluster(&mut self, cluster: &'a str) -> Result<Option<Letter>, ErrorKind> {
        let letter = name(cluster, self.options)
            .map(|name| self.number(name))
            .transpose()?;
        if let &[byte] = cluster.as_bytes()
            && byte != b'\r'
            && !(self.options.separated || self.options.indexed)
            && (self.options.literal || !is_notation(char::from(byte)))
        {
            self.bytes[usize::from(byte)] =
                letter.map_or(ByteMeaning::Skipped, ByteMeaning::Letter);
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
