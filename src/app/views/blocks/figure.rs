//! The picture of one step of the reduction: the blocks before it and after it.
//!
//! The page always holds the step's result, and `styles/blocks.css` animates towards it. A block that the
//! step removes is drawn as a `leaving-block`, which holds no text and ends with no width.

use piecewise_core::theory::blocks::Step;
use piecewise_engine::views::blocks::{ChainWord, Derivation};
use yew::prelude::*;

use crate::app::answer::Status;
use crate::app::components::block;
use crate::app::prose::{number, short_number, visible, word};

pub fn figure(derivation: &Derivation, status: &Status) -> Html {
    let after = &derivation.after;
    let (before, class, blocks) = match derivation.before.as_ref().zip(after.cause) {
        Some((before, step)) => (
            Some(word_before(derivation, before, step)),
            "after-step",
            blocks_after(derivation, step),
        ),
        None if derivation.step == 0 || derivation.formula.sums.is_empty() => {
            (None, "", blocks_at_rest(derivation, after))
        }
        None => (None, "terms", terms(derivation)),
    };
    // The key plays the motion anew for each step.
    html! {
        <div class="step-figure scroller" role="group" aria-label="The blocks" tabindex="0">
            <div key={derivation.step.min(derivation.reductions + 1)}>
                { before }
                <div class={classes!("word", class)}>
                    <div class="name">
                        { name(after) }
                        if class == "terms" {
                            <small>{ "counts" }</small>
                            <small>{ say!("$r + ℓ$") }</small>
                        }
                    </div>
                    <div
                        class="blocks"
                        translate="no"
                        data-testid="blocks"
                        data-value={status.value(&derivation.lengths)}
                    >
                        { with_omitted_counts(after, blocks) }
                    </div>
                </div>
            </div>
        </div>
    }
}

fn name(chain_word: &ChainWord) -> Html {
    say!("$u_{}$", chain_word.number)
}

/// The blocks that are shown, between the counts of those that are not.
fn with_omitted_counts(chain_word: &ChainWord, blocks: Html) -> Html {
    let gap = |count: usize| {
        html! {
            if count > 0 {
                <small>{ say!("{} more", number(count)) }</small>
            }
        }
    };
    html! {
        <>
            { gap(chain_word.blocks.start) }
            { blocks }
            { gap(chain_word.blocks.rest()) }
            if chain_word.blocks.total == 0 {
                { word("") }
            }
        </>
    }
}

fn draw_block(derivation: &Derivation, (index, length): (usize, &str), marks: Classes) -> Html {
    block(index, &derivation.letters[index % 2], length, marks)
}

fn blocks_at_rest(derivation: &Derivation, chain_word: &ChainWord) -> Html {
    let is_inner = |index: usize| index > 0 && index + 1 < chain_word.blocks.total;
    let isolated = |(index, length): (usize, &str)| {
        classes!((length == "1" && is_inner(index)).then_some("isolated"))
    };
    chain_word
        .blocks
        .iter()
        .map(|each| draw_block(derivation, each, isolated(each)))
        .collect()
}

fn word_before(derivation: &Derivation, chain_word: &ChainWord, step: Step) -> Html {
    let marks = |(index, length): (usize, &str)| match step.consumed().contains(&index) {
        true if length == "1" => classes!("to-remove"),
        true => classes!("to-grow"),
        false => classes!(),
    };
    let blocks = chain_word
        .blocks
        .iter()
        .map(|each| draw_block(derivation, each, marks(each)));
    html! {
        <div class="word">
            <div class="name">{ name(chain_word) }</div>
            <div class="blocks" translate="no">
                { with_omitted_counts(chain_word, blocks.collect()) }
            </div>
        </div>
    }
}

fn blocks_after(derivation: &Derivation, step: Step) -> Html {
    // The blocks that leave, as they were numbered. Later letters swap only when one leaves alone.
    let (gone, swaps) = match step {
        Step::Pair { index } => (index..index + 2, false),
        Step::Single { index } => (index + 1..index + 2, true),
    };
    let leaving_block = |index: usize| {
        let class = classes!("leaving-block", (index % 2 == 1).then_some("second"));
        html! {
            <span {class} aria-hidden="true" data-letter={visible(&derivation.letters[index % 2])} />
        }
    };
    let remaining_block = |each @ (index, _): (usize, &str)| {
        let grown = step.produced().contains(&index).then_some("grown");
        let swapped = (swaps && index >= gone.start).then_some("swapped");
        draw_block(derivation, each, classes!(grown, swapped))
    };
    let blocks = || derivation.after.blocks.iter();
    html! {
        <>
            { for blocks().filter(|each| each.0 < gone.start).map(remaining_block) }
            { for gone.clone().map(leaving_block) }
            { for blocks().filter(|each| each.0 >= gone.start).map(remaining_block) }
        </>
    }
}

/// Each block over its term in the formula, and the r + ℓ of its letters.
fn terms(derivation: &Derivation) -> Html {
    let formula = &derivation.formula;
    let columns = derivation
        .after
        .blocks
        .iter()
        .zip(formula.terms.iter().zip(&formula.sums));
    html! {
        for (each @ (_, length), ((_, term), sum)) in columns {
            <div class={classes!("term", (term == formula.largest).then_some("largest-term"))}>
                { draw_block(derivation, each, Classes::new()) }
                <span>
                    { short_number(length) }
                    if term != length {
                        { " + 1" }
                    }
                </span>
                <span>{ short_number(sum) }</span>
            </div>
        }
    }
}
