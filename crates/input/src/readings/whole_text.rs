//! The readings that concern a whole text: a sequence record, an OEIS b-file, a recipe, plain text, and the mark on
//! a text that was refused.

use super::reading::{Reading, Scope};
use crate::files::sequences;
use crate::recipes::Recipe;
use crate::strings::{is_digits, non_blank_lines};

/// Marks a pasted text that was refused. It has no value for as long as it still looks like a document.
pub const REFUSED: Reading = Reading {
    key: "foreign",
    scope: Scope::Sequence,
    ..Reading::DEFAULT
};

/// Takes every character for a letter. The user chooses it to overrule [`REFUSED`].
pub const PLAIN: Reading = Reading {
    key: "plain",
    offer: "These are letters",
    remark: "It is read as it stands.",
    set_options: |options| options.literal = true,
    ..Reading::DEFAULT
};

/// `recognise` chooses this reading itself, since it applies only if the whole text has a single record.
pub const SEQUENCE: Reading = Reading {
    key: "sequence",
    offer: "Take only its sequence",
    remark: "Only the record’s sequence is read.",
    scope: Scope::Sequence,
    rewrite: |text| sequences::into_sequence(text.into(), sequences::detect(text)?).ok(),
    set_options: |options| options.literal = true,
    ..Reading::DEFAULT
};

/// `recognise` chooses this reading too, before it judges what the fence holds. Every line keeps its place.
pub const FENCE: Reading = Reading {
    key: "fence",
    offer: "Leave out the Markdown fence",
    remark: "The Markdown fence is left out.",
    scope: Scope::List,
    rewrite: |text| text.lines().any(is_fence).then(|| without_fences(text)),
    ..Reading::DEFAULT
};

pub const B_FILE: Reading = Reading {
    key: "b-file",
    offer: "Read it as an OEIS b-file",
    remark: "Each term of the b-file is one letter.",
    scope: Scope::Sequence,
    chance: |text| terms(text).is_some().into(),
    rewrite: terms,
    set_options: |options| options.separated = true,
};

/// It is applied to opened files, in which a parenthesis is far more often prose than notation.
pub const VERBATIM: Reading = Reading {
    key: "verbatim",
    offer: "Read every character as a letter",
    remark: "Every character is a letter.",
    set_options: |options| options.literal = true,
    ..Reading::DEFAULT
};

/// This reading and [`LIST_RECIPE`] only mark the text. The queries generate the words, since that may be long work.
pub const RECIPE: Reading = Reading {
    key: "recipe",
    offer: "Generate this word",
    remark: "The word is generated from this recipe.",
    scope: Scope::Sequence,
    chance: |text| Recipe::read(text, false).is_ok().into(),
    ..Reading::DEFAULT
};

pub const LIST_RECIPE: Reading = Reading {
    key: "all-words",
    offer: "Generate these words",
    remark: "The list is generated from this recipe.",
    scope: Scope::List,
    chance: |text| Recipe::read(text, true).is_ok().into(),
    ..Reading::DEFAULT
};

/// The terms of lines of the form `index term`, whose indices count up.
fn terms(text: &str) -> Option<String> {
    let lines = non_blank_lines(text).filter(|line| !line.starts_with('#'));
    let (mut terms, mut next, mut count) = (String::new(), None, 0);
    for line in lines {
        let (index, term) = line.split_once([' ', '\t'])?;
        let (index, term) = (index.parse::<i64>().ok()?, term.trim_start());
        let is_number = is_digits(term.strip_prefix('-').unwrap_or(term));
        if !is_number || next.is_some_and(|next| next != index) {
            return None;
        }
        terms.extend([term, " "]);
        (next, count) = (Some(index.checked_add(1)?), count + 1);
    }
    (count >= 3).then_some(terms)
}

/// Whether a line opens or closes a block of code in Markdown.
fn is_fence(line: &str) -> bool {
    let line = line.trim();
    let language = line.trim_start_matches(['`', '~']);
    (line.starts_with("```") || line.starts_with("~~~"))
        && language.chars().all(char::is_alphanumeric)
}

fn without_fences(text: &str) -> String {
    let kept = |line| if is_fence(line) { "\n" } else { line };
    text.split_inclusive('\n').map(kept).collect()
}

/// What a text holds, if it opens with a fence.
pub fn unfenced(text: &str) -> Option<String> {
    let mut lines = non_blank_lines(text);
    (is_fence(lines.next()?) && lines.next().is_some()).then(|| without_fences(text))
}
