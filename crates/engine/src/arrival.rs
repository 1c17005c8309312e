//! What a text becomes when it is pasted or opened, and so is taken the way it is likely meant.

use piecewise_core::internal::is_notation;
use piecewise_core::notation::Options;

use crate::files::automata::{self, AutomatonFormat};
use crate::files::{foreign, sequences};
use crate::readings::{Chance, LOOK_ALIKES, VERBATIM, guess, guess_list, looks_like_list};
use crate::state::language::LanguageAction;
use crate::text::Text;

#[derive(Debug, PartialEq)]
pub struct Arrival {
    pub text: Text,
    pub is_list: bool,
    /// What was left out, where that cannot be undone.
    pub remark: Option<String>,
}

/// `wants_list` says that it was given where a list is expected.
pub fn pasted(text: Text, wants_list: bool, options: Options) -> Arrival {
    let is_list = wants_list || looks_like_list(&text) == Chance::Likely;
    let guess = if is_list {
        guess_list(&text, options)
    } else {
        guess(&text, options)
    };
    Arrival {
        text: text.with(guess.likely),
        is_list,
        remark: None,
    }
}

pub fn opened(
    name: &str,
    text: String,
    wants_list: bool,
    options: Options,
) -> Result<Arrival, String> {
    if let Some(refusal) = foreign::refusal(&text) {
        return Err(refusal);
    }
    let format = sequences::detect(&text).filter(|_| !wants_list && !sequences::has_several(&text));
    let mut arrival = if let Some(format) = format {
        let remark = Some(format!(
            "{name} is in the {} format. Its sequence was taken.",
            format.name()
        ));
        Arrival {
            text: sequences::into_sequence(text, format)?.into(),
            is_list: false,
            remark,
        }
    } else {
        let is_table = [".csv", ".tsv"]
            .iter()
            .any(|ending| name.to_ascii_lowercase().ends_with(ending));
        pasted(text.into(), wants_list || is_table, options)
    };
    let text = &arrival.text;
    let are_plain = text
        .readings()
        .iter()
        .all(|reading| reading.key == LOOK_ALIKES.key);
    if !arrival.is_list && are_plain && !options.literal && text.contains(is_notation) {
        arrival.text = text.with(text.readings().and(&VERBATIM));
    }
    Ok(arrival)
}

/// What a file means as a language, if it is an automaton or if `wants_language`.
pub fn language(
    name: &str,
    text: &str,
    wants_language: bool,
) -> Option<Result<LanguageAction, String>> {
    let has_ending = |ending: &str| name.to_ascii_lowercase().ends_with(ending);
    let format = if has_ending(".att") {
        Some(AutomatonFormat::Att)
    } else if has_ending(".jff") {
        Some(AutomatonFormat::Jflap)
    } else {
        automata::detect(text).filter(|&format| wants_language || format != AutomatonFormat::Att)
    };
    Some(if let Some(format) = format {
        automata::convert(text, format)
    } else if !wants_language {
        return None;
    } else if text.trim().is_empty() {
        Err("This file is empty.".into())
    } else {
        foreign::refusal(text).map_or_else(|| Ok(LanguageAction::Express(text.trim().into())), Err)
    })
}
