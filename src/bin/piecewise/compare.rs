//! `piecewise compare`: prints the subword distance of two words and a shortest distinguisher.

use std::path::Path;

use piecewise::theory::Distance;
use piecewise_engine::screen::V;
use piecewise_engine::screen::{Action, U};
use piecewise_engine::views::View;
use piecewise_engine::views::compare::verdict::{ComparisonAnswer, ComparisonQuery, Distinguisher};
use serde_json::json;

use crate::arguments::{OutputFormat, TwoWords};
use crate::input::Origin;
use crate::invocation::{CommandError, Invocation};
use crate::{input, terminal};

pub fn run(invocation: &mut Invocation, pair: &TwoWords) -> Result<(), CommandError> {
    if pair.u == "-" && pair.v == "-" {
        return Err(CommandError::Input(
            "Only one of the two words can come from standard input.".into(),
        ));
    }
    invocation.show(View::Compare);
    for (field, given) in [(U, &pair.u), (V, &pair.v)] {
        let origin = match pair.files {
            true => Origin::File(Path::new(given)),
            false => Origin::Argument {
                text: given,
                file_flag: "--files",
            },
        };
        input::take(invocation, field, origin, &pair.reading)?;
    }
    invocation.act(Action::SetOrder(pair.k));
    invocation.finish(|invocation| {
        let write = match invocation.format {
            OutputFormat::Text => as_text,
            OutputFormat::Json => as_json,
            _ => return Err(invocation.unsupported()),
        };
        Ok(write(&invocation.ask(&[U, V], &ComparisonQuery)?, pair.k))
    })
}

fn owner(found: &Distinguisher) -> &'static str {
    if found.attempts[0].missing.is_none() {
        "u"
    } else {
        "v"
    }
}

fn as_text(verdict: &ComparisonAnswer, k: Option<u32>) -> String {
    let mut lines = vec![match (verdict.delta, &verdict.distinguisher) {
        (Distance::Finite(delta), Some(found)) => format!(
            "δ = {delta}\nA shortest distinguisher is {}, which only {} has.",
            terminal::word(&found.abridged),
            owner(found)
        ),
        _ => "δ = ∞\nThe words are equal.".into(),
    }];
    lines.extend(k.map(|k| match verdict.delta >= Distance::Finite(k) {
        true => format!("They are congruent at order {k}."),
        false => format!("They are not congruent at order {k}."),
    }));
    lines.join("\n")
}

fn as_json(verdict: &ComparisonAnswer, k: Option<u32>) -> String {
    let found = verdict.distinguisher.as_ref();
    json!({
        "delta": if let Distance::Finite(delta) = verdict.delta { json!(delta) } else { json!("inf") },
        "distinguisher": found.map(|found| &found.whole),
        "owner": found.map(owner),
        "k": k,
        "congruent": k.map(|k| verdict.delta >= Distance::Finite(k)),
    })
    .to_string()
}
