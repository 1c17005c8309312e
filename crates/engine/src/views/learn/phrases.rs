//! The few words that the page adds to a lesson, which the lesson can give in its own language with `@say`.

use serde::{Deserialize, Serialize};

pub const PRACTICE: &str =
    "This is practice, not an examination: anyone can find the answers on this site.";

/// In English, as `@say` names them.
pub const PHRASES: [&str; 30] = [
    "Predict",
    "Yes",
    "No",
    "Your guess",
    "Check",
    "Show me",
    "Hide it again",
    "Right",
    "Not so",
    "The answer is",
    "not",
    "Next",
    "Restore",
    "Full screen",
    "Print",
    "Copy my answers",
    PRACTICE,
    "Find a distinguisher",
    "Fill in a column",
    "Find a removable letter",
    "Choose the next reduction",
    "Build a word",
    "Distinguisher",
    "Position",
    "Word",
    "Rule",
    "at block",
    "Remove a pair of isolated letters",
    "Absorb a single isolated letter",
    "Apply the formula",
];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Phrases {
    /// As the attribute `lang` has it.
    pub language: Option<String>,
    said: Vec<(String, String)>,
}

impl Phrases {
    /// The lesson's own words for an English phrase, or else that phrase.
    pub fn say(&self, english: &str) -> String {
        let found = self
            .said
            .iter()
            .rfind(|pair| pair.0.eq_ignore_ascii_case(english));
        found.map_or(english, |pair| &pair.1).into()
    }

    /// Takes what follows `@say`.
    pub(super) fn add(&mut self, line: &str) -> Result<(), String> {
        let (english, own) = line
            .split_once('=')
            .ok_or("“@say” has the form “@say Check = Vérifier”.")?;
        let english = english.trim();
        let known = PHRASES
            .iter()
            .find(|known| known.eq_ignore_ascii_case(english));
        known.ok_or_else(|| format!("“{english}” is none of the words that the page adds."))?;
        self.said.push((english.into(), own.trim().into()));
        Ok(())
    }

    /// Takes what follows `@language`.
    pub(super) fn set_language(&mut self, tag: &str) -> Result<(), String> {
        let (first, rest) = tag.split_once('-').unwrap_or((tag, ""));
        let is_tag = (2..=3).contains(&first.len())
            && first
                .chars()
                .chain(rest.chars())
                .all(|c| c.is_ascii_alphanumeric() || c == '-');
        self.language = Some(tag.into()).filter(|_| is_tag);
        is_tag
            .then_some(())
            .ok_or("“@language” takes a code such as fr or pt-BR.".into())
    }
}
