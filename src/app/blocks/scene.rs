//! A step as something to watch. The new word starts as the old one, and `styles/blocks.css` moves
//! it into place: what leaves is there as a ghost, which holds no text and ends with no width.

use piecewise_core::theory::blocks::Step;
use piecewise_engine::queries::blocks::{ChainWord, Derivation};
use yew::prelude::*;

use crate::app::answer::Status;
use crate::app::components::block;
use crate::app::prose::{number, short_number, visible, word};

pub fn scene(derivation: &Derivation, status: &Status) -> Html {
    let after = &derivation.after;
    let (before, class, blocks) = match derivation.before.as_ref().zip(after.cause) {
        Some((before, step)) => (
            Some(old(derivation, before, step)),
            "arriving",
            new(derivation, step),
        ),
        None if derivation.step == 0 || derivation.formula.sums.is_empty() => {
            (None, "", plain(derivation, after))
        }
        None => (None, "terms", terms(derivation)),
    };
    // The key plays the motion anew for each step.
    html! {
        <div class="scene">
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
                        { framed(after, blocks) }
                    </div>
                </div>
            </div>
        </div>
    }
}

fn name(link: &ChainWord) -> Html {
    say!("$u_{}$", link.number)
}

/// The blocks that are shown, between the counts of those that are not.
fn framed(link: &ChainWord, blocks: Html) -> Html {
    let gap = |count: usize| {
        html! {
            if count > 0 {
                <small>{ say!("{} more", number(count)) }</small>
            }
        }
    };
    html! {
        <>
            { gap(link.blocks.start) }
            { blocks }
            { gap(link.blocks.rest()) }
            if link.blocks.total == 0 {
                { word("") }
            }
        </>
    }
}

fn drawn(derivation: &Derivation, (index, length): (usize, &str), marks: Classes) -> Html {
    block(index, &derivation.letters[index % 2], length, marks)
}

fn plain(derivation: &Derivation, link: &ChainWord) -> Html {
    let is_inner = |index: usize| index > 0 && index + 1 < link.blocks.total;
    let isolated = |(index, length): (usize, &str)| {
        classes!((length == "1" && is_inner(index)).then_some("isolated"))
    };
    link.blocks
        .iter()
        .map(|each| drawn(derivation, each, isolated(each)))
        .collect()
}

fn old(derivation: &Derivation, link: &ChainWord, step: Step) -> Html {
    let marks = |(index, length): (usize, &str)| match step.consumed().contains(&index) {
        true if length == "1" => classes!("doomed"),
        true => classes!("involved"),
        false => classes!(),
    };
    let blocks = link
        .blocks
        .iter()
        .map(|each| drawn(derivation, each, marks(each)));
    html! {
        <div class="word">
            <div class="name">{ name(link) }</div>
            <div class="blocks" translate="no">{ framed(link, blocks.collect()) }</div>
        </div>
    }
}

fn new(derivation: &Derivation, step: Step) -> Html {
    // The blocks that leave, as they were numbered. Later letters swap only when one leaves alone.
    let (gone, swaps) = match step {
        Step::Pair { index } => (index..index + 2, false),
        Step::Single { index } => (index + 1..index + 2, true),
    };
    let ghost = |index: usize| {
        let class = classes!("ghost", (index % 2 == 1).then_some("second"));
        html! {
            <span {class} aria-hidden="true" data-letter={visible(&derivation.letters[index % 2])} />
        }
    };
    let survivor = |each @ (index, _): (usize, &str)| {
        let grown = step.produced().contains(&index).then_some("grown");
        let swapped = (swaps && index >= gone.start).then_some("swapped");
        drawn(derivation, each, classes!(grown, swapped))
    };
    let blocks = || derivation.after.blocks.iter();
    html! {
        <>
            { for blocks().filter(|each| each.0 < gone.start).map(survivor) }
            { for gone.clone().map(ghost) }
            { for blocks().filter(|each| each.0 >= gone.start).map(survivor) }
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
            <div class={classes!("term", (term == formula.largest).then_some("winner"))}>
                { drawn(derivation, each, Classes::new()) }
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
