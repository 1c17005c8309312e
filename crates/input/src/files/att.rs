//! Automata in OpenFst's AT&T text: `from to letter` for a transition, a state alone for an
//! accepting one, and the first line's state for the start.
//!
//! Every automaton is kept in the state in this format. The language queries call [`AttAutomaton::read`] on it, and
//! then [`AttAutomaton::language`].

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use piecewise_core::internal::from_automaton;
use piecewise_core::language::{Error, Language};
use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;

use crate::display::{clip, has_several_characters};
use crate::odd_signs::standing_out;
use crate::strings::between;

pub const EMPTY: &str = "<eps>";
/// Stands for the start, or for the accepting states, until the user has chosen.
pub const UNKNOWN: &str = "?";
/// HFST's line between two automata.
pub(super) const SEPARATOR: &str = "--";
/// Opens the name of a letter that would be read as a sign, as in `\letter{ε}`.
const QUOTE: &str = "\\letter{";
const OTHER_EPSILON_NAMES: [&str; 5] = ["<epsilon>", "@0@", "@_EPSILON_SYMBOL_@", "ε", "ϵ"];
/// HFST's names for white space, which cannot stand in a column.
const BLANKS: [(&str, &str); 3] = [("@_SPACE_@", " "), ("@_TAB_@", "\t"), ("@_NEWLINE_@", "\n")];
const COLON: &str = "@_COLON_@";
/// A line has at most two states, an input, an output and a weight.
const MOST_COLUMNS: usize = 5;

/// What the label of a transition stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Labels {
    /// One letter, however long.
    #[default]
    Letters,
    /// A word with a letter for each character, as in JFLAP.
    Words,
    /// A number, where 0 is ε, as in OpenFst without a symbol table.
    Numbers,
    /// A choice of words, with commas between them.
    Choices,
    /// One letter, but the sign that stands out from the others is ε.
    Signs,
}

/// An automaton as its text lists it. States are numbered in the order in which they are first named, so the start is
/// 0.
#[derive(Default)]
pub struct AttAutomaton<'a> {
    accepting: Vec<usize>,
    /// From a state, on a letter or on ε, to a state.
    transitions: Vec<(usize, Option<&'a str>, usize)>,
    names: Vec<&'a str>,
    numbers: HashMap<&'a str, usize>,
    /// The first line with an integer after its label. That may be a weight or an output, and the next two fields tell
    /// which is likelier.
    first_integer_weight: Option<usize>,
    has_outputs: bool,
    has_line_without_output: bool,
}

/// What is wrong, and the bytes of its line.
pub type LineError = (String, Range<usize>);

/// The label of a letter: its name, or HFST's name for a blank.
pub fn label(name: &str) -> &str {
    let blank = BLANKS.iter().find(|blank| blank.1 == name);
    blank.map_or(name, |blank| blank.0)
}

/// The letter of a label, unless that is ε or another sign.
pub fn letter(label: &str) -> Option<&str> {
    if let Some(name) = between(label, QUOTE, "}").filter(|name| !name.is_empty()) {
        return Some(name);
    } else if label == COLON {
        return Some(":");
    }
    let name = BLANKS
        .iter()
        .find(|blank| blank.0 == label)
        .map_or(label, |blank| blank.1);
    (name != EMPTY && !OTHER_EPSILON_NAMES.contains(&name) && why_not_a_letter(name).is_none())
        .then_some(name)
}

/// Whether the last column of a line, if there is one, lets the line count: an infinite weight means that the
/// transition or the acceptance is not there. It is `None` if the column is no number.
fn weight_allows(last: &[&str]) -> Option<bool> {
    let is_finite = |weight: &&str| {
        weight
            .parse()
            .ok()
            .filter(|value: &f64| !value.is_nan())
            .map(f64::is_finite)
    };
    last.first().map_or(Some(true), is_finite)
}

/// The label of a letter, even of one whose name is a sign of this format.
pub(super) fn quoted(name: &str) -> String {
    if letter(label(name)) == Some(name) {
        label(name).into()
    } else {
        format!("{QUOTE}{name}}}")
    }
}

