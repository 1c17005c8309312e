//! Automata as their tools save them. `detect` tells the format from the start of a text, and
//! `convert` turns the whole into AT&T text, which a link holds. `docs/automata.md` has the rules.

mod att_builder;
mod att_detection;
mod dot;
mod dot_labels;
mod dot_syntax;
mod jflap;
#[cfg(test)]
mod tests;

use super::att::Labels;
pub use att_detection::has_transition;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AutomatonFormat {
    Att,
    Dot,
    Jflap,
}

impl AutomatonFormat {
    pub fn name(self) -> &'static str {
        match self {
            Self::Att => "AT&T text",
            Self::Dot => "Graphviz DOT",
            Self::Jflap => "JFLAP",
        }
    }
}

/// The format that a text clearly has, judged by its first few kilobytes, up to the end of a line.
pub fn detect(start: &str) -> Option<AutomatonFormat> {
    let start = start.trim_start_matches('\u{feff}');
    if jflap::is_jflap(start) {
        Some(AutomatonFormat::Jflap)
    } else if dot_syntax::is_dot(start) {
        Some(AutomatonFormat::Dot)
    } else {
        att_detection::is_att(start).then_some(AutomatonFormat::Att)
    }
}

/// What a file of automata holds.
#[derive(Debug)]
pub enum Converted {
    /// As AT&T text.
    Automaton(String, Labels),
    /// In the notation of `docs/languages.md`. Only JFLAP saves these.
    Expression(String),
}

/// Reads a whole text, or says why it describes no language.
pub fn convert(text: &str, format: AutomatonFormat) -> Result<Converted, String> {
    let text = text.trim_start_matches('\u{feff}');
    if text.trim().is_empty() {
        return Err("This file is empty.".into());
    }
    let automaton = |text| Converted::Automaton(text, Labels::Letters);
    match format {
        AutomatonFormat::Att => att_detection::convert(text).map(automaton),
        AutomatonFormat::Dot => dot::convert(text).map(automaton),
        AutomatonFormat::Jflap => jflap::convert(text),
    }
}
