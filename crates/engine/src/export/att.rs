//! A language's automaton as AT&T text.

use piecewise_core::internal::automaton;
use piecewise_core::language::Language;

use crate::files::att::{label, letter};

/// The minimal automaton. It is complete, so that it keeps its alphabet.
/// Fails with the name of a letter that would be read back as something else.
pub fn write(language: &Language) -> Result<String, &str> {
    let is_label = |name: &str| {
        letter(label(name)) == Some(name) && !label(name).contains(char::is_whitespace)
    };
    if let Some(name) = language
        .alphabet()
        .names()
        .iter()
        .find(|name| !is_label(name))
    {
        return Err(name);
    }
    let (dfa, mut text) = (automaton(language), String::new());
    for state in dfa.states() {
        for (name, target) in language.alphabet().names().iter().zip(dfa.row(state)) {
            text += &format!("{state}\t{target}\t{0}\t{0}\n", label(name));
        }
    }
    let accepting = dfa.states().filter(|&state| dfa.is_accepting(state));
    text.extend(accepting.map(|state| format!("{state}\n")));
    Ok(text)
}
