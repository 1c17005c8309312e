//! `piecewise blocks`.

use piecewise::theory::blocks::Step;
use piecewise_engine::queries::blocks::{BlocksAnswer, ChainWord, Derivation, DerivationQuery};
use piecewise_engine::queries::export::{ExportContent, WordExportQuery};
use piecewise_engine::state::{U, View};

use crate::arguments::{OneWord, OutputFormat};
use crate::session::{Invocation, Stop};
use crate::{input, terminal};

pub fn run(session: &mut Invocation, source: &OneWord) -> Result<(), Stop> {
    input::open(session, View::Blocks, source)?;
    session.finish(|session| {
        if session.format != OutputFormat::Text {
            return session.export(&[U], |format| WordExportQuery {
                subject: ExportContent::Blocks,
                format,
            });
        }
        match session.ask(&[U], &DerivationQuery { step: 0 })? {
            BlocksAnswer::Derivation(derivation) => Ok(report(&derivation)),
            BlocksAnswer::NotBinary(count) => Err(format!(
                "This word has {count} distinct letters, and blocks need at most two."
            )
            .into()),
        }
    })
}

fn line(derivation: &Derivation, link: &ChainWord) -> String {
    let block =
        |(index, length): (usize, &str)| match terminal::word(&derivation.letters[index % 2]) {
            letter if length == "1" => letter,
            letter => format!("{letter}^{length}"),
        };
    let mut blocks: Vec<String> = link.blocks.iter().map(block).collect();
    blocks.splice(..0, (link.blocks.start > 0).then(|| "…".into()));
    blocks.extend((link.blocks.rest() > 0).then(|| "…".into()));
    blocks.extend(blocks.is_empty().then(|| "ε".into()));
    let cause = match link.cause {
        None => "the word",
        Some(Step::Pair { .. }) => "a pair   +1",
        Some(Step::Single { .. }) => "a single +0",
    };
    format!("u{:<3} {cause:<12} {}", link.number, blocks.join(" "))
}

fn report(derivation: &Derivation) -> String {
    let (formula, end) = (&derivation.formula, derivation.reductions);
    let mut lines = vec![terminal::values(&formula.h, &formula.rho), String::new()];
    let mut next = 0;
    for link in &derivation.chain {
        lines.extend((link.number != next).then(|| "…".into()));
        lines.push(line(derivation, link));
        next = link.number + 1;
    }
    lines.push(format!(
        "\nρ = {} + ρ(u{end}) = {0} + {} = {}",
        formula.pairs, formula.remainder, formula.rho
    ));
    lines.join("\n")
}
