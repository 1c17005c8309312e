//! The words for one step of the reduction: its title, its place in the paper, and its rule with this
//! step's numbers filled in.

use piecewise_core::theory::blocks::Step;
use piecewise_engine::views::blocks::{ChainWord, Derivation};
use yew::prelude::*;

use crate::app::answer::Status;
use crate::app::components::result;
use crate::app::prose::{counted, number, short_number, word};

const INTRODUCTION: &str = "A *block* is a run of one letter, and a block of length 1 is an *isolated* letter. \
     ";

/// A step's equation, and the sentence under it.
struct RuleText {
    equation: Html,
    why: Html,
}

enum RuleApplied<'a> {
    Start,
    /// With the index of the first block involved, and the word before.
    Pair(usize),
    Single(usize, &'a ChainWord),
    Formula,
    Total,
}

fn rule_applied(derivation: &Derivation) -> RuleApplied<'_> {
    match derivation.before.as_ref().zip(derivation.after.cause) {
        Some((_, Step::Pair { index })) => RuleApplied::Pair(index),
        Some((before, Step::Single { index })) => RuleApplied::Single(index, before),
        None if derivation.step == 0 => RuleApplied::Start,
        None if derivation.step == derivation.last() => RuleApplied::Total,
        None => RuleApplied::Formula,
    }
}

pub fn title(derivation: &Derivation) -> String {
    let blocks = derivation.after.blocks.total;
    match rule_applied(derivation) {
        RuleApplied::Start => format!("The word has {}", counted(blocks, "block")),
        RuleApplied::Pair(_) => "Remove a pair of isolated letters".into(),
        RuleApplied::Single(..) => "Absorb a single isolated letter".into(),
        RuleApplied::Formula if blocks == 0 => "No block is left".into(),
        RuleApplied::Formula if blocks == 1 => "One block is left".into(),
        RuleApplied::Formula => "Apply the formula".into(),
        RuleApplied::Total => "Add up".into(),
    }
}

/// Where the paper has this step.
pub fn source(derivation: &Derivation) -> &'static str {
    match rule_applied(derivation) {
        RuleApplied::Pair(_) => "Lemma 5.4",
        RuleApplied::Single(..) => "Lemma 5.5",
        RuleApplied::Formula if derivation.after.blocks.total > 1 => "Lemma 5.3",
        RuleApplied::Total => "Theorem 5.1",
        RuleApplied::Start | RuleApplied::Formula => "",
    }
}

pub fn rule(derivation: &Derivation, status: &Status) -> Html {
    let now = derivation.after.number;
    let RuleText { equation, why } = match rule_applied(derivation) {
        RuleApplied::Start => {
            let plan = match derivation.reductions {
                0 => {
                    "Only those inside the word must go. This one has none there, so the next step gives its value."
                }
                _ => {
                    "Step forward to remove them: first pairs, then single ones between longer blocks. A \
     formula does the rest."
                }
            };
            return html! {
                <p>{ say!(INTRODUCTION) }{ " " }{ plan }</p>
            };
        }
        RuleApplied::Pair(index) => RuleText {
            equation: say!("$ρ(u_{}) = 1 + ρ(u_{})$", now - 1, now),
            why: say!(
                "Blocks {} and {} have one letter each. They leave together, and \
                 count 1 towards $ρ$.",
                number(index + 1),
                number(index + 2)
            ),
        },
        RuleApplied::Single(index, before) => RuleText {
            equation: say!("$ρ(u_{}) = ρ(u_{})$", now - 1, now),
            why: absorption(derivation, before, index),
        },
        RuleApplied::Formula => formula(derivation),
        RuleApplied::Total => total(derivation, status),
    };
    html! {
        <>
            <p class="display">{ equation }</p>
            <p>{ why }</p>
        </>
    }
}

fn absorption(derivation: &Derivation, before: &ChainWord, index: usize) -> Html {
    let length = |chain_word: &ChainWord, index: usize| {
        short_number(&chain_word.blocks.numbers[index - chain_word.blocks.start])
    };
    let (n, m) = (length(before, index), length(before, index + 2));
    say!(
        "The lengths ({}, 1, {}) become ({} + 1, {} + 1) = ({}, {}), and {} and {} \
         swap from there on, so that the blocks still alternate.",
        &n,
        &m,
        &n,
        &m,
        length(&derivation.after, index),
        length(&derivation.after, index + 1),
        word(&derivation.letters[0]),
        word(&derivation.letters[1]),
    )
}

fn formula(derivation: &Derivation) -> RuleText {
    let (now, value) = (
        derivation.reductions,
        short_number(&derivation.formula.remainder),
    );
    let why = match derivation.after.blocks.total {
        0 => say!("The empty word has no letter to remove."),
        1 => say!(
            "The formula needs two blocks. But only the whole of $a^n$ notices a missing letter, \
             so $ρ(a^n) = n$."
        ),
        count => {
            return RuleText {
                equation: say!(
                    "$ρ(u_{})$ = {} + max({}) − 3 = {}",
                    now,
                    number(count),
                    terms(derivation),
                    value
                ),
                why: say!(
                    "No inner letter is isolated. Each block counts its length, and \
                     an end block 1 more. Add the largest count to the number of \
                     blocks, and take 3 away."
                ),
            };
        }
    };
    RuleText {
        equation: say!("$ρ(u_{})$ = {}", now, value),
        why,
    }
}

fn terms(derivation: &Derivation) -> Html {
    let formula = &derivation.formula;
    html! {
        <>
            if formula.terms.start > 0 {
                { "…, " }
            }
            for (index, term) in formula.terms.iter() {
                if index > formula.terms.start {
                    { ", " }
                }
                if term == formula.largest {
                    <mark translate="no">{ short_number(term) }</mark>
                } else {
                    { short_number(term) }
                }
            }
            if formula.terms.rest() > 0 {
                { ", …" }
            }
        </>
    }
}

fn total(derivation: &Derivation, status: &Status) -> RuleText {
    let formula = &derivation.formula;
    let value = |id: &'static str, class: &'static str, value: &str| {
        html! {
            <b {class}>{ result(id, status, value, number(value).into()) }</b>
        }
    };
    let (rho, h) = (
        value("blocks-rho", "accent", &formula.rho),
        value("blocks-h", "for-h accent", &formula.h),
    );
    let (pairs, rest) = (number(formula.pairs), short_number(&formula.remainder));
    RuleText {
        equation: say!(
            "$ρ(u_0) = {} + ρ(u_{})$ = {} + {} = {}",
            &pairs,
            derivation.reductions,
            &pairs,
            rest,
            rho
        ),
        why: say!(
            "Each pair removed counts 1. On two letters $h = ρ + 1$, so $h(u_0)$ = {}.",
            h
        ),
    }
}
