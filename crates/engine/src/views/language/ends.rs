//! An automaton's start and accepting states, where its text leaves them open or in doubt.
//!
//! [`EndsQuery`] finds what to ask or tell the user. Their choice is written into the text by [`with_start`] or
//! [`with_accepting`], and so stays in the link.

use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Query};
use piecewise_input::display::clip;
use piecewise_input::files::att::{AttAutomaton, EMPTY, UNKNOWN, columns};

/// How many states are offered by name.
const MOST_NAMED: usize = 500;

/// Asks whether an automaton's start or accepting states are missing or in doubt. The inputs are the expression, the
/// alphabet and the automaton.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct EndsQuery;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Ends {
    /// The first states, in the order of their numbers or names.
    pub states: Vec<String>,
    pub has_more: bool,
    pub start: String,
    pub asks_start: bool,
    pub asks_accepting: bool,
    /// Why the start may be another state.
    pub start_warning: Option<String>,
    /// A warning that a line's last number, which was read as a weight, may be a transducer's output.
    pub weight_warning: Option<String>,
}

/// Why there is no value yet, if some states are still to be chosen.
pub(super) fn question(automaton: &AttAutomaton) -> Option<&'static str> {
    match (automaton.asks_start(), automaton.asks_accepting()) {
        (true, true) => Some("No start or accepting state is marked."),
        (true, false) => Some("No start is marked."),
        (false, true) => Some("No accepting state is marked."),
        (false, false) => None,
    }
}

fn start_warning(automaton: &AttAutomaton, text: &str) -> Option<String> {
    let start = clip(automaton.states().first()?, 20);
    let (unreachable, all) = (automaton.unreachable(), automaton.states().len());
    if unreachable > 0 {
        Some(format!(
            "{unreachable} of the {all} states cannot be reached from the start, state {start}."
        ))
    } else if start != "0" && automaton.states().contains(&"0") && start_line(text).is_none() {
        Some(format!(
            "The start is the first line’s state, {start}, as in OpenFst. In foma, HFST and pyfoma it is 0."
        ))
    } else {
        None
    }
}

impl Query for EndsQuery {
    type Answer = Ends;

    fn answer(&self, job: &mut Job) -> Result<Ends, Failure> {
        let [_expression, _alphabet, text] = job.inputs.all();
        job.afford(text.len())?;
        let Ok(automaton) = AttAutomaton::read(text) else {
            return Ok(Ends::default());
        };
        let mut states = automaton.states().to_vec();
        states.retain(|state| *state != UNKNOWN);
        states.sort_unstable_by_key(|state| (state.len(), *state));
        let (asks_start, asks_accepting) = (automaton.asks_start(), automaton.asks_accepting());
        Ok(Ends {
            has_more: states.len() > MOST_NAMED,
            states: states.iter().take(MOST_NAMED).map(|state| state.to_string()).collect(),
            start: automaton.states().first().copied().unwrap_or_default().into(),
            asks_start,
            asks_accepting,
            start_warning: start_warning(&automaton, text).filter(|_| !asks_start),
            weight_warning: automaton.doubtful_weight().map(|line| {
                format!("The last number of line {line} was taken for a weight. It may be a transducer’s output.")
            }),
        })
    }
}

/// If the first line does nothing but name the start: whether it is an ε-loop, and the other lines.
fn start_line(text: &str) -> Option<(bool, &str)> {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    match columns(first)[..] {
        [from, to, EMPTY] if from == to => Some((true, rest)),
        [_, "Infinity"] => Some((false, rest)),
        _ => None,
    }
}

/// The text with another start. OpenFst, too, names a state that does not accept by its infinite
/// weight. An ε-loop would do, but would say that the label 0 is not ε.
pub fn with_start(text: &str, start: &str) -> String {
    match start_line(text) {
        Some((true, rest)) => format!("{start} {start} {EMPTY}\n{rest}"),
        Some((false, rest)) => format!("{start} Infinity\n{rest}"),
        None => format!("{start} Infinity\n{text}"),
    }
}

/// The text with just these accepting states.
pub fn with_accepting(text: &str, accepting: &[impl AsRef<str>]) -> String {
    let mut lines = Vec::new();
    for line in text.lines() {
        match columns(line)[..] {
            [] => {}
            [start] | [start, _] if lines.is_empty() => lines.push(format!("{start} Infinity")),
            [_] | [_, _] => {}
            _ => lines.push(line.into()),
        }
    }
    lines.extend(accepting.iter().map(|state| state.as_ref().into()));
    lines.join("\n")
}
