//! Writes a language's automaton as AT&T text, and the symbol table that OpenFst needs to compile it, for
//! `LanguageExportQuery`. The input crate reads it back.

use piecewise_core::internal::automaton;
use piecewise_core::internal::limit_in_words;
use piecewise_core::language::Language;

use piecewise_input::display::{clip, visible};
use piecewise_input::files::att::{label, letter};

/// The most bytes in a label. OpenFst silently stops reading at a line of 8 KB, and a transition has its label twice.
const LONGEST_SYMBOL: usize = 4000;

/// The label of each letter. Fails on one that would be read back as something else.
fn labels(language: &Language) -> Result<Vec<&str>, String> {
    let names = language.alphabet().names().iter();
    names
        .map(|name| match label(name) {
            label if letter(label) == Some(name) && !label.contains(char::is_whitespace) => {
                Ok(label)
            }
            _ => Err(format!(
                "AT&T text has no way to write the letter “{}”. DOT and JSON have.",
                visible(&clip(name, 20))
            )),
        })
        .collect()
}

/// The minimal automaton. It is complete, so that it keeps its alphabet.
pub fn write(language: &Language) -> Result<String, String> {
    let (dfa, labels, mut text) = (automaton(language), labels(language)?, String::new());
    for state in dfa.states() {
        for (label, target) in labels.iter().zip(dfa.row(state)) {
            text += &format!("{state}\t{target}\t{label}\t{label}\n");
        }
    }
    let accepting = dfa.accepting_states();
    text.extend(accepting.map(|state| format!("{state}\n")));
    Ok(text)
}

/// The letters are numbered from 1, since OpenFst keeps 0 for ε.
pub fn symbols(language: &Language) -> Result<String, String> {
    let mut text = String::from("<eps>\t0\n");
    for (number, label) in (1..).zip(labels(language)?) {
        if label.len() > LONGEST_SYMBOL || label.contains('\0') {
            return Err(format!(
                "OpenFst cannot read the letter “{}”: a name may have {} bytes, and no null character.",
                visible(&clip(label, 20)),
                limit_in_words(LONGEST_SYMBOL)
            ));
        }
        text += &format!("{label}\t{number}\n");
    }
    Ok(text)
}
