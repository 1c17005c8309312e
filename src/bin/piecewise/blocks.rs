//! `piecewise blocks`: prints the block reduction of a word on two letters, a line for each step.

use piecewise::theory::blocks::Step;
use piecewise_engine::screen::U;
use piecewise_engine::views::View;
use piecewise_engine::views::blocks::export::DerivationExportQuery;
use piecewise_engine::views::blocks::{BlocksAnswer, ChainWord, Derivation, DerivationQuery};

use crate::arguments::{OneWord, OutputFormat};
use crate::invocation::{CommandError, Invocation};
use crate::{input, terminal};

pub fn run(invocation: &mut Invocation, source: &OneWord) -> Result<(), CommandError> {
    input::open(invocation, View::Blocks, source)?;
    invocation.finish(|invocation| {
        if invocation.format != OutputFormat::Text {
            return invocation.export(&[U], |format| DerivationExportQuery { format });
        }
        match invocation.ask(&[U], &DerivationQuery { step: 0 })? {
            BlocksAnswer::Derivation(derivation) => Ok(report(&derivation)),
            BlocksAnswer::NotBinary(count) => Err(format!(
                "This word has {count} distinct letters, and blocks need at most two."
            )
            .into()),
        }
    })
}

fn line(derivation: &Derivation, chain_word: &ChainWord) -> String {
    let block =
        |(index, length): (usize, &str)| match terminal::word(&derivation.letters[index % 2]) {
            letter if length == "1" => letter,
            letter => format!("{letter}^{length}"),
        };
    let mut blocks: Vec<String> = chain_word.blocks.iter().map(block).collect();
    blocks.splice(..0, (chain_word.blocks.start > 0).then(|| "…".into()));
    blocks.extend((chain_word.blocks.rest() > 0).then(|| "…".into()));
    blocks.extend(blocks.is_empty().then(|| "ε".into()));
    let cause = match chain_word.cause {
        None => "the word",
        Some(Step::Pair { .. }) => "a pair   +1",
        Some(Step::Single { .. }) => "a single +0",
    };
    format!("u{:<3} {cause:<12} {}", chain_word.number, blocks.join(" "))
}

fn report(derivation: &Derivation) -> String {
    let (formula, end) = (&derivation.formula, derivation.reductions);
    let mut lines = vec![terminal::values(&formula.h, &formula.rho), String::new()];
    let mut next = 0;
    for chain_word in &derivation.chain {
        lines.extend((chain_word.number != next).then(|| "…".into()));
        lines.push(line(derivation, chain_word));
        next = chain_word.number + 1;
    }
    lines.push(format!(
        "\nρ = {} + ρ(u{end}) = {0} + {} = {}",
        formula.pairs, formula.remainder, formula.rho
    ));
    lines.join("\n")
}