/// Why a label cannot be read, if it is a sign of foma or HFST that is no letter.
fn why_not_a_letter(label: &str) -> Option<&'static str> {
    let is_known = label == COLON
        || OTHER_EPSILON_NAMES.contains(&label)
        || BLANKS.iter().any(|blank| blank.0 == label);
    match label.strip_prefix('@')?.strip_suffix('@')?.as_bytes() {
        [b'P' | b'N' | b'R' | b'D' | b'C' | b'U' | b'E', b'.', _, ..] => {
            Some("a flag diacritic. Remove the flags first, as foma’s “eliminate flags” does")
        }
        [b'_', .., b'_'] if !is_known => {
            Some("which stands for letters that the file does not list. Write a line for each")
        }
        _ => None,
    }
}

/// Whether a column can name a state. Tools write -1 where there is none.
pub(super) fn is_state(name: &str) -> bool {
    !["", "-1", SEPARATOR].contains(&name)
}

/// The first columns of a line. Between tabs, a label may be a space, or have spaces in it.
pub fn columns(line: &str) -> Vec<&str> {
    let fields: Vec<&str> = line
        .trim_end_matches(['\r', '\n'])
        .split('\t')
        .take(MOST_COLUMNS + 1)
        .collect();
    let is_plain = |field: &&str| !field.is_empty() && !field.contains(char::is_whitespace);
    let is_blank = |field: &&str| field.parse().is_ok_and(char::is_whitespace);
    match fields[..] {
        [from, to, ref rest @ ..]
            if [from, to].iter().all(is_plain)
                && !rest.contains(&"")
                && (rest.iter().take(2).any(is_blank)
                    || (rest.len() > 1 && rest[0] == rest[1])) =>
        {
            fields
        }
        _ => line.split_whitespace().take(MOST_COLUMNS + 1).collect(),
    }
}

/// The choices of a label such as `a, b`. One with an empty choice is no list.
fn choices(label: &str) -> Vec<&str> {
    let choices: Vec<&str> = label.split(',').map(str::trim).collect();
    if choices.contains(&"") {
        vec![label]
    } else {
        choices
    }
}

impl<'a> AttAutomaton<'a> {
    pub fn read(text: &'a str) -> Result<Self, LineError> {
        let (mut automaton, mut start) = (Self::default(), 0);
        for (number, line) in (1..).zip(text.split_inclusive('\n')) {
            let span = start..start + line.trim_end().len();
            start += line.len();
            automaton
                .add(line, number)
                .map_err(|cause| (format!("Line {number} {cause}"), span))?;
        }
        Ok(automaton)
    }

    fn state(&mut self, name: &'a str) -> Result<usize, String> {
        if name == SEPARATOR {
            return Err("has “--”, which HFST writes between automata. Keep one of them.".into());
        } else if !is_state(name) {
            return Err(format!(
                "has the state {name}, which tools write where there is no state."
            ));
        }
        Ok(*self.numbers.entry(name).or_insert_with(|| {
            self.names.push(name);
            self.names.len() - 1
        }))
    }

    fn add(&mut self, line: &'a str, number: usize) -> Result<(), String> {
        let columns = columns(line);
        let (from, to, label, rest) = match columns[..] {
            [] => return Ok(()),
            [state, ref rest @ ..] if rest.len() < 2 => {
                let state = self.state(state)?;
                let is_accepting = weight_allows(rest)
                    .ok_or("is neither “from to letter” nor an accepting state.")?;
                self.accepting.extend(is_accepting.then_some(state));
                return Ok(());
            }
            _ => (
                self.state(columns[0])?,
                self.state(columns[1])?,
                columns[2],
                &columns[3..],
            ),
        };
        if let Some(cause) = why_not_a_letter(label) {
            return Err(format!("has {}, {cause}.", clip(label, 30)));
        }
        let is_integer = |column: &str| column.parse::<u64>().is_ok();
        let is_allowed = match rest {
            [] => {
                self.has_line_without_output = true;
                Some(true)
            }
            [output, last @ ..] if letter(output) == letter(label) && last.len() < 2 => {
                self.has_outputs |= !is_integer(label) || !last.is_empty();
                weight_allows(last)
            }
            // Here an output may stand too, and `inf` may name one. OpenFst writes its weight in full.
            [last] if *last != "Infinity" && !last.contains(|c: char| c.is_ascii_digit()) => None,
            [last] => {
                if is_integer(last) {
                    self.first_integer_weight.get_or_insert(number);
                    self.has_outputs |= is_integer(label);
                } else {
                    self.has_line_without_output = true;
                }
                weight_allows(rest)
            }
            _ => None,
        };
        if is_allowed.ok_or(
            "has an output that is not its input. Only acceptors are read, not transducers.",
        )? {
            self.transitions.push((from, letter(label), to));
        }
        Ok(())
    }

