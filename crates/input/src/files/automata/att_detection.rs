//! Tells AT&T text from other rows of columns. The format has no header, so its shape must do.
//!
//! `detect` calls [`is_att`] on the start of a text, and [`convert`] checks the whole when it is opened.

use std::collections::HashSet;

use crate::files::att::{self, AttAutomaton, SEPARATOR, UNKNOWN, columns};
use crate::strings::boundary_up_to;

/// A text of this many bytes may be only the start of a file, whose accepting states come last.
const SHORTEST_CUT_TEXT: usize = 3000;

/// A line with the columns of a transition.
struct Transition<'a> {
    from: &'a str,
    to: &'a str,
    label: &'a str,
    output: Option<&'a str>,
}

fn is_number(column: &str) -> bool {
    column.parse::<f64>().is_ok()
}

fn is_name(state: &str) -> bool {
    let is_plain = |c: char| c.is_alphanumeric() || "_'′".contains(c);
    state == UNKNOWN || state.parse::<i64>().is_ok() || state.chars().all(is_plain)
}

/// Whether a state is named as 0, q1 and s_2 are, rather than by a word.
fn is_numbered(state: &str) -> bool {
    let stem = state.trim_end_matches(|c: char| c.is_ascii_digit());
    state == UNKNOWN || (stem.len() < state.len() && stem.len() <= 6)
}

/// Whether every line is a transition or an accepting state, and the states are connected as those of an automaton are.
/// Transducers pass too, so that their refusal can say what they are.
pub fn is_att(text: &str) -> bool {
    let (mut transitions, mut accepting) = (Vec::new(), Vec::new());
    for line in text.lines().filter(|line| line.trim() != SEPARATOR) {
        match columns(line)[..] {
            [] => {}
            [state] => accepting.push(state),
            [state, weight] if is_number(weight) => accepting.push(state),
            [from, to, label, ref rest @ ..]
                if rest.len() < 2 || matches!(rest, [_, weight] if is_number(weight)) =>
            {
                let output = rest.first().copied();
                transitions.push(Transition {
                    from,
                    to,
                    label,
                    output,
                });
            }
            _ => return false,
        }
    }
    let sources: HashSet<&str> = transitions.iter().map(|each| each.from).collect();
    let targets: HashSet<&str> = transitions.iter().map(|each| each.to).collect();
    let states = || sources.union(&targets).chain(&accepting).copied();
    let is_arrow = |label: &str| label.contains("->") || label == "→";
    if transitions.is_empty()
        || !states().all(is_name)
        || transitions.iter().all(|each| is_arrow(each.label))
    {
        return false;
    }
    // Rows in the order “from letter to” have their states in the first and the last column.
    let distinct: HashSet<&str> = accepting.iter().copied().collect();
    let known = |state: &str| sources.contains(state) || distinct.contains(state);
    let known_targets = transitions.iter().filter(|each| known(each.to)).count();
    let known_labels = transitions.iter().filter(|each| known(each.label)).count();
    let are_numerals = states().all(|state| state == UNKNOWN || is_number(state));
    let are_digits = are_numerals && transitions.iter().all(|each| is_number(each.label));
    if !are_digits && known_labels > known_targets {
        return false;
    }
    let has_special_label = transitions
        .iter()
        .any(|each| att::letter(each.label) != Some(each.label));
    let outputs_repeat_inputs = transitions
        .iter()
        .all(|each| each.output == Some(each.label));
    let are_numbered = states().all(is_numbered);
    if accepting.is_empty() {
        let is_linked = transitions.len() > 1 && 2 * known_targets >= transitions.len();
        let is_cut = text.len() >= SHORTEST_CUT_TEXT;
        // A tool's export of the empty language is one state with loops, in columns set by tabs.
        let is_exported = outputs_repeat_inputs && text.contains('\t') && sources == targets;
        let is_lettered = !are_digits && (is_linked || (is_cut && are_numerals));
        // Tools list states as a search finds them, so each row leaves one that has been seen.
        let mut seen = HashSet::from([transitions[0].from]);
        let is_in_search_order = transitions.iter().all(|each| {
            seen.insert(each.to);
            seen.contains(each.from)
        });
        // Three columns of numbers are more often a table, unless they are much like a complete DFA.
        let labels: HashSet<&str> = transitions.iter().map(|each| each.label).collect();
        let moves: HashSet<_> = transitions
            .iter()
            .map(|each| (each.from, each.label))
            .collect();
        let is_dfa = moves.len() == transitions.len()
            && labels.len() * sources.len() <= 2 * transitions.len();
        let is_cut_digits = is_cut
            && (outputs_repeat_inputs || (is_in_search_order && is_dfa))
            && sources.len() < transitions.len();
        return are_numbered && (is_exported || is_lettered || has_special_label || is_cut_digits);
    }
    let is_state = |state: &&str| sources.contains(state) || targets.contains(state);
    let found = accepting.iter().filter(|state| is_state(state)).count();
    let is_marked = accepting.contains(&UNKNOWN) || has_special_label;
    let is_repetitive = distinct.len() < accepting.len() && !text.contains(SEPARATOR);
    if is_marked {
        true
    } else if are_numbered {
        !is_repetitive && 2 * found > accepting.len() && 2 * known_targets >= transitions.len()
    } else {
        // Verse can have three words a line. Its words do not come back as states do.
        let are_short = transitions
            .iter()
            .all(|each| each.label.chars().count() == 1);
        let is_dense =
            transitions.len() >= sources.union(&targets).count() && transitions.len() > 2;
        !is_repetitive
            && found == accepting.len()
            && 4 * known_targets >= 3 * transitions.len()
            && (are_short || outputs_repeat_inputs || is_dense)
    }
}

/// Checks a whole text. If it has no accepting state, [`UNKNOWN`] is added as one, so that the user is asked.
pub fn convert(text: &str) -> Result<String, String> {
    let machine = AttAutomaton::read(text).map_err(|mistake| mistake.0)?;
    if let Some(line) = machine.doubtful_weight() {
        return Err(format!(
            "Line {line} ends in a number that is not its input, as in a transducer. Only \
             acceptors are read. If it is a weight, give it a decimal point."
        ));
    }
    if !machine.states().iter().all(|state| is_numbered(state)) && !is_att(text) {
        return Err(
            "This is not AT&T text, which has a line “from to letter” for each transition, and \
             then the accepting states."
                .into(),
        );
    }
    Ok(if machine.lacks_accepting() {
        format!("{}\n{UNKNOWN}", text.trim_end_matches(['\r', '\n']))
    } else {
        text.into()
    })
}

/// Whether one of a text's first lines has the form of a transition, so that it may be an automaton being typed.
pub fn has_transition(text: &str) -> bool {
    let is_transition =
        |line: &str| matches!(columns(line)[..], [from, to, _, ..] if is_name(from) && is_name(to));
    text[..boundary_up_to(text, SHORTEST_CUT_TEXT)]
        .lines()
        .any(is_transition)
}
