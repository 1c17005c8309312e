//! The formula that defines L, in signs and in plain words, and L's minimal words if it has such.

use piecewise_engine::views::language::formula::{
    FormulaQuery, ShownClosure, ShownFormula, ShownLiteral, Token, closure_sentence, in_words,
    no_formula,
};
use piecewise_engine::views::language::state::{SOURCES, TRIED};
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::{Status, use_answer};
use crate::app::components::{failure_notice, result, set};
use crate::app::prose::{number, word};

/// A longer formula is no clearer in words.
const MOST_IN_WORDS: usize = 8;
/// A longer one would push the witnesses off the screen, so it is folded.
const MOST_IN_SIGHT: usize = 20;
const BY_MINIMAL_WORDS: &str =
    "Its minimal words give a formula. One within order {} exists, but was not found.";

#[piecewise_macros::component]
pub fn FormulaPanel(StoreProps { store }: &StoreProps) -> Html {
    let query = FormulaQuery {
        source: store.own.source,
        tried: store.text(TRIED).to_string(),
    };
    let answer = use_answer(store.inputs(&SOURCES), query);
    // A stale formula keeps its place, dimmed, so that the page does not jump at each key. A stale "there is none"
    // would contradict the verdict.
    let found = answer
        .latest
        .as_deref()
        .filter(|found| found.is_some() || answer.status.same_inputs);
    html! {
        <div class={classes!("formula", answer.status.class())}>
            { failure_notice(&answer.status) }
            if let Some(Some(found)) = found {
                if let Some(shown) = &found.formula {
                    { formula(found.h, shown, &answer.status) }
                } else {
                    <p>{ no_formula() }</p>
                }
                { found.closure.as_ref().map(closure) }
            } else if found.is_some() {
                <p>{ say!("Only a language whose $h$ is finite and known has a formula.") }</p>
            } else if answer.status.failure.is_none() {
                <p>{ "Looking for a formula…" }</p>
            }
        </div>
    }
}

fn formula(h: u32, shown: &ShownFormula, status: &Status) -> Html {
    let ShownFormula {
        tokens,
        text,
        copied,
        is_within_h,
    } = shown;
    let sign = |token: &Token<ShownLiteral>| match token.literal() {
        None => token.sign().into(),
        Some(literal) => {
            let (class, mark) = literal
                .holds
                .map(|holds| {
                    if holds {
                        ("holds", "✓")
                    } else {
                        ("fails", "✗")
                    }
                })
                .unzip();
            html! {
                <span class={classes!("literal", class)}>
                    { if literal.is_required { "↑" } else { "¬↑" } }
                    { word(&literal.word) }
                    if let Some(mark) = mark {
                        <small>{ mark }</small>
                    }
                </span>
            }
        }
    };
    let said = |token: &Token<ShownLiteral>| {
        html! {
            <>{ in_words(token) }{ token.literal().map(|literal| word(&literal.word)) }</>
        }
    };
    let signs = html! {
        <span data-whole={copied.clone()}>{ for tokens.iter().map(sign) }</span>
    };
    let literals = || tokens.iter().filter_map(Token::literal);
    let count = literals().count();
    let line = html! {
        <p class={classes!("display", (count > MOST_IN_WORDS).then_some("lengthy"))}>
            { say!("$L$ = ") }
            { result("language-formula", status, text, signs) }
        </p>
    };
    html! {
        <>
            if !is_within_h {
                <p>{ say!(BY_MINIMAL_WORDS, number(h)) }</p>
                { line }
            } else if count > MOST_IN_SIGHT {
                <details>
                    <summary>{ say!("Order {} is enough, as a formula shows", number(h)) }</summary>
                    { line }
                </details>
            } else {
                <p>{ say!("Order {} is enough, as this short formula shows:", number(h)) }</p>
                { line }
            }
            <p class="in-words">
                if count > MOST_IN_WORDS {
                    { say!("It has {} literals. ↑$w$ says “has the subword $w$”, and ¬↑$w$ “lacks it”.", count) }
                } else {
                    { say!("A word of $L$ ") }
                    { for tokens.iter().map(said) }
                    { "." }
                }
                if literals().any(|literal| literal.holds.is_some()) {
                    { " Your word meets those marked ✓." }
                }
            </p>
        </>
    }
}

fn closure(ShownClosure { closure, words }: &ShownClosure) -> Html {
    html! {
        <p class="aside minimal-words">
            { set(&closure_sentence(*closure)) }
            if let Some((words, count)) = words {
                for (index, each) in words.iter().enumerate() {
                    { if index == 0 { " " } else { ", " } }
                    { word(each) }
                }
                if *count > words.len() {
                    { say!(", … ({} in all)", number(count)) }
                }
            } else {
                { " too many to list." }
            }
        </p>
    }
}
