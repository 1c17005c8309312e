//! `piecewise compare`.

use std::path::Path;

use piecewise::theory::Distance;
use piecewise_engine::queries::compare::verdict::{Compare, Distinguisher, Verdict};
use piecewise_engine::state::compare::V;
use piecewise_engine::state::{Action, U, View};
use serde_json::json;

use crate::arguments::{Format, TwoWords};
use crate::input::Origin;
use crate::session::{Session, Stop};
use crate::{input, terminal};

pub fn run(session: &mut Session, pair: &TwoWords) -> Result<(), Stop> {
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
            Format::Text => report,
            Format::Json => record,
            _ => return Err(session.unsupported()),
        };
        Ok(write(&session.ask(&[U, V], &Compare)?, pair.k))
    })
}

fn owner(found: &Distinguisher) -> &'static str {
    if found.attempts[0].missing.is_none() {
        "u"
    } else {
        "v"
    }
}

fn report(verdict: &Verdict, k: Option<u32>) -> String {
    let mut lines = vec![match (verdict.delta, &verdict.distinguisher) {
        (Distance::Finite(delta), Some(found)) => format!(
            "δ = {delta}\nA shortest distinguisher is {}, which only {} has.",
            terminal::word(&found.brief),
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

fn record(verdict: &Verdict, k: Option<u32>) -> String {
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