    /// The names of the states, the start first.
    pub fn states(&self) -> &[&'a str] {
        &self.names
    }

    /// Whether the start is [`UNKNOWN`], and so still to be chosen.
    pub fn asks_start(&self) -> bool {
        self.numbers.get(UNKNOWN) == Some(&0)
            && self
                .transitions
                .first()
                .is_some_and(|&(from, ..)| from == 0)
    }

    /// Whether [`UNKNOWN`] accepts, so that the accepting states are still to be chosen.
    pub fn asks_accepting(&self) -> bool {
        self.numbers
            .get(UNKNOWN)
            .is_some_and(|state| self.accepting.contains(state))
    }

    /// Whether accepting states seem to be left out. A single state is how ∅ is written.
    pub(super) fn lacks_accepting(&self) -> bool {
        self.accepting.is_empty() && self.names.len() > 1
    }

    /// The first line whose last number was taken for a weight, and could as well be an output.
    pub fn doubtful_weight(&self) -> Option<usize> {
        self.first_integer_weight
            .filter(|_| self.has_outputs && !self.has_line_without_output)
    }

    /// How many states no path from the start leads to.
    pub fn unreachable(&self) -> usize {
        let mut targets = vec![Vec::new(); self.names.len()];
        for &(from, _, to) in &self.transitions {
            targets[from].push(to);
        }
        let (mut is_unreached, mut pending) = (vec![true; targets.len()], vec![0]);
        while let Some(state) = pending.pop() {
            if is_unreached.get_mut(state).is_some_and(std::mem::take) {
                pending.append(&mut targets[state]);
            }
        }
        is_unreached.into_iter().map(usize::from).sum()
    }

    /// The one label that stands out from the others, in a text that has no ε-move of its own. Tools write ε in many
    /// ways.
    pub fn odd_label(&self) -> Option<&'a str> {
        let moves = || {
            self.transitions
                .iter()
                .filter(|(from, label, to)| label.is_some() || from != to)
        };
        let labels: Option<BTreeSet<&str>> = moves().map(|transition| transition.1).collect();
        match standing_out(labels?)[..] {
            [label] => Some(label),
            _ => None,
        }
    }

    /// The other way to read the labels, if there is one that makes sense.
    pub fn other_labels(&self) -> Option<Labels> {
        let labels = || self.transitions.iter().map(|transition| transition.1);
        // A text that spells ε out does not also write it as 0.
        let is_number =
            |label: Option<&str>| label.is_some_and(|label| label.parse::<u32>().is_ok());
        let is_list = |label: &str| !label.contains(['(', '[']) && choices(label).len() > 1;
        if labels().any(|label| label == Some("0")) && labels().all(is_number) {
            Some(Labels::Numbers)
        } else if labels().flatten().any(is_list) {
            Some(Labels::Choices)
        } else if self.odd_label().is_some() {
            Some(Labels::Signs)
        } else {
            labels()
                .flatten()
                .any(has_several_characters)
                .then_some(Labels::Words)
        }
    }

    /// The language, with the labels read as `labels` says, `further` letters in its alphabet, and at most `limit`
    /// steps of work.
    pub fn language(
        &self,
        labels: Labels,
        further: &[&str],
        limit: usize,
    ) -> Result<Language, Error> {
        let (mut transitions, mut unused) = (Vec::new(), self.names.len()..);
        let empty = (labels == Labels::Signs)
            .then(|| self.odd_label())
            .flatten();
        for &(from, label, to) in &self.transitions {
            let words = match (labels, label) {
                (Labels::Words, Some(word)) => vec![word],
                (Labels::Choices, Some(list)) => choices(list),
                (Labels::Numbers, Some("0")) => vec![""],
                (Labels::Signs, _) if label == empty => vec![""],
                _ => {
                    transitions.push((from, label, to));
                    continue;
                }
            };
            for word in words {
                let mut from = from;
                let word = if labels == Labels::Choices && ["ε", "λ"].contains(&word) {
                    ""
                } else {
                    word
                };
                for (letter, next) in word.graphemes(true).zip(&mut unused) {
                    transitions.push((std::mem::replace(&mut from, next), Some(letter), next));
                }
                transitions.push((from, None, to));
            }
        }
        from_automaton(0, &self.accepting, &transitions, further, limit)
    }
}
