//! `piecewise compare`.

use std::path::Path;

use piecewise::theory::Distance;
use piecewise_engine::queries::compare::verdict::{
    ComparisonAnswer, ComparisonQuery, Distinguisher,
};
use piecewise_engine::state::compare::V;
use piecewise_engine::state::{Action, U, View};
use serde_json::json;

use crate::arguments::{OutputFormat, TwoWords};
use crate::input::Origin;
use crate::session::{Invocation, Stop};
use crate::{input, terminal};

pub fn run(session: &mut Invocation, pair: &TwoWords) -> Result<(), Stop> {
    if pair.u == "-" && pair.v == "-" {
        return Err(Stop::Input(
            "Only one of the two words can come from standard input.".into(),
        ));
    }
    for (field, given) in [(U, &pair.u), (V, &pair.v)] {
        let origin = match pair.files {
            true => Origin::File(Path::new(given)),
            false => Origin::Argument {
                text: given,
                file_flag: "--files",
            },
        };
        input::take(session, field, origin, &pair.reading)?;
    }
    session.act(Action::Show(View::Compare));
    session.act(Action::Order(pair.k));
    session.finish(|session| {
        let write = match session.format {
            OutputFormat::Text => report,
            OutputFormat::Json => record,
            _ => return Err(session.unsupported()),
        };
        Ok(write(&session.ask(&[U, V], &ComparisonQuery)?, pair.k))
    })
}

fn owner(found: &Distinguisher) -> &'static str {
    if found.attempts[0].missing.is_none() {
        "u"
    } else {
        "v"
    }
}

fn report(verdict: &ComparisonAnswer, k: Option<u32>) -> String {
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

fn record(verdict: &ComparisonAnswer, k: Option<u32>) -> String {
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
