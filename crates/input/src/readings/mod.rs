//! Texts that could mean two things. `docs/notation.md` lists the readings of words, and
//! `docs/languages.md` those of expressions.
//!
//! Each [`Reading`] recognises its text, rewrites it or sets an option, and says what it did.
//! `guess` finds those that are likely, and [`Readings::prepare`] applies those that were chosen.

mod dead_keys;
mod dictionaries;
mod expressions;
mod guess;
mod items;
mod programs;
mod reading;
mod rules;
mod signs;
#[cfg(test)]
mod tests;
mod whole_text;

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use piecewise_core::notation::Options;
use serde::{Deserialize, Serialize};

use crate::files::TableLayout;
pub(crate) use expressions::guess_expression;
use expressions::{operators, wrappings};
pub use guess::Guess;
pub(crate) use guess::{guess_list, guess_word};
use items::{INDICES, ITEMS};
pub(crate) use programs::LABEL;
pub use reading::Reading;
use reading::{Chance, Scope};
pub use rules::RULES;
pub(crate) use rules::is_row_by_rules;
pub(crate) use signs::LOOK_ALIKES;
pub(crate) use whole_text::{FENCE, SEQUENCE, VERBATIM, unfenced};
pub use whole_text::{LIST_RECIPE, PLAIN, RECIPE, REFUSED};

/// Every reading, in the order in which they apply.
const ALL: [&Reading; 36] = [
    &REFUSED,
    &FENCE,
    &SEQUENCE,
    &whole_text::B_FILE,
    &RECIPE,
    &LIST_RECIPE,
    &dictionaries::HUNSPELL,
    &dictionaries::PRONUNCIATIONS,
    &dictionaries::HEADWORDS,
    &LOOK_ALIKES,
    &signs::GREEK,
    &dead_keys::HALF_RAISED,
    &LABEL,
    &RULES,
    &programs::PRINTED_LIST,
    &signs::STAR_PRODUCTS,
    &signs::LOST_EXPONENTS,
    &items::SEPARATORS,
    &ITEMS,
    &INDICES,
    &VERBATIM,
    &wrappings::HTML,
    &wrappings::LEADING_NAME,
    &wrappings::QUOTED_CODE,
    &wrappings::WORD_PER_LINE,
    &dead_keys::CARET,
    &operators::GREP,
    &operators::EMPTY_WORD,
    &operators::EMPTY_SET,
    &operators::UNION,
    &operators::ALPHABET,
    &operators::MINUS,
    &operators::MIXED_PLUSES,
    &operators::CONCATENATION_DOTS,
    &operators::COUNTS_IN_BRACES,
    &PLAIN,
];

/// A set of readings. It displays as its keys, with spaces between.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Readings(u64);

const _: () = assert!(ALL.len() <= u64::BITS as usize, "each reading needs a bit");

impl Readings {
    pub fn and(self, reading: &Reading) -> Self {
        let index = ALL.iter().position(|known| known.key == reading.key);
        Self(self.0 | 1 << index.expect("every reading is listed"))
    }

    pub fn has(self, reading: &Reading) -> bool {
        self.and(reading) == self
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl DoubleEndedIterator<Item = &'static Reading> {
        let chosen = ALL
            .into_iter()
            .enumerate()
            .filter(move |(index, _)| self.0 >> index & 1 == 1);
        chosen.map(|(_, reading)| reading)
    }

    fn filtered(self, is_wanted: impl Fn(&Reading) -> bool) -> Self {
        self.iter()
            .filter(|reading| is_wanted(reading))
            .fold(Self::default(), Self::and)
    }

    pub fn without(self, reading: &Reading) -> Self {
        self.filtered(|other| other.key != reading.key)
    }

    /// Whether one of them has recognised the text's whole syntax, as of a dictionary or a program's array.
    pub(crate) fn has_own_syntax(self) -> bool {
        let is_of_a_file =
            |reading: &Reading| matches!(reading.scope, Scope::Sequence | Scope::List);
        self.has(&programs::PRINTED_LIST) || self.has(&RULES) || self.iter().any(is_of_a_file)
    }

    /// The readings of a text that is typed over `before`, which had these. A rule is read as one from the key that
    /// completes it, unless the text before was a rule that the user left as letters.
    pub fn while_typing(self, before: &str, text: &str, is_list: bool) -> Self {
        let has_rules = if is_list {
            rules::has_row_by_rules
        } else {
            rules::is_word_by_rules
        };
        match has_rules(text) {
            true if !has_rules(before) && !self.options(Options::default()).literal => {
                self.and(&RULES)
            }
            _ => self,
        }
    }

    /// The readings that say what a letter is. A word that is compared with this one is read with them too.
    pub fn shared(self) -> Self {
        self.filtered(|reading| [ITEMS.key, INDICES.key].contains(&reading.key))
    }

    /// The readings that apply to a list's whole text, rather than to each row.
    pub fn of_list(self) -> Self {
        self.filtered(|reading| reading.scope == Scope::List)
    }

    /// The readings of one word of a list. They also hold when that word is opened on its own.
    pub fn of_row(self) -> Self {
        let options = self.of_list().options(Options::default());
        let implied = [(options.literal, &VERBATIM), (options.separated, &ITEMS)];
        let implied = implied.into_iter().filter(|each| each.0).map(|each| each.1);
        implied.fold(
            self.filtered(|reading| reading.scope != Scope::List)
                .without(&REFUSED),
            Self::and,
        )
    }

    pub fn options(self, mut options: Options) -> Options {
        self.iter()
            .for_each(|reading| (reading.set_options)(&mut options));
        options
    }

    /// The text as the notation is to read it.
    pub fn prepare(self, text: &str) -> Cow<'_, str> {
        let rewritten = |text, reading: &Reading| match (reading.rewrite)(Cow::as_ref(&text)) {
            Some(new) => Cow::Owned(new),
            None => text,
        };
        self.iter().fold(Cow::Borrowed(text), rewritten)
    }

    fn joined(self, part: fn(&Reading) -> &str) -> String {
        self.iter().map(part).collect::<Vec<_>>().join(" ")
    }

    /// Tells the user what these readings did, in one line.
    pub fn remark(self) -> String {
        self.joined(|reading| reading.remark)
    }

    /// The label of a button that applies them.
    pub fn offer(self) -> &'static str {
        self.iter()
            .next_back()
            .map_or("Read it as it stands", |reading| reading.offer)
    }
}

/// Whether each line of a list is a word, even if it has commas. Readings that explain those commas make it so, unless
/// the text is clearly a table.
pub fn is_by_line(text: &str, readings: Readings) -> bool {
    let is_table = || TableLayout::detect(text).is_some_and(|table| table.is_clearly_table());
    !readings.of_list().without(&FENCE).is_empty() || (!readings.of_row().is_empty() && !is_table())
}

impl fmt::Display for Readings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.joined(|reading| reading.key))
    }
}

impl FromStr for Readings {
    type Err = ();

    fn from_str(keys: &str) -> Result<Self, ()> {
        let find = |key: &str| ALL.into_iter().find(|reading| reading.key == key).ok_or(());
        keys.split_whitespace()
            .try_fold(Self::default(), |all, key| Ok(all.and(find(key)?)))
    }
}
