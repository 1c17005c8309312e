//! The input of the language view: the field for an expression or an automaton, the buttons that insert
//! signs, the alphabet, and the line that says how the text was read.

use piecewise_engine::screen::ALPHABET;
use piecewise_engine::screen::Action;
use piecewise_engine::views::language::doubt::Doubt;
use piecewise_engine::views::language::source::LanguageDescription;
use piecewise_engine::views::language::state::{AUTOMATON, EXPRESSION, LanguageAction, SOURCES};
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::ends::EndsChoice;
use super::samples::FirstWordsLine;
use super::{Store, StoreProps, use_automaton_number};
use crate::app::answer::use_answer;
use crate::app::browser::scroll;
use crate::app::callback::Filter;
use crate::app::components::{Notice, Offers, PlainArea, located, spoken, suggestion};
use crate::app::prose::alphabet;

const ID: &str = "language-input";
const AUTOMATON_ID: &str = "automaton-input";

/// A sign that a button inserts into the expression.
struct Sign {
    /// What goes before the selection, and what goes after it.
    before: &'static str,
    after: &'static str,
    meaning: &'static str,
}

const SIGNS: [Sign; 8] = [
    Sign {
        before: "↑(",
        after: ")",
        meaning: "The superwords of",
    },
    Sign {
        before: "↓(",
        after: ")",
        meaning: "The subwords of",
    },
    Sign {
        before: "∪",
        after: "",
        meaning: "Or",
    },
    Sign {
        before: "∩",
        after: "",
        meaning: "And",
    },
    Sign {
        before: "¬",
        after: "",
        meaning: "Not",
    },
    Sign {
        before: "Σ",
        after: "",
        meaning: "Any letter",
    },
    Sign {
        before: "ε",
        after: "",
        meaning: "The empty word",
    },
    Sign {
        before: "∅",
        after: "",
        meaning: "The empty language",
    },
];

#[piecewise_macros::component]
pub fn LanguageField(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), store.own.source);
    let is_automaton = !store.is_untouched(AUTOMATON);
    let (field, id, rows) = if is_automaton {
        (AUTOMATON, AUTOMATON_ID, 3)
    } else {
        (EXPRESSION, ID, 1)
    };
    let fault = answer.current().and_then(|outcome| outcome.as_ref().err());
    let description = answer.current().and_then(|outcome| outcome.as_ref().ok());
    // Once a text has been read, its results stay under an error. Until then a guide takes their place.
    let (automaton, last_read) = (use_automaton_number(store), use_mut_ref(|| None));
    if description.is_some() {
        *last_read.borrow_mut() = Some(automaton);
    }
    let has_no_result = fault.is_some() && *last_read.borrow() != Some(automaton);
    let warning = description.and_then(LanguageDescription::odd_signs_warning);
    let offers = (!is_automaton).then(|| {
        html! {
            <Offers {store} field={EXPRESSION} {warning} />
        }
    });
    html! {
        <div class="field language-field">
            <label for={id}>
                <span class="unseen">{ "The language " }</span>
                { say!("$L$ =") }
            </label>
            <PlainArea {store} {field} {id} {rows} hint="An expression, such as a*b* or ↑(ab)" />
            <div class="signs">
                if is_automaton {
                    { store.own.button("Back to the expression", LanguageAction::BackToExpression) }
                } else {
                    <span role="group" aria-label="Insert a sign">
                        { for SIGNS.map(|sign| sign_button(store, sign)) }
                    </span>
                }
                <span class="alphabet-field">
                    <label for="alphabet-input">{ "Alphabet" }</label>
                    { description.map(|found| alphabet(&found.alphabet, found.letters > found.alphabet.len())) }
                    <PlainArea {store} field={ALPHABET} id="alphabet-input" hint="add letters" />
                </span>
            </div>
            // After the signs, so that an error never covers the buttons that would mend it.
            <div class={classes!("reading", has_no_result.then_some("in-flow"))}>
                if let Some(fault) = fault {
                    <Notice is_error=true is_quiet=true>
                        <p>{ located(fault) }{ " " }{ offers }</p>
                    </Notice>
                } else {
                    <p>{ offers }{ description.map(|found| described(store, found)) }</p>
                }
            </div>
            if has_no_result {
                { guide(is_automaton) }
            }
            if is_automaton {
                <EndsChoice {store} />
            }
            <FirstWordsLine key={automaton} {store} />
            { spoken(Some(fault.map_or(String::new(), |fault| fault.message.clone()))) }
        </div>
    }
}

fn guide(is_automaton: bool) -> Html {
    let lines: &[&str] = if is_automaton {
        &["Write a line “from to letter” for each transition, such as `0 1 a`."]
    } else {
        &[
            "`ab ∪ ba` is either word, and `a*b*` repeats each letter.",
            "`↑(ab)` is every word that has `ab` as a subword.",
            "`↑(ab) ∩ ¬↑(ba)` has `ab`, and not `ba`.",
        ]
    };
    html! {
        <div class="callout language-guide">
            <p>{ say!("The results appear as soon as $L$ can be read.") }</p>
            for &line in lines {
                <p>{ say!(line) }</p>
            }
        </div>
    }
}

fn sign_button(
    store: &Store,
    Sign {
        before,
        after,
        meaning,
    }: Sign,
) -> Html {
    let onclick = store.send.when(move |_| {
        let area: HtmlTextAreaElement = scroll::find(&format!("#{ID}"))?.unchecked_into();
        let (start, end) = (area.selection_start().ok()??, area.selection_end().ok()??);
        area.set_range_text_with_start_and_end(after, end, end)
            .ok()?;
        // With nothing to close, the sign replaces the selection.
        let kept = if after.is_empty() { 0 } else { end - start };
        area.set_range_text_with_start_and_end(before, start, end - kept)
            .ok()?;
        let caret = start + before.chars().count() as u32 + kept;
        area.set_selection_range(caret, caret).ok()?;
        area.focus().ok()?;
        Some(Action::Type(EXPRESSION, area.value().into()))
    });
    html! {
        <button type="button" translate="no" title={meaning} aria-label={meaning} {onclick}>
            { before.trim_end_matches('(') }
        </button>
    }
}

fn described(store: &Store, found: &LanguageDescription) -> Html {
    html! {
        <>
            if let Some(Doubt { remark, offer, other }) = found.doubt(store.own.source) {
                <span class="applied">{ remark }{ " " }</span>
                { suggestion(offer, store.own.on_click(LanguageAction::ReadAs(other))) }
            } else if found.reading.is_none() {
                <span class="applied">
                    { "An automaton, with a line “from to letter” for each transition." }
                </span>
            }
            if let Some(reading) = &found.reading {
                { say!("Read as {}", expression(reading)) }
            }
        </>
    }
}

fn expression(text: &str) -> Html {
    html! {
        <code translate="no">{ text }</code>
    }
}
