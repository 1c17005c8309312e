//! Why a step is sound: the vectors before and after it, letter under letter.

use std::ops::Range;

use piecewise_core::theory::blocks::Step;
use piecewise_engine::views::blocks::{Derivation, LONGEST_PROOF, Proof, Vectors};
use yew::prelude::*;

use crate::app::components::Scroller;
use crate::app::prose::{number, word};

/// How one word's letters are set among the other's.
#[derive(Default)]
struct Alignment {
    /// The letters that only this word has.
    own: Range<usize>,
    /// Two columns are left empty before this letter, or this letter takes two.
    gap: Option<usize>,
    wide: Option<usize>,
    /// The letters whose r differs from the other word's.
    changed_r: Range<usize>,
    /// The letters whose ℓ does.
    changed_l: Range<usize>,
}

pub fn proof(derivation: &Derivation) -> Html {
    let Some(Proof { before, after }) = &derivation.proof else {
        return html! {
            <p class="proof aside">
                { say!("For a word of up to {} letters, its vectors show here why each step \
                     is sound.", LONGEST_PROOF) }
            </p>
        };
    };
    let now = derivation.after.number;
    let table = |number: usize, vectors: &Vectors, alignment: Alignment| {
        rows(derivation, number, vectors, &alignment)
    };
    let bodies = match (before, derivation.after.cause) {
        (&Some((ref before, at)), Some(Step::Pair { .. })) => [
            table(
                now - 1,
                before,
                Alignment {
                    own: at..at + 2,
                    changed_r: at + 2..usize::MAX,
                    changed_l: 0..at,
                    ..Alignment::default()
                },
            ),
            table(
                now,
                after,
                Alignment {
                    gap: Some(at),
                    changed_r: at..usize::MAX,
                    changed_l: 0..at,
                    ..Alignment::default()
                },
            ),
        ],
        (&Some((ref before, at)), _) => [
            table(
                now - 1,
                before,
                Alignment {
                    own: at..at + 1,
                    wide: Some(at),
                    ..Alignment::default()
                },
            ),
            table(
                now,
                after,
                Alignment {
                    own: at..at + 2,
                    ..Alignment::default()
                },
            ),
        ],
        (None, _) if after.letters.is_empty() => return Html::default(),
        (None, _) => [table(now, after, Alignment::default()), Html::default()],
    };
    html! {
        <div class="proof">
            <p>
                <b>{ "Why. " }</b>
                { argument(derivation, after) }
            </p>
            <Scroller label="The vectors">
                <table data-testid="proof" translate="no">{ for bodies }</table>
            </Scroller>
        </div>
    }
}

fn argument(derivation: &Derivation, after: &Vectors) -> Html {
    let Some(top) = after.largest_sum() else {
        return say!(
            "The pair was the whole word. Its sums are 0, so its $ρ$ is 1, and that \
             of the empty word is 0."
        );
    };
    let (blocks, largest) = (
        derivation.after.blocks.total,
        number(&derivation.formula.largest),
    );
    match derivation.before.as_ref().and(derivation.after.cause) {
        Some(Step::Pair { .. }) => say!(
            "Without the pair, each $ℓ$ before it and each $r$ after it is 1 less. So \
             every sum falls by 1, and the largest from {} to {}.",
            top + 1,
            top
        ),
        Some(Step::Single { .. }) => say!(
            "All other letters keep their $r$ and $ℓ$, and the two new ones only \
             repeat their neighbours’ sums. So the largest sum stays {}.",
            top
        ),
        None if derivation.step > 0 && blocks > 1 => say!(
            "All letters of a block have the same $r + ℓ$. With $k$ = {} blocks it is \
             $k − 4$ plus the block’s count. The largest count, {}, gives {}, and $ρ$ \
             is 1 more.",
            blocks,
            largest,
            top,
        ),
        None => say!(
            "$ρ$ is 1 more than the largest $r + ℓ$ of a letter, which is {} here. \
             Each rule changes it in a known way.",
            top
        ),
    }
}

fn rows(derivation: &Derivation, now: usize, vectors: &Vectors, alignment: &Alignment) -> Html {
    let top = vectors.largest_sum();
    let letter = |index: usize| word(&derivation.letters[usize::from(vectors.letters[index])]);
    let shifted =
        |changed: &Range<usize>, index: usize| changed.contains(&index).then_some("shifted");
    let row = |label: Html, cell: &dyn Fn(usize) -> (Html, Option<&'static str>)| {
        html! {
            <tr>
                <th scope="row">{ label }</th>
                for index in 0..=vectors.letters.len() {
                    if alignment.gap == Some(index) {
                        <td colspan="2" class="own" />
                    }
                    if index < vectors.letters.len() {
                        { table_cell(alignment, index, cell(index)) }
                    }
                }
            </tr>
        }
    };
    let sum = |index: usize| {
        (
            vectors.sum(index).into(),
            (Some(vectors.sum(index)) == top).then_some("marked"),
        )
    };
    html! {
        <tbody>
            { row(say!("$u_{}$", now), &|index| (letter(index), None)) }
            { row(say!("$r$"), &|index| (vectors.r[index].into(), shifted(&alignment.changed_r, index))) }
            { row(say!("$ℓ$"), &|index| (vectors.l[index].into(), shifted(&alignment.changed_l, index))) }
            { row(say!("$r + ℓ$"), &sum) }
        </tbody>
    }
}

fn table_cell(
    alignment: &Alignment,
    index: usize,
    (content, mark): (Html, Option<&'static str>),
) -> Html {
    let class = classes!(mark, alignment.own.contains(&index).then_some("own"));
    html! {
        <td {class} colspan={(alignment.wide == Some(index)).then_some("2")}>{ content }</td>
    }
}
