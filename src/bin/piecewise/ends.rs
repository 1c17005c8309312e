//! `--start` and `--accepting` of `piecewise language`.

use piecewise_engine::screen::Action;
use piecewise_engine::views::language::ends::{EndsQuery, with_accepting, with_start};
use piecewise_engine::views::language::state::{AUTOMATON, SOURCES};
use piecewise_input::files::att::{AttAutomaton, UNKNOWN};

use crate::arguments;
use crate::invocation::{CommandError, Invocation};
use crate::terminal::{note, word};

/// Gives the automaton called `name` the chosen states, and stops if it still lacks some.
pub fn apply_flags(
    invocation: &mut Invocation,
    given: &arguments::LanguageArguments,
    name: &str,
) -> Result<(), CommandError> {
    let original = invocation.common().text(AUTOMATON).clone();
    let Ok(automaton) = AttAutomaton::read(&original) else {
        return Ok(());
    };
    let states: Vec<&str> = automaton
        .states()
        .iter()
        .copied()
        .filter(|state| *state != UNKNOWN)
        .collect();
    let listed = {
        let names: Vec<String> = states.iter().take(12).map(|state| word(state)).collect();
        let more = if states.len() > names.len() {
            ", …"
        } else {
            ""
        };
        format!("Its states are {}{more}.", names.join(", "))
    };
    let accepting: Option<Vec<&str>> = given.accepting.as_deref().map(|list| {
        // A state's own name may have commas, as a set of states has.
        let names = list.split_whitespace();
        let parted = names.flat_map(|name| {
            name.splitn(
                if states.contains(&name) {
                    1
                } else {
                    usize::MAX
                },
                ',',
            )
        });
        parted.filter(|name| !name.is_empty()).collect()
    });
    if original.is_empty() && (given.start.is_some() || accepting.is_some()) {
        return Err(format!("{name}: --start and --accepting need an automaton.").into());
    }
    let mut chosen = accepting
        .iter()
        .flatten()
        .copied()
        .chain(given.start.as_deref());
    if let Some(unknown) = chosen.find(|state| !states.contains(state)) {
        return Err(format!("{name}: There is no state “{}”. {listed}", word(unknown)).into());
    }
    if let Some(start) = &given.start {
        invocation.act(Action::Replace(
            AUTOMATON,
            with_start(&original, start).into(),
        ));
    }
    if let Some(accepting) = &accepting {
        let text = with_accepting(invocation.common().text(AUTOMATON), accepting);
        invocation.act(Action::Replace(AUTOMATON, text.into()));
    }

    let ends = invocation.ask(&SOURCES, &EndsQuery)?;
    let (lack, flags) = match (ends.asks_start, ends.asks_accepting) {
        (true, true) => (
            "start and no accepting state",
            "--start STATE and --accepting STATES",
        ),
        (true, false) => ("start", "--start STATE"),
        (false, true) => ("accepting state", "--accepting STATES"),
        (false, false) => {
            if let Some(warning) = ends.start_warning {
                note(&format!("{warning} For another start, pass --start STATE."));
            }
            return Ok(());
        }
    };
    Err(format!("{name}: This automaton marks no {lack}. Pass {flags}. {listed}").into())
}
