//! Tells AT&T text from other rows of columns. The format has no header, so its shape must do.
//!
//! `detect` calls [`is_att`] on the start of a text, and [`convert`] checks the whole when it is opened.

use std::collections::HashSet;

use crate::files::att::{self, AttAutomaton, SEPARATOR, UNKNOWN, columns};

/// A text of this many bytes may be only the start of a file, whose accepting states come last.
const MAY_BE_CUT: usize = 3000;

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

/// Every line must be a transition or an accepting state, and together they must hang together
/// as an automaton does. Transducers pass, so that they are refused as such.
pub fn is_att(text: &str) -> bool {
    let (mut arcs, mut accepting) = (Vec::new(), Vec::new());
    for line in text.lines().filter(|line| line.trim() != SEPARATOR) {
        match columns(line)[..] {
            [] => {}
            [state] => accepting.push(state),
            [state, weight] if is_number(weight) => accepting.push(state),
            [from, to, label, ref rest @ ..]
                if rest.len() < 2 || matches!(rest, [_, weight] if is_number(weight)) =>
            {
                let output = rest.first().copied();
                arcs.push(Transition {
                    from,
                    to,
                    label,
                    output,
                });
            }
            _ => return false,
        }
    }
    let sources: HashSet<&str> = arcs.iter().map(|arc| arc.from).collect();
    let targets: HashSet<&str> = arcs.iter().map(|arc| arc.to).collect();
    let states = || sources.union(&targets).chain(&accepting).copied();
    let is_arrow = |label: &str| label.contains("->") || label == "→";
    if arcs.is_empty() || !states().all(is_name) || arcs.iter().all(|arc| is_arrow(arc.label)) {
        return false;
    }
    // Rows in the order “from letter to” have their states in the first and the last column.
    let distinct: HashSet<&str> = accepting.iter().copied().collect();
    let known = |state: &str| sources.contains(state) || distinct.contains(state);
    let known_targets = arcs.iter().filter(|arc| known(arc.to)).count();
    let known_labels = arcs.iter().filter(|arc| known(arc.label)).count();
    let are_numerals = states().all(|state| state == UNKNOWN || is_number(state));
    let are_digits = are_numerals && arcs.iter().all(|arc| is_number(arc.label));
    if !are_digits && known_labels > known_targets {
        return false;
    }
    let has_sign = arcs
        .iter()
        .any(|arc| att::letter(arc.label) != Some(arc.label));
    let is_doubled = arcs.iter().all(|arc| arc.output == Some(arc.label));
    let are_numbered = states().all(is_numbered);
    if accepting.is_empty() {
        let is_linked = arcs.len() > 1 && 2 * known_targets >= arcs.len();
        let is_cut = text.len() >= MAY_BE_CUT;
        // A tool's export of the empty language is one state with loops, in columns set by tabs.
        let is_exported = is_doubled && text.contains('\t') && sources == targets;
        let is_lettered = !are_digits && (is_linked || (is_cut && are_numerals));
        // Tools list states as a search finds them, so each row leaves one that has been seen.
        let mut seen = HashSet::from([arcs[0].from]);
        let is_in_search_order = arcs.iter().all(|arc| {
            seen.insert(arc.to);
            seen.contains(arc.from)
        });
        // Three columns of numbers are more often a table, unless they are much like a complete DFA.
        let labels: HashSet<&str> = arcs.iter().map(|arc| arc.label).collect();
        let moves: HashSet<_> = arcs.iter().map(|arc| (arc.from, arc.label)).collect();
        let is_dfa = moves.len() == arcs.len() && labels.len() * sources.len() <= 2 * arcs.len();
        let is_cut_digits =
            is_cut && (is_doubled || (is_in_search_order && is_dfa)) && sources.len() < arcs.len();
        return are_numbered && (is_exported || is_lettered || has_sign || is_cut_digits);
    }
    let is_state = |state: &&str| sources.contains(state) || targets.contains(state);
    let found = accepting.iter().filter(|state| is_state(state)).count();
    let is_marked = accepting.contains(&UNKNOWN) || has_sign;
    let is_repetitive = distinct.len() < accepting.len() && !text.contains(SEPARATOR);
    if is_marked {
        true
    } else if are_numbered {
        !is_repetitive && 2 * found > accepting.len() && 2 * known_targets >= arcs.len()
    } else {
        // Verse can have three words a line. Its words do not come back as states do.
        let are_short = arcs.iter().all(|arc| arc.label.chars().count() == 1);
        let is_dense = arcs.len() >= sources.union(&targets).count() && arcs.len() > 2;
        !is_repetitive
            && found == accepting.len()
            && 4 * known_targets >= 3 * arcs.len()
            && (are_short || is_doubled || is_dense)
    }
}

/// The text, with a question in it if it has no accepting state.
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
