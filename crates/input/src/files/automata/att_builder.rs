//! Builds AT&T text. The readers of DOT and JFLAP add states and transitions to an [`AttBuilder`], and call
//! [`AttBuilder::finish`] for the text.

use std::collections::HashSet;

use crate::files::att::{self, EMPTY, UNKNOWN};

/// The limit on the AT&T text. Ranges and groups of nodes can make a short file stand for a vast automaton.
pub const MAX_BYTES: usize = 1 << 25;
/// In characters. A longer name of a state is cut short.
const LONGEST_NAME: usize = 40;

pub fn too_large() -> String {
    format!(
        "This automaton’s transitions pass the limit of {} MiB of text.",
        MAX_BYTES >> 20
    )
}

#[derive(Default)]
pub struct AttBuilder {
    names: Vec<String>,
    taken: HashSet<String>,
    transitions: String,
    pub starts: Vec<usize>,
    pub accepting: Vec<usize>,
}

impl AttBuilder {
    /// Adds a state, under a name as near to `wanted_name` as a column allows.
    pub fn state(&mut self, wanted_name: &str) -> usize {
        let plain = |c: char| if c.is_whitespace() { '_' } else { c };
        let mut name: String = wanted_name.chars().take(LONGEST_NAME).map(plain).collect();
        while !att::is_state(&name) || name == UNKNOWN || self.taken.contains(&name) {
            name += &format!("_{}", self.names.len());
        }
        self.taken.insert(name.clone());
        self.names.push(name);
        self.names.len() - 1
    }

    /// Adds a transition on a letter, or an ε-move.
    pub fn add_transition(
        &mut self,
        from: usize,
        letter: Option<&str>,
        to: usize,
    ) -> Result<(), String> {
        let (from, to) = (&self.names[from], &self.names[to]);
        let label = letter.map_or(EMPTY.into(), att::quoted);
        self.transitions += &if label.contains(char::is_whitespace) {
            // A tab or a line end would end the column, so a sign such as ⇥ stands for it.
            let label = label
                .replace('\t', "⇥")
                .replace('\r', "␍")
                .replace('\n', "↵");
            format!("{from}\t{to}\t{label}\t{label}\n")
        } else {
            format!("{from} {to} {label}\n")
        };
        if self.transitions.len() > MAX_BYTES {
            return Err(too_large());
        }
        Ok(())
    }

    /// The AT&T text. Its first line is an ε-loop, which names the start and shows that the label 0 is not ε. A start
    /// or accepting states that are missing are written as [`UNKNOWN`], so that the user is asked.
    pub fn finish(mut self) -> Result<String, String> {
        let lacks_accepting = self.accepting.is_empty() && self.names.len() > 1;
        let start = match self.starts[..] {
            [] => UNKNOWN.into(),
            [start] => self.names[start].clone(),
            _ => {
                let common = self.state("start");
                for start in std::mem::take(&mut self.starts) {
                    self.add_transition(common, None, start)?;
                }
                self.names[common].clone()
            }
        };
        let mut text = format!("{start} {start} {EMPTY}\n{}", self.transitions);
        for &state in &self.accepting {
            text += &format!("{}\n", self.names[state]);
        }
        if lacks_accepting {
            text += UNKNOWN;
        }
        Ok(text.trim_end_matches('\n').into())
    }
}
