//! The lines of a derivation: blocks, and between them the rule that was used.

use yew::prelude::*;

use crate::app::answer::Status;
use crate::app::components::block;
use crate::app::prose::{aside, counted, element, number, word};
use piecewise_core::theory::blocks::Step;
use piecewise_engine::queries::blocks::{Derivation, Line};

pub fn lines(derivation: &Derivation, status: &Status) -> Html {
    let line = |(index, line): (usize, &Line)| {
        let is_last = index + 1 == derivation.lines.len();
        let cause = match line.cause {
            Some((count, step)) => reason(derivation, count, step),
            None if index > 0 => aside("Further along the same word:".into()),
            None if derivation.wiped > 0 => {
                aside(format!("After {}:", counted(derivation.wiped, "step")).into())
            }
            None => aside(format!("The word has {}.", counted(line.blocks.total, "block")).into()),
        };
        let blocks = html! {
            <div
                class="blocks"
                data-testid={is_last.then_some("blocks")}
                data-value={status.value(&derivation.lengths).filter(|_| is_last)}
            >
                { blocks(derivation, line) }
            </div>
        };
        let total = match line.pairs {
            0 => say!("$ρ(u) = ρ$(this)"),
            pairs => say!(
                "$ρ(u) = {} + ρ$(this)",
                element("b", "", number(pairs).into())
            ),
        };
        html! {
            <div class="line">
                { cause }
                <div class="result">
                    { blocks }
                    <p class="total">{ total }</p>
                </div>
            </div>
        }
    };
    derivation.lines.iter().enumerate().map(line).collect()
}

fn blocks(derivation: &Derivation, line: &Line) -> Html {
    let stretch = &line.blocks;
    let doomed = line.coming.map_or(0..0, Step::consumed);
    let made = line.cause.map_or(0..0, |(_, step)| step.produced());
    let block = |(index, length): (usize, &String)| {
        let marks = classes!(
            doomed.contains(&index).then_some("doomed"),
            made.contains(&index).then_some("made")
        );
        block(index, &derivation.letters[index % 2], length, marks)
    };
    let gap = |count: usize| {
        (count > 0).then(|| {
            element(
                "small",
                "",
                format!("… {} …", counted(count, "block")).into(),
            )
        })
    };
    let drawn = (stretch.start..).zip(&stretch.numbers).map(block);
    let empty = (stretch.total == 0).then(|| word(""));
    gap(stretch.start)
        .into_iter()
        .chain(drawn)
        .chain(gap(stretch.total - stretch.start - stretch.numbers.len()))
        .chain(empty)
        .collect()
}

fn reason(derivation: &Derivation, count: usize, step: Step) -> Html {
    let (title, why) = match step {
        Step::Pair { .. } => (
            "Remove a pair of isolated letters.",
            say!(
                "The pair raised $r$ by 1 after it and $ℓ$ by 1 before it, so it adds \
                 exactly 1 to $ρ$."
            ),
        ),
        Step::Single { .. } => (
            "Absorb a single isolated letter.",
            say!(
                "Lengths $(n, 1, m)$ become $(n + 1, m + 1)$, and {} and {} swap from \
                 there on. The largest $r + ℓ$ is unchanged, and so is $ρ$.",
                word(&derivation.letters[0]),
                word(&derivation.letters[1]),
            ),
        ),
    };
    rule(count, title, why)
}

/// A numbered step, with its reason.
pub fn rule(count: usize, title: &'static str, why: Html) -> Html {
    html! {
        <p class="reason">
            <span class="badge">{ number(count) }</span>
            <b>{ title }</b>
            { " " }
            { why }
        </p>
    }
}
