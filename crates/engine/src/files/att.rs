//! Automata in OpenFst's AT&T text: `from to letter` for a transition, a state alone for an
//! accepting one, and the first line's state for the start.

use std::collections::HashMap;
use std::ops::Range;

use piecewise_core::internal::from_automaton;
use piecewise_core::language::{Error, Language};
use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;

pub const EMPTY: &str = "<eps>";
const OTHER_EMPTIES: [&str; 5] = ["<epsilon>", "@0@", "@_EPSILON_SYMBOL_@", "ε", "ϵ"];
/// HFST's names for what cannot stand in a column.
const BLANKS: [(&str, &str); 3] = [("@_SPACE_@", " "), ("@_TAB_@", "\t"), ("@_NEWLINE_@", "\n")];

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
}

#[derive(Default)]
pub struct Machine<'a> {
    accepting: Vec<usize>,
    transitions: Vec<(usize, Option<&'a str>, usize)>,
    numbers: HashMap<&'a str, usize>,
}

/// What is wrong, and the bytes of its line.
pub type Mistake = (String, Range<usize>);

pub fn label(name: &str) -> &str {
    BLANKS
        .iter()
        .find(|blank| blank.1 == name)
        .map_or(name, |blank| blank.0)
}

pub(crate) fn letter(label: &str) -> Option<&str> {
    let name = BLANKS
        .iter()
        .find(|blank| blank.0 == label)
        .map_or(label, |blank| blank.1);
    (name != EMPTY && !OTHER_EMPTIES.contains(&name)).then_some(name)
}

/// Whether a weight allows its line, if it is a weight.
fn weight(column: &str) -> Option<bool> {
    column.parse::<f64>().ok().map(f64::is_finite)
}

/// Whether a text starts as this format does, and not as an expression.
pub fn is_att(text: &str) -> bool {
    let is_state = |column: &&str| column.parse::<u64>().is_ok();
    text.lines().take(100).any(|line| {
        let columns: Vec<&str> = line.split_whitespace().take(6).collect();
        (3..=5).contains(&columns.len()) && columns[..2].iter().all(is_state)
    })
}

impl<'a> Machine<'a> {
    pub fn read(text: &'a str) -> Result<Self, Mistake> {
        let (mut machine, mut start) = (Self::default(), 0);
        for (number, line) in (1..).zip(text.split_inclusive('\n')) {
            let span = start..start + line.trim_end().len();
            start += line.len();
            machine
                .add(line)
                .map_err(|cause| (format!("Line {number} {cause}"), span))?;
        }
        Ok(machine)
    }

    fn state(&mut self, name: &'a str) -> Result<usize, &'static str> {
        if !name.ends_with(|c: char| c.is_ascii_digit()) {
            return Err("does not start with states, such as 0 or q1, as AT&T text does.");
        }
        let next = self.numbers.len();
        Ok(*self.numbers.entry(name).or_insert(next))
    }

    fn add(&mut self, line: &'a str) -> Result<(), &'static str> {
        let columns: Vec<&str> = line.split_whitespace().take(6).collect();
        let (from, to, label, rest) = match columns[..] {
            [] => return Ok(()),
            [state, ref rest @ ..] if rest.len() < 2 => {
                let state = self.state(state)?;
                let is_accepting = rest.first().map_or(Some(true), |last| weight(last));
                let is_accepting =
                    is_accepting.ok_or("is neither “from to letter” nor an accepting state.")?;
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
        let is_allowed = match rest {
            [] => Some(true),
            [output] if letter(output) == letter(label) => Some(true),
            [output, last] if letter(output) == letter(label) => weight(last),
            [last] => weight(last),
            _ => None,
        };
        if is_allowed.ok_or(
            "has an output that is not its input. Only acceptors are read, not transducers.",
        )? {
            self.transitions.push((from, letter(label), to));
        }
        Ok(())
    }

    /// The other way to read the labels, if there is one that makes sense.
    pub fn other_labels(&self) -> Option<Labels> {
        let labels = || {
            self.transitions
                .iter()
                .filter_map(|transition| transition.1)
        };
        if labels().any(|label| label == "0") && labels().all(|label| label.parse::<u32>().is_ok())
        {
            return Some(Labels::Numbers);
        }
        labels()
            .any(|label| label.graphemes(true).nth(1).is_some())
            .then_some(Labels::Words)
    }

    pub fn language(
        &self,
        labels: Labels,
        further: &[&str],
        limit: usize,
    ) -> Result<Language, Error> {
        let (mut transitions, mut unused) = (Vec::new(), self.numbers.len()..);
        for &(mut from, label, to) in &self.transitions {
            let mut last = label.filter(|&label| labels != Labels::Numbers || label != "0");
            if let (Labels::Words, Some(word)) = (labels, label) {
                for (letter, next) in word.graphemes(true).zip(&mut unused) {
                    transitions.push((std::mem::replace(&mut from, next), Some(letter), next));
                }
                last = None;
            }
            transitions.push((from, last, to));
        }
        from_automaton(0, &self.accepting, &transitions, further, limit)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::att::write;

    fn language(text: &str, labels: Labels) -> Language {
        Machine::read(text)
            .unwrap()
            .language(labels, &[], usize::MAX)
            .unwrap()
    }

    #[test]
    fn every_dialect_gives_its_language_and_is_written_back() {
        for (text, labels, expression) in [
            ("0\t1\ta\ta\r\n1\t1\tb\tb\r\n1\r\n", Labels::Letters, "ab*"),
            (
                "7 3 a\n7 7 a 0.5\n\n3 1.5\n7 Infinity",
                Labels::Letters,
                "a^+",
            ),
            (
                "q0 q1 <eps>\nq1 q2 @0@ @0@ 0\nq2 q0 ε\nq2 q3 a\nq3",
                Labels::Letters,
                "a",
            ),
            (
                "0\n0 0 tʰ tʰ\n0 1 10",
                Labels::Letters,
                r"\letter{tʰ}* | \letter{10}∅",
            ),
            ("0 1 ab\n1", Labels::Words, "ab"),
            ("0 1 0 0\n1 2 1 1\n2", Labels::Letters, "01"),
            ("0 1 0 0\n1 2 1 1\n2", Labels::Numbers, "1"),
            ("0 1 @_SPACE_@\n1", Labels::Letters, r"\symbol{32}"),
        ] {
            let read = language(text, labels);
            assert_eq!(read, expression.parse().unwrap(), "{text}");
            assert_eq!(language(&write(&read).unwrap(), Labels::Letters), read);
        }
    }

    #[test]
    fn a_mistake_names_its_line() {
        for (text, message) in [
            ("0 1 a\n1 2 a b", "Line 2 has an output"),
            ("0 a", "Line 1 is neither"),
            ("\nsome other text", "Line 2 does not start"),
        ] {
            assert!(
                Machine::read(text).err().unwrap().0.starts_with(message),
                "{text}"
            );
        }
    }
}
