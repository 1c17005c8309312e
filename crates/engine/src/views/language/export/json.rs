//! A language's results as JSON.

use piecewise_core::internal::{Closure, automaton};
use piecewise_core::language::Language;
use serde_json::json;

use crate::views::language::formula::SubwordDescription;
use crate::views::language::samples::Samples;
use crate::views::language::verdict::{LanguageValues, Verdict};

pub fn json(
    language: &Language,
    verdict: &Verdict,
    samples: &Samples,
    description: Option<&SubwordDescription>,
) -> String {
    let dfa = automaton(language);
    let (h, rho, bounds) = match verdict.values {
        LanguageValues::Exact { h, rho } => (json!(h), json!(rho), None),
        LanguageValues::Infinite(_) => (json!("inf"), json!("inf"), None),
        LanguageValues::Bounded { h, rho, most, .. } => (
            json!(null),
            json!(null),
            Some(json!({ "h": [h, most], "rho": [rho, most] })),
        ),
    };
    let witness = verdict.pair.as_ref().map(
        |pair| json!({ "in": pair.words[0].whole, "out": pair.words[1].whole, "k": pair.order }),
    );
    let minimal_words = |closure: Closure| {
        let words = description
            .filter(|found| found.closure == Some(closure))?
            .minimal_words
            .as_ref()?;
        Some(
            words
                .iter()
                .map(|word| language.alphabet().join(word))
                .collect::<Vec<_>>(),
        )
    };
    json!({
        "piecewise_testable": !matches!(verdict.values, LanguageValues::Infinite(_)),
        "h": h,
        "rho": rho,
        "bounds": bounds,
        "witness": witness,
        "formula": description.and_then(|found| Some(&found.formula.as_ref()?.text)),
        "minimal_forbidden": minimal_words(Closure::Subwords),
        "minimal_members": minimal_words(Closure::Superwords),
        "members": samples.members.whole_words(),
        "others": samples.others.whole_words(),
        "alphabet": language.alphabet().names(),
        "transitions": dfa.states().map(|state| dfa.row(state)).collect::<Vec<_>>(),
        "accepting": dfa.accepting_states().collect::<Vec<_>>(),
    })
    .to_string()
}
